using SPLayout.Graphs;
using SPLayout.Graphs.Edits;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Graphs;

public class SelectionTests
{
    private static bool[] Needed(Graph graph) => TransitiveReduction.NeededEdges(graph.Content, new WorkMonitor(warn: Assert.Fail));

    // Whether a path of one or more kept edges leads from the edge's tail to its head.
    private static bool IsSpanned(GraphContent graph, ILookup<int, int> leaving, bool[] kept, int edge)
    {
        var seen = new HashSet<int>();
        for (var open = new Stack<int>([graph.Tails[edge]]); open.Count > 0;)
        {
            leaving[open.Pop()].Where(step => kept[step]).Select(step => graph.Heads[step]).Where(seen.Add).ToList().ForEach(open.Push);
        }

        return seen.Contains(graph.Heads[edge]);
    }

    private static void AssertReduced(Graph graph)
    {
        bool[] kept = Needed(graph);
        ILookup<int, int> leaving = Enumerable.Range(0, kept.Length).ToLookup(edge => graph.Content.Tails[edge]);
        for (int edge = 0; edge < kept.Length; edge++)
        {
            bool wasKept = kept[edge];
            kept[edge] = false;
            Assert.Equal(!wasKept, IsSpanned(graph.Content, leaving, kept, edge));
            kept[edge] = wasKept;
        }
    }

    [Fact]
    public void A_transitive_reduction_keeps_every_path_and_no_spare_edge()
    {
        var random = new Random(1);
        for (int round = 0; round < 600; round++)
        {
            int nodes = random.Next(2, 25), edges = random.Next(3 * nodes);
            AssertReduced(round % 2 == 0
                ? Samples.RandomAcyclic(nodes, edges, round)
                : Samples.FromEdges(Enumerable.Range(0, edges).Select(_ => (random.Next(nodes), random.Next(nodes)))));
        }
    }

    [Fact]
    public void A_transitive_reduction_is_right_across_blocks_of_targets() => AssertReduced(Samples.RandomAcyclic(2000, 5000, 2));

    [Fact]
    public void Deep_graphs_and_large_cycles_are_reduced_fully()
    {
        Assert.Equal(50_000, Needed(Samples.Nest(100_000)).Count(flag => flag));
        Assert.Equal(40_000, Needed(Samples.FromEdges(Enumerable.Range(1, 20_000).SelectMany(i => new[] { (0, i), (i, 0) }))).Count(flag => flag));
    }

    [Fact]
    public void An_invisible_edge_neither_goes_nor_stands_in()
    {
        var invisible = new EdgeSettings { LineStyle = LineStyle.Invisible };
        Assert.DoesNotContain(false, Needed(new GraphBuilder().AddEdge("a", "b", settings: invisible).AddEdge("b", "c").AddEdge("a", "c").AddEdge("a", "c", settings: invisible).Build()));
    }

    [Theory]
    [InlineData("a", true, 0, "a")]
    [InlineData("a", true, 1, "m n a G")]
    [InlineData("a", true, 2, "m n a x y G")]
    [InlineData("m", false, 9, "m a")]
    [InlineData("x", false, 1, "m n x G")]
    public void An_edge_to_a_group_leads_to_all_its_members(string start, bool downstream, int depth, string expected)
    {
        GraphContent graph = Samples.Builder("a>G; G>x; n>y>z", new GraphBuilder().AddGroup("G").AddNode("m", group: "G").AddNode("n", group: "G")).Build().Content;
        bool[] reached = GraphSelection.Reach(graph, [.. graph.Nodes.Select(node => node.Id == start)], downstream, depth, new WorkMonitor());
        Assert.Equal(expected, string.Join(' ', Enumerable.Range(0, reached.Length).Where(end => reached[end]).Select(graph.EndId)));
    }

    [Fact]
    public void A_group_goes_with_its_last_member()
    {
        GraphContent graph = new GraphBuilder().AddGroup("outer").AddGroup("gone", parent: "outer").AddGroup("inner", parent: "outer")
            .AddNode("a", group: "gone").AddNode("b", group: "inner").AddEdge("b", "gone").AddEdge("c", "outer").Build().Content;
        Graph left = GraphSelection.Without(graph, [true, false, false]);
        Assert.Equal([("outer", null), ("inner", "outer")], left.Groups.Select(group => (group.Id, group.Parent)));
        Assert.Equal("c -> outer", Assert.Single(left.Edges).ToString());
        Assert.Equal("inner", left.Nodes[0].Group);
    }
}
