using SPLayout.Structure;

namespace SPLayout.Layouts.Orthogonal.Space;

/// <summary>Theorem 2: a component of degree at most 6 in space. The first two phases give the bound of two bends an edge; the rest only improve on it.</summary>
internal static class SpaceDrawer
{
    private const int PlaneLimit = 1024;

    /// <summary>Needs at least one edge.</summary>
    public static GridFigure Draw(Component component, WorkMonitor monitor)
    {
        var wiring = new Wiring(component);
        SpTree tree = Decomposer.TryDecompose(wiring.NodeCount, wiring.Tails, wiring.Heads, hiddenTerminals: false, monitor)!;
        var choices = new Random(1);
        Scaffold scaffold = GeneralPosition.Build(wiring, tree, choices, monitor);
        Untangler.Run(scaffold, monitor);
        NodeMover.Run(scaffold, 5, PlaneLimit, wander: true, choices, monitor);
        for (int axis = 0; axis < 6; axis++)
        {
            SpaceCompaction.Run(scaffold, axis % 3, PlaneLimit, monitor);
        }

        return scaffold.ToFigure(component.Nodes.Length);
    }
}
