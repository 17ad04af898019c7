using SPLayout.Geometry;
using SPLayout.Graphs;

namespace SPLayout.Text;

/// <summary>
/// The room that nodes and labels need in the picture, and the text that goes there. Layouts and writers
/// both ask here, so they agree. Measured sizes are even whole numbers, which keeps centres on whole pixels.
/// </summary>
internal static class LabelSizes
{
    public const double DotSize = 8;
    private const double WrapEms = 18, DiamondWrapEms = 10, EdgeWrapEms = 13, EdgeFontScale = 0.9;

    public static double EdgeFontSize(double fontSize) => fontSize * EdgeFontScale;

    public static TextBlock NodeText(Node node, double fontSize) => TextBlock.Wrap(node.Label, fontSize, WrapWidth(node, fontSize));

    public static TextBlock EdgeText(string label, double fontSize) => TextBlock.Wrap(label, EdgeFontSize(fontSize), EdgeWrapEms * fontSize);

    public static TextBlock GroupText(string label, double fontSize) => TextBlock.Wrap(label, fontSize, WrapEms * fontSize);

    /// <summary>The node's box: the size that was set, or one that fits a label that stands inside.</summary>
    public static Size NodeBox(Node node, double fontSize)
    {
        if (node.IsDot)
        {
            return new Size(node.Width ?? DotSize, node.Height ?? DotSize);
        }

        Size text = node.LabelPosition == NodeLabelPosition.Inside
            ? TextBlock.Measure(node.Label, fontSize, WrapWidth(node, fontSize))
            : new Size(0, FontMetrics.LineHeight(fontSize));
        double width = text.Width + 1.5 * fontSize, height = text.Height + fontSize;
        (width, height) = node.Shape switch
        {
            NodeShape.Ellipse => (text.Width * 1.3 + fontSize, text.Height * 1.55 + 0.7 * fontSize),
            NodeShape.Diamond => (text.Width * 1.6 + 1.5 * fontSize, text.Height * 2.7 + 0.4 * fontSize),
            NodeShape.Hexagon => (width + height / 2, height),
            NodeShape.Cylinder => (width, height + 14),
            _ => (width, height),
        };
        return new Size(node.Width ?? Even(Math.Max(width, 2.4 * fontSize)), node.Height ?? Even(height));
    }

    /// <summary>The box of a node's label that stands beside the node.</summary>
    public static Size NodeLabel(Node node, double fontSize) => Padded(NodeText(node, fontSize).Size);

    public static Size EdgeLabel(string label, double fontSize) => Padded(EdgeText(label, fontSize).Size);

    public static Size GroupLabel(string label, double fontSize) => label.Length == 0 ? default : Padded(GroupText(label, fontSize).Size);

    private static double WrapWidth(Node node, double fontSize) => node.Width is double width && node.LabelPosition == NodeLabelPosition.Inside
        ? Math.Max(fontSize, (width - fontSize) / (node.Shape switch { NodeShape.Diamond => 1.6, NodeShape.Ellipse => 1.3, _ => 1 }))
        : (node.Shape == NodeShape.Diamond && node.LabelPosition == NodeLabelPosition.Inside ? DiamondWrapEms : WrapEms) * fontSize;

    private static Size Padded(Size text) => new(Even(text.Width + 6), Even(text.Height + 1));

    private static double Even(double length) => 2 * Math.Ceiling(length / 2);
}
