using System.Management.Automation;
using SPLayout.Formats.Json;

namespace SPLayout.Commands;

[Cmdlet(VerbsData.Export, "SPJson", SupportsShouldProcess = true, DefaultParameterSetName = TextSet)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ExportJsonCommand : ExportCmdlet
{
    private protected override Action<TextWriter> Prepare(object input) => writer => JsonWriter.Write(input, writer, Monitor);
}
