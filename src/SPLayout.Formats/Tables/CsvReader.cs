using System.Globalization;
using SPLayout.Formats.Reading;
using SPLayout.Graphs;
using SPLayout.Graphs.Tables;
using static System.FormattableString;

namespace SPLayout.Formats.Tables;

/// <summary>Reads a table of edges or of items from delimited text.</summary>
internal static class CsvReader
{
    private const int LinesBetweenReports = 8192;

    /// <param name="likelyDelimiter">Tried first when the options name none.</param>
    public static Graph Read(InputText input, TableOptions options, char? likelyDelimiter = null)
    {
        var header = CsvHeader.Find(input, options, likelyDelimiter);
        Dictionary<string, int> places = Places(header, input);
        TableColumns columns = input.At(header.Line, () => UsualColumns.Complete(options.Columns, header.Names));
        string[] cells = [];
        var feed = new TableFeed(input, columns, header.Names, header.Line, index => _ => CsvRow.Cell(cells, index), !options.CaseSensitive);

        string body = CsvHeader.Tighten(input.Text.Substring(header.BodyStart), header.Delimiter);
        int line = header.Line + 1;
        double characters = 0;
        foreach (string[]? record in IsolatedParsers.Csv(body, header.Delimiter))
        {
            cells = record ?? throw input.Invalid(line, "A quoted field is not closed, or has text after its closing quote. Write a quote inside a field as two quotes.");
            int lines = Trim(cells, ref characters);
            if (IsData(cells, header, line, input))
            {
                feed.Add(CsvRow.Of(places, cells), line);
            }

            if ((line += lines) % LinesBetweenReports == 0)
            {
                input.Monitor.Stage("Reading rows", 0.9 * characters / body.Length);
            }
        }

        return feed.Finish();
    }

    private static Dictionary<string, int> Places(CsvHeader header, InputText input)
    {
        var places = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < header.Names.Length; i++)
        {
            if (header.Names[i].Length > 0 && !places.ContainsKey(header.Names[i]))
            {
                places.Add(header.Names[i], i);
            }
        }

        return places.Count <= ReadLimits.Attributes ? places : throw input.Limit(header.Line, $"There are more than {ReadLimits.Attributes:N0} columns. Remove some.");
    }

    /// <returns>The number of lines that the record takes.</returns>
    private static int Trim(string[] cells, ref double characters)
    {
        int lines = 1;
        for (int i = 0; i < cells.Length; i++)
        {
            lines += InputText.LineAt(cells[i], cells[i].Length) - 1;
            characters += cells[i].Length + 1;
            cells[i] = Composed(cells[i].Trim());
        }

        return lines;
    }

    // Names pasted from macOS have their accents as separate characters, and would be nodes of their own that look the same.
    private static string Composed(string cell)
    {
        bool hasMark = false;
        foreach (char c in cell)
        {
            hasMark |= c >= 0x300 && char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;
        }

        try
        {
            return hasMark ? cell.Normalize() : cell;
        }
        catch (ArgumentException)
        {
            return cell;
        }
    }

    private static bool IsData(string[] cells, CsvHeader header, int line, InputText input)
    {
        int filled = cells.Length;
        while (filled > 0 && cells[filled - 1].Length == 0)
        {
            filled--;
        }

        if (filled > header.Names.Length)
        {
            throw input.Invalid(line, Invariant($"This row has {filled} fields, and the header has {header.Names.Length}. Put a value that holds the delimiter in double quotes."));
        }

        // Files that were joined repeat their header, perhaps behind a byte-order mark.
        if (filled > 1 && cells[1] == header.Names[1] && cells[0].Trim('\uFEFF', '"') == header.Names[0] && cells.Skip(1).SequenceEqual(header.Names.Skip(1)))
        {
            input.Note("Rows that repeat the header were left out", line);
            return false;
        }

        if (filled == 1 && cells.Length == 1 && header.Names.Length > 1)
        {
            input.Note("These rows have no delimiter, and were read as one name", cells[0]);
        }

        return filled > 0;
    }
}
