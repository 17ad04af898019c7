using System.Management.Automation;
using SPLayout.Binding;
using SPLayout.Formats.Dot;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;

namespace SPLayout.Commands;

[Cmdlet(VerbsData.Export, "SPDot", SupportsShouldProcess = true, DefaultParameterSetName = TextSet)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ExportDotCommand : ExportCmdlet
{
    private protected override Action<TextWriter> Prepare(object input)
    {
        Graph graph = Inputs.ToGraph(input);
        Orientation? orientation = input is Layout { IsGrid: false } layout ? layout.Orientation : graph.Orientation;
        return writer => DotWriter.Write(graph, orientation, writer, Monitor);
    }
}
