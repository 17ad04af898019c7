using SPLayout.Layouts;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Symmetry;

/// <summary>Finds symmetries by trying every order of every set of branches. It knows nothing of labels or their rules.</summary>
internal static class EmbeddingSearch
{
    /// <summary>What each embedding of the graph shows.</summary>
    public static List<SymmetryKind[]> KindsOfEach(Shape shape) =>
        [.. Embeddings(shape).Select(embedding => Enum.GetValues<SymmetryKind>().Where(kind => Reflect(embedding, kind).ToString() == embedding.ToString()).ToArray())];

    public static IEnumerable<T[]> Permutations<T>(T[] items) => items.Length == 0 ? [[]]
        : items.SelectMany((item, i) => Permutations<T>([.. items[..i], .. items[(i + 1)..]]).Select(rest => (T[])[item, .. rest]));

    private static IEnumerable<Shape> Embeddings(Shape shape) => shape.Children
        .Aggregate((IEnumerable<Shape[]>)[[]], (chosen, child) => chosen.SelectMany(before => Embeddings(child).Select(next => (Shape[])[.. before, next])))
        .SelectMany(children => shape.Kind == 'P' ? Permutations(children) : [children])
        .Select(children => new Shape(shape.Kind, children))
        .DistinctBy(embedding => embedding.ToString());

    private static Shape Reflect(Shape embedding, SymmetryKind kind)
    {
        IEnumerable<Shape> children = embedding.Children.Select(child => Reflect(child, kind));
        bool backward = embedding.Kind == 'S' ? kind != SymmetryKind.Mirror : kind != SymmetryKind.Flip;
        return new Shape(embedding.Kind, [.. backward ? children.Reverse() : children]);
    }
}
