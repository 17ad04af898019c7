using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts.Flow;
using SPLayout.Text;

namespace SPLayout.Layouts.Symmetric;

public enum SymmetricStyle
{
    /// <summary>The edges of a node share a line across the flow, and each then runs along it.</summary>
    Bus,

    /// <summary>Nodes are bars, and every edge is one straight line along the flow.</summary>
    Visibility,

    /// <summary>Edges fan out on slopes, and bend where a slope ends short of a node.</summary>
    Polyline,
}

/// <summary>Options of <see cref="SymmetricLayout"/>. Lengths are in pixels.</summary>
public sealed record SymmetricOptions
{
    public SymmetricStyle Style { get; init; }

    /// <summary>A symmetry that must be shown. Where two exclude each other, null prefers Mirror and then Flip.</summary>
    public SymmetryKind? Symmetry { get; init; }

    /// <summary>Null takes the graph's own, or else top to bottom.</summary>
    public Orientation? Orientation { get; init; }

    /// <summary>The least distance between branches that stand side by side.</summary>
    public double NodeDistance { get; init; } = 20;

    public double FontSize { get; init; } = TextBlock.DefaultFontSize;

    internal void Check()
    {
        ValueRules.Length(NodeDistance, nameof(NodeDistance));
        ValueRules.InRange(FontSize, nameof(FontSize), FlowOptions.LeastFontSize, FlowOptions.MostFontSize);
    }
}
