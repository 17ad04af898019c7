namespace SPLayout.Geometry;

/// <summary>A point of a drawing. Y grows downward, and Z is 0 in the plane.</summary>
public readonly record struct Point(double X, double Y, double Z = 0)
{
    public double X { get; } = X;

    public double Y { get; } = Y;

    public double Z { get; } = Z;

    public override string ToString() => Z == 0
        ? FormattableString.Invariant($"({X:0.##}, {Y:0.##})")
        : FormattableString.Invariant($"({X:0.##}, {Y:0.##}, {Z:0.##})");
}
