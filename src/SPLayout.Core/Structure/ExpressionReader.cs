using SPLayout.Graphs;
using SPLayout.Runtime;

namespace SPLayout.Structure;

/// <summary>Reads a structure expression such as <c>S(e,P(e,S(e,e)))</c> into a graph of unnamed nodes, with its edges in the expression's order.</summary>
internal sealed class ExpressionReader
{
    private const int CharactersShown = 30;
    private readonly string _text;
    private readonly Stack<Composition> _open = new();
    private readonly List<(int From, int To)> _edges = [];

    // Every operand of a series gets a new sink. That of the last turns out to be the sink of the series itself.
    private readonly DisjointSets _sameNode;
    private int _at, _terminals = 2;

    private ExpressionReader(string text) => (_text, _sameNode) = (text, new DisjointSets(text.Length + 2));

    public static Graph Read(string text, WorkMonitor monitor)
    {
        var reader = new ExpressionReader(text);
        for ((int Source, int Sink)? next = (0, 1); next is (int source, int sink);)
        {
            monitor.Tick();
            next = reader.ReadOperand(source, sink);
        }

        return reader.Peek() is null ? reader.Build() : throw reader.Expected("the end");
    }

    // Returns the terminals of the next operand, or null when the expression is complete.
    private (int, int)? ReadOperand(int source, int sink)
    {
        char letter = Peek() is char found and ('E' or 'S' or 'P') ? found : throw Expected("'e', 'S(' or 'P('");
        _at++;
        if (letter != 'E')
        {
            _at += Peek() == '(' ? 1 : throw Expected("'('");
            _open.Push(new Composition(letter == 'S', source, sink));
            return (source, letter == 'S' ? _terminals++ : sink);
        }

        _edges.Add((source, sink));
        for (; _open.Count > 0; _open.Pop())
        {
            Composition whole = _open.Peek();
            if (Peek() == ',')
            {
                _at++;
                whole.HasSecondOperand = true;
                return whole.IsSeries ? (sink, _terminals++) : (whole.Source, whole.Sink);
            }

            _at += !whole.HasSecondOperand ? throw Expected("',' and a second operand") : Peek() == ')' ? 1 : throw Expected("',' or ')'");
            _sameNode.Union(sink, whole.Sink);
            sink = whole.Sink;
        }

        return null;
    }

    private char? Peek()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        return _at < _text.Length ? char.ToUpperInvariant(_text[_at]) : null;
    }

    private Graph Build()
    {
        var draft = new GraphDraft();
        int[] nodes = Arrays.Filled(_terminals, -1);
        int Node(int terminal)
        {
            ref int node = ref nodes[_sameNode.Find(terminal)];
            return node < 0 ? node = draft.AddUnnamedNode() : node;
        }

        foreach ((int from, int to) in _edges)
        {
            draft.AddEdge(Node(from), Node(to));
        }

        return draft.Build();
    }

    private SPLayoutException Expected(string what)
    {
        int start = Math.Max(0, _at - CharactersShown), end = Math.Min(_text.Length, _at + CharactersShown);
        string excerpt = (start > 0 ? "..." : "") + _text.Substring(start, end - start) + (end < _text.Length ? "..." : "");
        string found = _at < _text.Length ? $"'{_text[_at]}'" : "the end";
        return SPLayoutException.Invalid(FormattableString.Invariant(
            $"The expression '{excerpt}' is malformed: expected {what} at character {_at + 1}, but found {found}. A valid one is S(e,P(e,e))."));
    }

    private sealed record Composition(bool IsSeries, int Source, int Sink)
    {
        public bool HasSecondOperand { get; set; }
    }
}
