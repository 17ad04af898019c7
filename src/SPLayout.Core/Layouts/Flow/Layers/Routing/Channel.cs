using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>The routes across one channel: a wire for each net that is not straight, each on a track.</summary>
internal sealed class Channel
{
    /// <summary>The stretch that all edges of a junction share, in polyline routing.</summary>
    public const double WaistLength = 10;

    // A few tracks stand far enough apart for their corners to be round; many close up to the edge distance, and cut their corners less.
    private const double RoomyPitch = 12, WaistPitch = 18, RoomyDepth = 40, RoomyTracks = 4;
    private readonly Wire?[] _wires;
    private readonly int _firstNet;

    public Channel(Columns columns, int index, SideExits exits)
    {
        Grid grid = columns.Grid;
        FlowContext context = grid.Graph.Context;
        Slice nets = grid.ChannelNets[index];
        (_wires, _firstNet) = (new Wire?[nets.Count], nets.Count == 0 ? 0 : nets[0]);
        var bent = new List<Wire>();
        for (int i = 0; i < nets.Count; i++)
        {
            context.Monitor.Tick(16);
            double[] tops = Places(columns, nets[i], grid.Nets[nets[i]].Tops, exits), bottoms = Places(columns, nets[i], grid.Nets[nets[i]].Bottoms, exits);
            if (tops.Length > 0 && bottoms.Length > 0 && new Wire(tops, bottoms) { Trunk = PassingTrunk(columns, grid.Nets[nets[i]]) } is Wire wire && wire.Left < wire.Right)
            {
                bent.Add(_wires[i] = wire);
            }
        }

        IsStraight = bent.Count == 0;
        if (IsStraight)
        {
            return;
        }

        double[] passing = Array.ConvertAll(Array.FindAll(columns.Rows[index], block => grid.Blocks[block].Last > index), block => (double)columns.X[block]);
        double[] occupied = [.. passing, .. nets.ToArray().SelectMany(net => grid.Nets[net].Tops.Concat(grid.Nets[net].Bottoms)).Where(pin => !grid.Passes(grid.BlockOf(pin), index)).Select(columns.PinX)];
        var stack = new TrackStack(new Doglegs(occupied, context.EdgeGap, context.Monitor).Split(bent), context.EdgeGap, context.Chamfer > 0 ? context.EdgeGap / 2 : 0, context.Monitor);
        int lastTrack = stack.Wires.Max(wire => wire.Track);
        (Wires, Margin) = (stack.Wires, Math.Ceiling(context.Chamfer * Math.Max(0.3, Math.Min(1, RoomyTracks / (lastTrack + 1)))));
        Pitch = Math.Max(context.EdgeGap + 2 * Margin, Math.Min(bent.Exists(wire => wire.HasWaist) ? WaistPitch : RoomyPitch, Math.Floor(RoomyDepth / Math.Max(1, lastTrack))));
        Depth = context.IsPolyline ? bent.Max(wire => SlopeRoom(context, wire, bent.Count > 1)) : 2 * Margin + Pitch * lastTrack;

        double[] straight = [.. passing, .. nets.ToArray().Where((_, i) => _wires[i] is null).Select(net => columns.PinX(grid.Nets[net].Tops[0]))];
        Array.Sort(straight);
        Crossings = stack.Crossings + Wires.Sum(wire => (long)wire.Covers(straight));
    }

    public bool IsStraight { get; }

    public List<Wire> Wires { get; } = [];

    /// <summary>The room along the flow that the tracks or the sloped segments take.</summary>
    public double Depth { get; }

    /// <summary>The part of <see cref="Depth"/> before the first track, and the most that a corner may be cut.</summary>
    public double Margin { get; }

    public double Pitch { get; }

    public long Crossings { get; }

    /// <summary>Null for a net that needs no track.</summary>
    public Wire? WireOf(int net) => _wires[net - _firstNet];

    public bool Spans(double left, double right) => Wires.Exists(wire => wire.Left < right && left < wire.Right);

    // Sloped lines reach a junction's waist in half the channel. With neighbours, they must be steep enough to be told from them.
    private static double SlopeRoom(FlowContext context, Wire wire, bool hasNeighbours)
    {
        if (wire is { HasWaist: true, Halves: (Wire upper, Wire lower) })
        {
            return WaistLength + 2 * Math.Max(SlopeRoom(context, upper, hasNeighbours), SlopeRoom(context, lower, hasNeighbours));
        }

        const double Clear = 2.1;
        double across = Math.Max(wire.Tops[wire.Tops.Length - 1] - wire.Bottoms[0], wire.Bottoms[wire.Bottoms.Length - 1] - wire.Tops[0]);
        return Math.Max(context.SlopeRoom(across), hasNeighbours ? Math.Ceiling(across * Clear / Math.Sqrt(context.EdgeGap * context.EdgeGap - Clear * Clear)) : 0);
    }

    private static double? PassingTrunk(Columns columns, Net net) =>
        Array.FindIndex(net.Tops, pin => columns.Grid.Passes(columns.Grid.BlockOf(pin), net.Channel)) is >= 0 and int top ? columns.PinX(net.Tops[top]) : null;

    private static double[] Places(Columns columns, int net, int[] pins, SideExits exits)
    {
        double[] places = Array.ConvertAll(exits.IsEmpty ? pins : Array.FindAll(pins, pin => !exits.Bypasses(net, pin)), columns.PinX);
        Array.Sort(places);
        return places;
    }
}
