using SPLayout.Geometry;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>One complete way to draw a component, with a measure by which to choose among several.</summary>
internal sealed class Draft
{
    private readonly double[] _slides;

    public Draft(Grid grid, int[] order)
    {
        Columns = new Columns(grid, order);
        Exits = new SideExits(Columns);
        Channels = new Channel[grid.Layering.Count - 1];
        for (int channel = 0; channel < Channels.Length; channel++)
        {
            Channels[channel] = new Channel(Columns, channel, Exits);
        }

        Bands = new Bands(Columns, Channels);
        _slides = new ChainSlider(Columns, Channels, Exits, Bands).Slides();
    }

    public Columns Columns { get; }

    public SideExits Exits { get; }

    public Channel[] Channels { get; }

    public Bands Bands { get; }

    public long Crossings => Channels.Sum(channel => channel.Crossings);

    public double Y(int vertex) => Bands.Y(vertex) + _slides[vertex];

    /// <summary>How much the edges whose ends a sketch knows have changed in shape since.</summary>
    public double Drift(SketchIndex sketch)
    {
        FlowGraph graph = Columns.Grid.Graph;
        Point? Shift(int vertex) => graph.Nesting.IsNode(vertex) && sketch.Node(graph.Component.Nodes[vertex]) is Point was
            ? new Point(Columns.X[Columns.Grid.VertexBlocks[vertex]] - was.X, Y(vertex) - Columns.Fittings.Rigs[vertex].Size.Height / 2 - was.Y)
            : null;
        return Enumerable.Range(0, graph.EdgeCount).Sum(e => (Shift(graph.Uppers[e]), Shift(graph.Lowers[e])) is (Point a, Point b) ? Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) : 0);
    }

    /// <summary>Lower is better. A product, so that a tenth fewer crossings is worth the same in any graph: about a fifth more line or area.</summary>
    public double Badness()
    {
        Grid grid = Columns.Grid;
        double line = 1, corners = 1;
        foreach (Wire wire in Channels.SelectMany(channel => channel.Wires))
        {
            (line, corners) = (line + wire.Right - wire.Left, corners + wire.Tops.Length + wire.Bottoms.Length);
        }

        foreach (Block block in grid.Blocks.Where(block => block.Kind == BlockKind.Trunk))
        {
            line += Bands.Middles[block.Last + 1] - Bands.Middles[block.First];
        }

        line += (double)grid.PortCount * Bands.Length / (4 * grid.Layering.Count);
        double excess = Math.Max(1, (Columns.Width / grid.Graph.Context.Options.MaximumWidth) ?? 1);
        return (Crossings + 1) * Math.Sqrt(line * Columns.Width * Bands.Length * Math.Sqrt(corners)) * (excess > 1 ? 1e6 * excess * excess * excess * excess : 1);
    }
}
