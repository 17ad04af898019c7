using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>
/// Splits wires into an upper and a lower track, joined by one line. A junction is split so that a reader sees its lines merge and then fork.
/// Any other wire is split only to break a cycle of demands: its upper half then has nothing that must lie above it, and its lower nothing below.
/// </summary>
/// <param name="occupied">The x of every line that enters the channel, once for each net that it serves.</param>
internal sealed class Doglegs(double[] occupied, double gap, WorkMonitor monitor)
{
    private const int PinsTried = 3;
    private const double PinPreference = 40;
    private List<double>? _taken;

    private List<double> Taken => _taken ??= [.. occupied.OrderBy(x => x)];

    /// <summary>Where a top pin stands over a bottom pin, the top's wire must lie above the bottom's, or their stems would run together and suggest an edge.</summary>
    public static List<(int Upper, int Lower)> Demands(List<Wire> wires, double gap, WorkMonitor monitor)
    {
        (double X, int Wire)[] bottoms = [.. wires.SelectMany((wire, index) => wire.Bottoms.Select(x => (x, index))).OrderBy(pin => pin.x)];
        double[] places = Array.ConvertAll(bottoms, pin => pin.X);
        var demands = new List<(int, int)>();
        for (int index = 0; index < wires.Count; index++)
        {
            monitor.Tick(16);
            foreach (double top in wires[index].Tops)
            {
                for (int i = Wire.Rank(places, top - gap, orEqual: true); i < places.Length && places[i] < top + gap; i++)
                {
                    if (bottoms[i].Wire != index)
                    {
                        demands.Add(wires[bottoms[i].Wire] == wires[index].Feeder ? (bottoms[i].Wire, index) : (index, bottoms[i].Wire));
                    }
                }
            }
        }

        return demands;
    }

    /// <summary>The wires, with halves in place of those that were split.</summary>
    public List<Wire> Split(List<Wire> wires)
    {
        foreach (Wire wire in wires.Where(wire => wire.IsJunction))
        {
            if (Waist(wire) is double x)
            {
                Split(wire, x);
            }
        }

        wires = Halved(wires);
        BreakCycles(wires);
        return Halved(wires);
    }

    private static List<Wire> Halved(List<Wire> wires) => [.. wires.SelectMany(wire => wire.Halves is (Wire upper, Wire lower) ? [upper, lower] : new[] { wire })];

    private static double Middle(Wire wire) =>
        Math.Floor((Math.Max(wire.Tops[0], wire.Bottoms[0]) + Math.Min(wire.Tops[wire.Tops.Length - 1], wire.Bottoms[wire.Bottoms.Length - 1])) / 2);

    // Best in line with a pin that serves this net alone; else in a free column within the wire.
    private double? Waist(Wire wire)
    {
        double middle = Middle(wire), free = FreeColumn(middle);
        foreach (double x in wire.Tops.Concat(wire.Bottoms).OrderBy(x => Math.Abs(x - middle)).Take(PinsTried))
        {
            int own = (Array.BinarySearch(wire.Tops, x) >= 0 ? 1 : 0) + (Array.BinarySearch(wire.Bottoms, x) >= 0 ? 1 : 0);
            int near = FirstAbove(x + gap - 0.001) - FirstAbove(x - gap);
            bool central = Math.Abs(x - middle) <= Math.Abs(free - middle) + (wire.Left < x && x < wire.Right ? PinPreference : 0);
            if (near == own && (central || free < wire.Left || free > wire.Right))
            {
                return wire.Trunk ?? x;
            }
        }

        return wire.Trunk ?? (wire.Left <= free && free <= wire.Right ? free : null);
    }

    private void BreakCycles(List<Wire> wires)
    {
        const int Open = 1, Done = 2;
        List<(int Upper, int Lower)> demands = Demands(wires, gap, monitor);
        int[] next = new int[wires.Count], state = new int[wires.Count];
        var below = new Buckets(wires.Count, [.. demands.Select(demand => demand.Upper)]);
        var path = new Stack<int>();
        for (int root = 0; root < wires.Count; root++)
        {
            for (path.Push(root); path.Count > 0;)
            {
                int wire = path.Peek();
                state[wire] = Math.Max(state[wire], Open);
                int lower = state[wire] == Open && next[wire] < below[wire].Count ? demands[below[wire][next[wire]++]].Lower : -1;
                if (lower >= 0 && state[lower] == Open)
                {
                    Split(wires[wire], FreeColumn(Middle(wires[wire])));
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
    }

    private void Split(Wire wire, double x)
    {
        Taken.Insert(FirstAbove(x), x);
        var upper = new Wire(wire.Tops, [x]);
        wire.Halves = (upper, new Wire([x], wire.Bottoms) { Feeder = upper });
    }

    private int FirstAbove(double x) => Taken.BinarySearch(x + 1e-6) is int found && found < 0 ? ~found : found;

    private double FreeColumn(double wanted)
    {
        monitor.Tick(Taken.Count);
        double left = wanted, right = wanted;
        for (int i = FirstAbove(wanted + gap) - 1; i >= 0 && Taken[i] > left - gap; i--)
        {
            left = Taken[i] < left + gap ? Math.Floor(Taken[i] - gap) : left;
        }

        for (int i = FirstAbove(wanted - gap); i < Taken.Count && Taken[i] < right + gap; i++)
        {
            right = Math.Max(right, Math.Ceiling(Taken[i] + gap));
        }

        return wanted - left <= right - wanted ? left : right;
    }
}
