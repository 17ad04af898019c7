using SPLayout.Geometry;

namespace SPLayout.Tests.Support;

/// <summary>A rectangle by its sides, with the tolerance that coordinates rounded to hundredths need.</summary>
internal readonly record struct Rect(double Left, double Top, double Right, double Bottom)
{
    public const double Tolerance = 0.011;

    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public static Rect Of(double x, double y, double width, double height) => new(x - width / 2, y - height / 2, x + width / 2, y + height / 2);

    public static Rect Of(Box box) => Of(box.X, box.Y, box.Width, box.Height);

    public static Rect Of(Point a, Point b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X), Math.Max(a.Y, b.Y));

    public static Rect Around(IEnumerable<Rect> all) =>
        all.Aggregate((a, b) => new Rect(Math.Min(a.Left, b.Left), Math.Min(a.Top, b.Top), Math.Max(a.Right, b.Right), Math.Max(a.Bottom, b.Bottom)));

    public Rect Grown(double by) => new(Left - by, Top - by, Right + by, Bottom + by);

    public bool Holds(Point p, double slack = Tolerance) => Left - slack <= p.X && p.X <= Right + slack && Top - slack <= p.Y && p.Y <= Bottom + slack;

    public bool Holds(Rect other) => Holds(new Point(other.Left, other.Top)) && Holds(new Point(other.Right, other.Bottom));

    public bool Touches(Rect other) =>
        other.Left - Tolerance <= Right && Left - Tolerance <= other.Right && other.Top - Tolerance <= Bottom && Top - Tolerance <= other.Bottom;

    public bool Overlaps(Rect other) =>
        Math.Min(Right, other.Right) - Math.Max(Left, other.Left) > Tolerance && Math.Min(Bottom, other.Bottom) - Math.Max(Top, other.Top) > Tolerance;

    /// <summary>Whether the segment enters the interior.</summary>
    public bool IsCutBy(Point a, Point b)
    {
        double enter = 0, leave = 1;
        bool Clip(double low, double high, double from, double step)
        {
            if (step != 0)
            {
                (double first, double second) = ((low - from) / step, (high - from) / step);
                (enter, leave) = (Math.Max(enter, Math.Min(first, second)), Math.Min(leave, Math.Max(first, second)));
            }

            return low < high && (step != 0 || (low < from && from < high));
        }

        return Clip(Left + Tolerance, Right - Tolerance, a.X, b.X - a.X) && Clip(Top + Tolerance, Bottom - Tolerance, a.Y, b.Y - a.Y) && enter < leave;
    }

    public double DistanceTo(Rect other) =>
        double.Hypot(Math.Max(0, Math.Max(other.Left - Right, Left - other.Right)), Math.Max(0, Math.Max(other.Top - Bottom, Top - other.Bottom)));

    public double DistanceTo(Point a, Point b)
    {
        Point[] corners = [new(Left, Top), new(Right, Top), new(Left, Bottom), new(Right, Bottom)];
        return IsCutBy(a, b) ? 0 : Math.Min(Math.Min(DistanceTo(Of(a, a)), DistanceTo(Of(b, b))), corners.Min(corner => Lines.Distance(corner, a, b)));
    }
}

/// <summary>Finds the rectangles that touch a rectangle, through a uniform grid.</summary>
internal sealed class RectIndex
{
    private readonly IReadOnlyList<Rect> _rects;
    private readonly List<int>[] _cells;
    private readonly Rect _all;
    private readonly int _side;

    public RectIndex(IReadOnlyList<Rect> rects)
    {
        (_rects, _side) = (rects, 1 + (int)Math.Sqrt(rects.Count));
        _all = rects.Count == 0 ? default : Rect.Around(rects).Grown(1);
        _cells = new List<int>[_side * _side];
        for (int i = 0; i < rects.Count; i++)
        {
            foreach (int cell in Cover(rects[i]))
            {
                (_cells[cell] ??= []).Add(i);
            }
        }
    }

    public HashSet<int> Near(Rect rect)
    {
        var found = new HashSet<int>();
        foreach (int cell in _rects.Count == 0 ? [] : Cover(rect.Grown(Rect.Tolerance)))
        {
            for (int i = 0; i < _cells[cell]?.Count; i++)
            {
                if (_rects[_cells[cell][i]].Touches(rect))
                {
                    found.Add(_cells[cell][i]);
                }
            }
        }

        return found;
    }

    /// <summary>Each pair that stands within the distance along both axes, once.</summary>
    public IEnumerable<(int First, int Second)> Pairs(double within = 0) =>
        Enumerable.Range(0, _rects.Count).SelectMany(i => Near(_rects[i].Grown(within)).Where(j => j > i).Select(j => (i, j)));

    private IEnumerable<int> Cover(Rect rect)
    {
        int Column(double x) => (int)Math.Clamp((x - _all.Left) / _all.Width * _side, 0, _side - 1);
        int Row(double y) => (int)Math.Clamp((y - _all.Top) / _all.Height * _side, 0, _side - 1);
        for (int row = Row(rect.Top), lastRow = Row(rect.Bottom); row <= lastRow; row++)
        {
            for (int column = Column(rect.Left), lastColumn = Column(rect.Right); column <= lastColumn; column++)
            {
                yield return row * _side + column;
            }
        }
    }
}
