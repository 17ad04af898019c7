using System.Globalization;
using System.Text.RegularExpressions;
using Newtonsoft.Json;
using SPLayout.Formats.Reading;

namespace SPLayout.Parsers;

internal static class JsonParser
{
    /// <summary>The <see cref="DataToken"/>s of one or more JSON values, each with its line.</summary>
    public static IEnumerable<(int Token, object? Value, int Line)> Read(string text)
    {
        using var reader = new JsonTextReader(new StringReader(text)) { DateParseHandling = DateParseHandling.None, MaxDepth = null, SupportMultipleContent = true };
        while (Next(reader) is (DataToken token, var value))
        {
            yield return ((int)token, value, reader.LineNumber);
        }
    }

    private static (DataToken, object?)? Next(JsonTextReader reader)
    {
        try
        {
            do
            {
                if (!reader.Read())
                {
                    return null;
                }
            }
            while (reader.TokenType == JsonToken.Comment);
        }
        catch (JsonReaderException error)
        {
            return (DataToken.Error, Regex.Replace(error.Message, @" Path '.*$", "", RegexOptions.Singleline));
        }

        return reader.TokenType switch
        {
            JsonToken.StartObject => (DataToken.StartMap, null),
            JsonToken.StartArray => (DataToken.StartList, null),
            JsonToken.EndObject or JsonToken.EndArray => (DataToken.End, null),
            JsonToken.Integer when reader.Value is not long => (DataToken.Scalar, Convert.ToString(reader.Value, CultureInfo.InvariantCulture)),
            JsonToken.StartConstructor or JsonToken.Undefined => (DataToken.Error, "A value is missing, or is not JSON."),
            _ => (DataToken.Scalar, reader.Value),
        };
    }
}
