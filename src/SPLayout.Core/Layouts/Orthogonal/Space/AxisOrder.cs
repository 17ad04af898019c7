namespace SPLayout.Layouts.Orthogonal.Space;

/// <summary>
/// The order of the nodes along one axis, as it grows. Comparing takes constant time, and inserting
/// amortised logarithmic time: crowded labels are spread out as Dietz and Sleator do it.
/// </summary>
internal sealed class AxisOrder
{
    // The list is a ring through one extra item. Labels wrap round, and are read from that item's.
    private readonly int _origin;
    private readonly int[] _next, _previous;
    private readonly ulong[] _label;

    public AxisOrder(int count, int first)
    {
        (_origin, _next, _previous, _label) = (count, new int[count + 1], new int[count + 1], new ulong[count + 1]);
        _next[_origin] = _previous[_origin] = _origin;
        Insert(first, _origin, above: true);
    }

    public bool IsBelow(int node, int other) => Distance(_origin, node) < Distance(_origin, other);

    /// <summary>Puts a node right next to one that is in the order.</summary>
    public void Insert(int node, int beside, bool above)
    {
        int below = above ? beside : _previous[beside], far = _next[below];
        ulong steps = 1;
        for (; Distance(below, far) <= steps * steps; steps++)
        {
            far = _next[far];
        }

        ulong stride = Distance(below, far) / steps;
        for (int item = _next[below]; item != far; item = _next[item])
        {
            _label[item] = _label[_previous[item]] + stride;
        }

        int after = _next[below];
        _label[node] = _label[below] + Distance(below, after) / 2;
        (_next[below], _previous[node], _next[node], _previous[after]) = (node, below, after, node);
    }

    public int[] Ranks()
    {
        int[] ranks = new int[_origin];
        for (int node = _next[_origin], rank = 0; node != _origin; node = _next[node])
        {
            ranks[node] = rank++;
        }

        return ranks;
    }

    private ulong Distance(int from, int to) => from == to ? ulong.MaxValue : _label[to] - _label[from];
}
