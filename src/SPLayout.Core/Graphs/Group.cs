namespace SPLayout.Graphs;

/// <summary>A titled frame around nodes and other groups.</summary>
public sealed class Group
{
    internal Group(string id, string label, string? parent, string? fill, string? color) =>
        (Id, Label, Parent, Fill, Color) = (id, label, parent, fill, color);

    /// <summary>Unique among the graph's nodes and groups.</summary>
    public string Id { get; }

    /// <summary>The title; it may be empty.</summary>
    public string Label { get; }

    /// <summary>The id of the group that holds this one.</summary>
    public string? Parent { get; }

    public string? Fill { get; }

    public string? Color { get; }

    public override string ToString() => Id;
}
