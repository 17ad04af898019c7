using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;
using SPLayout.Tests.Support;
using static SPLayout.Tests.Flow.Chart;

namespace SPLayout.Tests.Flow;

/// <summary>Orientation, order, routing, lengths, distances and alignment, each on a series-parallel graph and on a general one.</summary>
public class OptionTests
{
    private const string Fork = "s>{a,b,c}>t";

    // A bridge beyond the fork, which makes the whole graph a general one.
    private const string Tail = "; t>{p,q}>z; p>q";

    public static TheoryData<string> Tails => ["", Tail];

    [Theory]
    [MemberData(nameof(Tails))]
    public void The_flow_follows_the_orientation_and_boxes_stay_upright(string tail)
    {
        foreach ((Orientation orientation, int dx, int dy) in new[] { (Orientation.TopToBottom, 0, 1), (Orientation.BottomToTop, 0, -1), (Orientation.LeftToRight, 1, 0), (Orientation.RightToLeft, -1, 0) })
        {
            Layout layout = Draw(Samples.Builder(Fork + tail).Sized("s", 90, 30), new FlowOptions { Orientation = orientation });
            PlacedNode s = layout.Node("s");
            Assert.Equal((orientation, 90, 30), (layout.Orientation, s.Width, s.Height));
            Assert.Equal(new Point(s.X + 45 * dx, s.Y + 15 * dy), layout.Route("s", "b")[0]);
            Assert.Empty(layout.EdgesAgainstTheFlow());
        }
    }

