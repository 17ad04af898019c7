using SPLayout.Runtime;
using SPLayout.Structure;
using SPLayout.Symmetry;

namespace SPLayout.Layouts.Footprints;

/// <summary>
/// The axis of every part, seen from above, for one minimal footprint of the whole. Each part is centred in its own rectangle,
/// and the rectangles of parallel branches are disjoint. A part's choice depends only on its label and its bounds,
/// so a twin is its partner's half-turn or reflection, and symmetry costs no room.
/// </summary>
internal sealed class FloorPlan
{
    private readonly MinimalFootprints _minimal;
    private readonly Footprint[] _footprints;

    public FloorPlan(Arrangement arrangement, MinimalFootprints minimal, Footprint whole, WorkMonitor monitor)
    {
        SpTree tree = arrangement.Tree;
        (_minimal, _footprints) = (minimal, new Footprint[tree.Count]);
        (X, Y, AlongX) = (new double[tree.Count], new double[tree.Count], new bool[tree.Count]);
        (_footprints[0], X[0], Y[0]) = (whole, (whole.X - 1) / 2.0, (whole.Y - 1) / 2.0);
        for (int part = 0; part < tree.Count; part++)
        {
            monitor.Tick();
            if (tree.Kinds[part] == StructureKind.Series)
            {
                Stack(part, arrangement.Children(part));
            }
            else if (tree.Kinds[part] == StructureKind.Parallel)
            {
                Align(part, arrangement.Children(part));
            }
        }
    }

    /// <summary>By part: whole or half units, from 0.</summary>
    public double[] X { get; }

    /// <inheritdoc cref="X"/>
    public double[] Y { get; }

    /// <summary>By parallel part: whether its branches stand in a row along x, and not along y.</summary>
    public bool[] AlongX { get; }

    private void Stack(int part, Slice children)
    {
        foreach (int child in children)
        {
            (_footprints[child], X[child], Y[child]) = (Shallowest(child, _footprints[part].X), X[part], Y[part]);
        }
    }

    private void Align(int part, Slice branches)
    {
        Footprint whole = _footprints[part];
        int width = 0;
        foreach (int branch in branches)
        {
            width += _minimal.LeastExtent(branch, whole.Y);
        }

        // The footprint is minimal, so the row that fits it fills it.
        bool alongX = AlongX[part] = width <= whole.X;
        double start = (alongX ? whole.X : whole.Y) / -2.0;
        foreach (int branch in branches)
        {
            Footprint own = Shallowest(branch, alongX ? whole.Y : whole.X);
            double offset = start + own.Y / 2.0;
            (_footprints[branch], X[branch], Y[branch]) = alongX
                ? (new Footprint(own.Y, own.X), X[part] + offset, Y[part])
                : (own, X[part], Y[part] + offset);
            start += own.Y;
        }
    }

    private Footprint Shallowest(int part, int width)
    {
        int depth = _minimal.LeastExtent(part, width);
        return new Footprint(_minimal.LeastExtent(part, depth), depth);
    }
}
