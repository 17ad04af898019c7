namespace SPLayout.Layouts.Orthogonal;

/// <summary>A binary heap of items that are not negative, by key and then by item. .NET Standard 2.0 has no PriorityQueue.</summary>
internal sealed class MinHeap
{
    private long[] _entries = new long[4];

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    public void Push(int key, int item)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        long entry = (long)key << 32 | (uint)item;
        int at = Count++;
        for (; at > 0 && _entries[(at - 1) / 2] > entry; at = (at - 1) / 2)
        {
            _entries[at] = _entries[(at - 1) / 2];
        }

        _entries[at] = entry;
    }

    public (int Key, int Item) Pop()
    {
        long least = _entries[0], last = _entries[--Count];
        int at = 0;
        for (int child = 1; child < Count; at = child, child = 2 * at + 1)
        {
            child += child + 1 < Count && _entries[child + 1] < _entries[child] ? 1 : 0;
            if (_entries[child] >= last)
            {
                break;
            }

            _entries[at] = _entries[child];
        }

        _entries[at] = last;
        return ((int)(least >> 32), (int)least);
    }
}
