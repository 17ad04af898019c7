namespace SPLayout.Layouts.Flow.Layers;

/// <summary>An ordered grid with its sizes and everything's x.</summary>
internal sealed class Columns
{
    public Columns(Grid grid, int[] order)
    {
        (Grid, Rows, Fittings) = (grid, grid.Rows(order), new Fittings(grid, order));
        (X, TitleLefts) = PlaceWithTitles(order);
        double left = double.MaxValue, right = double.MinValue;
        for (int layer = 0; layer < Rows.Length; layer++)
        {
            if (Rows[layer] is { Length: > 0 } row)
            {
                left = Math.Min(left, X[row[0]] - Fittings.Reach(grid.Blocks[row[0]], layer, right: false));
                right = Math.Max(right, X[row[row.Length - 1]] + Fittings.Reach(grid.Blocks[row[row.Length - 1]], layer, right: true));
            }
        }

        Width = right - left;
    }

    public Grid Grid { get; }

    public int[][] Rows { get; }

    public Fittings Fittings { get; }

    /// <summary>By block.</summary>
    public int[] X { get; }

    /// <summary>By group.</summary>
    public double[] TitleLefts { get; }

    public double Width { get; }

    public double PinX(int pin) => X[Grid.BlockOf(pin)] + Fittings.Offset(pin);

    // Most titles find a free corner. Making room for the others moves things, so in the end room is made for all.
    private (int[] X, double[] TitleLefts) PlaceWithTitles(int[] order)
    {
        const int HopefulRounds = 2;
        var titles = new TitleRoom(Grid, Rows, Fittings);
        bool[] crowded = new bool[Grid.LeftBorders.Length];
        for (int round = 1; ; round++)
        {
            int[] x = ColumnPlacer.Place(Grid, Fittings, new Spacing(Grid, order, Rows, Fittings, titles, crowded));
            double?[] lefts = [.. crowded.Select((_, group) => titles.Find(group, x))];
            if (Array.TrueForAll(lefts, left => left is not null))
            {
                return (x, Array.ConvertAll(lefts, left => left!.Value));
            }

            crowded = [.. crowded.Select((was, group) => was || lefts[group] is null || round >= HopefulRounds)];
        }
    }
}
