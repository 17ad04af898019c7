using SPLayout.Runtime;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// The band on one side of each node in which its edges pass between the node and their columns. A band holds nothing else,
/// so no two edges cross. Its depth is bounded by the node's degree, which keeps the drawing's length linear.
/// </summary>
internal sealed class Fans
{
    /// <summary>The progress along the flow, for each unit across it, below which an arrowhead would lie against its node.</summary>
    public const double GrazingSlope = 0.3;

    private const double Slope = 0.42, DeepestFan = 100, DeepestFanPerEdge = 14;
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
                : style == SymmetricStyle.Bus ? EdgeLengths.Stem
                : Math.Max(EdgeLengths.Usual, Math.Min(Math.Round(Slope * Spreads[node]), DeepestFan + DeepestFanPerEdge * degrees[node]));
        }
    }

    /// <summary>By node: how far its farthest column stands from it.</summary>
    public double[] Spreads { get; }

    /// <summary>By node; 0 where edges need no band.</summary>
    public double[] Depths { get; }

    public double DepthAt(int edge) => Depths[_ends[edge]];

    public bool GrazesAt(int edge) => DepthAt(edge) < GrazingSlope * Spreads[_ends[edge]];

    /// <summary>Deepens each band by the length that all its edges can spare.</summary>
    public void Deepen(double[] spare)
    {
        double[] least = Arrays.Filled(Depths.Length, double.MaxValue);
        for (int edge = 0; edge < _ends.Length; edge++)
        {
            least[_ends[edge]] = Math.Min(least[_ends[edge]], spare[edge]);
        }

        for (int node = 0; node < Depths.Length; node++)
        {
            Depths[node] += Depths[node] > 0 ? least[node] : 0;
        }
    }
}
