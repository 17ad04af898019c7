namespace SPLayout.Graphs.Joins;

/// <summary>Series and parallel composition. A join of joined graphs takes time only for its count of operands.</summary>
internal static class GraphJoin
{
    public const int MaximumSize = 10_000_000;
    private const int MostClashesShown = 5;

    /// <summary>A named node between two terminals that show only where branches need them.</summary>
    public static Graph Task(string name) => new GraphBuilder().AddNode(name).Build();

    /// <param name="connect">Links two terminals of different names by an edge, where otherwise the first name is kept.</param>
    public static Graph Series(IEnumerable<Graph> graphs, bool connect, WorkMonitor monitor)
    {
        var parts = new List<Operand>();
        var clashes = new List<(string Kept, string Lost)>();
        foreach (Operand next in Operands(graphs, monitor))
        {
            if (parts.Count > 0 && parts[parts.Count - 1].SinkName is string sink && next.SourceName is string source && sink != source)
            {
                if (connect)
                {
                    parts.Add(Link());
                }
                else
                {
                    clashes.Add((sink, source));
                }
            }

            parts.Add(next);
        }

        Warn(clashes, "Use -Connect to link them by an edge instead.", monitor);
        return Compose(isSeries: true, parts, parts.FirstOrDefault()?.SourceName, parts.LastOrDefault()?.SinkName);
    }

    public static Graph Parallel(IEnumerable<Graph> graphs, WorkMonitor monitor)
    {
        List<Operand> parts = [.. Operands(graphs, monitor)];
        string[] sources = [.. parts.Select(part => part.SourceName).OfType<string>().Distinct()], sinks = [.. parts.Select(part => part.SinkName).OfType<string>().Distinct()];
        Warn(
            [.. sources.Skip(1).Select(lost => (sources[0], lost)), .. sinks.Skip(1).Select(lost => (sinks[0], lost))],
            "To keep every name, make each branch of tasks, as in Join-SPSeries a, b.",
            monitor);
        return Compose(isSeries: false, parts, sources.FirstOrDefault(), sinks.FirstOrDefault());
    }

    // An empty graph adds nothing.
    private static IEnumerable<Operand> Operands(IEnumerable<Graph> graphs, WorkMonitor monitor)
    {
        foreach (Graph graph in graphs.Where(graph => graph.Recipe is not null || graph.Content.Nodes.Length > 0))
        {
            monitor.Tick();
            yield return graph.Recipe ?? Piece.Of(graph.Content);
        }
    }

    private static Piece Link()
    {
        var draft = new GraphDraft();
        draft.AddEdge(draft.AddUnnamedNode(), draft.AddUnnamedNode());
        return Piece.Of(draft.Build().Content);
    }

    private static Graph Compose(bool isSeries, List<Operand> parts, string? sourceName, string? sinkName)
    {
        if (parts.Count == 0)
        {
            return new GraphDraft().Build();
        }

        Operand whole = parts.Count == 1 ? parts[0] : new Composite(isSeries, [.. parts], sourceName, sinkName);
        return whole.Size <= MaximumSize
            ? new Graph(whole)
            : throw SPLayoutException.Limit(FormattableString.Invariant($"The operands hold {whole.Size:N0} nodes and edges, and a join takes at most {MaximumSize:N0}. Join fewer or smaller graphs."));
    }

    private static void Warn(List<(string Kept, string Lost)> clashes, string advice, WorkMonitor monitor)
    {
        if (clashes.Count > 0)
        {
            string merges = string.Join(", ", clashes.Take(MostClashesShown).Select(clash => $"'{clash.Lost}' into '{clash.Kept}'"));
            monitor.Warn($"Terminals with different names were merged: {merges}{(clashes.Count > MostClashesShown ? ", ..." : ".")} {advice}");
        }
    }
}
