using SPLayout.Runtime;

namespace SPLayout.Graphs.Joins;

/// <summary>
/// Builds the graph of a recipe in linear time. Every operand is copied between two terminals, which it shares with its
/// neighbours. A task hangs on its terminals by stubs, and an unnamed terminal whose only edge on one side is a stub melts into that task.
/// </summary>
internal sealed class JoinBuilder
{
    private const int None = -1;
    private readonly GraphDraft _draft = new();
    private readonly List<Vertex> _vertices = [];
    private readonly List<Link> _links = [];

    // A vertex is listed each time a piece names it, and takes its place in the graph at its own Place.
    private readonly List<int> _listed = [];
    private readonly Dictionary<string, int> _nodeCopies = [], _groupCopies = [];

    public static GraphContent Build(Operand recipe)
    {
        var builder = new JoinBuilder();
        builder.Expand(recipe);
        int[] hosts = builder.MeltTerminals();
        return builder.Assemble(hosts);
    }

    private void Expand(Operand recipe)
    {
        var pending = new Stack<(Operand Operand, int Source, int Sink)>();
        for (pending.Push((recipe, NewVertex(), NewVertex())); pending.Count > 0;)
        {
            (Operand operand, int source, int sink) = pending.Pop();
            if (operand is not Composite whole)
            {
                Copy((Piece)operand, source, sink);
                continue;
            }

            for (int i = whole.Parts.Length - 1; i >= 0; i--)
            {
                int start = whole.IsSeries && i > 0 ? NewVertex() : source;
                pending.Push((whole.Parts[i], start, sink));
                sink = whole.IsSeries ? start : sink;
            }
        }
    }

    private void Copy(Piece piece, int source, int sink)
    {
        GraphContent content = piece.Content;
        _draft.Title ??= content.Title;
        _draft.Orientation ??= content.Orientation;
        int firstGroup = CopyGroups(content);
        int[] vertices = new int[content.Nodes.Length];
        _vertices[source].IsTerminal = _vertices[sink].IsTerminal = true;
        List(source, again: false);
        for (int node = 0; node < vertices.Length; node++)
        {
            vertices[node] = piece.Source.IsTerminal && node == piece.Source.Nodes[0] ? source
                : piece.Sink.IsTerminal && node == piece.Sink.Nodes[0] ? sink
                : List(NewVertex(), again: false);
            _vertices[vertices[node]].Offer(content.Nodes[node], content.NodeGroups[node] < 0 ? None : firstGroup + content.NodeGroups[node]);
        }

        List(sink, again: true);
        int End(int end) => end < vertices.Length ? vertices[end] : ~(firstGroup + end - vertices.Length);
        foreach (int node in piece.Source.IsTerminal ? [] : piece.Source.Nodes)
        {
            _links.Add(new Link(source, vertices[node], null));
        }

        for (int edge = 0; edge < content.Edges.Length; edge++)
        {
            _links.Add(new Link(End(content.Tails[edge]), End(content.Heads[edge]), content.Edges[edge]));
        }

        foreach (int node in piece.Sink.IsTerminal ? [] : piece.Sink.Nodes)
        {
            _links.Add(new Link(vertices[node], sink, null));
        }
    }

    private int CopyGroups(GraphContent content)
    {
        int first = _draft.GroupCount;
        for (int group = 0; group < content.Groups.Length; group++)
        {
            int copy = _draft.CopyGroup(content.Groups[group], FreeId(content.Groups[group].Id, _groupCopies));
            _draft.GroupAt(copy).Parent = content.GroupParents[group] < 0 ? None : first + content.GroupParents[group];
        }

        return first;
    }

    // Each vertex's host: itself, or the task that it melts into. A stub that enters a terminal has a task as its
    // tail when it is the only edge there, since a piece with several sinks brings several stubs.
    private int[] MeltTerminals()
    {
        int[] hosts = Arrays.Identity(_vertices.Count);
        var incoming = new Buckets(hosts.Length, [.. _links.Select(link => link.To)]);
        var outgoing = new Buckets(hosts.Length, [.. _links.Select(link => link.From)]);
        Link? Stub(Slice links) => links.Count == 1 && _links[links[0]].Edge is null ? _links[links[0]] : null;
        for (int vertex = 0; vertex < hosts.Length; vertex++)
        {
            if (_vertices[vertex] is { IsTerminal: true, Node: null or { IsDot: true } })
            {
                hosts[vertex] = Stub(incoming[vertex])?.From ?? Stub(outgoing[vertex])?.To ?? vertex;
            }
        }

        _draft.TaskEnds = (hosts[0] == 0 ? TaskEnds.None : TaskEnds.Source) | (hosts[1] == 1 ? TaskEnds.None : TaskEnds.Sink);
        return hosts;
    }

    private GraphContent Assemble(int[] hosts)
    {
        int[] nodes = new int[hosts.Length];
        foreach (int vertex in _listed.Where((vertex, place) => _vertices[vertex].Place == place && hosts[vertex] == vertex))
        {
            Node? node = _vertices[vertex].Node;
            nodes[vertex] = node is null ? _draft.AddUnnamedNode() : _draft.CopyNode(node, node.IsUnnamed ? null : FreeId(node.Id, _nodeCopies));
            _draft.NodeAt(nodes[vertex]).Group = _vertices[vertex].Group;
        }

        int End(int end) => end < 0 ? end : nodes[hosts[end]];
        foreach ((int from, int to, Edge? edge) in _links.Where(link => link.Edge is not null || hosts[link.From] != hosts[link.To]))
        {
            _draft.AddEdge(End(from), End(to), edge?.Label, edge?.Settings, edge?.Data);
        }

        return _draft.Build().Content;
    }

    private static string FreeId(string wanted, Dictionary<string, int> copies)
    {
        string id = wanted;
        while (copies.ContainsKey(id))
        {
            id = GraphDraft.WithSuffix(wanted, ++copies[wanted]);
        }

        copies.Add(id, 1);
        return id;
    }

    private int NewVertex()
    {
        _vertices.Add(new Vertex());
        return _vertices.Count - 1;
    }

    // A sink moves to the end of each branch in turn, so that it follows them all.
    private int List(int vertex, bool again)
    {
        if (again || _vertices[vertex].Place == None)
        {
            _vertices[vertex].Place = _listed.Count;
            _listed.Add(vertex);
        }

        return vertex;
    }

    /// <summary>An end is a vertex, or the complement of a group. A stub has no edge.</summary>
    private readonly record struct Link(int From, int To, Edge? Edge);

    private sealed class Vertex
    {
        public Node? Node { get; private set; }

        public int Group { get; private set; } = None;

        public int Place { get; set; } = None;

        public bool IsTerminal { get; set; }

        /// <summary>Of the nodes that meet here, the first with a name is kept, or else the first with a label.</summary>
        public void Offer(Node node, int group)
        {
            if (Node is null || (Node.IsUnnamed && !node.IsUnnamed) || (Node.IsDot && !node.IsDot))
            {
                (Node, Group) = (node, group);
            }
        }
    }
}
