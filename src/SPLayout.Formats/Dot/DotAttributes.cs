using System.Collections.ObjectModel;

namespace SPLayout.Formats.Dot;

internal readonly record struct DotAssignment(string Name, string Value, bool IsHtml);

/// <summary>The attributes of a node, an edge or a graph. They never change, so all that take the same defaults share one instance.</summary>
internal sealed class DotAttributes
{
    public static readonly DotAttributes Empty = new([], []);

    private readonly Dictionary<string, string> _values;
    private readonly string[] _html;

    private DotAttributes(Dictionary<string, string> values, string[] html) => (_values, _html) = (values, html);

    public int Count => _values.Count;

    public Dictionary<string, string>.KeyCollection Names => _values.Keys;

    public IEnumerable<DotAssignment> Assignments => _values.Select(pair => new DotAssignment(pair.Key, pair.Value, IsHtml(pair.Key)));

    /// <summary>What a node or an edge gets as its Data.</summary>
    public ReadOnlyDictionary<string, string>? Data => Count == 0 ? null : new(_values);

    /// <summary>Null when the attribute is not set or is empty, which DOT takes to mean its default.</summary>
    public string? this[string name] => Exact(name) is { Length: > 0 } value ? value : null;

    public string? Exact(string name) => _values.TryGetValue(name, out string value) ? value : null;

    public bool IsHtml(string name) => Array.IndexOf(_html, name) >= 0;

    public bool IsTrue(string name) => this[name]?.ToUpperInvariant() is string value && (value is "TRUE" or "YES" || value[0] is >= '1' and <= '9');

    public DotAttributes With(IReadOnlyList<DotAssignment> assignments)
    {
        if (assignments.Count == 0)
        {
            return this;
        }

        var values = new Dictionary<string, string>(_values);
        string[] html = _html;
        for (int i = 0; i < assignments.Count; i++)
        {
            (string name, string value, bool isHtml) = assignments[i];
            values[name] = value;
            if (isHtml != Array.IndexOf(html, name) >= 0)
            {
                html = Toggled(html, name, isHtml);
            }
        }

        return new DotAttributes(values, html);
    }

    private static string[] Toggled(string[] names, string name, bool add) => add ? [.. names, name] : [.. names.Where(other => other != name)];
}
