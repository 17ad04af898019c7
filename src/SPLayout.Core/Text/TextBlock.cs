using SPLayout.Geometry;

namespace SPLayout.Text;

/// <summary>A label broken into lines of <see cref="Characters.Visible"/> text, with the room that they take.</summary>
internal readonly record struct TextBlock(string[] Lines, Size Size, double FontSize)
{
    public const double DefaultFontSize = 13;

    /// <summary>Breaks at line ends, and as <see cref="LineBreaker"/> does where a line would be wider than <paramref name="maximumWidth"/>.</summary>
    public static TextBlock Wrap(string text, double fontSize, double maximumWidth)
    {
        if (FontMetrics.AsciiWidth(text, fontSize) is double width && width <= maximumWidth)
        {
            return new TextBlock([text], new Size(width, FontMetrics.LineHeight(fontSize)), fontSize);
        }

        var lines = new List<string>();
        foreach (string paragraph in Characters.Visible(text).TrimEnd('\n').Split('\n'))
        {
            if (FontMetrics.Width(paragraph, fontSize) <= maximumWidth)
            {
                lines.Add(paragraph);
            }
            else
            {
                LineBreaker.Break(paragraph, (long)(maximumWidth / fontSize * FontMetrics.UnitsPerEm), lines);
            }
        }

        return Of([.. lines], fontSize);
    }

    /// <summary>The size that <see cref="Wrap"/> gives, without allocating for the usual label.</summary>
    public static Size Measure(string text, double fontSize, double maximumWidth) =>
        FontMetrics.AsciiWidth(text, fontSize) is double width && width <= maximumWidth
            ? new Size(width, FontMetrics.LineHeight(fontSize))
            : Wrap(text, fontSize, maximumWidth).Size;

    public static TextBlock Of(string[] lines, double fontSize) => new(
        lines, new Size(lines.Select(line => FontMetrics.Width(line, fontSize)).DefaultIfEmpty().Max(), lines.Length * FontMetrics.LineHeight(fontSize)), fontSize);
}
