using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts.Symmetric;
using SPLayout.Runtime;
using SPLayout.Structure;
using SPLayout.Symmetry;

namespace SPLayout.Layouts.Footprints;

/// <summary>
/// Lifts floor plans into space, with z along the flow. Each edge runs along z in a column of its own. The edges of one node reach
/// their columns through a comb half a unit from it, at a level where the rectangle of its branches holds nothing else.
/// A comb turns at most once, however many parts share the node, so a route has at most six bends. Takes linear time.
/// </summary>
internal sealed class SpaceRouter
{
    private const double Stem = 0.5;
    private readonly SpTree _tree;
    private readonly double[] _levels;

    // By node: the outermost parallel part that starts there, and the one that ends there, or −1.
    private readonly int[] _forks, _joins;

    public SpaceRouter(GraphContent graph, Arrangement arrangement, WorkMonitor monitor)
    {
        _tree = arrangement.Tree;
        (_forks, _joins) = (Arrays.Filled(_tree.NodeCount + 2, -1), Arrays.Filled(_tree.NodeCount + 2, -1));
        for (int part = _tree.Count - 1; part >= 0; part--)
        {
            if (_tree.Kinds[part] == StructureKind.Parallel)
            {
                _forks[_tree.Sources[part]] = _joins[_tree.Sinks[part]] = part;
            }
        }

        double[] lengths = new double[_tree.EdgeCount];
        for (int edge = 0; edge < lengths.Length; edge++)
        {
            lengths[edge] = _forks[graph.Tails[edge]] >= 0 && _joins[graph.Heads[edge]] >= 0 ? 1 + Stem : 1;
        }

        _levels = Levels.Place(arrangement, lengths, new double[_tree.NodeCount], monitor);
    }

    public Drawing Draw(FloorPlan plan, WorkMonitor monitor)
    {
        var drawing = new Drawing(_tree.NodeCount, 0, new RouteTable(_tree.EdgeCount, 3, 6 * _tree.EdgeCount)) { NodeZ = _levels };
        Place(drawing, _tree.Sources[0], plan, 0);
        Place(drawing, _tree.Sinks[0], plan, 0);
        for (int part = 1; part < _tree.Count; part++)
        {
            if (_tree.Sinks[part] != _tree.Sinks[_tree.Parents[part]])
            {
                Place(drawing, _tree.Sinks[part], plan, part);
            }
        }

        for (int part = 0; part < _tree.Count; part++)
        {
            monitor.Tick();
            if (_tree.IsRealEdge(part))
            {
                Route(drawing, plan, part);
            }
        }

        return drawing;
    }

    private void Place(Drawing drawing, int node, FloorPlan plan, int part)
    {
        if (!_tree.IsHiddenNode(node))
        {
            drawing.Nodes[node] = new Box(plan.X[part], plan.Y[part], 0, 0);
        }
    }

    private void Route(Drawing drawing, FloorPlan plan, int leaf)
    {
        RouteTable routes = drawing.Routes;
        Point from = drawing.Centre(_tree.Sources[leaf]), to = drawing.Centre(_tree.Sinks[leaf]);
        (double x, double y, int fork, int join) = (plan.X[leaf], plan.Y[leaf], _forks[_tree.Sources[leaf]], _joins[_tree.Sinks[leaf]]);
        routes.Begin(_tree.Edges[leaf]);
        routes.Add(from);
        if (fork >= 0)
        {
            routes.Add(from.X, from.Y, from.Z + Stem);
            routes.Add(plan.AlongX[fork] ? x : from.X, plan.AlongX[fork] ? from.Y : y, from.Z + Stem);
            routes.Add(x, y, from.Z + Stem);
        }

        if (join >= 0)
        {
            routes.Add(x, y, to.Z - Stem);
            routes.Add(plan.AlongX[join] ? x : to.X, plan.AlongX[join] ? to.Y : y, to.Z - Stem);
            routes.Add(to.X, to.Y, to.Z - Stem);
        }

        routes.Add(to);
    }
}
