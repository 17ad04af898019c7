using SPLayout.Runtime;

namespace SPLayout.Layouts.Orthogonal.Plane;

/// <summary>
/// Closes the slack that the cuts leave. Along each axis in turn, lines keep their order only where they face each
/// other, so a legal drawing stays legal and keeps its shape. Each pass takes O(n log n), beside the solver's time.
/// </summary>
internal static class PlaneCompaction
{
    // Past the fourth, passes take a few hundredths off the length, which a huge drawing does not wait for.
    private const int MostPasses = 8, PassesWhenHuge = 4, HugeLineCount = 20_000;

    /// <param name="positions">For x and for y, the position of each line. They are improved in place.</param>
    public static void Run(Skeleton skeleton, int[][] positions, WorkMonitor monitor)
    {
        int passes = positions[0].Length + positions[1].Length > HugeLineCount ? PassesWhenHuge : MostPasses;
        for (int pass = 0, idle = 0; pass < passes && idle < 2; pass++)
        {
            int axis = pass % 2;
            int[] tighter = Squeeze(skeleton, positions, axis, monitor);
            long gain = Spread(skeleton, axis, positions[axis]) - Spread(skeleton, axis, tighter);
            positions[axis] = gain > 0 ? tighter : positions[axis];
            idle = gain > 0 ? 1 : idle + 1;
        }
    }

    // The length of all segments along an axis, and of the drawing itself.
    private static long Spread(Skeleton skeleton, int axis, int[] position)
    {
        int[] line = skeleton.Lines[axis].Of;
        long total = position.Max();
        for (int point = 0; point < line.Length; point++)
        {
            total += skeleton.Neighbour(point, 1 - axis) is >= 0 and int next ? position[line[next]] - position[line[point]] : 0;
        }

        return total;
    }

    // Of two lines that overlap, one has an end within the other. So it is enough to look both ways from every end.
    private static int[] Squeeze(Skeleton skeleton, int[][] positions, int axis, WorkMonitor monitor)
    {
        (int[] lineOf, int count) = skeleton.Lines[axis];
        int[] low = Arrays.Filled(count, int.MaxValue), high = new int[count];
        for (int point = 0; point < lineOf.Length; point++)
        {
            int line = lineOf[point], across = positions[1 - axis][skeleton.Lines[1 - axis].Of[point]];
            (low[line], high[line]) = (Math.Min(low[line], across), Math.Max(high[line], across));
        }

        AxisSolver solver = skeleton.NewSolver(axis);
        int[] order = new Buckets(count, positions[axis]).Items;
        Sweep(order, low, high, (seen, line) => solver.Separate(seen, line), monitor);
        Array.Reverse(order);
        Sweep(order, low, high, (seen, line) => solver.Separate(line, seen), monitor);
        return solver.Solve(monitor);
    }

    // Lays the lines over each other in order, and reports the topmost under each end of the next.
    private static void Sweep(int[] order, int[] low, int[] high, Action<int, int> sees, WorkMonitor monitor)
    {
        var laid = new HeightTree(high.Max() + 1);
        for (int turn = 1; turn <= order.Length; turn++)
        {
            monitor.Tick(8);
            int line = order[turn - 1], first = laid.At(low[line]), second = laid.At(high[line]);
            if (first > 0)
            {
                sees(order[first - 1], line);
            }

            if (second > 0 && second != first)
            {
                sees(order[second - 1], line);
            }

            laid.Raise(low[line], high[line], turn);
        }
    }
}
