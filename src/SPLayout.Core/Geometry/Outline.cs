using SPLayout.Graphs;

namespace SPLayout.Geometry;

/// <summary>The outline of each node shape inside its box, shared by the layouts that end edges on it and the writers that draw it.</summary>
internal static class Outline
{
    public static double CornerRadius(NodeShape shape, Size size) =>
        shape == NodeShape.Rounded ? Math.Min(6, Math.Min(size.Width, size.Height) / 2) : 0;

    /// <summary>How far a hexagon's left and right points stand out from its flat top.</summary>
    public static double HexagonTip(Size size) => Math.Min(size.Height / 3, size.Width / 4);

    /// <summary>Half the height of the ellipse that caps a cylinder.</summary>
    public static double CylinderCap(Size size) => Math.Min(6, size.Height / 4);

    /// <summary>
    /// The distance from the node's middle to its outline along a line that is <paramref name="offset"/> from the centre:
    /// a vertical line of the picture, or else a horizontal one.
    /// </summary>
    public static double Reach(NodeShape shape, Size size, double offset, bool vertical)
    {
        (double along, double across) = vertical ? (size.Height / 2, size.Width / 2) : (size.Width / 2, size.Height / 2);
        offset = Math.Min(Math.Abs(offset), across);
        if (offset == 0)
        {
            return along;
        }

        double tip = HexagonTip(size), cap = CylinderCap(size), radius = CornerRadius(shape, size);
        return along - shape switch
        {
            NodeShape.Rounded => Sag(offset - (across - radius), radius, radius),
            NodeShape.Ellipse => Sag(offset, across, along),
            NodeShape.Diamond => along * offset / across,
            NodeShape.Hexagon when vertical => tip > 0 ? along * Math.Max(0, offset - (across - tip)) / tip : 0,
            NodeShape.Hexagon => tip * offset / across,
            NodeShape.Cylinder when vertical => Sag(offset, across, cap),
            NodeShape.Cylinder => Sag(offset - (across - cap), cap, along),
            _ => 0,
        };
    }

    // How far a quarter ellipse has fallen from its crest at the given distance from it.
    private static double Sag(double distance, double width, double depth) =>
        distance <= 0 ? 0 : depth * (1 - Math.Sqrt(Math.Max(0, 1 - distance * distance / (width * width))));
}
