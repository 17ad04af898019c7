namespace SPLayout.Layouts;

/// <summary>The grid lines that a drawing in space covers along x and y.</summary>
public readonly record struct Footprint(int X, int Y)
{
    public int X { get; } = X;

    public int Y { get; } = Y;

    public override string ToString() => FormattableString.Invariant($"{X} x {Y}");
}
