using SPLayout.Graphs;
using SPLayout.Runtime;

namespace SPLayout.Structure;

/// <summary>What keeps a graph from being series-parallel: a sentence, and the ids that show it.</summary>
internal sealed record Obstruction(string Reason, IReadOnlyList<string> Witness)
{
    /// <summary>Needs a graph that <see cref="Decomposer"/> refuses. Takes linear time.</summary>
    public static Obstruction Find(GraphContent graph, bool hiddenTerminals, WorkMonitor monitor)
    {
        if (GroupEnd(graph) is Obstruction groupEnd)
        {
            return groupEnd;
        }

        if (graph.Nodes.Length == 0 || (graph.Edges.Length == 0 && !hiddenTerminals))
        {
            return new("It has no edge.", [.. graph.Nodes.Select(node => node.Id)]);
        }

        if (Cycle(graph) is string[] cycle)
        {
            return new($"It has a cycle: {Mentions.List(cycle, " -> ")} -> '{cycle[0]}'.", cycle);
        }

        return (hiddenTerminals ? null : ExtraTerminals(graph)) ?? Bridge(graph, monitor);
    }

    /// <summary>The first edge that ends at a group; null if none does.</summary>
    public static Obstruction? GroupEnd(GraphContent graph) => Array.Find(graph.Edges, edge => edge.Source is null || edge.Target is null) is Edge edge
        ? new($"The edge from '{edge.From}' to '{edge.To}' ends at a group.", [edge.From, edge.To])
        : null;

    private static string[]? Cycle(GraphContent graph)
    {
        int count = graph.Nodes.Length;
        var outgoing = new Buckets(count, graph.Tails);
        int[] component = Digraphs.StrongComponents(count, outgoing, graph.Heads, out _);
        int[] next = Arrays.Filled(count, -1);
        for (int edge = graph.Edges.Length - 1; edge >= 0; edge--)
        {
            if (component[graph.Tails[edge]] == component[graph.Heads[edge]])
            {
                next[graph.Tails[edge]] = graph.Heads[edge];
            }
        }

        var walk = new List<int>();
        var seen = new HashSet<int>();
        int node = Array.FindIndex(next, head => head >= 0);
        for (; node >= 0 && seen.Add(node); node = next[node])
        {
            walk.Add(node);
        }

        return node < 0 ? null : [.. walk.Skip(walk.IndexOf(node)).Select(graph.EndId)];
    }

    private static Obstruction? ExtraTerminals(GraphContent graph)
    {
        string[] Without(int[] ends) => [.. Enumerable.Range(0, graph.Nodes.Length).Except(ends).Select(graph.EndId)];
        (string Kind, string[] Ids)[] sides = [("sources", Without(graph.Heads)), ("sinks", Without(graph.Tails))];
        sides = [.. sides.Where(side => side.Ids.Length > 1)];
        string what = string.Join(
            " and ", sides.Select(side => FormattableString.Invariant($"{side.Ids.Length} {side.Kind} ({Mentions.List(side.Ids)})")));
        return sides.Length == 0 ? null : new($"It has {what}, where only one is allowed.", [.. sides.SelectMany(side => side.Ids).Distinct()]);
    }

    // In what reduction leaves, everything before the first join is a tree of forks. The join's latest
    // predecessor has another way to the sink, and that way cannot pass the join: so the two form a bridge.
    private static Obstruction Bridge(GraphContent graph, WorkMonitor monitor)
    {
        using var space = Workspace.Rent();
        int count = graph.Nodes.Length + 2;
        var closed = new TerminalClosure(graph.Nodes.Length, graph.Tails, graph.Heads, space);
        (int Tail, int Head)[] kernel = [.. new Reduction(count, closed.Tails, closed.Heads, closed.EdgeCount, space, monitor).SurvivingEdges()];
        int[] tails = [.. kernel.Select(edge => edge.Tail)], heads = [.. kernel.Select(edge => edge.Head)];
        Buckets outgoing = new(count, tails), incoming = new(count, heads);
        List<int> order = Digraphs.TopologicalOrder(count, outgoing, heads);

        int join = order.First(node => incoming[node].Count > 1);
        HashSet<int> before = [.. incoming[join].ToArray().Select(edge => tails[edge])];
        int fork = order.Last(before.Contains), other = order.First(before.Contains);
        int aside = outgoing[fork].ToArray().Select(edge => heads[edge]).First(node => node != join);
        int top = Meeting(fork, other, incoming, tails), bottom = Meeting(join, aside, outgoing, heads);

        string Name(int node) => Mentions.Of(graph, node);
        return new(
            $"It has a bridge: two branches run from {Name(top)} to {Name(bottom)}, "
                + $"and a path leads across from {Name(fork)} on one to {Name(join)} on the other.",
            [.. new[] { top, fork, join, bottom }.Where(node => node < graph.Nodes.Length).Select(graph.EndId)]);
    }

    private static int Meeting(int first, int second, Buckets edges, int[] ends)
    {
        var path = new HashSet<int> { first };
        while (edges[first].Count > 0)
        {
            path.Add(first = ends[edges[first][0]]);
        }

        while (!path.Contains(second))
        {
            second = ends[edges[second][0]];
        }

        return second;
    }
}
