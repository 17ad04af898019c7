using System.Globalization;

namespace SPLayout.Graphs;

/// <summary>A colour that the user named. Writers write these numbers, never the user's text.</summary>
internal readonly record struct Rgba(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    /// <summary>The colour as <c>#rrggbb</c>, without its alpha.</summary>
    public string Hex => FormattableString.Invariant($"#{Red:x2}{Green:x2}{Blue:x2}");

    /// <summary>Reads a CSS colour name, <c>none</c>, <c>#rgb</c>, <c>#rgba</c>, <c>#rrggbb</c> or <c>#rrggbbaa</c>.</summary>
    public static bool TryParse(string text, out Rgba color)
    {
        color = default;
        if (text.Length == 0 || text[0] != '#')
        {
            return TryName(text.ToUpperInvariant().Replace("GREY", "GRAY"), out color);
        }

        string digits = text.Length is 4 or 5 ? string.Concat(text.Skip(1).Select(digit => new string(digit, 2))) : text.Substring(1);
        if (digits.Length is not (6 or 8) || !digits.All(Uri.IsHexDigit))
        {
            return false;
        }

        uint value = uint.Parse(digits.PadRight(8, 'f'), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        color = new Rgba((byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value);
        return true;
    }

    private static bool TryName(string name, out Rgba color)
    {
        // The framework's table holds the CSS names; .NET Framework lacks one of them and misstates another.
        var known = name switch
        {
            "NONE" => System.Drawing.Color.Transparent,
            "REBECCAPURPLE" => System.Drawing.Color.FromArgb(0x66, 0x33, 0x99),
            "DARKSEAGREEN" => System.Drawing.Color.FromArgb(0x8f, 0xbc, 0x8f),
            _ => System.Drawing.Color.FromName(name),
        };
        color = new Rgba(known.R, known.G, known.B, known.A);
        return known.ToArgb() != 0 && !(typeof(System.Drawing.Color).GetProperty(known.Name) is null && known.IsNamedColor);
    }
}
