using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;
using SPLayout.Tests.Support;
using static SPLayout.Tests.Flow.Chart;

namespace SPLayout.Tests.Flow;

public class LabelTests
{
    private const string Long = "a label of some length";

    public static TheoryData<string> Tails => OptionTests.Tails;

    private static double Gap(RoutedEdge edge) => edge.Points.Segments().Min(segment => Rect.Of(edge.LabelBox.Value).DistanceTo(segment.A, segment.B));

    private static Layout Labelled(string tail, EdgeSettings settings, Orientation orientation) =>
        Draw(new GraphBuilder().AddEdge("s", "t", Long, settings with { MinimumLength = 600 }).AddEdges(tail), new FlowOptions { Orientation = orientation });

    [Theory]
    [MemberData(nameof(Tails))]
    public void An_edge_label_stands_near_the_source_the_centre_or_the_target(string tail)
    {
        foreach (Orientation orientation in Enum.GetValues<Orientation>())
        {
            foreach ((EdgeLabelPosition position, double least, double most) in new[] { (EdgeLabelPosition.Source, 0, 0.25), (EdgeLabelPosition.Center, 0.4, 0.6), (EdgeLabelPosition.Target, 0.75, 1) })
            {
                Layout layout = Labelled(tail, new EdgeSettings { LabelPosition = position }, orientation);
                RoutedEdge edge = layout.Edge("s", "t");
                (double start, double end) = (layout.Along(edge.Points[0]), layout.Along(edge.Points[^1]));
                Assert.InRange((layout.Along(new Point(edge.LabelBox.Value.X, edge.LabelBox.Value.Y)) - start) / (end - start), least, most);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void An_edge_label_stands_left_of_right_of_or_on_its_edge(string tail)
    {
        foreach (Orientation orientation in Enum.GetValues<Orientation>())
        {
            foreach ((EdgeLabelSide side, int sign) in new[] { (EdgeLabelSide.Left, -1), (EdgeLabelSide.On, 0), (EdgeLabelSide.Right, 1) })
            {
                Layout layout = Labelled(tail, new EdgeSettings { LabelSide = side }, orientation);
                RoutedEdge edge = layout.Edge("s", "t");
                Box label = edge.LabelBox.Value;
                Assert.Equal(sign, Math.Sign(Math.Round(layout.Across(new Point(label.X, label.Y)) - layout.Across(edge.Points[0]))));
                Assert.Equal(side == EdgeLabelSide.On, edge.Points.Segments().Any(segment => Rect.Of(label).IsCutBy(segment.A, segment.B)));
                Assert.InRange(Gap(edge), 0, 8);
            }
        }
    }

    [Fact]
    public void A_shortcut_and_a_way_back_each_have_their_own_route_and_label()
    {
        Layout layout = Draw(Samples.Builder("a>b>c>d").AddEdge("a", "d", "skip").AddEdge("d", "a", "again"));
        (RoutedEdge skip, RoutedEdge again) = (layout.Edge("a", "d"), layout.Edge("d", "a"));
        Assert.Equal(0, SharedLength(skip, again));
        Assert.All([skip, again], edge => Assert.InRange(Gap(edge), 0, 8));
    }

    [Fact]
    public void Every_edge_of_a_complete_bipartite_set_shows_which_label_is_its_own()
    {
        var graph = new GraphBuilder();
        foreach ((char from, char to) in "abc".SelectMany(from => "xyz".Select(to => (from, to))))
        {
            graph.AddEdge($"{from}", $"{to}", $"{from} to {to}");
        }

        Layout layout = Draw(graph);
        var network = new LineNetwork([.. layout.Edges.Select(edge => edge.Points.Corners())]);
        Assert.All(layout.Edges, (edge, i) => Assert.Contains(
            network.Chains[i], piece => network.Users[piece].Count == 1 && Rect.Of(edge.LabelBox.Value).DistanceTo(network.Pieces[piece].A, network.Pieces[piece].B) <= 8));
    }

    [Fact]
    public void Loops_on_one_node_have_room_for_their_labels() =>
        Assert.All(Draw(Samples.Builder("s>{a,b}>t").AddEdge("a", "a", "retry").AddEdge("a", "a", Long)).Edges.Skip(4), edge => Assert.InRange(Gap(edge), 0, 8));

    [Theory]
    [MemberData(nameof(Tails))]
    public void Ignored_edge_labels_are_placed_but_take_no_room(string tail)
    {
        GraphBuilder Fork(string label) => new GraphBuilder().AddEdge("s", "a", label).AddEdge("s", "b", label).AddEdges("{a,b}>t" + tail);
        Layout bare = Draw(Fork(null)), ignored = FlowLayout.Draw(Fork(Long).Build(), new FlowOptions { IgnoreEdgeLabels = true });
        Assert.Equal(Spread(bare), Spread(ignored));
        Assert.True(Spread(Draw(Fork(Long))) > Spread(bare));
        Assert.InRange(Gap(ignored.Edge("s", "a")), 0, 8);
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void A_node_label_stands_on_its_side_of_the_picture_in_every_orientation(string tail)
    {
        foreach (Orientation orientation in Enum.GetValues<Orientation>())
        {
            foreach (NodeLabelPosition position in Enum.GetValues<NodeLabelPosition>())
            {
                GraphBuilder graph = Samples.Builder("s>{a,b,c}>t" + tail).AddNode("b", Long, new NodeSettings { LabelPosition = position });
                PlacedNode node = Draw(graph, new FlowOptions { Orientation = orientation }).Node("b");
                double? gap = position switch
                {
                    NodeLabelPosition.Left => node.Rect().Left - node.LabelBox?.Right,
                    NodeLabelPosition.Right => node.LabelBox?.Left - node.Rect().Right,
                    NodeLabelPosition.Top => node.Rect().Top - node.LabelBox?.Bottom,
                    _ => node.LabelBox?.Top - node.Rect().Bottom,
                };
                Assert.True(position == NodeLabelPosition.Inside ? gap is null && node.Width > 120 : gap is >= 0 and <= 10, $"{position} in {orientation}: {gap}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void Ignored_node_labels_are_placed_but_take_no_room(string tail)
    {
        Graph graph = Samples.Builder("s>{a,b}>t" + tail).AddNode("a", Long, new NodeSettings { LabelPosition = NodeLabelPosition.Right }).Build();
        Layout ignored = FlowLayout.Draw(graph, new FlowOptions { IgnoreNodeLabels = true });
        Assert.True(Spread(Draw(graph)) > Spread(ignored) + 100);
        Assert.True(ignored.Node("a").LabelBox?.Left >= ignored.Node("a").Rect().Right);
    }

    private static double Spread(Layout layout) => Math.Abs(layout.Node("b").X - layout.Node("a").X);
}
