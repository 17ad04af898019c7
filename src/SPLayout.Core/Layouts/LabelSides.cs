using SPLayout.Geometry;
using SPLayout.Graphs;

namespace SPLayout.Layouts;

/// <summary>The way from a node or an edge to a label beside it.</summary>
internal static class LabelSides
{
    /// <summary>A unit step in the picture, for a label that stands outside its node.</summary>
    public static Point Direction(this NodeLabelPosition position) => position switch
    {
        NodeLabelPosition.Left => new Point(-1, 0),
        NodeLabelPosition.Right => new Point(1, 0),
        NodeLabelPosition.Top => new Point(0, -1),
        _ => new Point(0, 1),
    };

    /// <summary>Across the flow: −1, 1, or 0 for a label on its line.</summary>
    public static int Sign(this EdgeLabelSide side) => side switch
    {
        EdgeLabelSide.Left => -1,
        EdgeLabelSide.Right => 1,
        _ => 0,
    };
}
