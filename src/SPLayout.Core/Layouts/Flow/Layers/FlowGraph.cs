using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>A component made acyclic: every edge runs from an upper vertex to a lower one. Edges are numbered as in the component.</summary>
internal sealed class FlowGraph
{
    public FlowGraph(FlowContext context, Component component)
    {
        (Context, Component, Nesting) = (context, component, new Nesting(context, component));
        (Uppers, Lowers, Reversed) = CycleBreaker.Orient(component, Nesting, context.Monitor);
        (Outgoing, Incoming) = (new Buckets(VertexCount, Uppers), new Buckets(VertexCount, Lowers));
        IsSorted = BranchOrder.IsAsked(context, component.Edges);
        for (int vertex = 0; IsSorted && vertex < VertexCount; vertex++)
        {
            int[] edges = Outgoing[vertex].ToArray();
            StableSort.Sort(edges, (a, b) => Reversed[a] || Reversed[b] ? Reversed[a].CompareTo(Reversed[b]) : BranchOrder.Compare(context, component.Edges[a], component.Edges[b]));
            edges.CopyTo(Outgoing.Items, Outgoing.Start[vertex]);
        }

        Ports = new PortTable(this);
    }

    public FlowContext Context { get; }

    public Component Component { get; }

    public Nesting Nesting { get; }

    public int VertexCount => Nesting.VertexCount;

    public int EdgeCount => Uppers.Length;

    public int[] Uppers { get; }

    public int[] Lowers { get; }

    /// <summary>The edge points against the flow: its source is its lower vertex.</summary>
    public bool[] Reversed { get; }

    /// <summary>Each vertex's edges to lower ones, in the order that the caller wants them.</summary>
    public Buckets Outgoing { get; }

    public Buckets Incoming { get; }

    /// <summary>The caller asked for an order of branches.</summary>
    public bool IsSorted { get; }

    public PortTable Ports { get; }

    /// <summary>Whether the vertex takes up room in its layer: a node, or a stretch of frame where edges end.</summary>
    public bool IsSolid(int vertex) => Nesting.IsNode(vertex) || Outgoing[vertex].Count + Incoming[vertex].Count > 0;
}
