namespace SPLayout.Geometry;

/// <summary>A growing bounding rectangle.</summary>
internal struct Extent
{
    private bool _started;
    private double _left, _top, _right, _bottom;

    public readonly Box Box => Box.Between(_left, _top, _right, _bottom);

    public void Add(Point point) => Add(point.X, point.Y, point.X, point.Y);

    public void Add(Box box) => Add(box.Left, box.Top, box.Right, box.Bottom);

    private void Add(double left, double top, double right, double bottom)
    {
        _left = !_started || left < _left ? left : _left;
        _top = !_started || top < _top ? top : _top;
        _right = !_started || right > _right ? right : _right;
        _bottom = !_started || bottom > _bottom ? bottom : _bottom;
        _started = true;
    }
}
