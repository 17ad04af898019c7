using SPLayout.Graphs;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// In a visibility drawing, edges meet a bar away from its middle. If its partner had another shape, they could not both end
/// on the outline and be each other's reflection. Such nodes give up their shapes.
/// </summary>
internal static class PlainBars
{
    /// <summary>The graph itself, or with a warning a copy in which those nodes are rounded boxes.</summary>
    public static Graph WhereShapesClash(Graph graph, NodeRooms rooms, Fans forks, Fans joins, WorkMonitor monitor)
    {
        GraphContent content = graph.Content;
        bool Clashes(int node) => rooms.Shapes[node] is null
            && forks.Spreads[node] + joins.Spreads[node] > 0
            && content.Nodes[node].Shape is not (NodeShape.Rounded or NodeShape.Box);

        int[] clashing = [.. Enumerable.Range(0, content.Nodes.Length).Where(Clashes)];
        if (clashing.Length == 0)
        {
            return graph;
        }

        monitor.Warn($"A node whose partner has another shape is drawn as a plain bar, as is '{content.EndId(clashing[0])}'. "
            + "The Bus and Polyline styles keep every shape.");
        Node[] nodes = [.. content.Nodes];
        foreach (int index in clashing)
        {
            Node node = nodes[index];
            nodes[index] = new Node(node.Id, node.Label, node.IsUnnamed, node.Group, node.Data, node.Settings with { Shape = NodeShape.Rounded });
        }

        Edge[] edges = [.. content.Edges.Select((edge, i) =>
            new Edge(nodes[content.Tails[i]], nodes[content.Heads[i]], edge.Label, edge.Data, edge.Settings))];
        return new Graph(content with { Nodes = nodes, Edges = edges });
    }
}
