using SPLayout.Formats.Reading;

namespace SPLayout.Formats.Dot;

/// <summary>The grammar of DOT, by recursive descent no deeper than <see cref="ReadLimits.Depth"/>. Like Graphviz, it also takes lists of nodes, as in <c>a, b -> c</c>.</summary>
internal sealed class DotParser
{
    private const int StatementsBetweenReports = 4096, MostSharedWords = 4096;

    private readonly InputText _input;
    private readonly DotLexer _lexer;
    private readonly List<DotAssignment> _assignments = [];
    private readonly Dictionary<string, string> _words = [];

    // The ends of the open edge statements. Those of a statement inside a subgraph stand above those of the statement around it.
    private readonly List<Operand> _operands = [];
    private DotGraph _graph = null!;
    private long _edges, _statements;

    private DotParser(InputText input) => (_input, _lexer) = (input, new DotLexer(input));

    /// <summary>Every graph of the text; there is at least one.</summary>
    public static List<DotGraph> Parse(InputText input)
    {
        var parser = new DotParser(input);
        var graphs = new List<DotGraph>();
        parser._lexer.Advance();
        do
        {
            graphs.Add(parser.ReadGraph());
            parser.Accept(DotToken.Semicolon);
        }
        while (parser._lexer.Token != DotToken.End);
        return graphs;
    }

    private DotGraph ReadGraph()
    {
        bool isStrict = Accept(DotToken.Strict), isDirected = Accept(DotToken.Digraph);
        if (!isDirected)
        {
            Expect(DotToken.Graph, "'digraph' or 'graph'");
        }

        _graph = new DotGraph(OptionalId() ?? "", isDirected, isStrict);
        ReadBody(_graph.Root, 0);
        return _graph;
    }

    private void ReadBody(DotSubgraph scope, int depth)
    {
        Expect(DotToken.OpenBrace, "'{'");
        while (!Accept(DotToken.CloseBrace))
        {
            if (++_statements % StatementsBetweenReports == 0)
            {
                _input.Monitor.Stage("Reading DOT", 0.8 * _lexer.Progress);
            }

            ReadStatement(scope, depth);
        }
    }

    private void ReadStatement(DotSubgraph scope, int depth)
    {
        switch (_lexer.Token)
        {
            case DotToken.Semicolon:
                _lexer.Advance();
                break;
            case DotToken.Graph or DotToken.Node or DotToken.Edge:
                DotDefaults defaults = _lexer.Token switch { DotToken.Graph => scope.Attributes, DotToken.Node => scope.NodeDefaults, _ => scope.EdgeDefaults };
                _lexer.Advance();
                SetDefaults(defaults, _lexer.Token == DotToken.OpenBracket ? ReadAttributes() : throw _lexer.Unexpected("'[' after a keyword (quote it to use it as a name)"));
                break;
            case DotToken.Id or DotToken.Subgraph or DotToken.OpenBrace:
                string? id = OptionalId();
                if (id is not null && _lexer.Token == DotToken.Equal)
                {
                    SetDefaults(scope.Attributes, [ReadValue(id)]);
                }
                else
                {
                    ReadNodesAndEdges(id, scope, depth);
                }

                break;
            default:
                throw _lexer.Unexpected("a statement or '}'");
        }
    }

    private void ReadNodesAndEdges(string? firstId, DotSubgraph scope, int depth)
    {
        int first = _operands.Count;
        _operands.Add(ReadOperand(firstId, scope, depth));
        while (_lexer.Token is DotToken.Arrow or DotToken.Line)
        {
            Expect(_graph.IsDirected ? DotToken.Arrow : DotToken.Line, _graph.IsDirected ? "'->' in a digraph" : "'--' in an undirected graph");
            _operands.Add(ReadOperand(OptionalId(), scope, depth));
        }

        List<DotAssignment> assignments = ReadAttributes();
        if (_operands.Count > first + 1)
        {
            AddEdges(first, scope, assignments);
        }
        else if (assignments.Count > 0 && _operands[first] is { Subgraph: null } nodes)
        {
            foreach (int node in nodes.All)
            {
                _graph.Nodes[node] = (_graph.Nodes[node].Name, Bounded(_graph.Nodes[node].Attributes.With(assignments)));
            }
        }

        _operands.RemoveRange(first, _operands.Count - first);
    }

    private Operand ReadOperand(string? id, DotSubgraph scope, int depth)
    {
        if (id is null)
        {
            return new Operand(-1, null, ReadSubgraph(scope, depth + 1));
        }

        int node = ReadNode(id, scope);
        List<int>? list = null;
        while (Accept(DotToken.Comma))
        {
            (list ??= [node]).Add(ReadNode(OptionalId() ?? throw _lexer.Unexpected("a name after ','"), scope));
        }

        return new Operand(node, list);
    }

