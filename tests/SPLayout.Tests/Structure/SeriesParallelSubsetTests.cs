using SPLayout.Graphs;
using SPLayout.Structure;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Structure;

public class SeriesParallelSubsetTests
{
    private static bool[] Excluded(Graph graph) => SeriesParallelSubset.FindExcluded(graph.Content, new WorkMonitor());

    private static bool IsSeriesParallelWithout(Graph graph, bool[] excluded) => Decomposer.TryDecompose(
        graph.Nodes.Count,
        [.. graph.Content.Tails.Where((_, edge) => !excluded[edge])],
        [.. graph.Content.Heads.Where((_, edge) => !excluded[edge])],
        hiddenTerminals: true,
        new WorkMonitor()) is not null;

    private static void AssertMinimal(Graph graph, int every = 1)
    {
        bool[] excluded = Excluded(graph);
        Assert.True(IsSeriesParallelWithout(graph, excluded));
        foreach (int edge in Enumerable.Range(0, excluded.Length).Where(edge => excluded[edge] && edge % every == 0))
        {
            excluded[edge] = false;
            if (IsSeriesParallelWithout(graph, excluded))
            {
                Assert.Fail($"{graph.Edges[edge]} can be put back in {string.Join("; ", graph.Edges)}");
            }

            excluded[edge] = true;
        }
    }

    [Fact]
    public void A_series_parallel_graph_keeps_every_edge()
    {
        var random = new Random(1);
        Assert.All(Shape.UpTo(6), shape => Assert.DoesNotContain(true, Excluded(shape.ToGraph(random))));
        Assert.Empty(Excluded(new GraphBuilder().Build()));
    }

    [Fact]
    public void The_set_is_minimal_for_every_digraph_on_four_nodes_and_every_acyclic_one_on_five()
    {
        foreach ((int nodes, bool acyclic) in new[] { (4, false), (5, true) })
        {
            var pairs = (from a in Enumerable.Range(0, nodes) from b in Enumerable.Range(0, nodes) where acyclic ? a < b : a != b select (a, b)).ToList();
            for (int chosen = 1; chosen < 1 << pairs.Count; chosen++)
            {
                AssertMinimal(Samples.FromEdges(pairs.Where((_, i) => (chosen >> i & 1) == 1)));
            }
        }
    }

    [Fact]
    public void The_set_is_minimal_for_random_graphs_with_cycles_loops_and_parallel_edges()
    {
        var random = new Random(2);
        for (int round = 0; round < 300; round++)
        {
            int nodes = random.Next(5, round % 30 == 0 ? 400 : 30), edges = random.Next(nodes / 2, 3 * nodes);
            AssertMinimal(round % 4 == 1
                ? Samples.RandomAcyclic(nodes, edges, round)
                : Samples.FromEdges(Enumerable.Range(0, edges).Select(_ => (random.Next(nodes), random.Next(nodes)))));
        }
    }

    [Fact]
    public void A_growing_tree_takes_exactly_the_edges_that_keep_the_graph_series_parallel()
    {
        var random = new Random(3);
        var monitor = new WorkMonitor();
        for (int round = 0; round < 400; round++)
        {
            int nodes = random.Next(3, 16);
            int[] all = [.. Enumerable.Range(0, nodes)];
            var tree = new GrowingTree(nodes, Decomposer.TryDecompose(nodes, [], [], hiddenTerminals: true, monitor)!, monitor);
            List<int> tails = [], heads = [];
            for (int trial = 0; trial < 6 * nodes; trial++)
            {
                random.Shuffle(all);
                bool fits = Decomposer.TryDecompose(nodes, [.. tails, all[0]], [.. heads, all[1]], hiddenTerminals: true, monitor) is not null;
                Assert.Equal(fits, tree.TryAdd(all[0], all[1]));
                if (fits)
                {
                    tails.Add(all[0]);
                    heads.Add(all[1]);
                }
            }
        }
    }

    [Fact]
    public void One_stray_edge_in_a_series_parallel_graph_costs_at_most_one_edge()
    {
        var random = new Random(4);
        for (int round = 0; round < 100; round++)
        {
            List<(int From, int To)> edges = Samples.RandomSeriesParallelEdges(200, random);
            Graph plain = Samples.FromEdges(edges);
            List<int> order = Digraphs.TopologicalOrder(plain.Nodes.Count, new(plain.Nodes.Count, plain.Content.Tails), plain.Content.Heads);
            int[] ends = [.. order.OrderBy(_ => random.Next()).Take(2).OrderBy(order.IndexOf)];
            Graph graph = Samples.FromEdges([.. plain.Content.Tails.Zip(plain.Content.Heads), (ends[0], ends[1])], random);
            Assert.InRange(Excluded(graph).Count(flag => flag), 0, 1);
        }
    }

    [Fact]
    public void Loops_and_edges_to_groups_are_always_excluded() => Assert.Equal(
        [false, true, true, true],
        Excluded(Samples.Builder("a>b; b>b; a>G; G>b", new GraphBuilder().AddGroup("G")).Build()));

    [Fact]
    public void Large_graphs_are_handled()
    {
        AssertMinimal(Samples.RandomAcyclic(10_000, 20_000, 5), every: 500);
        var shortcuts = Enumerable.Range(0, 10_000).SelectMany(i => new[] { (i, i + 1), (i, 10_000), (i + 1, i / 2) });
        AssertMinimal(Samples.FromEdges([.. shortcuts, (5, 9_000)]), every: 1000);
    }
}
