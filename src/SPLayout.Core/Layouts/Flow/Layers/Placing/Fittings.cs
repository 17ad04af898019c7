using SPLayout.Geometry;
using SPLayout.Layouts.Flow.Rigs;
using SPLayout.Runtime;
using SPLayout.Text;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>The sizes of an ordered grid: each vertex's rig, with its ports in the order of their far ends, and the gaps between neighbours.</summary>
internal sealed class Fittings
{
    public const double FramePadding = 12, TitleInset = 6;
    private const double FrameMargin = 16;
    private readonly Grid _grid;
    private readonly FlowContext _context;
    private readonly int[] _slots;

    // How far inside its room a vertex's outermost lines run.
    private readonly double[] _leftInsets, _rightInsets;

    public Fittings(Grid grid, int[] order)
    {
        FlowGraph graph = grid.Graph;
        (_grid, _context, _slots, Rigs) = (grid, graph.Context, new int[grid.PortCount], new NodeRig[graph.VertexCount]);
        (_leftInsets, _rightInsets) = (new double[graph.VertexCount], new double[graph.VertexCount]);
        double[] keys = PortKeys(grid, order);
        for (int vertex = 0; vertex < Rigs.Length; vertex++)
        {
            _context.Monitor.Tick(64);
            int[] ports = graph.Ports.OfVertex[vertex].ToArray();
            StableSort.Sort(ports, (a, b) => keys[a].CompareTo(keys[b]));
            NodeRig rig = Rigs[vertex] = RigBuilder.Build(_context, graph.NodeOf(vertex), Array.ConvertAll(ports, port => graph.Ports.All[port]));
            double least = 0, most = rig.Loops.Length > 0 ? rig.Room.Right : 0;
            for (int slot = 0; slot < ports.Length; slot++)
            {
                (_slots[ports[slot]], least, most) = (slot, Math.Min(least, rig.PinX(slot)), Math.Max(most, rig.PinX(slot)));
            }

            (_leftInsets[vertex], _rightInsets[vertex]) = (rig.Loops.Length > 0 ? 0 : least - rig.Room.Left, rig.Room.Right - most);
        }

        Titles = Array.ConvertAll(graph.Component.Groups, group => _context.Orientation.Turn(LabelSizes.GroupLabel(_context.Graph.Groups[group].Label, _context.Options.FontSize)));
    }

    public NodeRig[] Rigs { get; }

    public Size[] Titles { get; }

    public Point[] Lead(int port) => Rigs[_grid.Graph.Ports.Vertices[port]].Leads[_slots[port]];

    /// <summary>A pin's x, from its block's.</summary>
    public double Offset(int pin) => pin < _grid.PortCount ? Rigs[_grid.Graph.Ports.Vertices[pin]].PinX(_slots[pin]) : 0;

    public LabelRoom Label(in Block trunk) => LabelRoom.Of(_context, _grid.Graph.Component.Edges[trunk.Owner], _grid.Graph.Reversed[trunk.Owner]);

    /// <summary>How far a block reaches to one side of its x in a layer.</summary>
    public double Reach(in Block block, int layer, bool right) =>
        block.Kind == BlockKind.Vertex ? (right ? Rigs[block.Owner].Room.Right : -Rigs[block.Owner].Room.Left)
        : block.LabelLayer == layer ? (right ? Label(block).Right : Label(block).Left) : 0;

    /// <summary>The least distance between the x of two neighbours in a layer.</summary>
    public int Distance(in Block left, in Block right, int layer)
    {
        double gap = (left.Kind, right.Kind) switch
        {
            (BlockKind.Vertex, BlockKind.Vertex) => Math.Max(
                _context.NodeGap,
                Math.Max(_context.NodeEdgeGap - Math.Min(_rightInsets[left.Owner], _leftInsets[right.Owner]), _context.EdgeGap - _rightInsets[left.Owner] - _leftInsets[right.Owner])),
            (BlockKind.Vertex, _) => Math.Max(_context.NodeEdgeGap, _context.EdgeGap - _rightInsets[left.Owner]),
            (_, BlockKind.Vertex) => Math.Max(_context.NodeEdgeGap, _context.EdgeGap - _leftInsets[right.Owner]),
            _ => _context.EdgeGap,
        };
        gap = Math.Max(gap, left.Kind == BlockKind.RightBorder || right.Kind == BlockKind.LeftBorder ? (left.Kind == BlockKind.LeftBorder || right.Kind == BlockKind.RightBorder ? FramePadding : FrameMargin) : 0);
        gap = Math.Max(gap, left.Kind == BlockKind.LeftBorder || right.Kind == BlockKind.RightBorder ? FramePadding : 0);
        if (left.Kind == BlockKind.LeftBorder && _context.Orientation.IsHorizontal())
        {
            gap = Math.Max(gap, Titles[left.Owner].Width + 2 * TitleInset);
        }

        return (int)Math.Ceiling(Reach(left, layer, right: true) + gap + Reach(right, layer, right: false));
    }

    // Where the far ends of each port's hops stand. Hops between the same two vertices follow their ports at the other end, or else their edges.
    private static double[] PortKeys(Grid grid, int[] order)
    {
        int[] places = Arrays.Inverse(order);
        double[] rough = MeanByPort(grid, (far, edge) => places[grid.BlockOf(far)] + 0.001 * edge / grid.Graph.EdgeCount);
        return MeanByPort(grid, (far, _) => places[grid.BlockOf(far)] + (far < grid.PortCount ? 0.001 * rough[far] / order.Length : 0));
    }

    private static double[] MeanByPort(Grid grid, Func<int, int, double> ofFarPinAndEdge)
    {
        double[] sums = new double[grid.PortCount], counts = new double[grid.PortCount];
        for (int edge = 0; edge < grid.Graph.EdgeCount; edge++)
        {
            Hop first = grid.Hops[grid.EndHop(edge, down: true)], last = grid.Hops[grid.EndHop(edge, down: false)];
            (sums[first.Top], counts[first.Top]) = (sums[first.Top] + ofFarPinAndEdge(first.Bottom, edge), counts[first.Top] + 1);
            (sums[last.Bottom], counts[last.Bottom]) = (sums[last.Bottom] + ofFarPinAndEdge(last.Top, edge), counts[last.Bottom] + 1);
        }

        for (int port = 0; port < sums.Length; port++)
        {
            sums[port] /= counts[port];
        }

        return sums;
    }
}
