using System.Collections;
using System.Globalization;
using System.Management.Automation;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;

namespace SPLayout.Binding;

/// <summary>A script block as an edge router. It gets the edge, also as <c>$_</c>, and the layout.</summary>
internal sealed class ScriptEdgeRouter(ScriptBlock script) : IEdgeRouter
{
    public IReadOnlyList<Point>? Route(RoutedEdge edge, Layout layout) => ScriptPoints.From(script, "-EdgeRouter", edge, layout) switch
    {
        { Count: 0 } => null,
        { Count: 1 } => throw SPLayoutException.Invalid($"-EdgeRouter gave one point for the edge {edge}. Give two or more, or nothing to keep the route."),
        var points => points,
    };

    [AttributeUsage(AttributeTargets.Property)]
    internal sealed class AcceptAttribute : ArgumentTransformationAttribute
    {
        public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) => Inputs.Unwrap(inputData) switch
        {
            ScriptBlock script => new ScriptEdgeRouter(script),
            null or IEdgeRouter => inputData,
            _ => throw new ArgumentTransformationMetadataException($"Give a script block, or an object that implements {typeof(IEdgeRouter).FullName}."),
        };
    }
}

/// <summary>A script block as a port assigner. It gets the edge, also as <c>$_</c>, whether the end is the source, and the node's box.</summary>
internal sealed class ScriptPortAssigner(ScriptBlock script) : IPortAssigner
{
    public Point? AssignPort(Edge edge, bool atSource, Box box) => ScriptPoints.From(script, "-PortAssigner", edge, atSource, box) switch
    {
        { Count: 0 } => null,
        { Count: 1 } points => points[0],
        _ => throw SPLayoutException.Invalid($"-PortAssigner gave several points for the edge {edge}. Give one, or nothing to leave the port to the layout."),
    };

    [AttributeUsage(AttributeTargets.Property)]
    internal sealed class AcceptAttribute : ArgumentTransformationAttribute
    {
        public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) => Inputs.Unwrap(inputData) switch
        {
            ScriptBlock script => new ScriptPortAssigner(script),
            null or IPortAssigner => inputData,
            _ => throw new ArgumentTransformationMetadataException($"Give a script block, or an object that implements {typeof(IPortAssigner).FullName}."),
        };
    }
}

/// <summary>Reads a script block's output as points: pairs of numbers, nested or unrolled, or anything with an X and a Y.</summary>
internal static class ScriptPoints
{
    /// <param name="arguments">The first is the edge.</param>
    public static List<Point> From(ScriptBlock script, string parameter, params object[] arguments)
    {
        IEnumerable<object?> output = Scripts.Run(script, arguments, (_, edge) => $"{parameter} failed on the edge {edge}");
        SPLayoutException Refusal(string what) =>
            SPLayoutException.Invalid($"{parameter} gave {what} for the edge {arguments[0]}. Give each point as two finite numbers, or as an object with X and Y.");
        double[] numbers = [.. output.SelectMany(Items).SelectMany(Coordinates).Select(value => ToNumber(value) ?? throw Refusal($"'{value}'"))];
        return numbers.Length % 2 == 0
            ? [.. Enumerable.Range(0, numbers.Length / 2).Select(i => new Point(numbers[2 * i], numbers[2 * i + 1]))]
            : throw Refusal("an odd count of numbers");
    }

    private static IEnumerable<object?> Items(object? value) => Inputs.Unwrap(value) switch
    {
        null => [],
        IList list => list.Cast<object?>(),
        object item => [item],
    };

    private static IEnumerable<object?> Coordinates(object? item) => Inputs.Unwrap(item) switch
    {
        IList pair => pair.Cast<object?>(),
        IDictionary table => [table["X"], table["Y"]],
        object value when PSObject.AsPSObject(value).Properties is var properties && properties["X"] is { } x && properties["Y"] is { } y => [x.Value, y.Value],
        var number => [number],
    };

    private static double? ToNumber(object? value) =>
        Inputs.Unwrap(value) is not (null or bool) && LanguagePrimitives.TryConvertTo(value, CultureInfo.InvariantCulture, out double number) && !double.IsNaN(number - number) ? number : null;
}
