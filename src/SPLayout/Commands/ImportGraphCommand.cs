using System.Management.Automation;
using SPLayout.Formats.Json;
using SPLayout.Formats.Reading;
using SPLayout.Graphs;
using SPLayout.Layouts;

namespace SPLayout.Commands;

[Cmdlet(VerbsData.Import, "SPGraph")]
[OutputType(typeof(Graph), typeof(Layout))]
public sealed class ImportGraphCommand : SPCmdlet
{
    [Parameter(Mandatory = true, Position = 0)]
    public string[] Path { get; set; } = [];

    protected override void ProcessRecord()
    {
        foreach (string file in Path.Select(GetUnresolvedProviderPathFromPSPath))
        {
            Attempt(file, () => WriteObject(JsonReader.Read(new InputText(File.ReadAllText(file), file, Monitor))));
        }
    }
}
