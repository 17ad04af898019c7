using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;
using SPLayout.Tests.Support;
using static SPLayout.Tests.Flow.Chart;

namespace SPLayout.Tests.Flow;

public class GroupTests
{
    public static TheoryData<Orientation> Orientations => [.. Enum.GetValues<Orientation>()];

    private static int FrameCrossings(RoutedEdge edge, Rect frame)
    {
        Point[] border = [new(frame.Left, frame.Top), new(frame.Right, frame.Top), new(frame.Right, frame.Bottom), new(frame.Left, frame.Bottom), new(frame.Left, frame.Top)];
        return edge.Points.Segments().SelectMany(segment => border.Segments().Select(side => Lines.Meeting(segment, side))).OfType<Point>().Distinct().Count();
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void The_flow_holds_and_each_leaving_edge_crosses_the_frame_once(Orientation orientation)
    {
        Layout layout = Draw(Grouped("G[in,a,b,out]", "in>{a,b}>out>last; a>last; b>last"), new FlowOptions { Orientation = orientation });
        Assert.Empty(layout.EdgesAgainstTheFlow());
        Assert.All(layout.Edges, edge => Assert.Equal(edge.To == "last" ? 1 : 0, FrameCrossings(edge, layout.Group("G").Rect())));
    }

    [Fact]
    public void Frames_nest_and_edges_between_them_are_straight()
    {
        Layout layout = Draw(Grouped("A[A1[a1,a2]]; B[B1[b1,b2]]", "a1>b1; a2>b2"));
        Assert.Equal(0, DrawingRules.Bends(layout));
        Assert.All(["A", "B"], outer => Assert.True(layout.Group(outer).Rect().Holds(layout.Group(outer + "1").Rect().Grown(4))));
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void Edges_to_a_group_stop_at_its_frame(Orientation orientation)
    {
        Layout layout = Draw(Grouped("G[m]", "a>G; G>x"), new FlowOptions { Orientation = orientation });
        Assert.DoesNotContain(layout.Edges.SelectMany(edge => edge.Points.Segments()), segment => layout.Group("G").Rect().IsCutBy(segment.A, segment.B));
        Assert.Equal(["a", "m", "x"], layout.Nodes.OrderBy(node => layout.Along(node.Centre())).Select(node => node.Id));
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void Nothing_covers_a_tall_title_and_it_stands_in_its_frame(Orientation orientation)
    {
        GraphBuilder graph = Grouped("G[a,b,c]", "").AddGroup("G", "A title\nthat has\nthree lines").AddEdge("s", "a", "one").AddEdge("s", "b", "two").AddEdge("s", "c", "three");
        PlacedGroup group = Draw(graph, new FlowOptions { Orientation = orientation }).Group("G");
        Assert.True(group.Rect().Holds(Rect.Of(group.LabelBox.Value)));
        AssertAtLeast(3 * 13, group.LabelBox.Value.Height);
    }

    [Theory]
    [InlineData("G[a,c]", "s>{a,b,c}>t")]
    [InlineData("G[a,H[x,y],b]; I[c,d]", "s>a>{x,y}>b>t; s>c>d>t; s>t")]
    [InlineData("G[s,a,b]; H[t,u]", "s>{a,b}>t>u")]
    [InlineData("G[a1,a2]; H[b1,b2]", "r>{a1,b1,a2,b2}")]
    public void A_series_parallel_grouping_has_no_crossing_and_no_edge_strays_through_a_frame(string groups, string edges)
    {
        Layout layout = Draw(Grouped(groups, edges));
        Assert.Equal(0, DrawingRules.Crossings(layout));
        Assert.All(layout.Groups, group => Assert.All(layout.Edges, edge => Assert.InRange(FrameCrossings(edge, group.Rect()), 0, 1)));
    }

    [Theory]
    [InlineData("G[a,c]", "a>b>c")]
    [InlineData("G[a,c]; H[b,d]", "a>b>c>d")]
    [InlineData("G[a,y]; H[x,b]", "a>b; x>y")]
    [InlineData("G[a,H[c]]; I[b]", "a>b>c>d; a>d")]
    public void The_flow_holds_where_a_path_leaves_a_group_and_comes_back(string groups, string edges) => Assert.Empty(Draw(Grouped(groups, edges)).EdgesAgainstTheFlow());

    [Theory]
    [InlineData("G[]", "a>b")]
    [InlineData("G[]; H[]", "G>H>a")]
    [InlineData("G[a,b]", "G>G")]
    [InlineData("G[a,b]", "a>b; G>a; b>G")]
    [InlineData("G[H[a],b]", "G>H; H>G; H>b")]
    [InlineData("G[a]; H[b]", "G>H; H>G; G>H; a>b")]
    public void Empty_groups_and_edges_between_a_group_and_its_own_members_are_drawn(string groups, string edges) =>
        Assert.All(Draw(Grouped(groups, edges)).Groups, group => Assert.True(group.Width > 0 && group.Height > 0));

    [Fact]
    public void Branches_of_one_group_are_gathered_in_a_graph_too_large_to_search()
    {
        IEnumerable<int> stages = Enumerable.Range(0, 80);
        string groups = string.Join(';', stages.Select(i => $"G{i}[H{i}[a{i},e{i}],c{i},cc{i}]"));
        Layout layout = Draw(Grouped(groups, string.Join(';', stages.Select(i => $"s{i}>{{a{i},b{i},c{i},d{i},e{i}}}; b{i}>bb{i}; c{i}>cc{i}; {{a{i},bb{i},cc{i},d{i},e{i}}}>s{i + 1}"))));
        Assert.Equal(0, DrawingRules.Crossings(layout));
        Assert.Equal("a7 e7 c7 b7 d7", string.Join(' ', "abcde".Select(name => layout.Node($"{name}7")).OrderBy(node => node.X)));
    }
}
