using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Text;

namespace SPLayout.Layouts.Symmetric;

/// <summary>What an edge needs, in whole pixels of flow coordinates.</summary>
/// <param name="Margin">The room for a label on either side of its column.</param>
/// <param name="Straight">The length of its column that a label takes; 0 with no label.</param>
/// <param name="Least">The least length that was set for it.</param>
internal readonly record struct EdgeRoom(double Margin, double Straight, double Least);

/// <summary>The room of each edge, and the place of its label there. All edges of an orbit get the largest room among them.</summary>
internal sealed class EdgeRooms
{
    // The end gap leaves room for an arrowhead.
    private const double SideGap = 2, EndGap = 12;
    private readonly int[] _orbits;
    private readonly Edge[] _edges;

    // By orbit and by edge. Most edges need nothing and are in neither.
    private readonly Dictionary<int, EdgeRoom> _rooms = [];
    private readonly Dictionary<int, Size> _labels = [];

    public EdgeRooms(GraphContent graph, int[] orbits, Orientation orientation, double fontSize, WorkMonitor monitor)
    {
        (_orbits, _edges) = (orbits, graph.Edges);
        for (int edge = 0; edge < _edges.Length; edge++)
        {
            monitor.Tick();
            Edge item = _edges[edge];
            if (item.Label is not null)
            {
                Size label = _labels[edge] = orientation.Turn(LabelSizes.EdgeLabel(item.Label, fontSize));
                Enlarge(edge, new EdgeRoom(item.LabelSide == EdgeLabelSide.On ? label.Width / 2 : SideGap + label.Width, label.Height + 2 * EndGap, 0));
            }

            if (item.MinimumLength is double least)
            {
                Enlarge(edge, new EdgeRoom(0, 0, Math.Ceiling(least)));
            }
        }
    }

    public EdgeRoom this[int edge] => _rooms.Count > 0 && _rooms.TryGetValue(_orbits[edge], out EdgeRoom room) ? room : default;

    /// <summary>The box of the edge's label, if it has one, given the stretch of its column that is the edge's alone.</summary>
    public Box? PlaceLabel(int edge, double column, double start, double end)
    {
        if (_labels.Count == 0 || !_labels.TryGetValue(edge, out Size label))
        {
            return null;
        }

        double across = _edges[edge].LabelSide switch
        {
            EdgeLabelSide.Right => column + SideGap + label.Width / 2,
            EdgeLabelSide.Left => column - SideGap - label.Width / 2,
            _ => column,
        };
        double along = _edges[edge].LabelPosition switch
        {
            EdgeLabelPosition.Source => start + EndGap + label.Height / 2,
            EdgeLabelPosition.Target => end - EndGap - label.Height / 2,
            _ => (start + end) / 2,
        };
        return new Box(across, along, label.Width, label.Height);
    }

    private void Enlarge(int edge, EdgeRoom need)
    {
        EdgeRoom room = this[edge];
        _rooms[_orbits[edge]] = new EdgeRoom(Math.Max(room.Margin, need.Margin), Math.Max(room.Straight, need.Straight), Math.Max(room.Least, need.Least));
    }
}
