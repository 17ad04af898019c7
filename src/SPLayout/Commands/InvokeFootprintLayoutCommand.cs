using System.Management.Automation;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Footprints;

namespace SPLayout.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "SPFootprintLayout")]
[OutputType(typeof(Layout))]
public sealed class InvokeFootprintLayoutCommand : GraphCmdlet
{
    [Parameter]
    [ValidateRange(1, int.MaxValue)]
    public int MaximumWidth { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    private protected override void Process(Graph graph)
    {
        int? maximumWidth = IsBound(nameof(MaximumWidth)) ? MaximumWidth : null;
        foreach (Layout layout in All ? FootprintLayout.DrawAll(graph, maximumWidth, Monitor) : [FootprintLayout.Draw(graph, maximumWidth, Monitor)])
        {
            WriteObject(layout);
        }
    }
}
