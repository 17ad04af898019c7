using System.Management.Automation;
using SPLayout.Binding;
using SPLayout.Graphs;
using SPLayout.Graphs.Edits;

namespace SPLayout.Commands;

/// <summary>Makes a copy of a graph in which some nodes have another label, style, group or layout option.</summary>
[Cmdlet(VerbsCommon.Set, "SPNode")]
[OutputType(typeof(Graph))]
public sealed class SetNodeCommand : SetCmdlet
{
    [Parameter(Position = 0), SupportsWildcards, ValidateNotNull]
    public string[]? Id { get; set; }

    [Parameter, Setting(SettingKind.Text)]
    public object? Label { get; set; }

    [Parameter, Setting(SettingKind.Length)]
    public object? Width { get; set; }

    [Parameter, Setting(SettingKind.Length)]
    public object? Height { get; set; }

    [Parameter, Setting(typeof(NodeShape)), ArgumentCompleter(typeof(ChoiceCompleter<NodeShape>))]
    public object? Shape { get; set; }

    [Parameter, Setting(SettingKind.Color)]
    public object? Fill { get; set; }

    [Parameter, Setting(SettingKind.Color)]
    public object? Color { get; set; }

    [Parameter, Setting(SettingKind.Length)]
    public object? Thickness { get; set; }

    [Parameter, Setting(typeof(LineStyle)), ArgumentCompleter(typeof(ChoiceCompleter<LineStyle>))]
    public object? LineStyle { get; set; }

    [Parameter, Setting(SettingKind.Text)]
    public object? Tooltip { get; set; }

    [Parameter, Setting(SettingKind.Link)]
    public object? Url { get; set; }

    [Parameter, Setting(SettingKind.GroupPath)]
    public object? Group { get; set; }

    [Parameter, Setting(typeof(NodeLabelPosition)), ArgumentCompleter(typeof(ChoiceCompleter<NodeLabelPosition>))]
    public object? LabelPosition { get; set; }

    [Parameter, Setting(typeof(PortMode)), ArgumentCompleter(typeof(ChoiceCompleter<PortMode>))]
    public object? PortMode { get; set; }

    [Parameter, Setting(typeof(ForkStyle)), ArgumentCompleter(typeof(ChoiceCompleter<ForkStyle>))]
    public object? ForkStyle { get; set; }

    [Parameter, ValidateEdgeOrder]
    public object? SortBy { get; set; }

    private protected override void Process(Graph graph)
    {
        GraphContent content = graph.Content;
        bool[] chosen = Match([.. content.Nodes.Select(node => node.Id)], Id);
        GraphDraft draft = GraphCopy.ToDraft(content);
        var groups = new GroupPaths(draft);
        for (int i = 0; i < chosen.Length; i++)
        {
            chosen[i] = chosen[i] && Passes(content.Nodes[i]);
            foreach ((string name, object? value) in chosen[i] ? ValuesFor(content.Nodes[i]) : [])
            {
                Apply(ref draft.NodeAt(i), name, value, groups);
            }
        }

        if (SortBy is not null)
        {
            int[] edges = [.. Enumerable.Range(0, content.Edges.Length).Where(edge => content.Tails[edge] < chosen.Length && chosen[content.Tails[edge]])];
            int[] ranks = EdgeOrder.From(SortBy).Rank(Array.ConvertAll(edges, edge => content.Edges[edge]), Monitor);
            for (int i = 0; i < edges.Length; i++)
            {
                draft.EdgeAt(edges[i]).Settings = content.Edges[edges[i]].Settings with { BranchOrder = ranks[i] };
            }
        }

        WriteObject(IsBound(nameof(Group)) ? GraphCopy.WithoutEmptiedGroups(content, draft.Build()) : draft.Build());
    }

    private static void Apply(ref NodeDraft node, string name, object? value, GroupPaths groups) => node = name switch
    {
        nameof(Label) => node with { Label = (string?)value },
        nameof(Group) => node with { Group = groups.Resolve((List<string>?)value ?? []) },
        _ => node with { Settings = With(node.Settings, name, value) },
    };

    private static NodeSettings With(NodeSettings settings, string name, object? value) => name switch
    {
        nameof(Width) => settings with { Width = (double?)value },
        nameof(Height) => settings with { Height = (double?)value },
        nameof(Shape) => settings with { Shape = (NodeShape?)value ?? default },
        nameof(Fill) => settings with { Fill = (string?)value },
        nameof(Color) => settings with { Color = (string?)value },
        nameof(Thickness) => settings with { Thickness = (double?)value },
        nameof(LineStyle) => settings with { LineStyle = (LineStyle?)value ?? default },
        nameof(Tooltip) => settings with { Tooltip = NotEmpty(value) },
        nameof(Url) => settings with { Url = (string?)value },
        nameof(LabelPosition) => settings with { LabelPosition = (NodeLabelPosition?)value ?? default },
        nameof(PortMode) => settings with { PortMode = (PortMode?)value },
        nameof(ForkStyle) => settings with { ForkStyle = (ForkStyle?)value },
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };
}
