using SPLayout.Geometry;

namespace SPLayout.Tests.Support;

/// <summary>Arithmetic on points and polylines.</summary>
internal static class Lines
{
    public static Point Snap(Point p) => new(Math.Round(p.X, 2) + 0.0, Math.Round(p.Y, 2) + 0.0, Math.Round(p.Z, 2) + 0.0);

    public static int Compare(Point a, Point b) => (a.X, a.Y, a.Z).CompareTo((b.X, b.Y, b.Z));

    public static double Distance(Point a, Point b) => Math.Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y) + (a.Z - b.Z) * (a.Z - b.Z));

    /// <summary>From a point to a segment, in the plane.</summary>
    public static double Distance(Point p, Point a, Point b)
    {
        (double dx, double dy) = (b.X - a.X, b.Y - a.Y);
        double t = a == b ? 0 : Math.Clamp(((p.X - a.X) * dx + (p.Y - a.Y) * dy) / (dx * dx + dy * dy), 0, 1);
        return Distance(p, new Point(a.X + t * dx, a.Y + t * dy));
    }

    public static IEnumerable<(Point A, Point B)> Segments(this IReadOnlyList<Point> route) => route.Zip(route.Skip(1));

    public static double Length(this IReadOnlyList<Point> route) => route.Segments().Sum(segment => Distance(segment.A, segment.B));

    /// <summary>The polyline without repeated points and without points that do not turn.</summary>
    public static Point[] Corners(this IEnumerable<Point> route)
    {
        var corners = new List<Point>();
        foreach (Point p in route.Select(Snap).Where(p => corners.Count == 0 || p != corners[^1]))
        {
            if (corners.Count > 1 && Distance(corners[^2], corners[^1]) + Distance(corners[^1], p) - Distance(corners[^2], p) < 1e-7)
            {
                corners.RemoveAt(corners.Count - 1);
            }

            corners.Add(p);
        }

        return [.. corners];
    }

    /// <summary>Where two segments of the plane meet. Parallel ones meet only at a common end.</summary>
    public static Point? Meeting((Point A, Point B) first, (Point A, Point B) second)
    {
        ((Point a, Point b), (Point c, Point d)) = (first, second);
        (double rx, double ry, double sx, double sy) = (b.X - a.X, b.Y - a.Y, d.X - c.X, d.Y - c.Y);
        double determinant = rx * sy - ry * sx;
        if (Math.Abs(determinant) < 1e-9)
        {
            return a == c || a == d ? a : b == c || b == d ? b : null;
        }

        double t = ((c.X - a.X) * sy - (c.Y - a.Y) * sx) / determinant, u = ((c.X - a.X) * ry - (c.Y - a.Y) * rx) / determinant;
        return Math.Min(t, u) >= -1e-9 && Math.Max(t, u) <= 1 + 1e-9 ? Snap(new Point(a.X + t * rx, a.Y + t * ry)) : null;
    }
}
