using SPLayout.Geometry;
using SPLayout.Graphs;

namespace SPLayout.Text;

/// <summary>
/// Puts a label inside a node of any size. A box that <see cref="LabelSizes"/> measured takes it as it is. In one that was
/// set too small the label is wrapped again, then made smaller, and at last cut short, so that it never covers a neighbour.
/// </summary>
internal static class TextFit
{
    private const double Margin = 2, SmallestScale = 0.6, ScaleStep = 0.1;

    public static TextBlock Inside(Node node, Size box, double fontSize, out bool isCut)
    {
        isCut = false;
        TextBlock text = LabelSizes.NodeText(node, fontSize);
        if (Fits(text, node.Shape, box))
        {
            return text;
        }

        for (double scale = 1; scale > SmallestScale - ScaleStep / 2; scale -= ScaleStep)
        {
            double size = Drawing.Round(fontSize * scale), lineHeight = FontMetrics.LineHeight(size);
            for (int lines = 1; WidthFor(node.Shape, box, lines * lineHeight) is double room && room > 0; lines = Math.Max(lines + 1, text.Lines.Length))
            {
                text = TextBlock.Wrap(node.Label, size, room);
                if (Fits(text, node.Shape, box))
                {
                    return text;
                }
            }
        }

        isCut = true;
        return CutShort(node, box, Drawing.Round(fontSize * (SmallestScale + 2 * ScaleStep)));
    }

    private static bool Fits(TextBlock text, NodeShape shape, Size box) => text.Size.Width <= WidthFor(shape, box, text.Size.Height);

    // The width that the outline leaves for text of this height. Letters do not reach the corners of their lines.
    private static double WidthFor(NodeShape shape, Size box, double textHeight) =>
        textHeight > box.Height ? -1 : 2 * (Outline.Reach(shape, box, Math.Max(0, textHeight / 2 - Margin), vertical: false) - Margin);

    private static TextBlock CutShort(Node node, Size box, double fontSize)
    {
        double lineHeight = FontMetrics.LineHeight(fontSize);
        int count = Math.Max(1, (int)(box.Height / lineHeight * (node.Shape is NodeShape.Rounded or NodeShape.Box ? 0.95 : 0.6)));
        double room = WidthFor(node.Shape, box, count * lineHeight) - fontSize;
        if (room < fontSize)
        {
            return TextBlock.Of([], fontSize);
        }

        string[] lines = [.. TextBlock.Wrap(node.Label, fontSize, room).Lines.Take(count)];
        lines[lines.Length - 1] += "…";
        return TextBlock.Of(lines, fontSize) is var text && Fits(text, node.Shape, box) ? text : TextBlock.Of([], fontSize);
    }
}
