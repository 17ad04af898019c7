using SPLayout.Graphs;

namespace SPLayout.Structure;

/// <summary>Whether a graph is a two-terminal series-parallel digraph, and if not, why not.</summary>
public sealed class SeriesParallelReport
{
    private SeriesParallelReport(Obstruction? obstruction) =>
        (IsSeriesParallel, Reason, Witness) = (obstruction is null, obstruction?.Reason, obstruction?.Witness ?? []);

    public bool IsSeriesParallel { get; }

    /// <summary>Null for a series-parallel graph.</summary>
    public string? Reason { get; }

    /// <summary>The ids of a cycle, of the extra terminals, or of the four corners of a bridge.</summary>
    public IReadOnlyList<string> Witness { get; }

    /// <summary>Takes linear time.</summary>
    public static SeriesParallelReport Of(Graph graph, WorkMonitor? monitor = null)
    {
        monitor ??= new WorkMonitor();
        monitor.Stage("Reducing the graph", 0);
        bool isSeriesParallel = Decomposer.TryDecompose(graph.Content, hiddenTerminals: false, monitor) is not null;
        return new(isSeriesParallel ? null : Obstruction.Find(graph.Content, hiddenTerminals: false, monitor));
    }

    public override string ToString() => Reason ?? "It is series-parallel.";
}
