using SPLayout.Runtime;
using SPLayout.Structure;
using SPLayout.Symmetry;

namespace SPLayout.Layouts.Symmetric;

/// <summary>
/// Places the nodes along the flow, in linear time. No part is stretched inside, so isomorphic parts look alike:
/// the slack of a short branch goes to its first and last edges. Start and end are treated alike.
/// </summary>
internal static class Levels
{
    /// <summary>The middle of each node, with the drawing starting at 0.</summary>
    /// <param name="edgeLengths">The least distance between the rooms of each edge's ends.</param>
    /// <param name="nodeLengths">The room of each node.</param>
    public static double[] Place(Arrangement arrangement, double[] edgeLengths, double[] nodeLengths, WorkMonitor monitor)
    {
        SpTree tree = arrangement.Tree;
        using var space = Workspace.Rent();
        double[] lengths = space.Doubles(tree.Count), starts = space.Doubles(tree.Count), levels = new double[tree.NodeCount];
        for (int part = tree.Count - 1; part >= 0; part--)
        {
            monitor.Tick();
            if (tree.IsRealEdge(part))
            {
                lengths[part] = edgeLengths[tree.Edges[part]];
            }

            if (tree.Parents[part] is >= 0 and int parent)
            {
                double joint = tree.Sinks[part] == tree.Sinks[parent] ? 0 : nodeLengths[tree.Sinks[part]];
                lengths[parent] = tree.Kinds[parent] == StructureKind.Series
                    ? lengths[parent] + lengths[part] + joint
                    : Math.Max(lengths[parent], lengths[part]);
            }
        }

        // Puts a node at a level, and returns the level beyond it.
        double Put(int node, double start)
        {
            if (tree.IsHiddenNode(node))
            {
                return start;
            }

            levels[node] = start + nodeLengths[node] / 2;
            return start + nodeLengths[node];
        }

        starts[0] = Put(tree.Sources[0], 0);
        Put(tree.Sinks[0], starts[0] + lengths[0]);
        for (int part = 1; part < tree.Count; part++)
        {
            monitor.Tick();
            int parent = tree.Parents[part];
            starts[part] = starts[parent];
            if (tree.Kinds[parent] == StructureKind.Parallel)
            {
                starts[part] += Alignment(arrangement, parent) * (lengths[parent] - lengths[part]);
            }
            else if (tree.Sinks[part] != tree.Sinks[parent])
            {
                // A series part's entry moves on to the start of its next child.
                starts[parent] = Put(tree.Sinks[part], starts[part] + lengths[part]);
            }
        }

        return levels;
    }

    // Branches that end in nothing, as in a tree, stay by the terminal that they have.
    private static double Alignment(Arrangement arrangement, int part)
    {
        SpTree tree = arrangement.Tree;
        return (tree.IsHiddenNode(tree.Sources[part]), tree.IsHiddenNode(tree.Sinks[part])) switch
        {
            (true, false) => 1,
            (false, true) => 0,
            (true, true) when !arrangement.Shown.SwapsEnds() => 0,
            _ => 0.5,
        };
    }
}
