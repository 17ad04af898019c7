using SPLayout.Formats.Terminal;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;
using SPLayout.Layouts.Symmetric;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Terminal;

public class FlowChartTests
{
    [Theory]
    [InlineData("a>x; b>x; c>x; c>y")]
    [InlineData("{a,b,c}>{x,y,z}")]
    [InlineData("{a,b}>{x,y,z}; c>{x,y}")]
    [InlineData("a>a; a>b; a>b; b>a")]
    [InlineData("a>b>c>d; a>d; d>a; lone")]
    public void Bundles_loops_and_cycles_read_as_their_graphs(string graph) => Assert.All(
        Enum.GetValues<Orientation>(), orientation => TextChartTests.AssertReadsTrue(FlowLayout.Draw(Samples.Parse(graph), new FlowOptions { Orientation = orientation }), orientation));

    [Fact]
    public void Random_graphs_read_as_themselves_under_any_options()
    {
        for (int seed = 0; seed < 48; seed++)
        {
            var options = new FlowOptions
            {
                Orientation = (Orientation)(seed % 4),
                NoBundling = seed % 3 == 0,
                ForkStyle = seed % 5 == 0 ? ForkStyle.AtNode : ForkStyle.OutsideNode,
            };
            TextChartTests.AssertReadsTrue(FlowLayout.Draw(Samples.RandomAcyclic(6 + seed / 3, 8 + seed, seed), options), seed);
        }
    }

    [Fact]
    public void Titles_and_labels_are_shown_whole_beside_true_lines()
    {
        var builder = new GraphBuilder().AddGroup("outer", "Outer title").AddGroup("inner", "Inner", "outer");
        builder.AddNode("a", group: "outer").AddNode("b", group: "inner").AddNode("c", group: "inner", settings: new NodeSettings { Shape = NodeShape.Diamond });
        Graph graph = builder.AddEdge("s", "a", "one").AddEdge("s", "b", "two").AddEdge("s", "c", "three").AddEdge("c", "t", "four").AddEdge("a", "t").Build();
        foreach (Orientation orientation in Enum.GetValues<Orientation>())
        {
            Layout layout = FlowLayout.Draw(graph, new FlowOptions { Orientation = orientation });
            TextChartTests.AssertReadsTrue(layout, orientation);
            string chart = string.Join('\n', TextChartTests.Render(layout));
            Assert.All(["Outer title", "Inner", "one", "two", "three", "four"], text => Assert.Contains(text, chart, StringComparison.Ordinal));
            Assert.Equal([2, 2, 2, 2], "╔╗╚╝".Select(corner => chart.Count(corner.Equals)));
        }
    }

    [Fact]
    public void Sloped_routes_are_laid_out_again_with_a_warning()
    {
        Graph graph = Samples.Parse("s>{a,b,c}>t");
        foreach (Layout sloped in new[] { FlowLayout.Draw(graph, new FlowOptions { Routing = EdgeRouting.Polyline }), SymmetricLayout.Draw(graph, new SymmetricOptions { Style = SymmetricStyle.Polyline }) })
        {
            List<string> warnings = [];
            Assert.Equal(TextChartTests.Render(graph), TextChart.Render(sloped, ascii: false, new WorkMonitor(warn: warnings.Add)));
            Assert.Contains("cannot slope", Assert.Single(warnings), StringComparison.Ordinal);
        }
    }
}
