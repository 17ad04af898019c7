namespace SPLayout.Graphs.Tables;

/// <summary>Reads one cell of a row: null, a string, or an <c>IReadOnlyList&lt;string&gt;</c>.</summary>
internal delegate object? CellReader(object row);

/// <summary>A column that the table holds under <paramref name="Name"/>, or one that <paramref name="Computed"/> works out from each row.</summary>
internal sealed record Column(string Name, CellReader? Computed = null);

/// <summary>The columns that make a table a graph: an edge a row (From, To, EdgeLabel), or a node a row (the others).</summary>
internal sealed record TableColumns
{
    public Column? From { get; init; }

    public Column? To { get; init; }

    public Column? EdgeLabel { get; init; }

    public Column? Id { get; init; }

    public Column? DependsOn { get; init; }

    public Column? Label { get; init; }

    public Column? Group { get; init; }

    public bool NamesEdges => (From ?? To ?? EdgeLabel) is not null;

    public bool NamesItems => (Id ?? DependsOn ?? Label ?? Group) is not null;

    /// <summary>Whether no column is left to be found by its usual name.</summary>
    public bool IsComplete => (From is not null && To is not null) || (Id is not null && DependsOn is not null);
}
