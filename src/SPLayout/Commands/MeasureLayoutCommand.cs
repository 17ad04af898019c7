using System.Management.Automation;
using SPLayout.Layouts;
using SPLayout.Measuring;

namespace SPLayout.Commands;

[Cmdlet(VerbsDiagnostic.Measure, "SPLayout")]
[OutputType(typeof(LayoutMeasures))]
public sealed class MeasureLayoutCommand : LayoutCmdlet
{
    private protected override void Process(Layout layout) => WriteObject(LayoutMeasures.Of(layout, Monitor));
}
