using SPLayout.Geometry;
using SPLayout.Graphs;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// Turns columns and levels into the picture, in linear time. Every edge leaves its source through a fan, runs along its column,
/// and enters its target through a fan; the styles differ in how it crosses a fan. Both ends are routed by one rule.
/// </summary>
internal sealed class PlaneRouter(
    GraphContent graph, NodeRooms nodes, EdgeRooms edges, Columns columns, double[] levels, SymmetricStyle style, Orientation orientation)
{
    private const double CornerClearance = 8, PortSpread = 0.4;

    // A backward flow is moved by its whole length, so that coordinates stay positive.
    private readonly double _origin = orientation.IsBackward() ? levels.Select((level, node) => level + nodes.Lengths[node] / 2).Max() : 0;

    public Drawing Draw(Fans forks, Fans joins, WorkMonitor monitor)
    {
        int pointsPerEdge = style switch { SymmetricStyle.Bus => 6, SymmetricStyle.Polyline => 4, _ => 2 };
        var drawing = new Drawing(graph.Nodes.Length, 0, new RouteTable(graph.Edges.Length, 2, pointsPerEdge * graph.Edges.Length));
        for (int node = 0; node < graph.Nodes.Length; node++)
        {
            monitor.Tick();
            drawing.Nodes[node] = ToPicture(BoxOf(node));
        }

        foreach ((int node, Box label) in nodes.PlaceLabels(BoxOf))
        {
            drawing.NodeLabels[node] = ToPicture(label);
        }

        for (int edge = 0; edge < graph.Edges.Length; edge++)
        {
            monitor.Tick();
            double column = columns.OfEdges[edge];
            End from = EndAt(graph.Tails[edge], column, forks, 1), to = EndAt(graph.Heads[edge], column, joins, -1);
            Route(drawing.Routes, edge, from, to);
            if (edges.PlaceLabel(edge, column, from.Far, to.Far) is Box label)
            {
                drawing.EdgeLabels[edge] = ToPicture(label);
            }
        }

        return drawing;
    }

    private Box BoxOf(int node) => new(columns.OfNodes[node], levels[node], columns.NodeWidths[node], nodes.Boxes[node].Height);

    private Box ToPicture(Box box) => orientation.ToPicture(new Box(Drawing.Round(box.X), Drawing.Round(box.Y - _origin), box.Width, box.Height));

    private void Add(RouteTable routes, double across, double along) =>
        routes.Add(orientation.ToPicture(Drawing.Round(across), Drawing.Round(along - _origin)));

    private End EndAt(int node, double column, Fans fans, int direction)
    {
        // Beside a label, slopes start from the middle, and on a stem if the label is longer than the node.
        Box box = BoxOf(node);
        bool hasStem = nodes.Lengths[node] >= box.Height + 1;
        double offset = style switch
        {
            SymmetricStyle.Visibility => column - box.X,
            SymmetricStyle.Polyline when column != box.X && nodes.Margins[node] == 0 && nodes.Shapes[node] is not null =>
                SlopePort(column - box.X, fans.Spreads[node], box.Width),
            _ => 0,
        };
        Size size = orientation.Turn(new Size(box.Width, box.Height));
        double reach = Outline.Reach(nodes.Shapes[node] ?? NodeShape.Box, size, offset, vertical: !orientation.IsHorizontal());
        double room = nodes.Lengths[node] / 2;
        double outline = box.Y + direction * Drawing.Round(reach), far = box.Y + direction * (room + fans.Depths[node]);
        double near = style == SymmetricStyle.Bus ? far : hasStem ? box.Y + direction * room : outline;
        return new End(node, box.X + offset, outline, near, far);
    }

    // The ports of a fan keep the order and the proportions of its columns.
    private static double SlopePort(double offset, double spread, double width) =>
        Math.Sign(offset) * Drawing.Round(Math.Abs(offset) * Math.Min(PortSpread, Math.Max(0, width / 2 - CornerClearance) / spread));

    private void Route(RouteTable routes, int edge, End from, End to)
    {
        double column = columns.OfEdges[edge];
        routes.Begin(edge);
        Add(routes, from.Port, from.Outline);
        Add(routes, from.Port, from.Near);
        if (style != SymmetricStyle.Polyline || edges[edge].Straight > 0 || !(RunsClear(from, to, column) || RunsClear(to, from, column)))
        {
            Add(routes, column, from.Far);
            Add(routes, column, to.Far);
        }

        Add(routes, to.Port, to.Near);
        Add(routes, to.Port, to.Outline);
    }

    // A slope can run on to a node that has no fan, if it does not graze that node, and leaves its own fan within the node's strip.
    private bool RunsClear(End fan, End lone, double column)
    {
        double across = Drawing.Round(Math.Abs(fan.Port - column)), along = Drawing.Round(Math.Abs(lone.Near - fan.Near));
        return Math.Abs(lone.Far - levels[lone.Node]) == nodes.Lengths[lone.Node] / 2
            && along >= Fans.GrazingSlope * across
            && across * Drawing.Round(Math.Abs(lone.Near - fan.Far)) <= along * columns.NodeWidths[lone.Node] / 2;
    }

    /// <summary>One end of an edge.</summary>
    /// <param name="Port">Where it meets the node, across the flow.</param>
    /// <param name="Outline">The same, along the flow.</param>
    /// <param name="Near">The level at which it turns from the port towards its column.</param>
    /// <param name="Far">The level at which it reaches its column.</param>
    private readonly record struct End(int Node, double Port, double Outline, double Near, double Far);
}
