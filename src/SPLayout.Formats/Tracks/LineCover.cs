using SPLayout.Formats.Output;
using SPLayout.Geometry;

namespace SPLayout.Formats.Tracks;

/// <summary>The stretches of each line that some edge uses, for asking whether a point is clear of crossing lines.</summary>
internal sealed class LineCover(TrackPoints points)
{
    // By line, ascending: the hundredths at which a used stretch begins, ends, begins and so on.
    private readonly List<long> _bounds = [];
    private readonly int[] _first = new int[points.LineCount + 1];
    private readonly (long[] Offsets, int[] Lines)[] _upright = [points.UprightLines(0), points.UprightLines(1)];

    /// <summary>Lines must come in order, each with at least one stretch.</summary>
    public void AddBound(int line, long position)
    {
        _bounds.Add(position);
        _first[line + 1] = _bounds.Count;
    }

    /// <summary>Whether a line that runs along <paramref name="axis"/>, 0 for x or 1 for y, passes within a distance of the point.</summary>
    public bool Passes(int axis, Point point, double distance)
    {
        (long[] offsets, int[] lines) = _upright[axis];
        long along = Numbers.Hundredths(axis == 0 ? point.X : point.Y), across = Numbers.Hundredths(axis == 0 ? point.Y : point.X), reach = Numbers.Hundredths(distance);
        int found = Array.BinarySearch(offsets, across - reach + 1);
        for (int i = found < 0 ? ~found : found; i < offsets.Length && offsets[i] < across + reach; i++)
        {
            int first = _first[lines[i]], bound = _bounds.BinarySearch(first, _first[lines[i] + 1] - first, along, null);
            if (bound < 0 && (~bound - first) % 2 == 1)
            {
                return true;
            }
        }

        return false;
    }
}
