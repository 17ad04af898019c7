using SPLayout.Geometry;
using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>The least distances across the flow between the blocks of an ordered grid, and from two walls numbered after them.</summary>
internal sealed class Spacing
{
    private readonly Grid _grid;
    private readonly Fittings _fittings;
    private readonly int[] _order;
    private readonly List<int> _lefts = [], _rights = [], _gaps = [];

    public Spacing(Grid grid, int[] order, int[][] rows, Fittings fittings)
    {
        (_grid, _fittings, LeftWall) = (grid, fittings, grid.Blocks.Length);
        _order = [LeftWall, .. order, RightWall];
        int[] latest = Arrays.Filled(RightWall + 1, -1);
        for (int layer = 0; layer < rows.Length; layer++)
        {
            grid.Graph.Context.Monitor.Tick(4 * rows[layer].Length);
            int[] row = rows[layer];
            for (int i = 0; row.Length > 0 && i <= row.Length; i++)
            {
                int left = i == 0 ? LeftWall : row[i - 1], right = i == row.Length ? RightWall : row[i];
                int gap = i == 0 ? (int)fittings.Reach(grid.Blocks[right], layer, right: false)
                    : i == row.Length ? (int)fittings.Reach(grid.Blocks[left], layer, right: true)
                    : fittings.Distance(grid.Blocks[left], grid.Blocks[right], layer);
                if (latest[right] < 0 || _lefts[latest[right]] != left || _gaps[latest[right]] < gap)
                {
                    latest[right] = Require(left, right, gap);
                }
            }
        }

        for (int group = 0; group < grid.LeftBorders.Length; group++)
        {
            MakeRoomForTitle(group, rows);
        }

        (Lefts, Rights, Gaps) = ([.. _lefts], [.. _rights], [.. _gaps]);
        (ToRight, ToLeft) = (new Buckets(RightWall + 1, Lefts), new Buckets(RightWall + 1, Rights));
    }

    public int LeftWall { get; }

    public int RightWall => LeftWall + 1;

    public int[] Lefts { get; }

    public int[] Rights { get; }

    public int[] Gaps { get; }

    /// <summary>Each block's constraints with those to its right.</summary>
    public Buckets ToRight { get; }

    public Buckets ToLeft { get; }

    public int LeastWidth => Pushed(new int[RightWall + 1], rightward: true)[RightWall];

    /// <summary>The nearest positions that keep every distance, found by pushing blocks one way only.</summary>
    public int[] Pushed(int[] wanted, bool rightward)
    {
        int[] x = (int[])wanted.Clone();
        for (int i = 0; i < _order.Length; i++)
        {
            int block = _order[rightward ? i : _order.Length - 1 - i];
            foreach (int arc in rightward ? ToLeft[block] : ToRight[block])
            {
                x[block] = rightward ? Math.Max(x[block], x[Lefts[arc]] + Gaps[arc]) : Math.Min(x[block], x[Rights[arc]] - Gaps[arc]);
            }
        }

        return x;
    }

    private int Require(int left, int right, int gap)
    {
        _lefts.Add(left);
        _rights.Add(right);
        _gaps.Add(gap);
        return _gaps.Count - 1;
    }

    // In a vertical flow the title lies across the lines that pass the frame's upper side in the picture, so they keep to its right.
    private void MakeRoomForTitle(int group, int[][] rows)
    {
        FlowGraph graph = _grid.Graph;
        int border = _grid.LeftBorders[group], room = (int)(_fittings.Titles[group].Width + 2 * Fittings.TitleInset);
        Require(border, border + 1, Math.Max(room, 2 * (int)Fittings.FramePadding));
        if (graph.Context.Orientation.IsHorizontal() || _fittings.Titles[group].Width == 0)
        {
            return;
        }

        bool atBottom = graph.Context.Orientation.IsBackward();
        int[] row = rows[atBottom ? _grid.Blocks[border].Last : _grid.Blocks[border].First];
        for (int i = Array.IndexOf(row, border) + 1; row[i] != border + 1; i++)
        {
            Block block = _grid.Blocks[row[i]];
            bool onThisFrame = block.Kind == BlockKind.Vertex && block.Owner == (atBottom ? graph.Nesting.Bottom(group) : graph.Nesting.Top(group));
            IEnumerable<double> lines = block.Kind == BlockKind.Trunk ? [0]
                : block.Kind == BlockKind.Vertex ? graph.Ports.OfVertex[block.Owner].ToArray().Where(port => graph.Ports.All[port].Down == (atBottom != onThisFrame)).Select(_fittings.Offset)
                : [];
            foreach (double offset in lines.OrderBy(x => x).Take(1))
            {
                Require(border, row[i], room - (int)Math.Floor(offset));
            }
        }
    }
}
