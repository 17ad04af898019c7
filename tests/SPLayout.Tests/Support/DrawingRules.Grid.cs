using SPLayout.Geometry;
using SPLayout.Layouts;

namespace SPLayout.Tests.Support;

// Orthogonal and footprint drawings: nodes are points, and segments follow the axes.
internal static partial class DrawingRules
{
    private static IEnumerable<Fault> GridFaults(Sheet sheet)
    {
        var at = sheet.Nodes.ToDictionary(node => node.Id, node => Lines.Snap(new Point(node.X, node.Y, node.Z)));
        return at.GroupBy(node => node.Value, node => node.Key).Where(nodes => nodes.Count() > 1)
            .Select(nodes => new Fault(Rule.NodesOverlap, string.Join(" and ", nodes)))
            .Concat(GridRouteFaults(sheet, at))
            .Concat(GridMeetings(sheet, at))
            .Concat(sheet.Layout.Style == LayoutStyle.Footprint && at.Count > 0 ? FootprintFaults(sheet, [.. at.Values]) : []);
    }

    private static IEnumerable<Fault> GridRouteFaults(Sheet sheet, Dictionary<string, Point> at)
    {
        bool strict = sheet.Layout.Style == LayoutStyle.Orthogonal;
        bool simple = sheet.Edges.DistinctBy(edge => string.CompareOrdinal(edge.From, edge.To) < 0 ? (edge.From, edge.To) : (edge.To, edge.From)).Count() == sheet.Edges.Length;
        static int Axes(Point a, Point b) => (a.X != b.X ? 1 : 0) + (a.Y != b.Y ? 1 : 0) + (a.Z != b.Z ? 1 : 0);
        foreach ((RoutedEdge edge, Point[] route) in sheet.Edges.Zip(sheet.Routes))
        {
            Rule? broken = route.Length == 0 || route[0] != at[edge.From] || route[^1] != at[edge.To] ? Rule.EdgeMissesItsEnd
                : route.Segments().Any(segment => Axes(segment.A, segment.B) != 1) ? Rule.SegmentOffAxes
                : strict && !route.All(p => double.IsInteger(p.X) && double.IsInteger(p.Y) && double.IsInteger(p.Z)) ? Rule.PointOffGrid
                : strict && simple && route.Length - 2 > sheet.Layout.Dimensions - 1 ? Rule.TooManyBends
                : null;
            if (broken is Rule rule)
            {
                yield return new Fault(rule, edge.ToString());
            }
        }
    }

    private static IEnumerable<Fault> GridMeetings(Sheet sheet, Dictionary<string, Point> at)
    {
        // Nodes come first, as segments of no length that belong to no edge.
        (int Edge, Point Low, Point High)[] parts =
        [
            .. sheet.Nodes.Select(node => (-1, at[node.Id], at[node.Id])),
            .. sheet.Segments.Select(segment => (segment.Edge, Each(segment.A, segment.B, Math.Min), Each(segment.A, segment.B, Math.Max))),
        ];
        Point Seen(Point p) => sheet.Layout.Dimensions == 3 ? new Point(p.Y, p.Z) : p;
        foreach ((int i, int j) in new RectIndex([.. parts.Select(part => Support.Rect.Of(Seen(part.Low), Seen(part.High)))]).Pairs())
        {
            (Point start, Point stop) = (Each(parts[i].Low, parts[j].Low, Math.Max), Each(parts[i].High, parts[j].High, Math.Min));
            if (parts[i].Edge == parts[j].Edge || start.X > stop.X || start.Y > stop.Y || start.Z > stop.Z)
            {
                continue;
            }

            RoutedEdge other = sheet.Edges[parts[j].Edge], edge = parts[i].Edge < 0 ? null : sheet.Edges[parts[i].Edge];
            bool MayMeetAt(string end) => (end == other.From || end == other.To) && (sheet.Layout.Style == LayoutStyle.Footprint || (at[end] == start && start == stop));
            if (edge is null ? !sheet.IsEnd(i, parts[j].Edge) : !MayMeetAt(edge.From) && !MayMeetAt(edge.To))
            {
                yield return edge is null ? new Fault(Rule.EdgeThroughNode, $"{other} through {sheet.Nodes[i]}") : new Fault(Rule.EdgesMeet, $"{edge} and {other} at {start}");
            }
        }
    }

    private static IEnumerable<Fault> FootprintFaults(Sheet sheet, Point[] nodes)
    {
        var index = new RectIndex([.. nodes.Select(p => new Rect(p.Y, p.Z, p.Y, p.Z))]);
        foreach ((int first, int second) in index.Pairs(1).Where(pair => Lines.Distance(nodes[pair.First], nodes[pair.Second]) < 1 - Support.Rect.Tolerance))
        {
            yield return new Fault(Rule.NodeDistance, $"{sheet.Nodes[first]} and {sheet.Nodes[second]}");
        }

        Rect floor = Support.Rect.Around(nodes.Concat(sheet.Routes.SelectMany(route => route)).Select(p => Support.Rect.Of(p, p)));
        if (floor.Width + 1 != sheet.Layout.Footprint?.X || floor.Height + 1 != sheet.Layout.Footprint?.Y)
        {
            yield return new Fault(Rule.FootprintDiffers, $"drawn {floor.Width + 1} x {floor.Height + 1}, reported {sheet.Layout.Footprint}");
        }
    }

    private static Point Each(Point a, Point b, Func<double, double, double> pick) => new(pick(a.X, b.X), pick(a.Y, b.Y), pick(a.Z, b.Z));
}
