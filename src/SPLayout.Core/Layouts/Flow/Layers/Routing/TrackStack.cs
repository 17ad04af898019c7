using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>Stacks a channel's wires on tracks: as <see cref="Doglegs.Demands"/> requires, and within that in an order that avoids crossings.</summary>
internal sealed class TrackStack
{
    // Bounds the pairs that are weighed, in a channel of thousands.
    private const int MostRivals = 48, LargestSifted = 200, CrossingPrice = 4;
    private readonly WorkMonitor _monitor;

    /// <param name="margin">What two wires on one track need between them beyond the gap, for their cut corners.</param>
    public TrackStack(List<Wire> wires, double gap, double margin, WorkMonitor monitor)
    {
        _monitor = monitor;
        Wires = [.. wires.OrderBy(wire => wire.Left).ThenBy(wire => wire.Right)];
        List<(int Upper, int Lower)> demands = Doglegs.Demands(Wires, gap, monitor);
        List<(int Upper, int Lower, int Gain)> wishes = Wishes();
        int[] order = Greedy(demands, wishes);
        if (order.Length is > 2 and <= LargestSifted)
        {
            order = Sift(order, demands, wishes);
        }

        AssignTracks(order, [.. demands, .. wishes.Select(wish => (wish.Upper, wish.Lower))], gap + margin);
        Crossings = Rivals().Sum(pair => (long)(Wires[pair.A].Track < Wires[pair.B].Track ? Wires[pair.A].CrossingsAbove(Wires[pair.B]) : Wires[pair.B].CrossingsAbove(Wires[pair.A])));
    }

    public List<Wire> Wires { get; }

    /// <summary>An estimate, for comparing drawings.</summary>
    public long Crossings { get; }

    // A stem that runs on past a merge, or comes from above a fork, is true but needs a second look.
    private static int Price(Wire upper, Wire lower) => CrossingPrice * upper.CrossingsAbove(lower)
        + (upper.Tops.Length > 1 && (Array.BinarySearch(lower.Tops, upper.Left) >= 0 || Array.BinarySearch(lower.Tops, upper.Right) >= 0) ? 1 : 0)
        + (lower.Bottoms.Length > 1 && (Array.BinarySearch(upper.Bottoms, lower.Left) >= 0 || Array.BinarySearch(upper.Bottoms, lower.Right) >= 0) ? 1 : 0);

    // Each wire takes the highest free track below those that came before it and should lie above. Where so many tracks
    // are in the way that it gives up looking, it goes below all.
    private void AssignTracks(int[] order, (int Upper, int Lower)[] arcs, double gap)
    {
        var above = new Buckets(Wires.Count, Array.ConvertAll(arcs, arc => arc.Lower));
        var skyline = new Skyline();
        var tracks = new List<Skyline>();
        foreach (int index in order)
        {
            _monitor.Tick(16 * MostRivals);
            Wire wire = Wires[index];
            int track = 0, clear = (int)skyline.Depth(wire.Left, wire.Right + gap);
            foreach (int arc in above[index])
            {
                track = Math.Max(track, Wires[arcs[arc].Upper].Track + 1);
            }

            for (int tries = 0; track < clear && tracks[track].Depth(wire.Left, wire.Right + gap) > 0; tries++)
            {
                track = tries < LargestSifted ? track + 1 : clear;
            }

            wire.Track = track;
            if (track == tracks.Count)
            {
                tracks.Add(new Skyline());
            }

            tracks[track].Set(wire.Left, wire.Right + gap, 1);
            skyline.Set(wire.Left, wire.Right + gap, Math.Max(clear, track + 1));
        }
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
