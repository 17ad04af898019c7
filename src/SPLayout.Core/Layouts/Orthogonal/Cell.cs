namespace SPLayout.Layouts.Orthogonal;

/// <summary>A point of the integer grid. Axes 0, 1 and 2 are x, y and z.</summary>
internal readonly record struct Cell(int X, int Y, int Z = 0)
{
    public int this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Cell operator +(Cell a, Cell b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Cell Min(Cell a, Cell b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    public static Cell Max(Cell a, Cell b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    public Cell With(int axis, int value) => new(axis == 0 ? value : X, axis == 1 ? value : Y, axis == 2 ? value : Z);
}
