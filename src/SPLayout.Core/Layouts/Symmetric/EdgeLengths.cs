using SPLayout.Runtime;
using SPLayout.Structure;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// The least length of each edge along the flow: the fans at its ends, and a stretch of its own between them.
/// In a tree, edges are lengthened until the nodes of one depth stand in a row. Takes linear time.
/// </summary>
internal static class EdgeLengths
{
    public const double Usual = 40, Stem = Usual / 2;

    /// <summary>Also deepens sloped fans to take up what their edges have gained.</summary>
    public static double[] Find(SpTree tree, NodeRooms nodes, EdgeRooms edges, Fans forks, Fans joins, SymmetricStyle style)
    {
        bool BetweenFans(int edge) => forks.DepthAt(edge) > 0 && joins.DepthAt(edge) > 0;
        double Needed(int edge)
        {
            double own = style switch
            {
                SymmetricStyle.Bus => BetweenFans(edge) ? Usual : Stem,
                SymmetricStyle.Polyline when forks.GrazesAt(edge) || joins.GrazesAt(edge) => Stem,
                _ => 0,
            };
            return forks.DepthAt(edge) + Math.Max(edges[edge].Straight, own) + joins.DepthAt(edge);
        }

        double[] lengths = new double[tree.EdgeCount];
        for (int edge = 0; edge < lengths.Length; edge++)
        {
            lengths[edge] = Math.Max(Usual, Needed(edge));
        }

        AlignRows(tree, tree.Sources, tree.Sinks, nodes.Lengths, lengths);
        AlignRows(tree, tree.Sinks, tree.Sources, nodes.Lengths, lengths);
        for (int edge = 0; edge < lengths.Length; edge++)
        {
            lengths[edge] = Math.Max(lengths[edge], edges[edge].Least);
        }

        if (style == SymmetricStyle.Polyline)
        {
            // An edge between two fans gives to neither, since it cannot give to both.
            double[] spare = [.. lengths.Select((length, edge) => BetweenFans(edge) ? 0 : length - Needed(edge))];
            forks.Deepen(spare);
            joins.Deepen(spare);
        }

        return lengths;
    }

    // Gives all edges of a row one pitch, from the start of the node nearer the root to the start of the other.
    private static void AlignRows(SpTree tree, int[] roots, int[] tips, double[] nodeLengths, double[] lengths)
    {
        if (!tree.IsHiddenNode(tips[0]))
        {
            return;
        }

        List<(int Leaf, int Row)> members = Rows(tree, roots, tips, out int rowCount);
        double[] pitches = new double[rowCount];
        foreach ((int leaf, int row) in members)
        {
            pitches[row] = Math.Max(pitches[row], nodeLengths[roots[leaf]] + lengths[tree.Edges[leaf]]);
        }

        foreach ((int leaf, int row) in members)
        {
            lengths[tree.Edges[leaf]] = pitches[row] - nodeLengths[roots[leaf]];
        }
    }

    // A tree is a parallel part whose branches end in nothing. Its rows go on along a branch until that forks and joins again.
    private static List<(int Leaf, int Row)> Rows(SpTree tree, int[] roots, int[] tips, out int rowCount)
    {
        const int NoRow = 0;
        List<int> nextRow = [NoRow];
        int NewRow()
        {
            nextRow.Add(NoRow);
            return nextRow.Count - 1;
        }

        var members = new List<(int, int)>();
        int[] firstRows = new int[tree.Count];
        for (int part = 0; part < tree.Count; part++)
        {
            if (tree.Kinds[part] != StructureKind.Parallel || tree.IsHiddenNode(roots[part]) || !tree.IsHiddenNode(tips[part]))
            {
                continue;
            }

            int firstRow = firstRows[part] == NoRow ? NewRow() : firstRows[part];
            foreach (int branch in tree.Children[part])
            {
                Slice steps = tree.Children[branch];
                for (int i = 0, row = firstRow; i < steps.Count; i++)
                {
                    int step = steps[roots == tree.Sources ? i : steps.Count - 1 - i];
                    if (tree.Kinds[step] == StructureKind.Parallel || tree.IsHiddenNode(tips[step]))
                    {
                        firstRows[step] = tree.IsHiddenNode(tips[step]) ? row : NoRow;
                        break;
                    }

                    members.Add((step, row));
                    int next = nextRow[row] == NoRow ? NewRow() : nextRow[row];
                    row = nextRow[row] = next;
                }
            }
        }

        rowCount = nextRow.Count;
        return members;
    }
}
