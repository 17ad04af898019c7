namespace SPLayout.Text;

/// <summary>Advance widths of the fonts that the pictures name, so that no font need be installed or loaded.</summary>
internal static class FontMetrics
{
    // Thousandths of an em, from space to tilde. Arial, Helvetica and Liberation Sans share them.
    private static readonly short[] Ascii =
    [
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556, 556,
        556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278, 556,
        556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
    ];

    public static double LineHeight(double fontSize) => Math.Round(fontSize * 1.25);

    public static double Width(string line, double fontSize)
    {
        long total = 0;
        foreach (char c in line)
        {
            total += c is >= ' ' and <= '~' ? Ascii[c - ' '] : 1000;
        }

        return total * fontSize / 1000;
    }
}
