using SPLayout.Structure;

namespace SPLayout.Layouts.Orthogonal.Space;

/// <summary>
/// Theorem 2: a component of degree at most 6 in space. <see cref="GeneralPosition"/> and <see cref="Untangler"/> give
/// a legal drawing with two bends an edge. The later phases make only legal changes to routes that cannot bend more.
/// </summary>
internal static class SpaceDrawer
{
    private const int PlaneLimit = 2048, FewestSweeps = 3, MostSweeps = 120, EdgeSweeps = 120_000;

    // In bends. Lower heat freezes dense graphs early, and higher gains nothing.
    private const double FirstHeat = 4.5;

    /// <summary>Needs at least one edge. The choices are seeded and the effort is set by size, so results repeat.</summary>
    /// <param name="graphEdges">The count of edges in all components, which share the effort.</param>
    public static GridFigure Draw(Component component, int graphEdges, WorkMonitor monitor)
    {
        monitor.Stage("Assigning ports", 0.4);
        var wiring = new Wiring(component);
        var choices = new Random(1);
        SpTree tree = Decomposer.TryDecompose(wiring.NodeCount, wiring.Tails, wiring.Heads, hiddenTerminals: false, monitor)!;
        Scaffold scaffold = GeneralPosition.Build(wiring, tree, choices, monitor);
        Untangler.Run(scaffold, monitor);

        monitor.Stage("Dropping bends", 0.5);
        int sweeps = Math.Max(FewestSweeps, Math.Min(Math.Min(MostSweeps, 3 * wiring.EdgeCount), EdgeSweeps / graphEdges));
        NodeMover.Anneal(scaffold, sweeps, FirstHeat * Math.Sqrt((double)sweeps / MostSweeps), PlaneLimit, choices, monitor);

        monitor.Stage("Sharing planes", 0.7);
        SharePlanes(scaffold, monitor);
        NodeMover.Tighten(scaffold, PlaneLimit, choices, monitor);
        SharePlanes(scaffold, monitor);
        return scaffold.ToFigure(component.Nodes.Length);
    }

    private static void SharePlanes(Scaffold scaffold, WorkMonitor monitor)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            SpaceCompaction.Run(scaffold, axis, PlaneLimit, monitor);
        }
    }
}
