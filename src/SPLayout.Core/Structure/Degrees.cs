using SPLayout.Graphs;

namespace SPLayout.Structure;

/// <summary>How many edges enter and leave each node.</summary>
internal sealed class Degrees
{
    /// <summary>Needs a graph in which no edge ends at a group.</summary>
    public Degrees(GraphContent graph)
        : this(graph.Nodes.Length, graph.Tails, graph.Heads)
    {
    }

    public Degrees(int nodeCount, int[] tails, int[] heads)
    {
        (In, Out) = (new int[nodeCount], new int[nodeCount]);
        for (int edge = 0; edge < tails.Length; edge++)
        {
            In[heads[edge]]++;
            Out[tails[edge]]++;
        }
    }

    public int[] In { get; }

    public int[] Out { get; }

    /// <summary>By node, with directions ignored.</summary>
    public int[] Totals() => [.. In.Zip(Out, (entering, leaving) => entering + leaving)];
}
