using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>
/// Stacks a channel's wires on tracks. Where a top pin stands over a bottom pin, the top's wires must lie above the bottom's, or their stems
/// would run together and suggest an edge; a cycle of such demands is broken by a dogleg. Within that, the order avoids crossings.
/// </summary>
internal sealed class TrackStack
{
    // Bounds the pairs that are weighed, in a channel of thousands.
    private const int MostRivals = 48, LargestSifted = 200, CrossingPrice = 4;
    private readonly double _gap;
    private readonly WorkMonitor _monitor;
    private readonly HashSet<double> _doglegs = [];

    /// <param name="occupied">The x of every line that enters the channel.</param>
    public TrackStack(List<Wire> wires, double[] occupied, double gap, WorkMonitor monitor)
    {
        (_gap, _monitor) = (gap, monitor);
        Wires = [.. WithDoglegs(wires, occupied).OrderBy(wire => wire.Left).ThenBy(wire => wire.Right)];
        List<(int Upper, int Lower)> demands = Demands(Wires);
        List<(int Upper, int Lower, int Gain)> wishes = Wishes();
        int[] order = Greedy(demands, wishes);
        if (order.Length is > 2 and <= LargestSifted)
        {
            order = Sift(order, demands, wishes);
        }

        var skyline = new Skyline();
        foreach (Wire wire in order.Select(index => Wires[index]))
        {
            monitor.Tick(16);
            wire.Track = (int)skyline.Depth(wire.Left, wire.Right + gap);
            skyline.Raise(wire.Left, wire.Right + gap, wire.Track + 1);
        }

        Crossings = Rivals().Sum(pair => (long)(Wires[pair.A].Track < Wires[pair.B].Track ? Wires[pair.A].CrossingsAbove(Wires[pair.B]) : Wires[pair.B].CrossingsAbove(Wires[pair.A])));
    }

    public List<Wire> Wires { get; }

    /// <summary>An estimate, for comparing drawings.</summary>
    public long Crossings { get; }

    // A stem that runs on past a merge, or comes from above a fork, is true but needs a second look.
    private static int Price(Wire upper, Wire lower) => CrossingPrice * upper.CrossingsAbove(lower)
        + (upper.Tops.Length > 1 && (Array.BinarySearch(lower.Tops, upper.Left) >= 0 || Array.BinarySearch(lower.Tops, upper.Right) >= 0) ? 1 : 0)
        + (lower.Bottoms.Length > 1 && (Array.BinarySearch(upper.Bottoms, lower.Left) >= 0 || Array.BinarySearch(upper.Bottoms, lower.Right) >= 0) ? 1 : 0);

    private List<(int Upper, int Lower)> Demands(List<Wire> wires)
    {
        (double X, int Wire)[] bottoms = [.. wires.SelectMany((wire, index) => wire.Bottoms.Select(x => (x, index))).OrderBy(pin => pin.x)];
        double[] places = Array.ConvertAll(bottoms, pin => pin.X);
        var demands = new List<(int, int)>();
        for (int upper = 0; upper < wires.Count; upper++)
        {
            _monitor.Tick(16);
            foreach (double top in wires[upper].Tops)
            {
                for (int i = Wire.Rank(places, top - _gap, orEqual: true); i < places.Length && places[i] < top + _gap; i++)
                {
                    // At a dogleg the two pins are one line, which runs from the bottom pin's wire down to the top pin's.
                    if (bottoms[i].Wire != upper)
                    {
                        demands.Add(_doglegs.Contains(top) ? (bottoms[i].Wire, upper) : (upper, bottoms[i].Wire));
                    }
                }
            }
        }

        return demands;
    }

    // The upper half of a split wire has no wire that must lie above it, and the lower none below, so neither is on a cycle.
    private List<Wire> WithDoglegs(List<Wire> wires, double[] occupied)
    {
        List<(int Upper, int Lower)> demands = Demands(wires);
        int[] lowers = [.. demands.Select(demand => demand.Lower)], next = new int[wires.Count], state = new int[wires.Count];
        var below = new Buckets(wires.Count, [.. demands.Select(demand => demand.Upper)]);
        List<double>? taken = null;
        var path = new Stack<int>();
        const int Open = 1, Done = 2;
        for (int root = 0; root < wires.Count; root++)
        {
            for (path.Push(root); path.Count > 0;)
            {
                int wire = path.Peek();
                state[wire] = Math.Max(state[wire], Open);
                int lower = state[wire] == Open && next[wire] < below[wire].Count ? lowers[below[wire][next[wire]++]] : -1;
                if (lower >= 0 && state[lower] == Open)
                {
                    Split(wires[wire], taken ??= [.. occupied.OrderBy(x => x)]);
                }

                if (lower < 0 || state[lower] == Open)
                {
                    state[path.Pop()] = Done;
                }
                else if (state[lower] == 0)
                {
                    path.Push(lower);
                }
            }
        }

        return [.. wires.SelectMany(wire => wire.Halves is (Wire upper, Wire lower) ? [upper, lower] : new[] { wire })];
    }

