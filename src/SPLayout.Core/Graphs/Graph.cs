using SPLayout.Geometry;

namespace SPLayout.Graphs;

/// <summary>An immutable directed graph, with its nodes, edges and groups in input order. <see cref="GraphBuilder"/> makes one.</summary>
public sealed class Graph
{
    internal Graph(GraphContent content) => Content = content;

    public IReadOnlyList<Node> Nodes => Array.AsReadOnly(Content.Nodes);

    public IReadOnlyList<Edge> Edges => Array.AsReadOnly(Content.Edges);

    public IReadOnlyList<Group> Groups => Array.AsReadOnly(Content.Groups);

    /// <summary>The title that the graph's file gave it.</summary>
    public string? Title => Content.Title;

    /// <summary>The orientation that the graph's file asked for. Layouts use it unless they are given another.</summary>
    public Orientation? Orientation => Content.Orientation;

    internal GraphContent Content { get; }

    public override string ToString() => FormattableString.Invariant($"Graph with {Content.Nodes.Length} nodes and {Content.Edges.Length} edges");
}
