using System.Collections;
using System.Collections.ObjectModel;

namespace SPLayout.Formats.Tables;

/// <summary>A record's cells by column name. All rows share the names, so that a million of them stay small.</summary>
internal sealed class CsvRow : IDictionary<string, string>
{
    private readonly Dictionary<string, int> _columns;
    private readonly string[] _cells;

    private CsvRow(Dictionary<string, int> columns, string[] cells) => (_columns, _cells) = (columns, cells);

    public int Count => _columns.Count;

    public bool IsReadOnly => true;

    public ICollection<string> Keys => _columns.Keys;

    public ICollection<string> Values => [.. _columns.Values.Select(index => Cell(_cells, index))];

    public string this[string key]
    {
        get => Cell(_cells, _columns[key]);
        set => throw new NotSupportedException();
    }

    /// <summary>Wrapped in a public type, so that PowerShell shows the cells as properties.</summary>
    public static ReadOnlyDictionary<string, string> Of(Dictionary<string, int> columns, string[] cells) => new(new CsvRow(columns, cells));

    /// <summary>A record may be shorter than the header.</summary>
    public static string Cell(string[] cells, int index) => index < cells.Length ? cells[index] : "";

    public bool ContainsKey(string key) => _columns.ContainsKey(key);

    public bool TryGetValue(string key, out string value)
    {
        bool found = _columns.TryGetValue(key, out int index);
        value = found ? Cell(_cells, index) : null!;
        return found;
    }

    public bool Contains(KeyValuePair<string, string> item) => TryGetValue(item.Key, out string value) && value == item.Value;

    public void CopyTo(KeyValuePair<string, string>[] array, int arrayIndex) => Pairs().ToList().CopyTo(array, arrayIndex);

    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() => Pairs().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void IDictionary<string, string>.Add(string key, string value) => throw new NotSupportedException();

    bool IDictionary<string, string>.Remove(string key) => throw new NotSupportedException();

    void ICollection<KeyValuePair<string, string>>.Add(KeyValuePair<string, string> item) => throw new NotSupportedException();

    bool ICollection<KeyValuePair<string, string>>.Remove(KeyValuePair<string, string> item) => throw new NotSupportedException();

    void ICollection<KeyValuePair<string, string>>.Clear() => throw new NotSupportedException();

    private IEnumerable<KeyValuePair<string, string>> Pairs() => _columns.Select(column => new KeyValuePair<string, string>(column.Key, Cell(_cells, column.Value)));
}
