using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Symmetry;
using SPLayout.Text;

namespace SPLayout.Layouts.Symmetric;

/// <summary>What an edge needs, in whole pixels of flow coordinates.</summary>
/// <param name="Left">The room for a label to the left of its column.</param>
/// <param name="Right">The same, to the right.</param>
/// <param name="Straight">The length of its column that a label takes; 0 with no label.</param>
/// <param name="Least">The least length that was set for it.</param>
internal readonly record struct EdgeRoom(double Left, double Right, double Straight, double Least)
{
    public EdgeRoom Mirrored => this with { Left = Right, Right = Left };

    public EdgeRoom Max(EdgeRoom other) =>
        new(Math.Max(Left, other.Left), Math.Max(Right, other.Right), Math.Max(Straight, other.Straight), Math.Max(Least, other.Least));
}

/// <summary>The room of each edge, and the place of its label there. All edges of an orbit get the largest room among them.</summary>
internal sealed class EdgeRooms
{
    // The end gap leaves room for an arrowhead.
    private const double SideGap = 2, EndGap = 12;
    private readonly EdgeOrbit[] _orbits;
    private readonly Edge[] _edges;

    // By orbit and by edge. Most edges need nothing and are in neither.
    private readonly Dictionary<int, EdgeRoom> _rooms = [];
    private readonly Dictionary<int, Size> _labels = [];

    public EdgeRooms(GraphContent graph, EdgeOrbit[] orbits, Orientation orientation, double fontSize, WorkMonitor monitor)
    {
        (_orbits, _edges) = (orbits, graph.Edges);
        for (int edge = 0; edge < _edges.Length; edge++)
        {
            monitor.Tick();
            Edge item = _edges[edge];
            if (item.Label is not null)
            {
                Size label = _labels[edge] = orientation.Turn(LabelSizes.EdgeLabel(item.Label, fontSize));
                double offset = Offset(item.LabelSide, label);
                Enlarge(edge, new EdgeRoom(label.Width / 2 - offset, label.Width / 2 + offset, label.Height + 2 * EndGap, 0));
            }

            if (item.MinimumLength is double least)
            {
                Enlarge(edge, new EdgeRoom(0, 0, 0, Math.Ceiling(least)));
            }
        }
    }

    public EdgeRoom this[int edge] => _rooms.Count == 0 || !_rooms.TryGetValue(_orbits[edge].Model, out EdgeRoom room) ? default
        : _orbits[edge].IsMirrored ? room.Mirrored
        : room;

    /// <summary>The box of the edge's label, if it has one, given the stretch of its column that is the edge's alone.</summary>
    public Box? PlaceLabel(int edge, double column, double start, double end)
    {
        if (_labels.Count == 0 || !_labels.TryGetValue(edge, out Size label))
        {
            return null;
        }

        double along = _edges[edge].LabelPosition switch
        {
            EdgeLabelPosition.Source => start + EndGap + label.Height / 2,
            EdgeLabelPosition.Target => end - EndGap - label.Height / 2,
            _ => (start + end) / 2,
        };
        return new Box(column + Offset(_edges[edge].LabelSide, label), along, label.Width, label.Height);
    }

    private static double Offset(EdgeLabelSide side, Size label) => side.Sign() * (SideGap + label.Width / 2);

    private void Enlarge(int edge, EdgeRoom need)
    {
        EdgeRoom room = this[edge].Max(need);
        _rooms[_orbits[edge].Model] = _orbits[edge].IsOnAxis ? room.Max(room.Mirrored) : _orbits[edge].IsMirrored ? room.Mirrored : room;
    }
}
