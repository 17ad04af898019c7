namespace SPLayout.Graphs.Joins;

/// <summary>
/// A graph between two terminals, as a recipe. It knows its terminals' names and its size without being built.
/// </summary>
/// <param name="sourceName">Null for an unnamed terminal.</param>
/// <param name="size">Nodes and edges together, before any are merged.</param>
internal abstract class Operand(string? sourceName, string? sinkName, long size)
{
    public string? SourceName => sourceName;

    public string? SinkName => sinkName;

    public long Size => size;
}

/// <summary>Two or more operands, in series or in parallel.</summary>
internal sealed class Composite(bool isSeries, Operand[] parts, string? sourceName, string? sinkName)
    : Operand(sourceName, sinkName, parts.Sum(part => part.Size))
{
    public bool IsSeries => isSeries;

    public Operand[] Parts => parts;
}

/// <summary>A built graph as an operand.</summary>
internal sealed class Piece : Operand
{
    private Piece(GraphContent content, End source, End sink)
        : base(source.NameIn(content), sink.NameIn(content), content.Nodes.Length + content.Edges.Length) => (Content, Source, Sink) = (content, source, sink);

    public GraphContent Content { get; }

    public End Source { get; }

    public End Sink { get; }

    /// <summary>Needs a graph with a node. One with a single node is a task.</summary>
    public static Piece Of(GraphContent content)
    {
        int[] sources = Without(content, content.Heads, "source"), sinks = Without(content, content.Tails, "sink");
        TaskEnds tasks = sources.Length == 1 && sinks.Length == 1 && sources[0] == sinks[0] ? TaskEnds.Source | TaskEnds.Sink : content.TaskEnds;
        return new Piece(content, new End(sources, tasks.HasFlag(TaskEnds.Source)), new End(sinks, tasks.HasFlag(TaskEnds.Sink)));
    }

    private static int[] Without(GraphContent content, int[] ends, string kind)
    {
        bool[] isEnd = new bool[content.Nodes.Length + content.Groups.Length];
        for (int edge = 0; edge < ends.Length; edge++)
        {
            isEnd[ends[edge]] |= content.Tails[edge] != content.Heads[edge];
        }

        int[] nodes = [.. Enumerable.Range(0, content.Nodes.Length).Where(node => !isEnd[node])];
        return nodes.Length > 0
            ? nodes
            : throw SPLayoutException.Invalid($"The graph that holds '{content.Nodes[0].Id}' has no {kind} to join at, because of a cycle. Add a node that is its {kind}.");
    }

    /// <summary>The sources or the sinks of a piece.</summary>
    internal readonly record struct End(int[] Nodes, bool IsTask)
    {
        /// <summary>Whether the one node here is itself the terminal. If not, an unnamed terminal is added.</summary>
        public bool IsTerminal => Nodes.Length == 1 && !IsTask;

        public string? NameIn(GraphContent content) => IsTerminal && !content.Nodes[Nodes[0]].IsUnnamed ? content.Nodes[Nodes[0]].Id : null;
    }
}
