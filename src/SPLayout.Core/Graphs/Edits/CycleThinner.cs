using SPLayout.Runtime;

namespace SPLayout.Graphs.Edits;

/// <summary>Drops edges within strong components, latest first, wherever another way leads from tail to head.</summary>
internal sealed class CycleThinner
{
    // Each edge costs a search, so a huge component could take quadratic time. Past this many steps the rest are kept.
    private const long StepBudget = 300_000_000;
    private const int Forward = 0, Backward = 1;

    private readonly WorkMonitor _monitor;
    private readonly bool[] _kept;

    // By direction. The search runs from both ends, and stops as soon as either side runs out.
    private readonly Buckets[] _leaving;
    private readonly int[][] _far, _seenBy;
    private readonly Queue<int>[] _queues = [new(), new()];
    private long _steps;

    private CycleThinner(int nodeCount, int[] tails, int[] heads, bool[] kept, WorkMonitor monitor)
    {
        Buckets Within(int[] ends) => new(nodeCount, [.. ends.Select((end, edge) => kept[edge] && tails[edge] != heads[edge] ? end : -1)]);
        (_monitor, _kept, _leaving, _far) = (monitor, kept, [Within(tails), Within(heads)], [heads, tails]);
        _seenBy = [Arrays.Filled(nodeCount, -1), Arrays.Filled(nodeCount, -1)];
    }

    /// <summary>By edge; false for every edge between two components. Needs a graph with no repeated edge.</summary>
    public static bool[] NeededEdges(int[] component, int[] tails, int[] heads, WorkMonitor monitor)
    {
        bool[] kept = [.. tails.Select((tail, edge) => component[tail] == component[heads[edge]])];
        var thinner = new CycleThinner(component.Length, tails, heads, kept, monitor);
        for (int edge = kept.Length - 1; edge >= 0; edge--)
        {
            if (!kept[edge])
            {
                continue;
            }

            if (thinner._steps > StepBudget)
            {
                monitor.Warn("The graph's cycles are too large to reduce fully. Every path is kept, but some edges on cycles may still be implied by others.");
                break;
            }

            // A loop says only that its node lies on a cycle.
            kept[edge] = false;
            kept[edge] = tails[edge] == heads[edge] ? thinner._leaving[Forward][tails[edge]].Count == 0 : !thinner.HasDetour(edge);
        }

        return kept;
    }

    private bool HasDetour(int edge)
    {
        for (int side = Forward; side <= Backward; side++)
        {
            _queues[side].Clear();
            _queues[side].Enqueue(_far[1 - side][edge]);
            _seenBy[side][_far[1 - side][edge]] = edge;
        }

        // The side that will have read fewer edges goes next, so a hub is opened only when it must be.
        long forwardCost = 0, backwardCost = 0;
        while (_queues[Forward].Count > 0 && _queues[Backward].Count > 0)
        {
            long forward = forwardCost + _leaving[Forward][_queues[Forward].Peek()].Count, backward = backwardCost + _leaving[Backward][_queues[Backward].Peek()].Count;
            (forwardCost, backwardCost) = forward <= backward ? (forward, backwardCost) : (forwardCost, backward);
            if (Advance(forward <= backward ? Forward : Backward, edge))
            {
                return true;
            }
        }

        return false;
    }

    private bool Advance(int side, int search)
    {
        Slice edges = _leaving[side][_queues[side].Dequeue()];
        _steps += edges.Count;
        _monitor.Tick(edges.Count);
        foreach (int edge in edges)
        {
            int node = _far[side][edge];
            if (_kept[edge] && _seenBy[side][node] != search)
            {
                if (_seenBy[1 - side][node] == search)
                {
                    return true;
                }

                _seenBy[side][node] = search;
                _queues[side].Enqueue(node);
            }
        }

        return false;
    }
}
