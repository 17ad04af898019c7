using System.Management.Automation;
using SPLayout.Graphs;
using SPLayout.Structure;

namespace SPLayout.Commands;

/// <summary>Gets the structure tree of a series-parallel graph.</summary>
[Cmdlet(VerbsCommon.Get, "SPStructure")]
[OutputType(typeof(StructureTree))]
public sealed class GetStructureCommand : GraphCmdlet
{
    private protected override void Process(Graph graph) => WriteObject(StructureTree.Of(graph, Monitor));
}
