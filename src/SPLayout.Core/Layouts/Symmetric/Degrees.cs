using SPLayout.Graphs;

namespace SPLayout.Layouts.Symmetric;

/// <summary>How many edges enter and leave each node.</summary>
internal sealed class Degrees
{
    public Degrees(GraphContent graph)
    {
        (In, Out) = (new int[graph.Nodes.Length], new int[graph.Nodes.Length]);
        for (int edge = 0; edge < graph.Edges.Length; edge++)
        {
            In[graph.Heads[edge]]++;
            Out[graph.Tails[edge]]++;
        }
    }

    public int[] In { get; }

    public int[] Out { get; }
}
