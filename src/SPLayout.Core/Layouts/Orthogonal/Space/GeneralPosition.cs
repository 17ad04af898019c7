using SPLayout.Runtime;
using SPLayout.Structure;

namespace SPLayout.Layouts.Orthogonal.Space;

/// <summary>
/// The guarantee of theorem 2: ports are assigned from the top of the structure tree down, as in the paper, but in
/// Wood's general-position model, where each node has a plane of its own on each axis. An edge whose two ports point
/// at the far end, on different axes, then has two bends, and can meet only the edges that share an end with it.
/// Needs a simple graph of degree at most 6. Takes O(n log n).
/// </summary>
internal sealed class GeneralPosition
{
    private const int Unset = -1;
    private readonly Wiring _wiring;
    private readonly Random _choices;
    private readonly AxisOrder[] _orders;
    private readonly bool[] _placed;
    private readonly int[] _port;

    private GeneralPosition(Wiring wiring, int first, Random choices)
    {
        (_wiring, _choices, _placed, _port) = (wiring, choices, new bool[wiring.NodeCount], Arrays.Filled(2 * wiring.EdgeCount, Unset));
        _orders = [new(wiring.NodeCount, first), new(wiring.NodeCount, first), new(wiring.NodeCount, first)];
        HandOutPorts(first, Ports.All, 0);
    }

    /// <summary>A drawing whose only faults are those that <see cref="Untangler"/> removes.</summary>
    /// <param name="choices">Picks among ports that are all valid.</param>
    public static Scaffold Build(Wiring wiring, SpTree tree, Random choices, WorkMonitor monitor)
    {
        var model = new GeneralPosition(wiring, tree.Sources[0], choices);
        model.Insert(tree.Sinks[0], tree.Sources[0], tree.Sources[0]);
        for (int part = 0; part < tree.Count; part++)
        {
            for (int i = 0; tree.Kinds[part] == StructureKind.Series && i < tree.Children[part].Count - 1; i++)
            {
                monitor.Tick(16);
                int link = tree.Children[part][i];
                model.Insert(tree.Sinks[link], tree.Sources[link], tree.Sinks[part]);
            }
        }

        int[] x = model._orders[0].Ranks(), y = model._orders[1].Ranks(), z = model._orders[2].Ranks();
        return new Scaffold(
            wiring,
            [.. x.Select((_, node) => new Cell(x[node], y[node], z[node]))],
            [.. wiring.Tails.Select((_, edge) => new Route(Ports.AxisOf(model._port[2 * edge]), Ports.AxisOf(model._port[2 * edge + 1])))]);
    }

    // Of the placed nodes, only the two between which this one comes can be its neighbours, and their ports to it are not opposite.
    private void Insert(int node, int source, int sink)
    {
        int[] back = Array.FindAll(_wiring.EndsAt[node].ToArray(), end => _placed[_wiring.NodeAt[end ^ 1]]);
        int near = back.Length == 1 ? _wiring.NodeAt[back[0] ^ 1] : source, far = source + sink - near;
        for (int axis = 0; axis < 3; axis++)
        {
            (int beside, bool above) = Place(back, axis) ?? (near, _orders[axis].IsBelow(near, far));
            _orders[axis].Insert(node, beside, above);
        }

        // Each has two ports to choose from, so the second finds one free.
        int free = Ports.All, spare = 0;
        foreach (int end in back)
        {
            int neighbour = _wiring.NodeAt[end ^ 1], taken = Ports.AxisOf(_port[end ^ 1]), turn = 1 + _choices.Next(2);
            int first = PortToward(node, neighbour, (taken + turn) % 3);
            _port[end] = (free >> first & 1) != 0 ? first : PortToward(node, neighbour, (taken + 3 - turn) % 3);
            free &= ~(1 << _port[end]);
            spare |= 1 << Ports.Opposite(_port[end ^ 1]);
        }

        HandOutPorts(node, free, spare);
    }

    // Just beyond each neighbour whose port to the new node lies along this axis.
    private (int Beside, bool Above)? Place(int[] back, int axis)
    {
        (int Beside, bool Above)? place = null;
        foreach (int end in back)
        {
            (int neighbour, bool above) = (_wiring.NodeAt[end ^ 1], Ports.Rises(_port[end ^ 1]));
            if (Ports.AxisOf(_port[end ^ 1]) == axis && (place is null || _orders[axis].IsBelow(place.Value.Beside, neighbour) == above))
            {
                place = (neighbour, above);
            }
        }

        return place;
    }

    private int PortToward(int node, int other, int axis) => Ports.Along(axis, _orders[axis].IsBelow(node, other));

    // At least four ports are free. Each later neighbour bars at most one, and no port is barred by more than two,
    // one for each terminal, so by Hall's theorem all can be served. Spare ports go last: they would let an edge run straight.
    private void HandOutPorts(int node, int free, int spare)
    {
        int[] onward = Array.FindAll(_wiring.EndsAt[node].ToArray(), end => _port[end] == Unset);
        int[] ports = Arrays.Identity(Ports.Count);
        int[] keys = Array.ConvertAll(ports, port => ((spare >> port & 1) << 16) + (_choices.Next(256) << 3) + port);
        Array.Sort(keys, ports);
        bool Serve(int index, int left)
        {
            if (index == onward.Length)
            {
                return true;
            }

            int allowed = left & ~Barred(_wiring.NodeAt[onward[index] ^ 1]);
            foreach (int port in ports)
            {
                if ((allowed >> port & 1) != 0 && Serve(index + 1, left & ~(1 << port)))
                {
                    _port[onward[index]] = port;
                    return true;
                }
            }

            return false;
        }

        if (!Serve(0, free))
        {
            throw new InvalidOperationException("The ports of a series-parallel graph of degree 6 could not be assigned.");
        }

        _placed[node] = true;
    }

    private int Barred(int later)
    {
        foreach (int end in _wiring.EndsAt[later])
        {
            if (_placed[_wiring.NodeAt[end ^ 1]])
            {
                return 1 << Ports.Opposite(_port[end ^ 1]);
            }
        }

        return 0;
    }
}
