using System.Text;
using SPLayout.Graphs;
using SPLayout.Runtime;

namespace SPLayout.Structure;

/// <summary>
/// A part of a series-parallel graph's canonical structure tree, in which no part has a child of its own kind.
/// Series children stand in flow order, and parallel children in the input order of their first edges.
/// </summary>
public sealed class StructureTree
{
    private const int MostLines = 500, MostLevels = 24;
    private readonly GraphContent _graph;
    private readonly SpTree _tree;
    private readonly int _part;

    private StructureTree(GraphContent graph, SpTree tree, int part) => (_graph, _tree, _part) = (graph, tree, part);

    public StructureKind Kind => _tree.Kinds[_part];

    /// <summary>The id of the node at which the part begins.</summary>
    public string Source => _graph.EndId(_tree.Sources[_part]);

    /// <summary>The id of the node at which the part ends.</summary>
    public string Sink => _graph.EndId(_tree.Sinks[_part]);

    public IReadOnlyList<StructureTree> Children =>
        new ComputedList<StructureTree>(_tree.Children[_part].Count, i => new(_graph, _tree, _tree.Children[_part][i])).AsReadOnly();

    /// <summary>The graph's edge, for a leaf.</summary>
    public Edge? Edge => Kind == StructureKind.Edge ? _graph.Edges[_tree.Edges[_part]] : null;

    /// <summary>The part in the form <c>S(e,P(e,e))</c>.</summary>
    public string Expression
    {
        get
        {
            var text = new StringBuilder();
            for (int part = _part, end = End(_part); part < end; part++)
            {
                text.Append(_tree.Kinds[part] switch { StructureKind.Edge => "e", StructureKind.Series => "S(", _ => "P(" });
                for (int done = part; _tree.Kinds[part] == StructureKind.Edge && done != _part; done = _tree.Parents[done])
                {
                    text.Append(IsLastChild(done) ? ')' : ',');
                    if (!IsLastChild(done))
                    {
                        break;
                    }
                }
            }

            return text.ToString();
        }
    }

    /// <summary>The part drawn as an indented tree. A large one is cut short, at 500 lines and 24 levels.</summary>
    public string Outline
    {
        get
        {
            var lines = new List<string>();
            AddLines(_part, "", "", 0, lines);
            return string.Join(Environment.NewLine, lines);
        }
    }

    /// <summary>Takes linear time. Throws <see cref="ErrorKind.NotSeriesParallel"/>, with a witness, for any other graph.</summary>
    public static StructureTree Of(Graph graph, WorkMonitor? monitor = null)
    {
        monitor ??= new WorkMonitor();
        monitor.Stage("Reducing the graph", 0);
        const string Advice = "Only a series-parallel graph has a structure tree; Invoke-SPLayout draws any graph.";
        return new(graph.Content, Decomposer.Require(graph, hiddenTerminals: false, Advice, monitor), 0);
    }

    public override string ToString() => Expression;

    private void AddLines(int part, string lead, string indent, int level, List<string> lines)
    {
        string ends = $"{Shown(_tree.Sources[part])} -> {Shown(_tree.Sinks[part])}";
        lines.Add(lead + (_tree.Kinds[part] == StructureKind.Edge ? ends : $"{_tree.Kinds[part]}: {ends}"));
        Slice children = _tree.Children[part];
        for (int i = 0; i < children.Count; i++)
        {
            if (level == MostLevels || lines.Count >= MostLines)
            {
                lines.Add(FormattableString.Invariant($"{indent}└─ ... {End(part) - children[i]:N0} more"));
                return;
            }

            bool isLast = i == children.Count - 1;
            AddLines(children[i], indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "), level + 1, lines);
        }
    }

    private string Shown(int node) => new([.. _graph.EndId(node).Select(character => char.IsControl(character) ? ' ' : character)]);

    private bool IsLastChild(int part) => LastChild(_tree.Parents[part]) == part;

    private int LastChild(int part) => _tree.Children[part][_tree.Children[part].Count - 1];

    // Parts are numbered in pre-order, so a subtree is the range from its root up to this.
    private int End(int part)
    {
        while (_tree.Kinds[part] != StructureKind.Edge)
        {
            part = LastChild(part);
        }

        return part + 1;
    }
}
