using System.Management.Automation;
using SPLayout.Graphs;
using SPLayout.Symmetry;

namespace SPLayout.Commands;

[Cmdlet(VerbsCommon.Get, "SPAutomorphism")]
[OutputType(typeof(Automorphism), typeof(AutomorphismSummary))]
public sealed class GetAutomorphismCommand : GraphCmdlet
{
    [Parameter]
    public SwitchParameter Summary { get; set; }

    private protected override void Process(Graph graph) =>
        WriteObject(Summary ? AutomorphismSummary.Of(graph, Monitor) : Automorphism.Find(graph, Monitor), enumerateCollection: true);
}