    [Fact]
    public void The_orientation_of_a_file_holds_unless_another_is_given()
    {
        var draft = new GraphDraft { Orientation = Orientation.LeftToRight };
        draft.AddEdge(draft.Node("a"), draft.Node("b"));
        Assert.Equal(Orientation.LeftToRight, Draw(draft.Build()).Orientation);
        Assert.Equal(Orientation.TopToBottom, Draw(draft.Build(), new FlowOptions { Orientation = Orientation.TopToBottom }).Orientation);
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void Branches_are_sorted_by_their_first_edges(string tail) => Assert.Equal("c b a", Draw(Fork + tail, new FlowOptions { SortBy = ByTarget(-1) }).Order("a b c"));

    [Fact]
    public void Sorting_compares_only_the_branches_of_one_composition()
    {
        Layout layout = Draw("s>{c,a}>m>t; s>b>t", new FlowOptions { SortBy = ByTarget(1) });
        Assert.Matches("^(a c b|b a c)$", layout.Order("a b c"));
        Assert.Equal(0, DrawingRules.Crossings(layout));
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void The_order_at_one_node_overrides_the_sorting(string tail)
    {
        GraphBuilder graph = Samples.Builder("r>{y,x}>s; {a,b,c}>t" + tail);
        foreach ((string target, int place) in new[] { ("a", 2), ("b", 0), ("c", 1) })
        {
            graph.AddEdge("s", target, settings: new EdgeSettings { BranchOrder = place });
        }

        Layout layout = Draw(graph, new FlowOptions { SortBy = ByTarget(1) });
        Assert.Equal(("b c a", "x y"), (layout.Order("a b c"), layout.Order("y x")));
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void A_sketch_keeps_the_order_of_what_it_knows(string tail)
    {
        Layout sketch = Draw("s>{c,a,b}>t" + tail);
        Assert.Equal("c a b", sketch.Order("a b c"));
        Assert.Equal("c a b", Draw($"s>new>t; {Fork}; b>b1>t{tail}", new FlowOptions { Sketch = sketch }).Order("a b c"));
        Assert.Equal("c a b", Draw(Fork + tail, new FlowOptions { Sketch = sketch, Orientation = Orientation.LeftToRight }).Order("a b c"));
    }

    [Fact]
    public void A_sketch_keeps_a_general_graph_recognisable_after_its_edges_are_shuffled()
    {
        for (int seed = 0; seed < 10; seed++)
        {
            Layout sketch = Draw(Samples.RandomAcyclic(20, 30, seed));
            Edge[] edges = [.. sketch.Graph.Edges];
            new Random(seed).Shuffle(edges);
            Layout again = Draw(string.Concat(edges.Select(edge => $"{edge.From}>{edge.To};")) + $"{edges[0].From}>added", new FlowOptions { Sketch = sketch });

            // Only nodes side by side in both pictures have an order to keep.
            var pairs = sketch.Nodes.SelectMany(a => sketch.Nodes.Where(b => a.Y == b.Y && a.X < b.X).Select(b => (A: again.Node(a.Id), B: again.Node(b.Id))))
                .Where(pair => pair.A.Y == pair.B.Y).ToList();
            Assert.True(pairs.Count(pair => pair.A.X > pair.B.X) <= pairs.Count / 10, $"seed {seed}");
        }
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void Orthogonal_routes_follow_the_axes(string tail) => Assert.Empty(Draw(Fork + tail).SlopedSegments());

    [Theory]
    [MemberData(nameof(Tails))]
    public void Octilinear_routes_cut_corners_at_the_preferred_length(string tail)
    {
        foreach (double preferred in new double[] { 6, 14, 25 })
        {
            var options = new FlowOptions { Routing = EdgeRouting.Octilinear, OctilinearSegmentLength = preferred, NodeDistance = 80, MinimumEdgeLength = 120 };
            var sloped = Draw(Fork + tail, options).SlopedSegments().ToList();
            Assert.All(sloped, segment => Assert.Equal(Math.Abs(segment.A.X - segment.B.X), Math.Abs(segment.A.Y - segment.B.Y), 0.03));
            Assert.Equal(preferred, sloped.Max(segment => Lines.Distance(segment.A, segment.B)), 1.0);
        }
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void Polyline_routes_keep_the_minimum_length_and_slope(string tail)
    {
        var polyline = new FlowOptions { Routing = EdgeRouting.Polyline };
        double Least(FlowOptions options, Func<Point, Point, double> measure) => Draw(Fork + tail, options).SlopedSegments().Min(segment => measure(segment.A, segment.B));
        static double Slope(Point a, Point b) => Math.Abs((a.Y - b.Y) / (a.X - b.X));

        Assert.InRange(Least(polyline, Lines.Distance), 20 - 0.02, 149);
        AssertAtLeast(150, Least(polyline with { MinimumPolylineSegmentLength = 150 }, Lines.Distance));
        Assert.InRange(Least(polyline, Slope), 0.2 - 0.01, 1.9);
        AssertAtLeast(2, Least(polyline with { MinimumSlope = 2 }, Slope));
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void Edges_keep_their_minimum_lengths(string tail)
    {
        Point[][] Routes(FlowOptions options) => [.. Draw(Fork + tail, options).Edges.Select(edge => edge.Points.Corners())];
        AssertAtLeast(130, Routes(new FlowOptions { MinimumEdgeLength = 130 }).Min(route => route.Length()));
        AssertAtLeast(70, Routes(new FlowOptions { MinimumFirstSegmentLength = 70 }).Min(route => Lines.Distance(route[0], route[1])));
        AssertAtLeast(70, Routes(new FlowOptions { MinimumLastSegmentLength = 70 }).Min(route => Lines.Distance(route[^2], route[^1])));
        Assert.InRange(Routes(new FlowOptions { MinimumEdgeLength = 10, MinimumFirstSegmentLength = 4, MinimumLastSegmentLength = 4 }).Min(route => route.Length()), 10, 39);
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void One_edge_can_have_lengths_of_its_own(string tail)
    {
        Point[] Route(EdgeSettings settings)
        {
            Layout layout = Draw(Samples.Builder("r>s; {a,b,c}>t; s>{a,b}" + tail).AddEdge("s", "c", settings: settings));
            Assert.InRange(layout.Route("r", "s").Length(), 40, 60);
            return layout.Route("s", "c");
        }

        AssertAtLeast(300, Route(new EdgeSettings { MinimumLength = 300 }).Length());
        AssertAtLeast(90, Route(new EdgeSettings { MinimumFirstSegmentLength = 90 })[..2].Length());
        AssertAtLeast(90, Route(new EdgeSettings { MinimumLastSegmentLength = 90 })[^2..].Length());
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void Each_distance_is_kept_when_it_is_asked_for(string tail)
    {
        string graph = $"{Fork}; s>t; s>t; s>t{tail}";
        Layout plain = Draw(graph);
        foreach ((FlowOptions options, Distances least) in new[]
        {
            (new FlowOptions { NodeDistance = 75 }, new Distances(75, 12, 8)),
            (new FlowOptions { NodeToEdgeDistance = 55 }, new Distances(20, 55, 8)),
            (new FlowOptions { EdgeDistance = 45 }, new Distances(20, 12, 45)),
        })
        {
            DrawingRules.AssertLegal(Draw(graph, options), least, least);
            Assert.True(Draw(graph, options).Width > plain.Width, $"{least}");
        }
    }

    [Theory]
    [MemberData(nameof(Tails))]
    public void A_shorter_branch_stands_where_the_alignment_says(string tail)
    {
        foreach (double alignment in new[] { 0, 0.25, 0.5, 1 })
        {
            Layout layout = Draw("s>a1>a2>a3>t; s>b>t" + tail, alignment == 0.5 ? null : new FlowOptions { Alignment = alignment });
            (double first, double last) = (layout.Node("a1").Y, layout.Node("a3").Y);

            // Where nodes stand in layers, the branch takes the nearest one.
            Assert.Equal(first + alignment * (last - first), layout.Node("b").Y, tail == "" ? Slack : (last - first) / 4 + 5);
        }
    }

    [Fact]
    public void A_larger_font_makes_larger_boxes()
    {
        Layout small = Draw("alpha>beta"), large = Draw("alpha>beta", new FlowOptions { FontSize = 26 });
        Assert.Equal(26, large.FontSize);
        Assert.Equal(2 * small.Node("alpha").Width, large.Node("alpha").Width, 4.0);
    }

    [Fact]
    public void A_value_out_of_range_is_refused_by_name()
    {
        foreach ((FlowOptions options, string name) in new[]
        {
            (new FlowOptions { Alignment = 1.5 }, "Alignment"),
            (new FlowOptions { NodeDistance = -1 }, "NodeDistance"),
            (new FlowOptions { EdgeDistance = 1 }, "EdgeDistance"),
            (new FlowOptions { MinimumSlope = double.NaN }, "MinimumSlope"),
            (new FlowOptions { MinimumEdgeLength = double.PositiveInfinity }, "MinimumEdgeLength"),
        })
        {
            Assert.StartsWith(name, Assert.Throws<SPLayoutException>(() => Draw("a>b", options)).Message);
        }
    }

    private static Comparer<Edge> ByTarget(int sign) => Comparer<Edge>.Create((a, b) => sign * string.CompareOrdinal(a.To, b.To));

    [Theory]
    [InlineData("", PortMode.Distributed, ForkStyle.OutsideNode)]
    [InlineData("", PortMode.Center, ForkStyle.AtNode)]
    [InlineData("; t>{p,q}>z; p>q", PortMode.Center, ForkStyle.OutsideNode)]
    public void Alignment_reaches_between_two_layers(string tail, PortMode mode, ForkStyle style) => Assert.All([0, 0.25, 0.5, 0.75, 1], alignment =>
    {
        Layout layout = Draw("s>a>t; s>b>c>t" + tail, new FlowOptions { Alignment = alignment, PortMode = mode, ForkStyle = style });
        Assert.Equal(layout.Node("b").Y + alignment * (layout.Node("c").Y - layout.Node("b").Y), layout.Node("a").Y, tolerance: 1);
    });
}
