using System.Numerics;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Symmetry;
using SPLayout.Tests.Support;
using static SPLayout.Layouts.SymmetryKind;

namespace SPLayout.Tests.Symmetry;

public class AutomorphismTests
{
    [Theory]
    [InlineData(3, 4, 3, 2, 2)]
    [InlineData(4, 10, 7, 6, 6)]
    [InlineData(5, 24, 12, 6, 6)]
    [InlineData(6, 63, 28, 19, 17)]
    [InlineData(7, 163, 53, 19, 17)]
    [InlineData(8, 441, 124, 66, 53)]
    [InlineData(9, 1189, 250, 66, 53)]
    public void Counts_over_all_graphs_are_the_known_ones(int edges, int mirror, int flip, int rotation, int all)
    {
        var random = new Random(edges);
        List<SymmetryKind[]> kinds = [.. Shape.All(edges).Select(shape => KindsOf(shape.ToGraph(random)))];
        int Count(SymmetryKind kind) => kinds.Count(found => found.Contains(kind));
        Assert.Equal((mirror, flip, rotation, all), (Count(Mirror), Count(Flip), Count(Rotation), kinds.Count(found => found.Length == 3)));
    }

    [Fact]
    public void A_search_of_all_embeddings_finds_the_same_kinds()
    {
        var random = new Random(1);
        Assert.All(Shape.UpTo(7), shape =>
            Assert.Equal(EmbeddingSearch.KindsOfEach(shape).SelectMany(kinds => kinds).Distinct().Order(), KindsOf(shape.ToGraph(random))));
    }

    [Fact]
    public void Every_map_of_a_small_graph_is_an_automorphism()
    {
        var random = new Random(2);
        Assert.All(Shape.UpTo(8), shape => AssertMapsAreAutomorphisms(shape.ToGraph(random)));
    }

    [Theory]
    [InlineData(Mirror)]
    [InlineData(Flip)]
    [InlineData(Rotation)]
    public void A_symmetry_that_was_built_in_is_found(SymmetryKind kind)
    {
        var random = new Random(3);
        for (int i = 0; i < 100; i++)
        {
            List<(int, int)> edges = SymmetricSamples.With(kind, random.Next(10, 200), random).ToEdges();
            Graph graph = Samples.FromEdges(SymmetricSamples.Without(edges, i % 2 == 0, i % 2 == 0), random);
            AssertMapsAreAutomorphisms(graph);
            Assert.Contains(kind, KindsOf(graph));
        }
    }

    [Theory]
    [InlineData("a>b>c", "Mirror Flip Rotation")]
    [InlineData("lone", "Mirror Flip Rotation")]
    [InlineData("r>{a,b}", "Mirror")]
    [InlineData("{a,b}>m>{c,d}", "Mirror Flip Rotation")]
    [InlineData("{a,b}>m>{c,d}>t", "Mirror")]
    [InlineData("r>{a,b}; a>x", "")]
    [InlineData("r>{a,b}; {c,d}>t", "Rotation")]
    public void A_hidden_terminal_is_never_a_real_node_s_partner(string graph, string kinds) =>
        Assert.Equal(kinds, string.Join(' ', KindsOf(Samples.Parse(graph))));

    [Fact]
    public void Order_and_orbits_are_those_of_all_permutations()
    {
        var random = new Random(4);
        foreach ((Shape shape, int cut) in Shape.UpTo(7).Select((shape, i) => (shape, i % 4)))
        {
            Graph graph = Samples.FromEdges(SymmetricSamples.Without(shape.ToEdges(), cut >= 2, cut % 2 == 1), random);
            List<int[]> group = AllAutomorphisms(graph);
            AutomorphismSummary summary = AutomorphismSummary.Of(graph);
            Assert.Equal(group.Count, summary.Order);
            Assert.Equal(
                graph.Nodes.Select((_, node) => string.Join(' ', group.Select(map => map[node]).Distinct().Order().Select(image => graph.Nodes[image].Id))).Distinct(),
                summary.Orbits.Select(orbit => string.Join(' ', orbit)));
            Assert.Equal(KindsOf(graph), summary.Kinds);
        }
    }

    [Fact]
    public void The_order_multiplies_over_nested_classes_beyond_any_machine_integer()
    {
        Graph tree = Samples.FromEdges(Enumerable.Range(1, 155).Select(node => ((node - 1) / 5, node)));
        AutomorphismSummary summary = AutomorphismSummary.Of(tree);
        Assert.Equal(BigInteger.Pow(120, 31), summary.Order);
        Assert.Equal([1, 5, 25, 125], summary.Orbits.Select(orbit => orbit.Count));
    }

    [Fact]
    public void Very_deep_and_very_wide_graphs_are_answered()
    {
        Assert.Equal(3, KindsOf(Samples.Chain(100_000)).Length);
        Assert.Equal(BigInteger.One, AutomorphismSummary.Of(Samples.Nest(100_000)).Order);
        Assert.Equal([1, 50_000, 1], AutomorphismSummary.Of(Samples.Fan(100_000)).Orbits.Select(orbit => orbit.Count));
    }

    private static SymmetryKind[] KindsOf(Graph graph) => [.. Automorphism.Find(graph).Select(found => found.Kind)];

    private static void AssertMapsAreAutomorphisms(Graph graph)
    {
        IReadOnlyList<Automorphism> all = Automorphism.Find(graph);
        foreach (Automorphism found in all)
        {
            IReadOnlyDictionary<string, string> map = found.NodeMap;
            Assert.Equal(graph.Nodes.Select(node => node.Id), map.Keys.Select(id => map[map[id]]));
            Assert.Equal(map.All(pair => pair.Key == pair.Value), found.IsIdentity);
            Assert.Equal(
                graph.Edges.Select(edge => (edge.From, edge.To)).Order(),
                graph.Edges.Select(edge => found.Kind == Mirror ? (map[edge.From], map[edge.To]) : (map[edge.To], map[edge.From])).Order());
        }

        if (all.Count == 3)
        {
            Assert.All(graph.Nodes, node => Assert.Equal(all[2].NodeMap[node.Id], all[1].NodeMap[all[0].NodeMap[node.Id]]));
        }
    }

    // Extends a partial map node by node, as long as it keeps the count of edges between every two nodes.
    private static List<int[]> AllAutomorphisms(Graph graph)
    {
        string[] ids = [.. graph.Nodes.Select(node => node.Id)];
        ILookup<(int, int), Edge> between = graph.Edges.ToLookup(edge => (Array.IndexOf(ids, edge.From), Array.IndexOf(ids, edge.To)));
        bool Keeps(int[] map, int a, int b) => between[(a, b)].Count() == between[(map[a], map[b])].Count();
        return Enumerable.Range(0, ids.Length).Aggregate((List<int[]>)[[]], (maps, node) => [.. maps
            .SelectMany(map => Enumerable.Range(0, ids.Length).Except(map).Select(image => (int[])[.. map, image]))
            .Where(map => Enumerable.Range(0, node).All(other => Keeps(map, node, other) && Keeps(map, other, node)))]);
    }
}
