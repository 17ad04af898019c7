using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Structure;
using SPLayout.Symmetry;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// Draws a series-parallel graph in the plane with no crossing, showing as many symmetries as one drawing can, exactly.
/// Time, width and height are linear in the size of the graph.
/// </summary>
public static class SymmetricLayout
{
    /// <exception cref="SPLayoutException">
    /// The graph is not series-parallel even with a hidden source and sink, or it lacks the symmetry that was asked for.
    /// </exception>
    public static Layout Draw(Graph graph, SymmetricOptions? options = null, WorkMonitor? monitor = null)
    {
        (options, monitor) = (options ?? new SymmetricOptions(), monitor ?? new WorkMonitor());
        options.Check();
        GraphContent content = graph.Content;
        Orientation orientation = options.Orientation ?? graph.Orientation ?? Orientation.TopToBottom;

        var labelled = new LabelledTree(graph, "Invoke-SPLayout draws any graph.", monitor);
        if (options.Symmetry is SymmetryKind demanded)
        {
            Asymmetry.Require(content, labelled, demanded);
        }

        IgnoredSettings.Warn(content, LayoutStyle.Symmetric, monitor);
        var arrangement = new Arrangement(labelled, options.Symmetry?.ToSet() ?? KindSet.None, monitor);

        monitor.Stage("Placing nodes", 0.5);
        var degrees = new Degrees(content);
        var nodes = new NodeRooms(content, degrees, arrangement.NodeOrbits(), orientation, options.FontSize, monitor);
        var edges = new EdgeRooms(content, arrangement.EdgeOrbits(), orientation, options.FontSize, monitor);
        var columns = new Columns(arrangement, nodes, edges, options, monitor);
        Fans forks = new(content.Tails, degrees.Out, columns, options.Style), joins = new(content.Heads, degrees.In, columns, options.Style);
        double[] lengths = EdgeLengths.Find(labelled.Tree, nodes, edges, forks, joins, options.Style);
        double[] levels = Levels.Place(arrangement, lengths, nodes.Lengths, monitor);

        monitor.Stage("Routing edges", 0.8);
        Drawing drawing = new PlaneRouter(content, nodes, edges, columns, levels, options.Style, orientation).Draw(forks, joins, monitor);
        Graph drawn = options.Style == SymmetricStyle.Visibility ? PlainBars.WhereShapesClash(graph, nodes, forks, joins, monitor) : graph;
        return new Layout(drawn, LayoutStyle.Symmetric, drawing)
        {
            Orientation = orientation,
            FontSize = options.FontSize,
            Symmetries = arrangement.Shown.ToList(),
        };
    }
}
