using SPLayout.Runtime;
using SPLayout.Structure;
using SPLayout.Symmetry;

namespace SPLayout.Layouts.Footprints;

/// <summary>
/// The minimal footprints of every part (Hong, Eades, Quigley and Lee, section 5). A list depends on the label alone, holds the
/// quarter turn of each of its footprints, and starts with the flat drawing turned along y.
/// </summary>
internal sealed class MinimalFootprints
{
    private readonly PartLabels _labels;
    private readonly Staircases _store;
    private readonly Staircase[] _lists;

    public MinimalFootprints(PartLabels labels, WorkMonitor monitor)
    {
        monitor.Stage("Finding minimal footprints", 0.5);
        (_labels, _store, _lists) = (labels, new Staircases(monitor), new Staircase[labels.Count]);
        Staircase edge = _store.Single(new Footprint(1, 1));
        var operands = new Queue<Staircase>();
        for (int label = 0; label < labels.Count; label++)
        {
            _lists[label] = labels.Kind(label) == StructureKind.Edge ? edge
                : labels.Reversal(label) < label ? _lists[labels.Reversal(label)]
                : Compose(label, operands);
        }
    }

    /// <summary>Those of the whole graph, from the widest to the narrowest.</summary>
    public Footprint[] OfWhole() => [.. _store.Footprints(_lists[_labels.Of[0]]).Reverse()];

    /// <summary>The part's least extent along one axis, given a bound on the other.</summary>
    public int LeastExtent(int part, int bound) => _store.LeastDepth(_lists[_labels.Of[part]], bound);

    // Merges in rounds, so that a long list among k short ones is copied log k times and not k times.
    private Staircase Compose(int label, Queue<Staircase> operands)
    {
        int mark = _store.Top;
        bool series = _labels.Kind(label) == StructureKind.Series;
        Slice members = _labels.Members(label), sizes = _labels.Multiplicities(label);
        for (int i = 0; i < members.Count; i++)
        {
            operands.Enqueue(series || sizes[i] == 1 ? _lists[members[i]] : _store.Repeat(_lists[members[i]], sizes[i]));
        }

        while (operands.Count > 1)
        {
            operands.Enqueue(_store.Combine(operands.Dequeue(), operands.Dequeue(), series));
        }

        return _store.Keep(series ? operands.Dequeue() : _store.EitherWay(operands.Dequeue()), mark);
    }
}
