namespace SPLayout.Formats;

/// <summary>A kind of file that a graph can be read from.</summary>
public enum GraphFormat
{
    Csv,
    Tsv,
    Dot,

    /// <summary>A flowchart, alone or fenced in Markdown.</summary>
    Mermaid,
    GraphML,

    /// <summary>SPLayout's own format, or objects that are edges or items.</summary>
    Json,

    /// <summary>A GitHub Actions workflow.</summary>
    GitHubActions,

    /// <summary>A .NET solution or project.</summary>
    MSBuild,
}
