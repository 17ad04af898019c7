using SPLayout.Graphs;
using static System.FormattableString;

namespace SPLayout.Formats.Reading;

/// <summary>The text that a reader works on, and the one place where its errors and warnings get their file and line.</summary>
/// <param name="path">The full path of the file; null for text that came from elsewhere.</param>
internal sealed class InputText(string text, string? path, WorkMonitor monitor)
{
    private const int MostQuoted = 60, MostListed = 5;
    private readonly Dictionary<string, List<string>> _notes = [];

    /// <summary>Every line end is a line feed, and there is no byte-order mark.</summary>
    public string Text { get; } = Tidy(text);

    public string? Path => path;

    public WorkMonitor Monitor => monitor;

    private string Name => path ?? "The text";

    /// <summary>A piece of the input as a message shows it: in quotes, short, and with no control character.</summary>
    public static string Quote(string piece) =>
        "'" + string.Concat(piece.Take(MostQuoted).Select(c => char.IsControl(c) ? ' ' : c)) + (piece.Length > MostQuoted ? "...'" : "'");

    /// <summary>The first few pieces, quoted.</summary>
    public static string List(IReadOnlyCollection<string> pieces) =>
        string.Join(", ", pieces.Take(MostListed).Select(Quote)) + (pieces.Count > MostListed ? " and more" : "");

    /// <summary>The line of a place in the text. It takes time in proportion to the offset, so it is for messages only.</summary>
    public int LineAt(int offset)
    {
        int line = 1;
        for (int at = Text.IndexOf('\n'); at >= 0 && at < offset; at = Text.IndexOf('\n', at + 1))
        {
            line++;
        }

        return line;
    }

    /// <param name="line">0 when the fault lies in the input as a whole.</param>
    public SPLayoutException Invalid(int line, string cause) => SPLayoutException.Invalid(Located(line, cause));

    /// <inheritdoc cref="Invalid"/>
    public SPLayoutException Limit(int line, FormattableString cause) => SPLayoutException.Limit(Located(line, Invariant(cause)));

    public SPLayoutException TooDeep(int line) => Limit(line, $"Nesting goes more than {ReadLimits.Depth} deep. Flatten it.");

    public SPLayoutException TooLarge(int line) =>
        Limit(line, $"The graph would have more than {ReadLimits.Nodes:N0} nodes or {ReadLimits.Edges:N0} edges. Split the input.");

    /// <summary>Runs a step whose refusals know nothing of files, and gives them this file and line.</summary>
    public T At<T>(int line, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (SPLayoutException refusal)
        {
            throw new SPLayoutException(refusal.Kind, Located(line, refusal.Message), refusal);
        }
    }

    /// <summary>Records something that is not carried over. <see cref="Finish"/> gives one warning for each kind.</summary>
    public void Note(string kind, string example)
    {
        if (!_notes.TryGetValue(kind, out List<string> examples))
        {
            _notes.Add(kind, examples = []);
        }

        if (examples.Count <= MostListed && !examples.Contains(example))
        {
            examples.Add(example);
        }
    }

    /// <summary>Builds the graph and gives the warnings.</summary>
    public Graph Finish(GraphDraft draft)
    {
        Graph graph = draft.NodeCount > ReadLimits.Nodes || draft.EdgeCount > ReadLimits.Edges ? throw TooLarge(0) : At(0, draft.Build);
        foreach (KeyValuePair<string, List<string>> note in _notes.OrderBy(note => note.Key, StringComparer.Ordinal))
        {
            monitor.Warn(Located(0, $"{note.Key}: {List(note.Value)}."));
        }

        _notes.Clear();
        return graph;
    }

    private static string Tidy(string text)
    {
        text = text.TrimStart('\uFEFF');
        return text.IndexOf('\r') < 0 ? text : text.Replace("\r\n", "\n").Replace('\r', '\n');
    }

    private string Located(int line, string message) => line > 0 ? Invariant($"{Name}, line {line}: {message}") : $"{Name}: {message}";
}
