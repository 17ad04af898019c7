using SPLayout.Geometry;
using SPLayout.Layouts;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Orthogonal;

/// <summary>Figures of an orthogonal drawing, from its public coordinates.</summary>
internal static class GridMeasures
{
    public static Point[] Points(this Layout layout) =>
        [.. layout.Nodes.Select(node => new Point(node.X, node.Y, node.Z)), .. layout.Edges.SelectMany(edge => edge.Points.Corners())];

    public static int Bends(this RoutedEdge edge) => edge.Points.Corners().Length - 2;

    public static double Volume(this Layout layout) => UsedLines(layout).Aggregate(1.0, (volume, lines) => volume * (lines[^1] - lines[0] + 1));

    /// <summary>Legal, within the bound on bends for a simple graph, and with a node or a bend on every grid line from 0.</summary>
    public static void AssertSound(this Layout layout, object context)
    {
        DrawingRules.AssertLegal(layout, context);
        Assert.True(UsedLines(layout).All(lines => lines[0] == 0 && lines[^1] == lines.Length - 1), $"{context}: a grid line is empty");
    }

    /// <summary>The simple graphs up to a size and a degree, with their edges.</summary>
    public static IEnumerable<(Shape Shape, List<(int From, int To)> Edges)> SimpleGraphs(int mostEdges, int degree) => Shape.UpTo(mostEdges)
        .Select(shape => (Shape: shape, Edges: shape.ToEdges()))
        .Where(graph => graph.Edges.Distinct().Count() == graph.Edges.Count && BoundedSamples.HighestDegree(graph.Edges) <= degree);

    private static double[][] UsedLines(Layout layout)
    {
        Point[] points = layout.Points();
        return [.. new Func<Point, double>[] { p => p.X, p => p.Y, p => p.Z }.Select(axis => points.Select(axis).Distinct().Order().ToArray())];
    }
}