    private int ReadNode(string id, DotSubgraph scope)
    {
        for (int part = 0; part < 2 && Accept(DotToken.Colon); part++)
        {
            _input.Remark("Edges end at the node, not at these ports", OptionalId() ?? throw _lexer.Unexpected("a port after ':'"));
        }

        return _graph.Nodes.Count <= ReadLimits.Nodes ? _graph.Mention(id, scope) : throw _input.TooLarge(_lexer.Line);
    }

    private DotSubgraph ReadSubgraph(DotSubgraph parent, int depth)
    {
        string? name = Accept(DotToken.Subgraph) ? OptionalId() : _lexer.Token == DotToken.OpenBrace ? null : throw _lexer.Unexpected("a node or a subgraph");
        DotSubgraph subgraph = depth <= ReadLimits.Depth ? _graph.Open(name, parent) : throw _input.TooDeep(_lexer.Line);
        int start = _graph.Mentions.Count;
        if (name is null || _lexer.Token == DotToken.OpenBrace)
        {
            ReadBody(subgraph, depth);
        }

        subgraph.Close(start, _graph.Mentions.Count);
        return subgraph;
    }

    private void AddEdges(int first, DotSubgraph scope, List<DotAssignment> assignments)
    {
        DotAttributes attributes = Bounded(scope.EdgeDefaults.InForce.With(assignments));
        string? key = assignments.FindLast(assignment => assignment.Name == "key").Value;
        for (int i = first + 1; i < _operands.Count; i++)
        {
            (Operand tails, Operand heads) = (Resolved(_operands[i - 1]), Resolved(_operands[i]));
            if ((_edges += (long)tails.Count * heads.Count) > ReadLimits.Edges)
            {
                throw _input.TooLarge(_lexer.Line);
            }

            if (tails.Nodes is null && heads.Nodes is null)
            {
                AddEdge(tails.Node, heads.Node);
                continue;
            }

            foreach (int tail in heads.Count > 0 ? tails.All : [])
            {
                foreach (int head in heads.All)
                {
                    AddEdge(tail, head);
                }
            }
        }

        Operand Resolved(Operand end) => end.Subgraph is null ? end : end with { Nodes = end.Subgraph.Members(_graph, _input.Monitor) };

        void AddEdge(int tail, int head)
        {
            _input.Monitor.Tick();
            if (_graph.AddEdge(tail, head, key, attributes) is >= 0 and int existing)
            {
                _graph.Edges[existing] = _graph.Edges[existing] with { Attributes = Bounded(_graph.Edges[existing].Attributes.With(assignments)) };
            }
        }
    }

    /// <summary>The list holds until the next call.</summary>
    private List<DotAssignment> ReadAttributes()
    {
        _assignments.Clear();
        while (Accept(DotToken.OpenBracket))
        {
            while (!Accept(DotToken.CloseBracket))
            {
                if (!Accept(DotToken.Comma) && !Accept(DotToken.Semicolon))
                {
                    string name = OptionalId() ?? throw _lexer.Unexpected("an attribute or ']'");
                    _assignments.Add(_assignments.Count < ReadLimits.Attributes ? ReadValue(name) : throw TooManyAttributes());
                }
            }
        }

        return _assignments;
    }

    private DotAssignment ReadValue(string name)
    {
        if (!Accept(DotToken.Equal))
        {
            throw _lexer.Unexpected($"'=' after {InputText.Quote(name)}");
        }

        bool isHtml = _lexer.IsHtml;
        return new DotAssignment(Shared(name), Shared(OptionalId() ?? throw _lexer.Unexpected($"a value for {InputText.Quote(name)}")), isHtml);
    }

    // The same few names and values recur on every element.
    private string Shared(string word) => _words.TryGetValue(word, out string known) ? known : _words.Count < MostSharedWords ? _words[word] = word : word;

    private void SetDefaults(DotDefaults defaults, List<DotAssignment> assignments)
    {
        defaults.Set(assignments);
        Bounded(defaults.InForce);
    }

    private DotAttributes Bounded(DotAttributes attributes)
    {
        _input.Monitor.Tick(attributes.Count);
        return attributes.Count <= ReadLimits.Attributes ? attributes : throw TooManyAttributes();
    }

    private SPLayoutException TooManyAttributes() => _input.Limit(_lexer.Line, $"One element has more than {ReadLimits.Attributes:N0} attributes. Remove some.");

    private string? OptionalId() => _lexer.Value is string id && Accept(DotToken.Id) ? id : null;

    private bool Accept(DotToken token)
    {
        if (_lexer.Token != token)
        {
            return false;
        }

        _lexer.Advance();
        return true;
    }

    private void Expect(DotToken token, string description)
    {
        if (!Accept(token))
        {
            throw _lexer.Unexpected(description);
        }
    }

    /// <summary>One end of an edge statement: a single node, a list of nodes, or a subgraph, whose nodes are looked up only if it gets edges.</summary>
    private readonly record struct Operand(int Node, ICollection<int>? Nodes, DotSubgraph? Subgraph = null)
    {
        public int Count => Nodes?.Count ?? 1;

        public ICollection<int> All => Nodes ?? [Node];
    }
}
