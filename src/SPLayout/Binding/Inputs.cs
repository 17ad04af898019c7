using System.Management.Automation;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;

namespace SPLayout.Binding;

/// <summary>Turns what arrives at a cmdlet into a graph or a layout.</summary>
internal static class Inputs
{
    public static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    public static object ToGraphOrLayout(object? input) => Unwrap(input) is object value and (Graph or Layout)
        ? value
        : throw SPLayoutException.Invalid(
            $"Expected a graph or a layout, but got {(input is null ? "null" : "a " + PSObject.AsPSObject(input).BaseObject.GetType().Name)}. Make a graph first, with New-SPGraph or Import-SPGraph.");

    public static Graph ToGraph(object? input) => ToGraphOrLayout(input) switch
    {
        Layout layout => layout.Graph,
        object graph => (Graph)graph,
    };

    public static Layout ToLayout(object? input, WorkMonitor monitor) => ToGraphOrLayout(input) switch
    {
        Layout layout => layout,
        object graph => FlowLayout.Draw((Graph)graph, monitor: monitor),
    };
}
