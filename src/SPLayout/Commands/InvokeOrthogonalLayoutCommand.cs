using System.Management.Automation;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Orthogonal;

namespace SPLayout.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "SPOrthogonalLayout")]
[OutputType(typeof(Layout))]
public sealed class InvokeOrthogonalLayoutCommand : GraphCmdlet
{
    [Parameter]
    [ValidateRange(2, 3)]
    public int Dimensions { get; set; } = 2;

    private protected override void Process(Graph graph) => WriteObject(OrthogonalLayout.Draw(graph, Dimensions, Monitor));
}
