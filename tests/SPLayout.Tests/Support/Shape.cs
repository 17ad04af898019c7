using SPLayout.Graphs;

namespace SPLayout.Tests.Support;

/// <summary>A series-parallel graph as an expression, made without the product's help. Kind is 'e', 'S' or 'P'.</summary>
internal sealed class Shape(char kind, params Shape[] children)
{
    private static readonly Shape Edge = new('e');
    private static readonly Dictionary<(char, int), List<Shape>> Known = [];

    public char Kind => kind;

    public Shape[] Children => children;

    /// <summary>Every two-terminal series-parallel digraph with this many edges, once up to isomorphism.</summary>
    public static IReadOnlyList<Shape> All(int edges)
    {
        lock (Known)
        {
            return edges == 1 ? [Edge] : [.. OfKind('S', edges), .. OfKind('P', edges)];
        }
    }

    public static IEnumerable<Shape> UpTo(int edges) => Enumerable.Range(1, edges).SelectMany(All);

    public override string ToString() => kind == 'e' ? "e" : $"{kind}({string.Join(',', children.AsEnumerable())})";

    /// <summary>Node 0 is the source and node 1 the sink. Edges stand in the order of the expression.</summary>
    public List<(int From, int To)> ToEdges()
    {
        var edges = new List<(int, int)>();
        int nodes = 2;
        void Expand(Shape shape, int source, int sink)
        {
            if (shape.Kind == 'e')
            {
                edges.Add((source, sink));
            }

            for (int i = 0; i < shape.Children.Length; i++)
            {
                int end = shape.Kind == 'S' && i < shape.Children.Length - 1 ? nodes++ : sink;
                Expand(shape.Children[i], source, end);
                source = shape.Kind == 'S' ? end : source;
            }
        }

        Expand(this, 0, 1);
        return edges;
    }

    public Graph ToGraph(Random? shuffle = null) => Samples.FromEdges(ToEdges(), shuffle);

    private static List<Shape> OfKind(char kind, int edges)
    {
        if (!Known.TryGetValue((kind, edges), out List<Shape> shapes))
        {
            var parts = Enumerable.Range(1, edges - 1)
                .SelectMany(size => (size == 1 ? [Edge] : OfKind(kind == 'S' ? 'P' : 'S', size)).Select(shape => (shape, size))).ToList();
            Known[(kind, edges)] = shapes = [];
            void Choose(Shape[] chosen, int left, int from)
            {
                if (left == 0)
                {
                    shapes.Add(new Shape(kind, chosen));
                }

                for (int i = from; i < parts.Count && parts[i].size <= left; i++)
                {
                    Choose([.. chosen, parts[i].shape], left - parts[i].size, kind == 'P' ? i : 0);
                }
            }

            Choose([], edges, 0);
        }

        return shapes;
    }
}
