using SPLayout.Graphs;
using SPLayout.Structure;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Structure;

public class DecomposerTests
{
    private static SpTree Tree(Graph graph, bool hidden = false) => Decomposer.Require(graph, hidden, "", new WorkMonitor());

    private static string Text(SpTree tree, int part, bool sorted)
    {
        var children = tree.Children[part].ToArray().Select(child => Text(tree, child, sorted));
        return tree.Kinds[part] switch
        {
            StructureKind.Edge => "e",
            StructureKind.Series => $"S({string.Join(',', children)})",
            _ => $"P({string.Join(',', sorted ? children.Order(StringComparer.Ordinal) : children)})",
        };
    }

    [Fact]
    public void The_enumerator_gives_the_known_counts() =>
        Assert.Equal([1, 2, 5, 15, 48, 167, 602, 2256], Enumerable.Range(1, 8).Select(edges => Shape.All(edges).Count));

    [Fact]
    public void Every_small_graph_gives_its_own_tree_in_any_edge_order()
    {
        var random = new Random(1);
        foreach (Shape shape in Shape.UpTo(8))
        {
            SpTree inOrder = Tree(shape.ToGraph());
            Assert.Equal(shape.ToString(), Text(inOrder, 0, sorted: false));
            Assert.Equal(Text(inOrder, 0, sorted: true), Text(Tree(shape.ToGraph(random)), 0, sorted: true));
        }
    }

    [Fact]
    public void Deep_and_wide_graphs_need_no_call_stack()
    {
        foreach (Graph graph in new[] { Samples.Chain(100_000), Samples.Nest(100_000), Samples.Fan(100_000) })
        {
            Assert.Equal(100_000, Tree(graph).Kinds.Count(kind => kind == StructureKind.Edge));
        }
    }

    [Theory]
    [InlineData("a>b>c>a; s>a; c>t", "a b c")]
    [InlineData("a>a; a>b", "a")]
    [InlineData("a>b; x>y>x", "x y")]
    [InlineData("lone; x>y>x", "x y")]
    [InlineData("a>c; b>c", "a b")]
    [InlineData("s>x>a>m>b>t; s>b; a>y>t", "s a b t")]
    public void A_refusal_names_its_witness(string graph, string witness) =>
        Assert.Equal(witness.Split(' '), Assert.Throws<SPLayoutException>(() => Tree(Samples.Parse(graph))).Witness);

    [Theory]
    [InlineData("r>{a,b}; a>{x,y}", "P(S(e,P(S(e,e),S(e,e))),S(e,e))")]
    [InlineData("lone", "S(e,e)")]
    [InlineData("a>b; c", "P(S(e,e,e),S(e,e))")]
    public void Hidden_terminals_close_trees_and_components(string graph, string expected) =>
        Assert.Equal(expected, Text(Tree(Samples.Parse(graph), hidden: true), 0, sorted: false));
}
