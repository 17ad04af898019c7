using SPLayout.Graphs;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// The band on one side of each node in which its edges pass between the node and their columns. A band holds nothing else,
/// so no two edges cross. Its depth is bounded by the node's degree, which keeps the drawing's length linear.
/// </summary>
internal sealed class Fans
{
    private const double LevelDistance = 40, Stem = LevelDistance / 2;
    private const double Slope = 0.3, DeepestFan = 100, DeepestFanPerEdge = 12;
    private readonly int[] _ends;

    /// <param name="ends">The edges' tails for the bands after the nodes, or their heads for those before.</param>
    /// <param name="degrees">How often each node is among <paramref name="ends"/>.</param>
    public Fans(int[] ends, int[] degrees, Columns columns, SymmetricStyle style)
    {
        (_ends, Spreads, Depths) = (ends, new double[degrees.Length], new double[degrees.Length]);
        for (int edge = 0; edge < ends.Length; edge++)
        {
            Spreads[ends[edge]] = Math.Max(Spreads[ends[edge]], Math.Abs(columns.OfEdges[edge] - columns.OfNodes[ends[edge]]));
        }

        for (int node = 0; node < degrees.Length; node++)
        {
            Depths[node] = degrees[node] < 2 || style == SymmetricStyle.Visibility ? 0
                : style == SymmetricStyle.Bus ? Stem
                : Math.Max(LevelDistance, Math.Min(Math.Round(Slope * Spreads[node]), DeepestFan + DeepestFanPerEdge * degrees[node]));
        }
    }

    /// <summary>By node: how far its farthest column stands from it.</summary>
    public double[] Spreads { get; }

    /// <summary>By node; 0 where edges need no band.</summary>
    public double[] Depths { get; }

    /// <summary>The least length of each edge: the bands at its ends, and a stretch of its own between them.</summary>
    public static double[] EdgeLengths(GraphContent graph, Fans forks, Fans joins, EdgeRooms rooms, SymmetricStyle style)
    {
        double[] lengths = new double[graph.Edges.Length];
        for (int edge = 0; edge < lengths.Length; edge++)
        {
            double own = Math.Max(rooms[edge].Straight, style == SymmetricStyle.Bus ? Stem : 0);
            lengths[edge] = Math.Max(LevelDistance, forks.DepthAt(edge) + own + joins.DepthAt(edge));
        }

        for (int edge = 0; edge < lengths.Length; edge++)
        {
            lengths[edge] = Math.Max(lengths[edge], rooms[edge].Least);
        }

        return lengths;
    }

    private double DepthAt(int edge) => Depths[_ends[edge]];
}
