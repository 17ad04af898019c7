namespace SPLayout.Formats.Reading;

/// <summary>What a file may hold or expand to. docs/input-formats.md states the same figures.</summary>
internal static class ReadLimits
{
    public const int FileBytes = 500_000_000;
    public const int Nodes = 5_000_000;
    public const int Edges = 5_000_000;

    /// <summary>Of subgraphs, JSON and YAML values, and XML elements. It bounds the readers' recursion.</summary>
    public const int Depth = 200;

    /// <summary>The values that a YAML file's aliases may stand for, in all.</summary>
    public const int AliasedValues = 1_000_000;

    /// <summary>The size of a coordinate in a saved layout.</summary>
    public const double Coordinate = 1e10;
}
