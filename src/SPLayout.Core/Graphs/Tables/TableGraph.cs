namespace SPLayout.Graphs.Tables;

/// <summary>Builds a graph from the rows of a table, one at a time. Its errors do not say which row: the caller does.</summary>
internal sealed class TableGraph
{
    private const int MostStraysShown = 10;
    private static readonly char[] Separators = [',', ';', '\n'];

    private readonly GraphDraft _draft;
    private readonly GroupPaths _groups;
    private readonly TableColumns _columns;
    private readonly CellReader? _from, _to, _edgeLabel, _id, _dependsOn, _label, _group;

    // Plain edges go into the draft in batches: between the rows of a pipeline, every look-up of an id would miss the cache.
    private const int Batch = 2048;
    private readonly List<(string From, string To, string? Label, object? Data)> _waiting = [];

    // Prerequisites wait until every item is known, so that nodes keep the items' order and spelling.
    private readonly List<(int Item, object Cell)> _prerequisites = [];

    /// <param name="columns">From <see cref="UsualColumns.Complete"/>.</param>
    /// <param name="named">Gives the reader of a column that the table holds. It is called here, once for each.</param>
    public TableGraph(TableColumns columns, Func<string, CellReader> named, bool ignoreCase)
    {
        CellReader? Reader(Column? column) => column is null ? null : column.Computed ?? named(column.Name);
        (_columns, _draft) = (columns, new GraphDraft(ignoreCase));
        _groups = new GroupPaths(_draft);
        (_from, _to, _edgeLabel) = (Reader(columns.From), Reader(columns.To), Reader(columns.EdgeLabel));
        (_id, _dependsOn, _label, _group) = (Reader(columns.Id), Reader(columns.DependsOn), Reader(columns.Label), Reader(columns.Group));
    }

    /// <summary>The edges so far. A list of prerequisites counts as one until <see cref="Build"/>.</summary>
    public int EdgeCount => _draft.EdgeCount + _waiting.Count + _prerequisites.Count;

    /// <param name="row">What the cell readers get. It is not kept.</param>
    /// <param name="data">The Data of the row's edges or node.</param>
    public void Add(object row, object? data)
    {
        if (_id is null)
        {
            AddEdges(row, data);
        }
        else
        {
            AddItem(row, data);
        }
    }

    /// <summary>Warns of ids that were merged because they differ only by case, and of those that only spaces keep apart.</summary>
    public Graph Build(WorkMonitor monitor)
    {
        AddWaiting();
        int items = _draft.NodeCount;
        foreach ((int item, object cell) in _prerequisites)
        {
            foreach (string name in cell is string text ? Split(text, items) : Names(cell))
            {
                monitor.Tick();
                _draft.AddEdge(_draft.Node(name), item);
            }
        }

        WarnOfStraySpaces(monitor);
        return _draft.Build(monitor);
    }

    private static IReadOnlyList<string> Names(object? cell) => cell switch
    {
        string text => string.IsNullOrWhiteSpace(text) ? [] : [text],
        IReadOnlyList<string> list => list.Any(string.IsNullOrWhiteSpace) ? [.. list.Where(name => !string.IsNullOrWhiteSpace(name))] : list,
        _ => [],
    };

    private static string? Text(object? cell) => cell is IReadOnlyList<string> lines ? string.Join("\n", lines) : (string?)cell;

    // Import-Csv keeps the space in "a ,b", which makes two nodes that look like one.
    private void WarnOfStraySpaces(WorkMonitor monitor)
    {
        string[] strays = [.. Enumerable.Range(0, _draft.NodeCount)
            .Select(node => _draft.NodeAt(node).Id!)
            .Where(id => id.Trim() is string bare && bare.Length < id.Length && _draft.FindNode(bare) >= 0)];
        if (strays.Length > 0)
        {
            string shown = string.Join(", ", strays.Take(MostStraysShown).Select(id => $"'{id}'")) + (strays.Length > MostStraysShown ? ", ..." : "");
            monitor.Warn($"These ids differ from another only by the spaces around them, and are separate nodes: {shown}. Trim them, as Import-SPGraph does for a CSV file.");
        }
    }

    private void AddEdges(object row, object? data)
    {
        object? fromCell = _from!(row), toCell = _to!(row);
        string? label = Text(_edgeLabel?.Invoke(row));
        if (fromCell is string from && toCell is string to && !string.IsNullOrWhiteSpace(from) && !string.IsNullOrWhiteSpace(to))
        {
            _waiting.Add((from, to, label, data));
            if (_waiting.Count == Batch)
            {
                AddWaiting();
            }

            return;
        }

        AddWaiting();
        IReadOnlyList<string> sources = Names(fromCell), targets = Names(toCell);
        bool isRoot = targets.Count > 0 && _columns.From!.Name.Equals("Parent", StringComparison.OrdinalIgnoreCase);
        if (sources.Count == 0 && !isRoot)
        {
            string advice = targets.Count == 0 ? "" : $" If '{targets[0]}' is a root, read the rows as items: give -Id in place of -To, and -DependsOn in place of -From.";
            throw SPLayoutException.Invalid($"'{_columns.From!.Name}' is empty. Expected the name of the edge's source.{advice}");
        }

        int[] tails = [.. sources.Select(_draft.Node)], heads = [.. targets.Select(_draft.Node)];
        foreach (int tail in tails)
        {
            foreach (int head in heads)
            {
                _draft.AddEdge(tail, head, label, data: data);
            }
        }

        foreach (int lone in tails.Length == 0 ? heads : heads.Length == 0 ? tails : [])
        {
            _draft.NodeAt(lone).Data ??= data;
        }
    }

    private void AddWaiting()
    {
        foreach ((string from, string to, string? label, object? data) in _waiting)
        {
            _draft.AddEdge(_draft.Node(from), _draft.Node(to), label, data: data);
        }

        _waiting.Clear();
    }

    private void AddItem(object row, object? data)
    {
        int item = _draft.Node(OnlyName(_id!(row)));
        string? label = Text(_label?.Invoke(row));
        int group = _group is null ? -1 : _groups.Resolve(Names(_group(row)));

        // An item may take several rows, one for each prerequisite. The first to describe it wins.
        ref NodeDraft node = ref _draft.NodeAt(item);
        node.Data ??= data;
        node.Label ??= label is "" ? null : label;
        node.Group = node.Group < 0 ? group : node.Group;
        if (_dependsOn?.Invoke(row) is object cell)
        {
            _prerequisites.Add((item, cell));
        }
    }

    private string OnlyName(object? cell) => cell is string text && !string.IsNullOrWhiteSpace(text) ? text : Names(cell) switch
    {
        [string name] => name,
        [] => throw SPLayoutException.Invalid($"'{_columns.Id!.Name}' is empty. Expected the item's id."),
        _ => throw SPLayoutException.Invalid($"'{_columns.Id!.Name}' has several values. Expected one id."),
    };

    // A table can hold a list only as text. An item's own id is never taken apart.
    private IReadOnlyList<string> Split(string text, int items) => text.IndexOfAny(Separators) < 0 || (uint)_draft.FindNode(text) < items
        ? Names(text)
        : [.. text.Split(Separators).Select(name => name.Trim()).Where(name => name.Length > 0)];
}
