using SPLayout.Graphs;
using SPLayout.Runtime;

namespace SPLayout.Structure;

/// <summary>Recognises two-terminal series-parallel digraphs and builds their structure trees, in linear time.</summary>
internal static class Decomposer
{
    /// <summary>The tree of a graph, or a <c>NotSeriesParallel</c> error with the witness, followed by <paramref name="advice"/>.</summary>
    public static SpTree Require(Graph graph, bool hiddenTerminals, string advice, WorkMonitor monitor)
    {
        GraphContent content = graph.Content;
        if (TryDecompose(content, hiddenTerminals, monitor) is SpTree tree)
        {
            return tree;
        }

        Obstruction obstruction = Obstruction.Find(content, hiddenTerminals, monitor);
        string message = $"The graph is not series-parallel. {obstruction.Reason} {advice}";
        throw new SPLayoutException(ErrorKind.NotSeriesParallel, message) { Witness = obstruction.Witness };
    }

    /// <summary>Null if the graph is not series-parallel, has no node, or has an edge that ends at a group.</summary>
    public static SpTree? TryDecompose(GraphContent graph, bool hiddenTerminals, WorkMonitor monitor) =>
        graph.HasGroupEnds ? null : TryDecompose(graph.Nodes.Length, graph.Tails, graph.Heads, hiddenTerminals, monitor);

    /// <summary>Null if the graph is not series-parallel, or has no node.</summary>
    /// <param name="hiddenTerminals">
    /// Joins several sources to a hidden source, and several sinks to a hidden sink. A graph of one node gets both.
    /// </param>
    public static SpTree? TryDecompose(int nodeCount, int[] tails, int[] heads, bool hiddenTerminals, WorkMonitor monitor)
    {
        using var space = Workspace.Rent();
        var closed = new TerminalClosure(nodeCount, tails, heads, space);
        if (closed.SourceCount == 0 || closed.SinkCount == 0 || (!hiddenTerminals && closed.EdgeCount > tails.Length))
        {
            return null;
        }

        // A cycle cannot reduce away: it leaves a loop or more. A loop is all that is left when the only source is a lone node.
        var reduction = new Reduction(nodeCount + 2, closed.Tails, closed.Heads, closed.EdgeCount, space, monitor);
        return reduction.Survivors == 1 && !reduction.HasLoop ? reduction.ToTree(nodeCount, tails.Length, monitor) : null;
    }
}
