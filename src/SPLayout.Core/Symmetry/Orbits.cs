using SPLayout.Runtime;
using SPLayout.Structure;

namespace SPLayout.Symmetry;

/// <param name="Model">The edge that stands for the orbit.</param>
/// <param name="IsMirrored">Whether this edge's left is the model's right.</param>
/// <param name="IsOnAxis">Whether a symmetry swaps the edge's own two sides.</param>
internal readonly record struct EdgeOrbit(int Model, bool IsMirrored, bool IsOnAxis);

/// <summary>Finds the nodes and edges that stand in the same place of an arrangement's copies and reflections. Takes linear time.</summary>
internal static class Orbits
{
    /// <summary>For each real node, the one that stands for its orbit.</summary>
    public static int[] NodeOrbits(this Arrangement arrangement)
    {
        SpTree tree = arrangement.Tree;
        int[] orbits = Arrays.Identity(tree.NodeCount);
        if (arrangement.Shown.SwapsEnds() && !tree.IsHiddenNode(tree.Sinks[0]))
        {
            orbits[tree.Sinks[0]] = tree.Sources[0];
        }

        for (int part = 0; part < tree.Count; part++)
        {
            if (tree.Kinds[part] != StructureKind.Series)
            {
                continue;
            }

            Slice children = arrangement.Children(part), models = arrangement.Children(arrangement.Original(part));
            bool swapsOwnEnds = arrangement.ShownBy(part).SwapsEnds(), isTurned = (arrangement.ReflectionOf(part) & Reflection.Ends) != 0;
            for (int joint = 0, last = children.Count - 2; joint <= last; joint++)
            {
                int model = swapsOwnEnds ? Math.Min(joint, last - joint) : isTurned ? last - joint : joint;
                orbits[tree.Sinks[children[joint]]] = tree.Sinks[models[model]];
            }
        }

        return orbits;
    }

    /// <summary>For each real edge, its orbit.</summary>
    public static EdgeOrbit[] EdgeOrbits(this Arrangement arrangement)
    {
        SpTree tree = arrangement.Tree;
        var orbits = new EdgeOrbit[tree.EdgeCount];
        for (int part = 0; part < tree.Count; part++)
        {
            if (tree.IsRealEdge(part))
            {
                orbits[tree.Edges[part]] = new EdgeOrbit(
                    Model: tree.Edges[arrangement.Original(part)],
                    IsMirrored: (arrangement.ReflectionOf(part) & Reflection.Sides) != 0,
                    IsOnAxis: (arrangement.ShownBy(part) & (KindSet.Mirror | KindSet.Rotation)) != 0);
            }
        }

        return orbits;
    }
}
