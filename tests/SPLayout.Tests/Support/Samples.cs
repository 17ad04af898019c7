using SPLayout.Graphs;

namespace SPLayout.Tests.Support;

/// <summary>Graphs for tests and benchmarks. Numbered nodes are named n0, n1 and so on.</summary>
internal static class Samples
{
    public static Graph FromEdges(IEnumerable<(int From, int To)> edges, Random? shuffle = null)
    {
        (int From, int To)[] all = [.. edges];
        shuffle?.Shuffle(all);
        var builder = new GraphBuilder();
        foreach ((int from, int to) in all)
        {
            builder.AddEdge($"n{from}", $"n{to}");
        }

        return builder.Build();
    }

    /// <summary>Reads <c>a>b>c; a>{x,y}; lone</c>.</summary>
    public static Graph Parse(string text) => Builder(text).Build();

    /// <inheritdoc cref="Parse"/>
    public static GraphBuilder Builder(string text, GraphBuilder? builder = null)
    {
        builder ??= new GraphBuilder();
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (string path in text.Split(';', Tidy))
        {
            string[][] steps = [.. path.Split('>', Tidy).Select(step => step.Trim('{', '}').Split(',', Tidy))];
            foreach (string lone in steps.Length == 1 ? steps[0] : [])
            {
                builder.AddNode(lone);
            }

            foreach ((string from, string to) in steps.Zip(steps.Skip(1)).SelectMany(pair => pair.First.SelectMany(from => pair.Second.Select(to => (from, to)))))
            {
                builder.AddEdge(from, to);
            }
        }

        return builder;
    }

    public static Graph Chain(int edges) => FromEdges(Enumerable.Range(0, edges).Select(i => (i, i + 1)));

    /// <summary>One source, one sink, and branches of two edges.</summary>
    public static Graph Fan(int edges) => FromEdges(Enumerable.Range(2, edges / 2).SelectMany(i => new[] { (0, i), (i, 1) }));

    /// <summary>P(e,S(e,P(e,S(e,…)))): a tree as deep as the graph is large.</summary>
    public static Graph Nest(int edges) => FromEdges(Enumerable.Range(1, edges / 2).SelectMany(i => new[] { (i, 0), (i, i < edges / 2 ? i + 1 : 0) }));

    /// <summary>Splits the edge count at random, in series or in parallel, down to single edges.</summary>
    /// <param name="simple">Makes no parallel edges.</param>
    public static List<(int From, int To)> RandomSeriesParallelEdges(int edges, Random random, bool simple = false)
    {
        var result = new List<(int, int)>(edges);
        var todo = new Stack<(int Source, int Sink, int Size, bool MayBeEdge)>([(0, 1, edges, true)]);
        for (int nodes = 2; todo.Count > 0;)
        {
            (int source, int sink, int size, bool mayBeEdge) = todo.Pop();
            int leastFirst = simple ? 2 : 1, leastSecond = mayBeEdge ? 1 : 2;
            if (size == 1)
            {
                result.Add((source, sink));
            }
            else if (size >= leastFirst + leastSecond && random.Next(2) == 0)
            {
                int first = random.Next(leastFirst, size - leastSecond + 1);
                todo.Push((source, sink, size - first, mayBeEdge));
                todo.Push((source, sink, first, !simple));
            }
            else
            {
                int first = random.Next(1, size), joint = nodes++;
                todo.Push((joint, sink, size - first, true));
                todo.Push((source, joint, first, true));
            }
        }

        return result;
    }

    /// <inheritdoc cref="RandomSeriesParallelEdges"/>
    public static Graph RandomSeriesParallel(int edges, int seed, bool simple = false) => FromEdges(RandomSeriesParallelEdges(edges, new Random(seed), simple));

    /// <summary>Edges between random pairs of nodes, from the lower number to the higher.</summary>
    public static Graph RandomAcyclic(int nodes, int edges, int seed)
    {
        var random = new Random(seed);
        return FromEdges(Enumerable.Range(0, edges)
            .Select(_ => (A: random.Next(nodes), B: random.Next(nodes - 1)))
            .Select(pair => pair.B >= pair.A ? (pair.A, pair.B + 1) : (pair.B, pair.A)));
    }
}
