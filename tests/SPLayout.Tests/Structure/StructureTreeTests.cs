using SPLayout.Graphs;
using SPLayout.Structure;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Structure;

public class StructureTreeTests
{
    private static Graph Read(string expression) => ExpressionReader.Read(expression, new WorkMonitor());

    private static void AssertConsistent(StructureTree part)
    {
        IReadOnlyList<StructureTree> children = part.Children;
        Assert.Equal(part.Kind == StructureKind.Edge ? "e" : $"{part.Kind.ToString()[0]}({string.Join(',', children)})", part.Expression);
        Assert.Equal((part.Edge?.From ?? children[0].Source, part.Edge?.To ?? children[^1].Sink), (part.Source, part.Sink));
        Assert.All(children, AssertConsistent);
    }

    [Fact]
    public void Every_small_expression_comes_back_as_it_was_read() => Assert.All(Shape.UpTo(7), shape =>
    {
        var tree = StructureTree.Of(Read(shape.ToString()));
        Assert.Equal(shape.ToString(), tree.Expression);
        AssertConsistent(tree);
    });

    [Fact]
    public void Nested_parts_of_one_kind_are_flattened() => Assert.Equal("S(e,e,P(e,e,e))", StructureTree.Of(Read(" s( S(e, E), p(e,P(e,e)) )")).Expression);

    [Theory]
    [InlineData("", "character 1")]
    [InlineData("S(e,x)", "character 5, but found 'x'")]
    [InlineData("S(e,e", "',' or ')'")]
    [InlineData("P(e)", "second operand")]
    [InlineData("S e", "'('")]
    [InlineData("S(e,e))", "expected the end")]
    public void A_malformed_expression_is_refused_with_its_place(string expression, string expected) =>
        Assert.Contains(expected, Assert.Throws<SPLayoutException>(() => Read(expression)).Message);

    [Fact]
    public void A_deep_nest_is_read_and_written_whole_and_outlined_in_short()
    {
        var tree = StructureTree.Of(Samples.Nest(100_000));
        Assert.Equal(tree.Expression, StructureTree.Of(Read(tree.Expression)).Expression);
        Assert.InRange(tree.Outline.Length, 100, 10_000);
        Assert.EndsWith(" more", tree.Outline);
    }

    [Fact]
    public void Every_witness_of_a_small_graph_shows_what_its_reason_says()
    {
        var random = new Random(1);
        int bridges = 0;
        for (int round = 0; round < 3000; round++)
        {
            int nodes = random.Next(3, 8);
            var extra = Enumerable.Range(0, random.Next(6)).Select(_ => (A: random.Next(nodes), B: random.Next(nodes)));
            Graph graph = Samples.FromEdges(
                round % 3 == 0 ? [(0, 1), .. extra] : [.. Enumerable.Range(1, nodes).Select(i => (i - 1, i)), .. extra.Select(pair => (Math.Min(pair.A, pair.B), Math.Max(pair.A, pair.B) + 1))], random);
            var report = SeriesParallelReport.Of(graph);
            string[] ids = [.. report.Witness];
            if (report.IsSeriesParallel)
            {
                Assert.Empty(ids);
            }
            else if (report.Reason.Contains("cycle"))
            {
                Assert.All(ids.Zip([.. ids[1..], ids[0]]), step => Assert.Contains(step, graph.Edges.Select(edge => (edge.From, edge.To))));
            }
            else if (report.Reason.Contains("bridge"))
            {
                bridges++;
                Assert.True(HasDisjointPaths(graph, [(ids[0], ids[1]), (ids[0], ids[2]), (ids[1], ids[2]), (ids[1], ids[3]), (ids[2], ids[3])], [.. ids]));
            }
            else
            {
                Assert.All(ids, id => Assert.True(graph.Edges.All(edge => edge.From != id) || graph.Edges.All(edge => edge.To != id)));
            }
        }

        Assert.InRange(bridges, 100, 3000);
    }

    private static bool HasDisjointPaths(Graph graph, (string From, string To)[] paths, string[] used) => paths.Length == 0
        || graph.Edges.Where(edge => edge.From == paths[0].From).Any(edge => edge.To == paths[0].To
            ? HasDisjointPaths(graph, paths[1..], used)
            : !used.Contains(edge.To) && HasDisjointPaths(graph, [(edge.To, paths[0].To), .. paths[1..]], [.. used, edge.To]));
}
