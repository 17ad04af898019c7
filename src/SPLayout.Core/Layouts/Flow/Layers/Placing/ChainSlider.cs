using SPLayout.Geometry;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>
/// The part of the alignment that whole layers cannot show. A chain that it puts between two layers slides along its own straight
/// line toward the next one, if the way is clear for all its nodes; nothing else moves.
/// </summary>
internal sealed class ChainSlider(Columns columns, Channel[] channels, SideExits exits, Bands bands)
{
    private readonly Grid _grid = columns.Grid;
    private readonly FlowGraph _graph = columns.Grid.Graph;

    /// <summary>How far each vertex moves along the flow.</summary>
    public double[] Slides()
    {
        double[] slides = new double[_graph.VertexCount], remainders = _grid.Layering.Remainders;
        foreach (int first in Enumerable.Range(0, remainders.Length).Where(vertex => remainders[vertex] != 0 && IsLink(vertex) && !IsLink(Next(vertex, down: false))))
        {
            List<int> chain = [first];
            while (IsLink(Next(chain[chain.Count - 1], down: true)))
            {
                chain.Add(Next(chain[chain.Count - 1], down: true));
            }

            bool down = remainders[first] > 0;
            int leader = down ? chain[chain.Count - 1] : first, layer = _grid.Layering.Layers[leader];
            double slide = Math.Round(Math.Abs(remainders[first]) * (bands.Middles[layer + (down ? 1 : -1)] - bands.Middles[layer]));
            if (HasSlack(leader, down, Math.Abs(slide)) && chain.TrueForAll(node => IsClear(node, down, Math.Abs(slide))))
            {
                chain.ForEach(node => slides[node] = slide);
            }
        }

        return slides;
    }

    private bool IsLink(int vertex) => _graph.Nesting.IsNode(vertex) && _graph.Incoming[vertex].Count == 1 && _graph.Outgoing[vertex].Count == 1;

    private int EdgeOf(int link, bool down) => (down ? _graph.Outgoing : _graph.Incoming)[link][0];

    private int Next(int link, bool down) => (down ? _graph.Lowers : _graph.Uppers)[EdgeOf(link, down)];

    // The edge ahead passes the next layer, and stays long enough.
    private bool HasSlack(int leader, bool down, double slide)
    {
        int ahead = Next(leader, down);
        double length = Math.Abs(bands.Y(ahead) - bands.Y(leader)) - (columns.Fittings.Rigs[ahead].Size.Height + columns.Fittings.Rigs[leader].Size.Height) / 2;
        return Math.Abs(_grid.Layering.Layers[ahead] - _grid.Layering.Layers[leader]) > 1 && length - slide >= _graph.Context.LeastLength(_graph.Component.Edges[EdgeOf(leader, down)]);
    }

    private bool IsClear(int node, bool down, double slide)
    {
        FlowContext context = _graph.Context;
        int edge = EdgeOf(node, down), hop = _grid.EndHop(edge, down), own = _grid.VertexBlocks[node];
        int ahead = _grid.BlockOf(down ? _grid.Hops[hop].Bottom : _grid.Hops[hop].Top), layer = _grid.Blocks[own].First + (down ? 1 : -1);
        Channel channel = channels[_grid.Hops[hop].Channel];
        Box room = columns.Fittings.Rigs[node].Room;
        double x = columns.X[own], gap = Math.Max(context.NodeEdgeGap, context.EdgeGap);
        double stub = _graph.Ports.All[down ? _graph.Ports.Uppers[edge] : _graph.Ports.Lowers[edge]].Stub;
        double way = down ? bands.Bottoms[layer] - bands.Y(node) - room.Bottom : bands.Y(node) + room.Top - bands.Tops[layer];
        context.Monitor.Tick(columns.Rows[layer].Length + channel.Wires.Count);

        return !_graph.Ports.NeedsOwnLane[edge] && !exits.Serves(own) && columns.X[ahead] == x && _grid.Blocks[ahead].Container == _grid.Blocks[own].Container
            && way - slide >= Math.Max(stub, Math.Max(gap, context.NodeGap))
            && channel.WireOf(_grid.HopNets[hop]) is null && !channel.Spans(x + room.Left - gap, x + room.Right + gap)
            && FitsBeside(own, ahead, layer);
    }

    // Whether the node could stand in the next layer, in place of the block ahead of it.
    private bool FitsBeside(int own, int ahead, int layer)
    {
        int[] row = columns.Rows[layer];
        int place = Array.IndexOf(row, ahead);
        bool Fits(int left, int right) => columns.X[right] - columns.X[left] >= columns.Fittings.Distance(_grid.Blocks[left], _grid.Blocks[right], layer);
        return (place == 0 || (Fits(row[place - 1], own) && !exits.Serves(row[place - 1])))
            && (place == row.Length - 1 || (Fits(own, row[place + 1]) && !exits.Serves(row[place + 1])));
    }
}
