using System.Collections;
using System.Management.Automation;
using SPLayout.Graphs;
using static System.FormattableString;

namespace SPLayout.Binding;

/// <summary>The forms of New-SPGraph whose arguments spell the graph out.</summary>
internal static class LiteralGraphs
{
    public static void AddPath(GraphDraft draft, object? names)
    {
        if (Inputs.Unwrap(Names.Flatten(names).FirstOrDefault()) is IDictionary or PSObject { BaseObject: PSCustomObject })
        {
            throw SPLayoutException.Invalid("Arguments by position are the names along a path. Pipe rows in, or give a dictionary of prerequisites to -Dependency.");
        }

        int[] nodes = Nodes(draft, names, "the path");
        for (int i = 1; i < nodes.Length; i++)
        {
            draft.AddEdge(nodes[i - 1], nodes[i]);
        }
    }

    /// <summary>An edge from each source to each target.</summary>
    public static void AddEdges(GraphDraft draft, object? sources, object? targets, object? label)
    {
        if (sources is null || targets is null)
        {
            throw SPLayoutException.Invalid("With no input objects, -From and -To name the ends of an edge. Give both, or pipe objects in.");
        }

        int[] tails = Nodes(draft, sources, "-From"), heads = Nodes(draft, targets, "-To");
        foreach (int tail in tails)
        {
            foreach (int head in heads)
            {
                draft.AddEdge(tail, head, Names.Of(label));
            }
        }
    }

    /// <summary>An edge from each prerequisite to its key. A hashtable has no order of its own, so it is sorted.</summary>
    public static void AddDependencies(GraphDraft draft, IDictionary dependencies)
    {
        List<(string Name, object? Value)> entries = [.. dependencies.Keys.Cast<object>().Select((key, i) => (Name(key, i, "the keys of -Dependency"), dependencies[key]))];
        if (dependencies is Hashtable)
        {
            entries = [.. entries.OrderBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase).ThenBy(entry => entry.Name, StringComparer.Ordinal)];
        }

        int[] items = [.. entries.Select(entry => draft.Node(entry.Name))];
        for (int i = 0; i < items.Length; i++)
        {
            try
            {
                Names.All(entries[i].Value).ForEach(prerequisite => draft.AddEdge(draft.Node(prerequisite), items[i]));
            }
            catch (SPLayoutException refusal)
            {
                throw SPLayoutException.Invalid($"A prerequisite of '{entries[i].Name}' is not usable. {refusal.Message}");
            }
        }
    }

    private static int[] Nodes(GraphDraft draft, object? names, string place) => [.. Names.Flatten(names).Select((value, i) => draft.Node(Name(value, i, place)))];

    private static string Name(object? value, int index, string place)
    {
        try
        {
            return Names.Of(value) is string name && !string.IsNullOrWhiteSpace(name) ? name : throw SPLayoutException.Invalid("Expected a name, but it is null or empty.");
        }
        catch (SPLayoutException refusal)
        {
            throw SPLayoutException.Invalid(Invariant($"Item {index + 1} of {place} is not usable. {refusal.Message}"));
        }
    }
}
