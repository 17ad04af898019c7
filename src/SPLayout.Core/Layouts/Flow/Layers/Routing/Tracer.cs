using SPLayout.Geometry;
using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>Puts a draft on the canvas: its nodes, frames and labels, and each edge's whole route along the trunks and tracks that it shares.</summary>
internal sealed class Tracer(Draft draft, Canvas canvas)
{
    private readonly Columns _columns = draft.Columns;
    private readonly Grid _grid = draft.Columns.Grid;
    private readonly FlowGraph _graph = draft.Columns.Grid.Graph;
    private readonly FlowContext _context = draft.Columns.Grid.Graph.Context;
    private readonly Dictionary<Wire, double> _chamfers = [];

    public void Trace()
    {
        for (int index = 0; index < _grid.Blocks.Length; index++)
        {
            _context.Monitor.Tick(4);
            (Block block, double x) = (_grid.Blocks[index], _columns.X[index]);
            if (block.Kind == BlockKind.Vertex && _graph.Nesting.IsNode(block.Owner))
            {
                canvas.PutNode(_graph.Component.Nodes[block.Owner], x, draft.Y(block.Owner), _columns.Fittings.Rigs[block.Owner]);
            }
            else if (block.Kind == BlockKind.LeftBorder)
            {
                PutFrame(block.Owner, x, _columns.X[index + 1]);
            }
            else if (block.LabelLayer >= 0)
            {
                canvas.PutEdgeLabel(_graph.Component.Edges[block.Owner], _columns.Fittings.Label(block).Place(x, draft.Bands.Tops[block.LabelLayer], draft.Bands.Bottoms[block.LabelLayer]));
            }
        }

        for (int edge = 0; edge < _graph.EdgeCount; edge++)
        {
            _context.Monitor.Tick(16);
            Slice hops = _grid.EdgeHops[edge];
            AddEnd(hops[0], down: true);
            foreach (int hop in hops)
            {
                AddHop(_grid.Hops[hop], _grid.HopNets[hop]);
            }

            AddEnd(hops[hops.Count - 1], down: false);
            canvas.EndRoute(_graph.Component.Edges[edge], _graph.Reversed[edge]);
        }
    }

    // The title stands at the top of the frame in the picture.
    private void PutFrame(int group, double left, double right)
    {
        var frame = Box.Between(left, draft.Bands.FrameTop(group), right, draft.Bands.FrameBottom(group));
        Size size = _columns.Fittings.Titles[group];
        double y = _context.Orientation == Orientation.BottomToTop ? frame.Bottom - Fittings.TitleInset - size.Height / 2 : frame.Top + Fittings.TitleInset + size.Height / 2;
        canvas.PutGroup(_graph.Component.Groups[group], frame, size.Width == 0 ? null : new Box(_columns.TitleLefts[group] + size.Width / 2, y, size.Width, size.Height));
    }

    private void AddEnd(int index, bool down)
    {
        Hop hop = _grid.Hops[index];
        (int port, int far) = down ? (hop.Top, hop.Bottom) : (hop.Bottom, hop.Top);
        double x = _columns.X[_grid.BlockOf(port)], y = draft.Y(_graph.Ports.Vertices[port]), reach = _columns.PinX(far) - x;
        Point[] lead = draft.Exits.Start(_grid.HopNets[index], far) is Point start ? SideLead(start, reach, down, _columns.Fittings.Rigs[_graph.Ports.Vertices[port]].Size.Height) : _columns.Fittings.Lead(port);
        for (int i = 0; i < lead.Length; i++)
        {
            Point point = lead[down ? i : lead.Length - 1 - i];
            canvas.Add(x + point.X, y + point.Y);
        }
    }

    private Point[] SideLead(Point start, double reach, bool down, double height)
    {
        double cut = Math.Min(Math.Min(_context.Chamfer, _context.EdgeGap), height / 2 - Math.Abs(start.Y));
        return [start, new(reach - Math.Sign(reach) * cut, start.Y), new(reach, start.Y + (down ? cut : -cut))];
    }

    private void AddHop(Hop hop, int net)
    {
        Channel channel = draft.Channels[hop.Channel];
        if (channel.WireOf(net) is not Wire wire || draft.Exits.Bypasses(net, hop.Top) || draft.Exits.Bypasses(net, hop.Bottom))
        {
            return;
        }

        double from = _columns.PinX(hop.Top), to = _columns.PinX(hop.Bottom), y = draft.Bands.FirstTracks[hop.Channel];
        if (_context.IsPolyline)
        {
            AddSloped(wire, from, to, y, channel.Depth);
        }
        else if (wire.Halves is (Wire upper, Wire lower))
        {
            Step(upper, from, upper.Bottoms[0]);
            Step(lower, upper.Bottoms[0], to);
        }
        else
        {
            Step(wire, from, to);
        }

        void Step(Wire track, double start, double end) => canvas.Step(start, end, y + track.Track * channel.Pitch, Math.Min(channel.Margin, Chamfer(track)));
    }

    private double Chamfer(Wire wire) =>
        _context.Chamfer == 0 ? 0 : _chamfers.TryGetValue(wire, out double cut) ? cut : _chamfers[wire] = _context.ChamferFor(wire.ShortestStep());

    private void AddSloped(Wire wire, double from, double to, double top, double depth)
    {
        if (wire.HasWaist || from != to)
        {
            canvas.Add(from, top);
            if (wire.HasWaist)
            {
                double x = wire.Halves!.Value.Upper.Bottoms[0];
                canvas.Add(x, top + (depth - Channel.WaistLength) / 2);
                canvas.Add(x, top + (depth + Channel.WaistLength) / 2);
            }

            canvas.Add(to, top + depth);
        }
    }
}
