using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Structure;

namespace SPLayout.Symmetry;

/// <summary>Explains why a graph lacks a symmetry, by following the rules of <see cref="LabelledTree"/> down to where one fails.</summary>
internal sealed class Asymmetry
{
    private readonly GraphContent _graph;
    private readonly LabelledTree _labelled;
    private readonly SpTree _tree;
    private readonly PartLabels _labels;
    private readonly SymmetryKind _kind;

    private Asymmetry(GraphContent graph, LabelledTree labelled, SymmetryKind kind) =>
        (_graph, _labelled, _tree, _labels, _kind) = (graph, labelled, labelled.Tree, labelled.Labels, kind);

    /// <summary>Throws <c>SymmetryNotAvailable</c> if the graph lacks the symmetry. Takes linear time.</summary>
    public static void Require(GraphContent graph, LabelledTree labelled, SymmetryKind kind)
    {
        KindSet available = labelled.Available(0);
        if (available.Has(kind.ToSet()))
        {
            return;
        }

        var search = new Asymmetry(graph, labelled, kind);
        (int part, string reason) = search.FindCause();
        string advice = available == KindSet.None
            ? "It has no other symmetry either: ask for none, and each part is drawn as symmetric as it can be."
            : $"Ask for {string.Join(" or ", available.ToList())}, or for none.";
        throw new SPLayoutException(ErrorKind.SymmetryNotAvailable, $"The graph has no {kind} symmetry: {reason}. {advice}")
        {
            Witness = [.. search.Landmarks(part).Where(node => !labelled.Tree.IsHiddenNode(node)).Select(graph.EndId)],
        };
    }

    private (int Part, string Reason) FindCause()
    {
        (int Part, string? Reason) step = (0, null);
        while (step.Reason is null)
        {
            int[] children = _tree.Children[step.Part].ToArray();
            step = _tree.Kinds[step.Part] == StructureKind.Series ? InSeries(children) : InParallel(children);
        }

        return (step.Part, step.Reason);
    }

    // Each of these gives the child at fault, with no reason if the fault lies further inside it.
    private (int Part, string? Reason) InSeries(int[] children)
    {
        if (_kind == SymmetryKind.Mirror)
        {
            return (children.First(Lacks), null);
        }

        for (int i = 0, opposite = children.Length - 1; i < opposite; i++, opposite--)
        {
            if (_labels.Reversal(_labels.Of[children[i]]) != _labels.Of[children[opposite]])
            {
                return (children[i], $"{Describe(children[i])} has no partner, because {Describe(children[opposite])} is not its reverse");
            }
        }

        return (children[children.Length / 2], null);
    }

    private (int Part, string? Reason) InParallel(int[] children)
    {
        if (_kind == SymmetryKind.Flip)
        {
            return (children.First(Lacks), null);
        }

        ILookup<int, int> classes = children.ToLookup(child => _labels.Of[child]);
        int Partner(int label) => _kind == SymmetryKind.Rotation ? _labels.Reversal(label) : label;
        if (classes.FirstOrDefault(branches => branches.Count() > classes[Partner(branches.Key)].Count()) is { } surplus)
        {
            return (surplus.Last(), $"{Describe(surplus.Last())} has no partner that is its reverse");
        }

        int[] odd = [.. classes.Where(branches => Partner(branches.Key) == branches.Key && branches.Count() % 2 == 1).Select(branches => branches.Last())];
        return (odd[0], odd.Length == 1 ? null : $"{Describe(odd[0])} has no partner, nor has {Describe(odd[1])}, and only one can stand on the axis");
    }

    private bool Lacks(int part) => !_labelled.Available(part).Has(_kind.ToSet());

    // The source, the first joint if there is one, and the sink.
    private int[] Landmarks(int part) => _tree.Kinds[part] == StructureKind.Series
        ? [_tree.Sources[part], _tree.Sinks[_tree.Children[part][0]], _tree.Sinks[part]]
        : [_tree.Sources[part], _tree.Sinks[part]];

    private string Describe(int part)
    {
        string[] names = [.. Landmarks(part).Select(node => Mentions.Of(_graph, node))];
        return _tree.Kinds[part] switch
        {
            StructureKind.Series => $"the branch from {names[0]} through {names[1]} to {names[2]}",
            StructureKind.Parallel => $"the set of branches from {names[0]} to {names[1]}",
            _ when _tree.IsHiddenNode(_tree.Sources[part]) => $"the source {names[1]}",
            _ when _tree.IsHiddenNode(_tree.Sinks[part]) => $"the sink {names[0]}",
            _ => $"the edge from {names[0]} to {names[1]}",
        };
    }
}
