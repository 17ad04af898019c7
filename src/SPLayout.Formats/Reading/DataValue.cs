using System.Globalization;

namespace SPLayout.Formats.Reading;

/// <summary>A value of a JSON or YAML document.</summary>
/// <param name="Content">A <see cref="DataMap"/>, a list of values, or what <see cref="DataToken.Scalar"/> allows.</param>
internal readonly record struct DataValue(object? Content, int Line)
{
    public DataMap? Map => Content as DataMap;

    public List<DataValue>? Items => Content as List<DataValue>;

    /// <summary>A scalar as text; null for null, a map or a list.</summary>
    public string? Text => Content switch
    {
        string text => text,
        bool flag => flag ? "true" : "false",
        IFormattable number => number.ToString(number is double ? "G15" : null, CultureInfo.InvariantCulture),
        _ => null,
    };

    /// <summary>The value as a message names it.</summary>
    public string Description => Content switch
    {
        null => "null",
        DataMap => "an object",
        List<DataValue> => "a list",
        string text => InputText.Quote(text),
        _ => Text!,
    };
}

/// <summary>The members of a JSON object or a YAML mapping, in the order of the file.</summary>
internal sealed class DataMap : List<(string Name, DataValue Value)>
{
    /// <summary>The last member of that name, as JSON readers choose.</summary>
    public DataValue? Get(string name)
    {
        for (int i = Count - 1; i >= 0; i--)
        {
            if (this[i].Name == name)
            {
                return this[i].Value;
            }
        }

        return null;
    }
}
