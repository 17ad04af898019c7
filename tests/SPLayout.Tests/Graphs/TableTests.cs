using SPLayout.Graphs;
using SPLayout.Graphs.Tables;

namespace SPLayout.Tests.Graphs;

public class TableTests
{
    private static Graph Read(string text, TableColumns asked = null)
    {
        string[][] rows = [.. text.Split('/').Select(row => row.Split('|'))];
        CellReader Reader(string name) => UsualColumns.IndexOf(rows[0], name) is int index ? row => ((string[])row)[index] : null;
        var table = new TableGraph(UsualColumns.Complete(asked ?? new TableColumns(), rows[0]), Reader, ignoreCase: true);
        Array.ForEach(rows[1..], row => table.Add(row, row));
        return table.Build(new WorkMonitor());
    }

    [Theory]
    [InlineData("From|To/a|b/c|", "a b c", "a -> b")]
    [InlineData("TARGET|source/b|a", "a b", "a -> b")]
    [InlineData("Parent|Child/|a/a|b", "a b", "a -> b")]
    [InlineData("Task|Depends On/b|a/a|", "b a", "a -> b")]
    [InlineData("id|depends_on/c|A; b/a|", "c a b", "a -> c, b -> c")]
    [InlineData("Name|Needs/x, y|/z|x, y", "x, y z", "x, y -> z")]
    [InlineData("Name|Needs/c|a/c|b", "c a b", "a -> c, b -> c")]
    [InlineData("Id|Name|ParentId/1|Boss|/2|Clerk|1", "Boss Clerk", "1 -> 2")]
    public void Usual_columns_are_found(string table, string labels, string edges)
    {
        Graph graph = Read(table);
        Assert.Equal((labels, edges), (string.Join(' ', graph.Nodes.Select(node => node.Label)), string.Join(", ", graph.Edges)));
    }

    [Theory]
    [InlineData("x|y/a|b", "-From and -To")]
    [InlineData("From|To|Source|Target/a|b|c|d", "ambiguous")]
    [InlineData("Name|Needs|Requires/a|b|c", "-DependsOn")]
    [InlineData("From|To/|b", "'From' is empty")]
    [InlineData("Id|Needs/ |b", "'Id' is empty")]
    public void A_refusal_names_the_cause_or_the_way_out(string table, string expected) =>
        Assert.Contains(expected, Assert.Throws<SPLayoutException>(() => Read(table)).Message);

    [Fact]
    public void One_named_end_finds_the_other_even_when_it_turns_the_usual_pair_round()
    {
        Assert.Equal("a -> b", Assert.Single(Read("Caller|To/a|b", new TableColumns { From = new("caller") }).Edges).ToString());
        Assert.Equal("b -> a", Assert.Single(Read("Parent|Child/a|b", new TableColumns { From = new("Child") }).Edges).ToString());
    }

    [Fact]
    public void One_name_under_two_parents_is_two_groups()
    {
        var draft = new GraphDraft();
        var paths = new GroupPaths(draft);
        Assert.Equal([1, 3, 1, 4], new[] { "a tests", "b tests", "a tests", "tests" }.Select(path => paths.Resolve(path.Split(' '))));
        Assert.Equal(["a", "tests", "b", "b/tests", "tests#2"], draft.Build().Groups.Select(group => group.Id));
    }
}
