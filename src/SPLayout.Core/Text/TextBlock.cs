using SPLayout.Geometry;

namespace SPLayout.Text;

/// <summary>A label broken into lines, with the room that they take.</summary>
internal readonly record struct TextBlock(string[] Lines, Size Size)
{
    public const double DefaultFontSize = 13;

    /// <summary>Breaks at line ends, and wherever a line would be wider than <paramref name="maximumWidth"/>.</summary>
    public static TextBlock Wrap(string text, double fontSize, double maximumWidth)
    {
        var lines = new List<string>();
        foreach (string paragraph in text.Replace("\r\n", "\n").Split('\n'))
        {
            int start = 0;
            double width = 0;
            for (int i = 0; i < paragraph.Length; i++)
            {
                width += FontMetrics.Width(paragraph[i].ToString(), fontSize);
                if (width > maximumWidth && i > start)
                {
                    lines.Add(paragraph.Substring(start, i - start));
                    (start, width) = (i--, 0);
                }
            }

            lines.Add(paragraph.Substring(start));
        }

        return new TextBlock([.. lines], new Size(lines.Max(line => FontMetrics.Width(line, fontSize)), lines.Count * FontMetrics.LineHeight(fontSize)));
    }

    /// <summary>The size that <see cref="Wrap"/> gives, without allocating for a label of one line.</summary>
    public static Size Measure(string text, double fontSize, double maximumWidth) =>
        FontMetrics.Width(text, fontSize) is double width && width <= maximumWidth && text.IndexOf('\n') < 0
            ? new Size(width, FontMetrics.LineHeight(fontSize))
            : Wrap(text, fontSize, maximumWidth).Size;
}
