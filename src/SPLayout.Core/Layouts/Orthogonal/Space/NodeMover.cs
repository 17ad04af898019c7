using SPLayout.Runtime;

namespace SPLayout.Layouts.Orthogonal.Space;

/// <summary>
/// Drops bends by moving each node into its neighbours' planes: every axis on which an edge's ends agree saves a bend.
/// A move is made only if it is legal. No plane is filled past a limit, so a sweep takes linear time.
/// </summary>
internal sealed class NodeMover
{
    private const int MostValues = 6, MostTries = 16, SegmentCost = 1 << 20;
    private const long LowBits = 0x010101010101;
    private readonly Scaffold _scaffold;
    private readonly PlaneIndex _index;
    private readonly Rerouter _rerouter;
    private readonly Random _choices;
    private readonly int _planeLimit;
    private readonly MinHeap _targets = new();

    // By axis: the coordinates worth trying, cheapest first.
    private readonly Value[][] _values = [new Value[MostValues], new Value[MostValues], new Value[MostValues]];
    private readonly int[] _valueCount = new int[3], _far = new int[Ports.Count];

    // The most that chance adds to a plane's cost; 0 adds the edges' lengths instead.
    private int _noise;

    private NodeMover(Scaffold scaffold, int planeLimit, Random choices)
    {
        (_scaffold, _index, _planeLimit, _choices) = (scaffold, new PlaneIndex(scaffold), planeLimit, choices);
        _rerouter = new Rerouter(scaffold, _index, choices);
    }

    /// <summary>Sweeps under falling noise. A move that saves nothing, or costs a bend, may free the port that a better one needs.</summary>
    /// <param name="heat">The first sweep's noise, in bends. The last sweep's is too low to add one.</param>
    /// <param name="planeLimit">A node does not move into a plane that holds this many segments.</param>
    public static void Anneal(Scaffold scaffold, int sweeps, double heat, int planeLimit, Random choices, WorkMonitor monitor)
    {
        var mover = new NodeMover(scaffold, planeLimit, choices);
        for (int left = sweeps - 1; left >= 0; left--)
        {
            mover.Sweep(64 + (int)(heat * left / sweeps * SegmentCost), monitor);
        }
    }

    /// <summary>One sweep that takes only moves to fewer bends, or to as many and shorter edges.</summary>
    /// <inheritdoc cref="Anneal"/>
    public static void Tighten(Scaffold scaffold, int planeLimit, Random choices, WorkMonitor monitor) =>
        new NodeMover(scaffold, planeLimit, choices).Sweep(0, monitor);

    // A set of ports has a byte for each of the node's edges.
    private static long PortBit(int edge, int port) => 1L << (8 * edge + port);

    private void Sweep(int noise, WorkMonitor monitor)
    {
        _noise = noise;
        for (int node = 0; node < _scaffold.At.Length; node++)
        {
            monitor.Tick(64);
            Improve(node);
        }
    }

    private void Improve(int node)
    {
        Slice ends = _scaffold.Wiring.EndsAt[node];
        long freePorts = FreePorts(ends);
        int cost = 0;
        for (int axis = 0; axis < 3; axis++)
        {
            cost += ListValues(node, ends, axis, freePorts);
        }

        ListTargets(ends.Count, freePorts, _noise > 0 ? cost : cost - 1);
        for (int tries = 0; tries < MostTries && _targets.Count > 0; tries++)
        {
            int picks = _targets.Pop(out _);
            var target = new Cell(_values[0][picks >> 8].Position, _values[1][picks >> 4 & 15].Position, _values[2][picks & 15].Position);
            if (_rerouter.TryMove(node, target, freePorts))
            {
                return;
            }
        }
    }

    // A byte for each edge: the ports at its far end that no other edge uses.
    private long FreePorts(Slice ends)
    {
        long all = 0;
        for (int i = 0; i < ends.Count; i++)
        {
            long free = Ports.All;
            foreach (int end in _scaffold.Wiring.EndsAt[_scaffold.Wiring.NodeAt[ends[i] ^ 1]])
            {
                free &= end == (ends[i] ^ 1) ? free : ~(1L << _scaffold.PortAt(end));
            }

            all |= free << 8 * i;
        }

        return all;
    }

    // The node's own plane, its neighbours', and those that their free ports lead to. Returns the cost of its own.
    private int ListValues(int node, Slice ends, int axis, long freePorts)
    {
        for (int i = 0; i < ends.Count; i++)
        {
            _far[i] = _scaffold.At[_scaffold.Wiring.NodeAt[ends[i] ^ 1]][axis];
        }

        Value own = Rate(axis, _scaffold.At[node][axis], ends.Count);
        _valueCount[axis] = 0;
        for (int i = 0; i < ends.Count; i++)
        {
            for (int step = -1; step <= 1; step++)
            {
                int position = _far[i] + step;
                if ((step == 0 || (freePorts & PortBit(i, Ports.Along(axis, step > 0))) != 0)
                    && position != own.Position && position >= 0 && position < _index.Size[axis] && _index.CountIn(axis, position) < _planeLimit)
                {
                    Offer(axis, Rate(axis, position, ends.Count), MostValues - 1);
                }
            }
        }

        Offer(axis, own, MostValues);
        return own.Cost;
    }

    private Value Rate(int axis, int position, int degree)
    {
        int segments = 0, length = 0;
        long ports = 0;
        for (int i = 0; i < degree; i++)
        {
            if (position != _far[i])
            {
                segments++;
                length += Math.Abs(position - _far[i]);
                ports |= PortBit(i, Ports.Along(axis, position > _far[i]));
            }
        }

        return new Value(position, segments * SegmentCost + (_noise > 0 ? _choices.Next(_noise) : Math.Min(length, SegmentCost / 4)), ports);
    }

    private void Offer(int axis, Value value, int room)
    {
        Value[] values = _values[axis];
        int count = _valueCount[axis], at = 0;
        for (int i = 0; i < count; i++)
        {
            if (values[i].Position == value.Position)
            {
                return;
            }

            at += values[i].Cost <= value.Cost ? 1 : 0;
        }

        if (at < room)
        {
            _valueCount[axis] = Math.Min(room, count + 1);
            Array.Copy(values, at, values, at + 1, _valueCount[axis] - 1 - at);
            values[at] = value;
        }
    }

    // The points within the cost that every neighbour has a free port toward.
    private void ListTargets(int degree, long freePorts, int mostCost)
    {
        long everyEdge = LowBits >> 8 * (Ports.Count - degree), carries = everyEdge << Ports.Count;
        Value[] xs = _values[0], ys = _values[1], zs = _values[2];
        _targets.Clear();
        for (int x = 0; x < _valueCount[0]; x++)
        {
            for (int y = 0; y < _valueCount[1]; y++)
            {
                for (int z = 0; z < _valueCount[2] && xs[x].Cost + ys[y].Cost + zs[z].Cost is int cost && cost <= mostCost; z++)
                {
                    // Adding all ones carries out of exactly the bytes that hold a port.
                    long usable = (xs[x].Ports | ys[y].Ports | zs[z].Ports) & freePorts;
                    if (((usable + everyEdge * Ports.All) & carries) == carries)
                    {
                        _targets.Push(cost, x << 8 | y << 4 | z);
                    }
                }
            }
        }
    }

    /// <param name="Cost">That of the segments along the axis, with noise or their length.</param>
    /// <param name="Ports">A byte for each edge: the port at its far end that points to this plane.</param>
    private readonly record struct Value(int Position, int Cost, long Ports);
}
