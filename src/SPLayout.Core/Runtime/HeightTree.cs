namespace SPLayout.Runtime;

/// <summary>A height for each place from 0 to size − 1, all 0 at first, in a segment tree. Ranges include both ends. Each call takes O(log n).</summary>
internal sealed class HeightTree(int size)
{
    // For each node of the tree: a height that all its range has reached.
    private readonly int[] _floor = new int[2 * size];

    /// <summary>Lifts every place of the range that is lower to this height.</summary>
    public void Raise(int from, int to, int height)
    {
        for (int low = from + size, high = to + size + 1; low < high; low = (low + 1) / 2, high /= 2)
        {
            _floor[low] = low % 2 == 1 ? Math.Max(_floor[low], height) : _floor[low];
            _floor[high - 1] = high % 2 == 1 ? Math.Max(_floor[high - 1], height) : _floor[high - 1];
        }
    }

    public int At(int place)
    {
        int height = 0;
        for (int node = place + size; node > 0; node /= 2)
        {
            height = Math.Max(height, _floor[node]);
        }

        return height;
    }
}