    private void Split(Wire wire, List<double> taken)
    {
        double middle = Math.Floor((wire.Tops[0] + wire.Tops[wire.Tops.Length - 1] + wire.Bottoms[0] + wire.Bottoms[wire.Bottoms.Length - 1]) / 4), left = middle, right = middle;
        int start = taken.BinarySearch(middle) is int found && found < 0 ? ~found : found, before = Math.Min(start, taken.Count - 1), after = Math.Max(0, start - 1);
        for (; before >= 0 && taken[before] > left - _gap; before--)
        {
            left = Math.Min(left, Math.Floor(taken[before] - _gap) is double clear && taken[before] < left + _gap ? clear : left);
        }

        for (; after < taken.Count && taken[after] < right + _gap; after++)
        {
            right = Math.Max(right, Math.Ceiling(taken[after] + _gap) is double clear && taken[after] > right - _gap ? clear : right);
        }

        double x = middle - left <= right - middle ? left : right;
        taken.Insert(~taken.BinarySearch(x), x);
        _doglegs.Add(x);
        wire.Halves = (new Wire(wire.Tops, [x]), new Wire([x], wire.Bottoms));
    }

    private IEnumerable<(int A, int B)> Rivals()
    {
        for (int a = 0; a < Wires.Count; a++)
        {
            _monitor.Tick(16 * MostRivals);
            int most = Wires.Count <= LargestSifted ? Wires.Count : MostRivals * (Wires[a].Tops.Length + Wires[a].Bottoms.Length - 1);
            for (int b = a + 1; b < Wires.Count && b - a <= most && Wires[b].Left <= Wires[a].Right; b++)
            {
                yield return (a, b);
            }
        }
    }

    private List<(int Upper, int Lower, int Gain)> Wishes()
    {
        var wishes = new List<(int, int, int)>();
        foreach ((int a, int b) in Rivals())
        {
            if (Price(Wires[b], Wires[a]) - Price(Wires[a], Wires[b]) is int gain and not 0)
            {
                wishes.Add(gain > 0 ? (a, b, gain) : (b, a, -gain));
            }
        }

        return wishes;
    }

    // From the top: of the wires that nothing must lie above, the one that the fewest wish to. Wishes without a cycle all come true.
    private int[] Greedy(List<(int Upper, int Lower)> demands, List<(int Upper, int Lower, int Gain)> wishes)
    {
        const long Binding = 1L << 36;
        (int Upper, int Lower, long Weight)[] arcs = [.. demands.Select(arc => (arc.Upper, arc.Lower, Binding)), .. wishes.Select(arc => (arc.Upper, arc.Lower, (long)arc.Gain))];
        var below = new Buckets(Wires.Count, Array.ConvertAll(arcs, arc => arc.Upper));
        long[] waiting = new long[Wires.Count];
        foreach ((_, int lower, long weight) in arcs)
        {
            waiting[lower] += weight;
        }

        var heap = new MinHeap();
        for (int wire = 0; wire < waiting.Length; wire++)
        {
            heap.Push(waiting[wire], wire);
        }

        var order = new List<int>(Wires.Count);
        while (heap.Count > 0)
        {
            int wire = heap.Pop(out long key);
            _monitor.Tick(16);
            if (key == waiting[wire])
            {
                order.Add(wire);
                waiting[wire] = -1;
                foreach (int arc in below[wire])
                {
                    if (waiting[arcs[arc].Lower] > 0)
                    {
                        heap.Push(waiting[arcs[arc].Lower] -= arcs[arc].Weight, arcs[arc].Lower);
                    }
                }
            }
        }

        return [.. order];
    }

    private static int[] Sift(int[] start, List<(int Upper, int Lower)> demands, List<(int Upper, int Lower, int Gain)> wishes)
    {
        const int Binding = 1 << 22, Rounds = 3;
        int count = start.Length;

        // The price of moving the first wire down past the second.
        int[,] prices = new int[count, count];
        wishes.ForEach(wish => (prices[wish.Upper, wish.Lower], prices[wish.Lower, wish.Upper]) = (wish.Gain, -wish.Gain));
        demands.ForEach(demand => (prices[demand.Upper, demand.Lower], prices[demand.Lower, demand.Upper]) = (Binding, -Binding));
        List<int> order = [.. start];
        for (int round = 0, moves = 1; round < Rounds && moves > 0; round++)
        {
            moves = 0;
            foreach (int wire in start)
            {
                int home = order.IndexOf(wire), best = home, least = 0;
                for (int direction = -1; direction <= 1; direction += 2)
                {
                    for (int place = home + direction, price = 0; place >= 0 && place < count && price < Binding / 2; place += direction)
                    {
                        price += direction * prices[wire, order[place]];
                        (best, least) = price < least ? (place, price) : (best, least);
                    }
                }

                order.RemoveAt(home);
                order.Insert(best, wire);
                moves += best == home ? 0 : 1;
            }
        }

        return [.. order];
    }
}
