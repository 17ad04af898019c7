using SPLayout.Geometry;

namespace SPLayout.Graphs;

/// <summary>How one edge looks and is laid out. A null leaves the choice to the layout or the theme.</summary>
public sealed record EdgeSettings
{
    internal static readonly EdgeSettings Default = new();

    public EdgeLabelPosition LabelPosition { get; init; }

    public EdgeLabelSide LabelSide { get; init; }

    public string? Color { get; init; }

    public double? Thickness { get; init; }

    public LineStyle LineStyle { get; init; }

    public ArrowEnds Arrows { get; init; }

    public string? Tooltip { get; init; }

    public string? Url { get; init; }

    public double? MinimumLength { get; init; }

    public double? MinimumFirstSegmentLength { get; init; }

    public double? MinimumLastSegmentLength { get; init; }

    /// <summary>Where the edge starts, as an offset in the picture from its source's centre.</summary>
    public Point? SourcePort { get; init; }

    /// <summary>Where the edge ends, as an offset in the picture from its target's centre.</summary>
    public Point? TargetPort { get; init; }

    /// <summary>Edges that leave one node with the same source group share a port and a trunk.</summary>
    public string? SourceGroup { get; init; }

    /// <summary>Edges that enter one node with the same target group share a port and a trunk.</summary>
    public string? TargetGroup { get; init; }

    /// <summary>The edge's place among those that leave its source, lowest first. It overrides the layout's own sorting there.</summary>
    public int? BranchOrder { get; init; }

    /// <summary>A private copy with every value checked.</summary>
    internal EdgeSettings Checked() => ReferenceEquals(this, Default) ? this : this with
    {
        Color = ValueRules.Color(Color, nameof(Color)),
        Url = ValueRules.Link(Url),
        Thickness = ValueRules.Length(Thickness, nameof(Thickness)),
        MinimumLength = ValueRules.Length(MinimumLength, nameof(MinimumLength)),
        MinimumFirstSegmentLength = ValueRules.Length(MinimumFirstSegmentLength, nameof(MinimumFirstSegmentLength)),
        MinimumLastSegmentLength = ValueRules.Length(MinimumLastSegmentLength, nameof(MinimumLastSegmentLength)),
        SourcePort = ValueRules.Offset(SourcePort, nameof(SourcePort)),
        TargetPort = ValueRules.Offset(TargetPort, nameof(TargetPort)),
    };
}
