using SPLayout.Runtime;
using SPLayout.Structure;
using SPLayout.Symmetry;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// Places nodes and edges across the flow, in linear time (Hong, Eades, Quigley and Lee, section 4). Every part has an axis, which
/// parts in series share, and parallel branches stand in disjoint strips. Left is treated as right is, and all arithmetic is on
/// multiples of a quarter, which is exact: so a part arranged as another's reflection is its reflection to the last digit.
/// </summary>
internal sealed class Columns
{
    private const double LineMargin = 10, LeastJog = 16;
    private readonly SpTree _tree;
    private readonly NodeRooms _nodes;
    private readonly bool _bars;
    private readonly double _gap;

    // By part: its extent on each side of its axis, and that axis, first against its parent's and then outright.
    private readonly double[] _left, _right, _axes;

    public Columns(Arrangement arrangement, NodeRooms nodes, EdgeRooms edges, SymmetricOptions options, WorkMonitor monitor)
    {
        using var space = Workspace.Rent();
        (_tree, _nodes, _bars, _gap) = (arrangement.Tree, nodes, options.Style == SymmetricStyle.Visibility, UpToHalf(options.NodeDistance));
        (_left, _right, _axes) = (space.Doubles(_tree.Count), space.Doubles(_tree.Count), space.Doubles(_tree.Count));
        (OfNodes, NodeWidths, OfEdges) = (new double[_tree.NodeCount], new double[_tree.NodeCount], new double[_tree.EdgeCount]);

        var onAxis = new List<int>();
        for (int part = _tree.Count - 1; part >= 0; part--)
        {
            monitor.Tick();
            onAxis.Clear();
            if (_tree.Kinds[part] == StructureKind.Parallel)
            {
                MeasureParallel(part, arrangement.Children(part));
            }
            else if (_tree.Kinds[part] == StructureKind.Series)
            {
                MeasureSeries(part, onAxis);
            }
            else if (!_tree.IsHiddenEdge(_tree.Edges[part]))
            {
                EdgeRoom room = edges[_tree.Edges[part]];
                (_left[part], _right[part]) = (Math.Max(LineMargin, room.Left), Math.Max(LineMargin, room.Right));
            }

            if (part == 0)
            {
                onAxis.AddRange(new[] { _tree.Sources[0], _tree.Sinks[0] }.Where(node => !_tree.IsHiddenNode(node)));
            }

            AddNodes(part, onAxis);
        }

        Place(monitor);
    }

    public double[] OfNodes { get; }

    /// <summary>The width of each node's box, or of its bar.</summary>
    public double[] NodeWidths { get; }

    /// <summary>Where each edge runs along the flow.</summary>
    public double[] OfEdges { get; }

    private static double UpToHalf(double length) => Math.Ceiling(2 * length) / 2;

    private void MeasureSeries(int part, List<int> joints)
    {
        foreach (int child in _tree.Children[part])
        {
            (_left[part], _right[part]) = (Math.Max(_left[part], _left[child]), Math.Max(_right[part], _right[child]));
            if (_tree.Sinks[child] != _tree.Sinks[part])
            {
                joints.Add(_tree.Sinks[child]);
            }
        }
    }

    // Bars on one axis all span the widest thing on it.
    private void AddNodes(int part, List<int> onAxis)
    {
        double bar = 2 * Math.Max(_left[part], _right[part]);
        foreach (int node in onAxis)
        {
            bar = Math.Max(bar, _nodes.Boxes[node].Width);
        }

        foreach (int node in onAxis)
        {
            NodeWidths[node] = _bars ? bar : _nodes.Boxes[node].Width;
            double reach = UpToHalf(NodeWidths[node] / 2) + _nodes.Margins[node];
            (_left[part], _right[part]) = (Math.Max(_left[part], reach), Math.Max(_right[part], reach));
        }
    }

    private void MeasureParallel(int part, Slice branches)
    {
        for (int i = 1; i < branches.Count; i++)
        {
            _axes[branches[i]] = _axes[branches[i - 1]] + _right[branches[i - 1]] + _gap + _left[branches[i]];
        }

        double start = -_left[branches[0]], end = _axes[branches[branches.Count - 1]] + _right[branches[branches.Count - 1]];
        double axis = _bars ? (start + end) / 2 : ChooseAxis(branches);
        (_left[part], _right[part]) = (UpToHalf(axis - start), UpToHalf(end - axis));
        foreach (int branch in branches)
        {
            _axes[branch] -= axis;
        }
    }

    // Midway between the outermost branches that hold nodes, so that a shortcut bends and the path beside it stays straight.
    // A branch that is nearly there takes the axis, which spares it a small jog.
    private double ChooseAxis(Slice branches)
    {
        double first = double.MaxValue, last = double.MinValue;
        foreach (int branch in branches)
        {
            if (_tree.Kinds[branch] != StructureKind.Edge)
            {
                (first, last) = (Math.Min(first, _axes[branch]), _axes[branch]);
            }
        }

        (first, last) = first > last ? (0, _axes[branches[branches.Count - 1]]) : (first, last);
        double middle = (first + last) / 2, axis = middle, nearest = Math.Max(LeastJog, (last - first) / 8);
        int ties = 0;
        foreach (int branch in branches)
        {
            double distance = Math.Abs(_axes[branch] - middle);
            if (distance <= nearest)
            {
                (ties, nearest, axis) = (distance == nearest ? ties + 1 : 1, distance, _axes[branch]);
            }
        }

        return ties == 1 ? axis : middle;
    }

    private void Place(WorkMonitor monitor)
    {
        _axes[0] = Math.Ceiling(_left[0]);
        for (int part = 0; part < _tree.Count; part++)
        {
            monitor.Tick();
            int parent = _tree.Parents[part], source = _tree.Sources[part], sink = _tree.Sinks[part];
            _axes[part] += parent < 0 ? 0 : _axes[parent];
            if (parent < 0 && !_tree.IsHiddenNode(source))
            {
                OfNodes[source] = _axes[part];
            }

            if ((parent < 0 || sink != _tree.Sinks[parent]) && !_tree.IsHiddenNode(sink))
            {
                OfNodes[sink] = _axes[part];
            }

            if (_tree.IsRealEdge(part))
            {
                OfEdges[_tree.Edges[part]] = _axes[part];
            }
        }
    }
}
