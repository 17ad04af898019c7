using SPLayout.Geometry;
using SPLayout.Layouts;

namespace SPLayout.Tests.Support;

internal static partial class DrawingRules
{
    private static bool Shows(Sheet sheet, SymmetryKind kind)
    {
        if (sheet.Nodes.Length == 0)
        {
            return false;
        }

        Point[] centres = [.. sheet.Nodes.Select(node => new Point(node.X, node.Y, node.Z))], all = [.. centres, .. sheet.Routes.SelectMany(route => route)];
        double[] sums = [all.Min(p => p.X) + all.Max(p => p.X), all.Min(p => p.Y) + all.Max(p => p.Y), all.Min(p => p.Z) + all.Max(p => p.Z)];
        int flow = sheet.Layout.Dimensions == 3 ? 2 : sheet.Layout.Orientation is Orientation.LeftToRight or Orientation.RightToLeft ? 0 : 1;
        bool Reflects(int axis) => kind != (axis == flow ? SymmetryKind.Mirror : SymmetryKind.Flip);
        double[] Numbers(Point p, bool moved) => [.. new[] { p.X, p.Y, p.Z }.Select((value, axis) => moved && Reflects(axis) ? sums[axis] - value : value)];
        IEnumerable<double[]> Nodes(bool moved) => sheet.Nodes.Select((node, i) => (double[])[.. Numbers(centres[i], moved), node.Width, node.Height]);
        IEnumerable<double[]> Routes(bool moved) => sheet.Routes
            .Where(route => route.Length > 0)
            .Select(route => (moved && Reflects(flow) ? Enumerable.Reverse(route) : route).SelectMany(p => Numbers(p, moved)).ToArray());

        return Match(Nodes(true), Nodes(false)) && Match(Routes(true), Routes(false));
    }

    // Pairs each row of numbers with one that is nearly equal. Rows that are nearly equal have nearly the same mean.
    private static bool Match(IEnumerable<double[]> these, IEnumerable<double[]> those)
    {
        static long Key(double[] row) => (long)Math.Floor(row.Select((value, i) => value * (1 + i % 3) / 3).Average() * 10);
        var waiting = those.GroupBy(Key).ToDictionary(rows => rows.Key, rows => rows.ToList());
        bool Take(long key, double[] row) => waiting.TryGetValue(key, out List<double[]> rows)
            && rows.Find(other => other.Length == row.Length && other.Zip(row).All(pair => Math.Abs(pair.First - pair.Second) < 0.05)) is double[] twin
            && rows.Remove(twin);

        return these.All(row => Take(Key(row), row) || Take(Key(row) - 1, row) || Take(Key(row) + 1, row));
    }
}
