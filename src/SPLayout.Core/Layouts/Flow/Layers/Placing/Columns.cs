namespace SPLayout.Layouts.Flow.Layers;

/// <summary>An ordered grid with its sizes and everything's x.</summary>
internal sealed class Columns
{
    public Columns(Grid grid, int[] order)
    {
        (Grid, Rows, Fittings) = (grid, grid.Rows(order), new Fittings(grid, order));
        X = ColumnPlacer.Place(grid, Fittings, new Spacing(grid, order, Rows, Fittings));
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

    public double Width { get; }

    public double PinX(int pin) => X[Grid.BlockOf(pin)] + Fittings.Offset(pin);
}
