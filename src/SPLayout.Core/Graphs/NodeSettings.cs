namespace SPLayout.Graphs;

/// <summary>How one node looks and is laid out. A null leaves the choice to the layout or the theme.</summary>
public sealed record NodeSettings
{
    internal static readonly NodeSettings Default = new();

    public double? Width { get; init; }

    public double? Height { get; init; }

    public NodeShape Shape { get; init; }

    /// <summary>A CSS colour name, <c>#rgb</c>, <c>#rrggbb</c> or <c>#rrggbbaa</c>.</summary>
    public string? Fill { get; init; }

    /// <summary>The colour of the outline.</summary>
    public string? Color { get; init; }

    public double? Thickness { get; init; }

    public LineStyle LineStyle { get; init; }

    public string? Tooltip { get; init; }

    public string? Url { get; init; }

    public NodeLabelPosition LabelPosition { get; init; }

    public PortMode? PortMode { get; init; }

    public ForkStyle? ForkStyle { get; init; }

    /// <summary>A private copy with every value checked.</summary>
    internal NodeSettings Checked() => ReferenceEquals(this, Default) ? this : this with
    {
        Width = ValueRules.Length(Width, nameof(Width)),
        Height = ValueRules.Length(Height, nameof(Height)),
        Thickness = ValueRules.Length(Thickness, nameof(Thickness)),
        Fill = ValueRules.Color(Fill, nameof(Fill)),
        Color = ValueRules.Color(Color, nameof(Color)),
        Url = ValueRules.Link(Url),
    };
}
