using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Text;

namespace SPLayout.Layouts.Flow;

/// <summary>Draws any directed graph along one direction of flow.</summary>
public static class FlowLayout
{
    public static Layout Draw(Graph graph, FlowOptions? options = null, WorkMonitor? monitor = null)
    {
        options ??= new FlowOptions();
        options.Check();
        GraphContent content = graph.Content;
        var drawing = new Drawing(content.Nodes.Length, content.Groups.Length, new RouteTable(content.Edges.Length));
        for (int node = 0; node < content.Nodes.Length; node++)
        {
            Size size = LabelSizes.NodeBox(content.Nodes[node], options.FontSize);
            drawing.Nodes[node] = new Box(120 + 140 * node, 40 + 70 * node, size.Width, size.Height);
        }

        for (int edge = 0; edge < content.Edges.Length; edge++)
        {
            Box from = drawing.Nodes.ElementAtOrDefault(content.Tails[edge]), to = drawing.Nodes.ElementAtOrDefault(content.Heads[edge]);
            drawing.Routes.Begin(edge);
            drawing.Routes.Add(from.X, from.Bottom);
            drawing.Routes.Add(from.X, to.Y);
            drawing.Routes.Add(to.Left, to.Y);
        }

        return new Layout(graph, LayoutStyle.Flow, drawing) { FontSize = options.FontSize };
    }
}
