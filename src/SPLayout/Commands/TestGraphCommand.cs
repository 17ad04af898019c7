using System.Management.Automation;
using SPLayout.Graphs;
using SPLayout.Structure;

namespace SPLayout.Commands;

/// <summary>Tells whether a graph is a two-terminal series-parallel digraph.</summary>
[Cmdlet(VerbsDiagnostic.Test, "SPGraph")]
[OutputType(typeof(bool), typeof(SeriesParallelReport))]
public sealed class TestGraphCommand : GraphCmdlet
{
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    private protected override void Process(Graph graph)
    {
        var report = SeriesParallelReport.Of(graph, Monitor);
        WriteObject(Detailed ? report : report.IsSeriesParallel);
    }
}
