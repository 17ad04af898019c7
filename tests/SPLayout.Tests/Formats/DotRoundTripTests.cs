using SPLayout.Formats.Dot;
using SPLayout.Graphs;

namespace SPLayout.Tests.Formats;

public class DotRoundTripTests
{
    internal static string Write(Graph graph, List<string>? warnings = null)
    {
        using var text = new StringWriter();
        DotWriter.Write(graph, graph.Orientation, text, new WorkMonitor(warn: warning => warnings?.Add(warning)));
        return text.ToString();
    }

    [Fact]
    public void Any_graph_comes_back_with_all_that_DOT_can_say()
    {
        int renamed = 0;
        for (int seed = 0; seed < 1000; seed++)
        {
            (Graph graph, List<string> warnings) = (new RandomGraphs(seed).Next(), []);
            Reading read = Reading.Text(Write(graph, warnings));
            Assert.Empty(read.Warnings);
            if (warnings.Count == 0)
            {
                Assert.Equal(Describe(graph), Describe(read.Graph));
            }
            else
            {
                Assert.Equal(graph.Nodes.Select(node => node.Label), read.Graph.Nodes.Select(node => node.Label));
                Assert.Equal(graph.Edges.Count, read.Graph.Edges.Count);
                renamed++;
            }
        }

        Assert.InRange(renamed, 1, 50);
    }

    [Fact]
    public void The_text_is_plain_DOT()
    {
        Graph graph = new GraphBuilder().AddGroup("g", "Tools").AddNode("a", "Build \"it\"", new NodeSettings { Fill = "green", Shape = NodeShape.Box }, "g")
            .AddEdge(@"C:\", "g", "x", new EdgeSettings { LineStyle = LineStyle.Dashed }).Build();
        Assert.Equal(
            """
            digraph {
              node [shape=box, style=rounded];
              compound=true;
              "a" [label="Build \"it\"", style="filled", fillcolor="#008000"];
              <C:\> [label="C:\\"];
              subgraph "cluster_g" {
                label="Tools";
                "a";
              }
              <C:\> -> "a" [lhead="cluster_g", label="x", style=dashed];
            }

            """,
            Write(graph));
    }

    private static Rgba? Color(string? text) => text is not null && Rgba.TryParse(text, out Rgba color) ? color : null;

    private static List<object> Describe(Graph graph) =>
    [
        (graph.Title, graph.Orientation),
        .. graph.Nodes.Select(node => (node.Id, node.Label, node.IsDot, node.Group, node.Shape, Color(node.Fill), Color(node.Color), node.Thickness, node.LineStyle, node.Tooltip, node.Url)),
        .. graph.Edges.Select(edge => (edge.From, edge.To, edge.Label, Color(edge.Color), edge.Thickness, edge.LineStyle, edge.Arrows, edge.Tooltip, edge.Url)),
        .. graph.Edges.Where(edge => edge.Label is not null).Select(edge => edge.LabelPosition),
        .. graph.Groups.OrderBy(group => group.Id, StringComparer.Ordinal).Select(group => (group.Id, group.Label, group.Parent, Color(group.Fill), Color(group.Color))),
    ];
}
