using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Symmetry;

namespace SPLayout.Layouts.Footprints;

/// <summary>
/// Draws a series-parallel graph in space, with z along the flow and each parallel composition aligned with x or with y.
/// Every drawing has a minimal footprint, and shows as many symmetries as one plane drawing can.
/// </summary>
public static class FootprintLayout
{
    /// <summary>The drawing whose longer side is least, and of those the least in area; it is no deeper than it is wide.</summary>
    /// <param name="maximumWidth">Asks instead for the least depth within this width.</param>
    /// <exception cref="SPLayoutException">The graph is not series-parallel, even with a hidden source and sink.</exception>
    public static Layout Draw(Graph graph, int? maximumWidth = null, WorkMonitor? monitor = null) =>
        DrawChosen(graph, maximumWidth, monitor, fitting => maximumWidth is null ? fitting.OrderBy(Side).ThenBy(Area) : fitting).First();

    /// <summary>A drawing for each minimal footprint, from the widest to the narrowest. Each is made when it is asked for.</summary>
    /// <param name="maximumWidth">Leaves out the footprints that are wider.</param>
    /// <exception cref="SPLayoutException">The graph is not series-parallel, even with a hidden source and sink.</exception>
    public static IEnumerable<Layout> DrawAll(Graph graph, int? maximumWidth = null, WorkMonitor? monitor = null) =>
        DrawChosen(graph, maximumWidth, monitor, fitting => fitting);

    private static int Side(Footprint footprint) => Math.Max(footprint.X, footprint.Y);

    private static long Area(Footprint footprint) => (long)footprint.X * footprint.Y;

    private static IEnumerable<Layout> DrawChosen(
        Graph graph, int? maximumWidth, WorkMonitor? monitor, Func<IEnumerable<Footprint>, IEnumerable<Footprint>> choose)
    {
        monitor ??= new WorkMonitor();
        int widest = (int)ValueRules.InRange(maximumWidth ?? int.MaxValue, "MaximumWidth", 1, int.MaxValue);

        var labelled = new LabelledTree(graph, "Invoke-SPLayout draws any graph.", monitor);
        IgnoredSettings.Warn(graph.Content, LayoutStyle.Footprint, monitor);
        var arrangement = new Arrangement(labelled, KindSet.None, monitor);
        var minimal = new MinimalFootprints(labelled.Labels, monitor);
        var router = new SpaceRouter(graph.Content, arrangement, monitor);
        var footprints = Array.AsReadOnly(minimal.OfWhole());

        return choose(footprints.Where(footprint => footprint.X <= widest)).Select(footprint =>
        {
            monitor.Stage("Routing edges", 0.7);
            Drawing drawing = router.Draw(new FloorPlan(arrangement, minimal, footprint, monitor), monitor);
            return new Layout(graph, LayoutStyle.Footprint, drawing)
            {
                Symmetries = arrangement.Shown.ToList(),
                Footprint = footprint,
                FlatWidth = footprints[0].X,
                MinimalFootprints = footprints,
            };
        });
    }
}
