using Sylvan.Data.Csv;

namespace SPLayout.Parsers;

internal static class CsvParser
{
    /// <summary>Every record, with as many fields as it has; a blank line has one. A null stands for a record with a misplaced quote, and is the last.</summary>
    public static IEnumerable<string[]?> Read(string text, char delimiter)
    {
        // The reader takes its first record apart from the rest, skipping blank lines to find it, so it is given one to take.
        // It also accepts a quote that is still open at the very end, unless a line end comes before that.
        var options = new CsvDataReaderOptions { Delimiter = delimiter, Comment = '\0', MaxBufferSize = int.MaxValue / 2, BufferSize = Math.Min(text.Length + 256, 1 << 16) };
        using var reader = CsvDataReader.Create(new StringReader("-\n" + text + "\n"), options);
        string[]? record;
        while (TryRead(reader, out record))
        {
            yield return record;
            if (record is null)
            {
                yield break;
            }
        }
    }

    private static bool TryRead(CsvDataReader reader, out string[]? record)
    {
        record = null;
        try
        {
            if (!reader.Read())
            {
                return false;
            }

            string[] fields = new string[reader.RowFieldCount];
            for (int i = 0; i < fields.Length; i++)
            {
                fields[i] = reader.GetString(i);
            }

            record = fields;
            return true;
        }
        catch (FormatException)
        {
            return true;
        }
    }
}
