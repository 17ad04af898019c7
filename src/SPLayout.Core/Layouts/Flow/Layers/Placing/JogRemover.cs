namespace SPLayout.Layouts.Flow.Layers;

/// <summary>
/// Lines up pins of a net that just miss each other, smallest miss first, by pushing one of the two blocks and whatever is in its way.
/// Blocks that are lined up stay so: they move together from then on.
/// </summary>
internal sealed class JogRemover(Grid grid, Fittings fittings, Spacing spacing, int[] x, int? width)
{
    private static readonly int LongestJog = (int)Tune.Get("jog", 14);
    private const int MostPushed = 150;
    private readonly List<int>?[] _ties = new List<int>?[x.Length];
    private readonly int[] _steps = new int[x.Length];
    private readonly List<int> _moved = [];

    public void Run()
    {
        for (int pass = 0; pass < 2; pass++)
        {
            foreach ((int top, int bottom) in NearPairs().OrderBy(pair => Math.Abs(Miss(pair.Top, pair.Bottom))))
            {
                int upper = grid.BlockOf(top), lower = grid.BlockOf(bottom), miss = Miss(top, bottom);
                if (miss != 0 && Math.Abs(miss) <= LongestJog)
                {
                    (int block, int step) = Push(upper, miss, lower, commit: false) < Push(lower, -miss, upper, commit: false) ? (upper, miss) : (lower, -miss);
                    Push(block, step, upper + lower - block, commit: true);
                }

                if (Miss(top, bottom) == 0 && _ties[upper]?.Contains(lower) != true)
                {
                    (_ties[upper] ??= []).Add(lower);
                    (_ties[lower] ??= []).Add(upper);
                }
            }
        }
    }

    private int At(int pin) => x[grid.BlockOf(pin)] + (int)Math.Round(fittings.Offset(pin));

    private int Miss(int top, int bottom) => At(bottom) - At(top);

    private List<(int Top, int Bottom)> NearPairs()
    {
        var pairs = new List<(int, int)>();
        foreach (Net net in grid.Nets)
        {
            grid.Graph.Context.Monitor.Tick(16);
            int[] bottoms = [.. net.Bottoms], places = Array.ConvertAll(bottoms, At);
            Array.Sort(places, bottoms);
            foreach (int top in net.Tops)
            {
                int next = Array.BinarySearch(places, At(top)) is int found && found < 0 ? ~found : found;
                int nearest = bottoms[next == places.Length || (next > 0 && At(top) - places[next - 1] < places[next] - At(top)) ? next - 1 : next];
                if (Math.Abs(Miss(top, nearest)) <= LongestJog && grid.BlockOf(top) != grid.BlockOf(nearest))
                {
                    pairs.Add((top, nearest));
                }
            }
        }

        return pairs;
    }

    // The total distance moved, or the greatest value if the push reaches the block that must stay, goes too far, or is too wide.
    private int Push(int block, int step, int still, bool commit)
    {
        int sign = Math.Sign(step), visits = 0;
        var todo = new Queue<int>();
        for (Need(block, Math.Abs(step)); todo.Count > 0 && _steps[still] == 0 && visits++ < MostPushed;)
        {
            int at = todo.Dequeue();
            _ties[at]?.ForEach(tied => Need(tied, _steps[at]));
            foreach (int arc in sign > 0 ? spacing.ToRight[at] : spacing.ToLeft[at])
            {
                Need(spacing.Lefts[arc] + spacing.Rights[arc] - at, _steps[at] - (x[spacing.Rights[arc]] - x[spacing.Lefts[arc]] - spacing.Gaps[arc]));
            }
        }

        grid.Graph.Context.Monitor.Tick(8 * visits);
        bool fits = todo.Count == 0 && _steps[still] == 0 && !(x[spacing.RightWall] - x[spacing.LeftWall] + _steps[spacing.LeftWall] + _steps[spacing.RightWall] > width);
        int total = 0;
        foreach (int moved in _moved)
        {
            x[moved] += fits && commit ? sign * _steps[moved] : 0;
            (total, _steps[moved]) = (total + _steps[moved], 0);
        }

        _moved.Clear();
        return fits ? total : int.MaxValue;

        void Need(int other, int distance)
        {
            if (distance > _steps[other])
            {
                _moved.Add(other);
                _steps[other] = distance;
                todo.Enqueue(other);
            }
        }
    }
}
