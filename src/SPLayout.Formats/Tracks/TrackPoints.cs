using SPLayout.Formats.Output;
using SPLayout.Geometry;

namespace SPLayout.Formats.Tracks;

/// <summary>
/// The points of the routes that are drawn, numbered in one run, with the straight line that each segment lies on.
/// Segment i leads from point i to point i + 1. Lines are compared exactly, in hundredths.
/// </summary>
internal sealed class TrackPoints
{
    private readonly double[] _coordinates;
    private readonly int _dimensions;
    private readonly Dictionary<long, int> _uprightLines = [];
    private readonly Dictionary<(long, long, long, long, long, long), int> _otherLines = [];
    private readonly List<(byte Axis, bool IsUpright)> _kinds = [];

    /// <param name="styles">By edge; negative for one that is not drawn.</param>
    public TrackPoints(RouteTable routes, int dimensions, int[] styles, WorkMonitor monitor)
    {
        _dimensions = dimensions;
        First = new int[routes.EdgeCount + 1];
        for (int edge = 0; edge < routes.EdgeCount; edge++)
        {
            First[edge + 1] = First[edge] + (styles[edge] < 0 || routes.PointCount(edge) < 2 ? 0 : routes.PointCount(edge));
        }

        int count = First[routes.EdgeCount];
        (_coordinates, Lines, Styles) = (new double[count * dimensions], new int[count], new int[count]);
        for (int edge = 0; edge < routes.EdgeCount; edge++)
        {
            monitor.Tick();
            for (int point = First[edge]; point < First[edge + 1]; point++)
            {
                Store(point, routes[edge, point - First[edge]]);
                (Lines[point], Styles[point]) = (-1, styles[edge]);
                if (point > First[edge])
                {
                    Lines[point - 1] = LineThrough(this[point - 1], this[point]);
                }
            }
        }
    }

    /// <summary>The points of edge e are <c>First[e]</c> up to, not including, <c>First[e + 1]</c>.</summary>
    public int[] First { get; }

    /// <summary>The line of the segment that starts at each point; −1 at the last point of a route.</summary>
    public int[] Lines { get; }

    /// <summary>The style of each point's edge.</summary>
    public int[] Styles { get; }

    public int LineCount => _kinds.Count;

    public Point this[int point] =>
        new(_coordinates[point * _dimensions], _coordinates[point * _dimensions + 1], _dimensions == 3 ? _coordinates[point * 3 + 2] : 0);

    public bool IsStart(int point) => point == 0 || Lines[point - 1] < 0;

    public bool IsEnd(int point) => Lines[point] < 0;

    /// <summary>The axis that the line follows most closely: 0 for x, 1 for y, 2 for z.</summary>
    public int Axis(int line) => _kinds[line].Axis;

    /// <summary>Whether the line follows an axis of the plane exactly.</summary>
    public bool IsUpright(int line) => _kinds[line].IsUpright;

    /// <summary>The upright lines along one axis, sorted by their other coordinate in hundredths.</summary>
    public (long[] Offsets, int[] Lines) UprightLines(int axis)
    {
        KeyValuePair<long, int>[] found = [.. _uprightLines.Where(line => (line.Key & 1) == axis)];
        (long[] offsets, int[] lines) = (Array.ConvertAll(found, line => line.Key >> 1), Array.ConvertAll(found, line => line.Value));
        Array.Sort(offsets, lines);
        return (offsets, lines);
    }

    /// <summary>Where a point of the line lies along it: its coordinate on the line's <see cref="Axis"/>.</summary>
    public double Position(int line, int point) => _coordinates[point * _dimensions + Axis(line)];

    public double Length(int segment)
    {
        Point from = this[segment], to = this[segment + 1];
        double x = to.X - from.X, y = to.Y - from.Y, z = to.Z - from.Z;
        return Math.Sqrt(x * x + y * y + z * z);
    }

    /// <summary>The point that lies the given part of the way along a segment.</summary>
    public Point Along(int segment, double part)
    {
        Point from = this[segment], to = this[segment + 1];
        return new Point(from.X + (to.X - from.X) * part, from.Y + (to.Y - from.Y) * part, from.Z + (to.Z - from.Z) * part);
    }

    private static long Divisor(long first, long second)
    {
        while (second != 0)
        {
            (first, second) = (second, first % second);
        }

        return Math.Abs(first);
    }

    private void Store(int index, Point point)
    {
        (_coordinates[index * _dimensions], _coordinates[index * _dimensions + 1]) = (point.X, point.Y);
        if (_dimensions == 3)
        {
            _coordinates[index * 3 + 2] = point.Z;
        }
    }

    private int LineThrough(Point from, Point to)
    {
        if (_dimensions == 2 && (from.X == to.X || from.Y == to.Y))
        {
            int axis = from.X == to.X ? 1 : 0;
            return Number(_uprightLines, 2 * Numbers.Hundredths(axis == 1 ? from.X : from.Y) + axis, axis, true);
        }

        // A line is its direction in lowest terms and its moment about the origin.
        long x = Numbers.Hundredths(from.X), y = Numbers.Hundredths(from.Y), z = Numbers.Hundredths(from.Z);
        long dx = Numbers.Hundredths(to.X) - x, dy = Numbers.Hundredths(to.Y) - y, dz = Numbers.Hundredths(to.Z) - z;
        long divisor = Math.Max(1, Divisor(Divisor(dx, dy), dz)) * ((dx != 0 ? dx : dy != 0 ? dy : dz) < 0 ? -1 : 1);
        (dx, dy, dz) = (dx / divisor, dy / divisor, dz / divisor);
        int nearest = Math.Abs(dx) >= Math.Max(Math.Abs(dy), Math.Abs(dz)) ? 0 : Math.Abs(dy) >= Math.Abs(dz) ? 1 : 2;
        return Number(_otherLines, (dx, dy, dz, y * dz - z * dy, z * dx - x * dz, x * dy - y * dx), nearest, false);
    }

    private int Number<TKey>(Dictionary<TKey, int> lines, TKey key, int axis, bool isUpright)
        where TKey : notnull
    {
        if (!lines.TryGetValue(key, out int line))
        {
            lines.Add(key, line = _kinds.Count);
            _kinds.Add(((byte)axis, isUpright));
        }

        return line;
    }
}
