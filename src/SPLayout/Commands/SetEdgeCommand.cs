using System.Management.Automation;
using SPLayout.Binding;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Graphs.Edits;

namespace SPLayout.Commands;

/// <summary>Makes a copy of a graph in which some edges have another label, style or layout option.</summary>
[Cmdlet(VerbsCommon.Set, "SPEdge")]
[OutputType(typeof(Graph))]
public sealed class SetEdgeCommand : SetCmdlet
{
    [Parameter(Position = 0), SupportsWildcards, ValidateNotNull]
    public string[]? From { get; set; }

    [Parameter(Position = 1), SupportsWildcards, ValidateNotNull]
    public string[]? To { get; set; }

    [Parameter, Setting(SettingKind.Text)]
    public object? Label { get; set; }

    [Parameter, Setting(typeof(EdgeLabelPosition)), ArgumentCompleter(typeof(ChoiceCompleter<EdgeLabelPosition>))]
    public object? LabelPosition { get; set; }

    [Parameter, Setting(typeof(EdgeLabelSide)), ArgumentCompleter(typeof(ChoiceCompleter<EdgeLabelSide>))]
    public object? LabelSide { get; set; }

    [Parameter, Setting(SettingKind.Color)]
    public object? Color { get; set; }

    [Parameter, Setting(SettingKind.Length)]
    public object? Thickness { get; set; }

    [Parameter, Setting(typeof(LineStyle)), ArgumentCompleter(typeof(ChoiceCompleter<LineStyle>))]
    public object? LineStyle { get; set; }

    [Parameter, Setting(typeof(ArrowEnds)), ArgumentCompleter(typeof(ChoiceCompleter<ArrowEnds>))]
    public object? Arrows { get; set; }

    [Parameter, Setting(SettingKind.Text)]
    public object? Tooltip { get; set; }

    [Parameter, Setting(SettingKind.Link)]
    public object? Url { get; set; }

    [Parameter, Setting(SettingKind.Length)]
    public object? MinimumLength { get; set; }

    [Parameter, Setting(SettingKind.Length)]
    public object? MinimumFirstSegmentLength { get; set; }

    [Parameter, Setting(SettingKind.Length)]
    public object? MinimumLastSegmentLength { get; set; }

    [Parameter, Setting(SettingKind.Port)]
    public object? SourcePort { get; set; }

    [Parameter, Setting(SettingKind.Port)]
    public object? TargetPort { get; set; }

    [Parameter, Setting(SettingKind.Text)]
    public object? SourceGroup { get; set; }

    [Parameter, Setting(SettingKind.Text)]
    public object? TargetGroup { get; set; }

    private protected override void Process(Graph graph)
    {
        GraphContent content = graph.Content;
        string[] ids = [.. Enumerable.Range(0, content.Nodes.Length + content.Groups.Length).Select(content.EndId)];
        bool[] sources = Match(ids, From), targets = Match(ids, To);
        int[] between = [.. Enumerable.Range(0, content.Edges.Length).Where(edge => sources[content.Tails[edge]] && targets[content.Heads[edge]])];
        if (between.Length == 0 && From is [string from] && To is [string to] && ids.Contains(from) && ids.Contains(to))
        {
            WriteWarning($"No edge leads from '{from}' to '{to}'.");
        }

        GraphDraft draft = GraphCopy.ToDraft(content);
        foreach (int i in between.Where(edge => Passes(content.Edges[edge])))
        {
            foreach ((string name, object? value) in ValuesFor(content.Edges[i]))
            {
                EdgeDraft edge = draft.EdgeAt(i);
                draft.EdgeAt(i) = name == nameof(Label) ? edge with { Label = (string?)value } : edge with { Settings = With(edge.Settings, name, value) };
            }
        }

        WriteObject(draft.Build());
    }

    private static EdgeSettings With(EdgeSettings settings, string name, object? value) => name switch
    {
        nameof(LabelPosition) => settings with { LabelPosition = (EdgeLabelPosition?)value ?? default },
        nameof(LabelSide) => settings with { LabelSide = (EdgeLabelSide?)value ?? default },
        nameof(Color) => settings with { Color = (string?)value },
        nameof(Thickness) => settings with { Thickness = (double?)value },
        nameof(LineStyle) => settings with { LineStyle = (LineStyle?)value ?? default },
        nameof(Arrows) => settings with { Arrows = (ArrowEnds?)value ?? default },
        nameof(Tooltip) => settings with { Tooltip = NotEmpty(value) },
        nameof(Url) => settings with { Url = (string?)value },
        nameof(MinimumLength) => settings with { MinimumLength = (double?)value },
        nameof(MinimumFirstSegmentLength) => settings with { MinimumFirstSegmentLength = (double?)value },
        nameof(MinimumLastSegmentLength) => settings with { MinimumLastSegmentLength = (double?)value },
        nameof(SourcePort) => settings with { SourcePort = (Point?)value },
        nameof(TargetPort) => settings with { TargetPort = (Point?)value },
        nameof(SourceGroup) => settings with { SourceGroup = NotEmpty(value) },
        nameof(TargetGroup) => settings with { TargetGroup = NotEmpty(value) },
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };
}
