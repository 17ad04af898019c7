using SPLayout.Graphs;

namespace SPLayout.Tests.Support;

/// <summary>Series-parallel graphs within a limit on degree, for tests and benchmarks. Node 0 is the source and node 1 the sink.</summary>
internal static class BoundedSamples
{
    /// <summary>Grows one edge by splitting a random edge, or by adding a path beside it where both ends have room.</summary>
    /// <param name="branching">How often a path is tried first. Near 1, most nodes that can reach the limit do.</param>
    /// <param name="simple">Makes no parallel edges.</param>
    public static List<(int From, int To)> Grown(int edgeCount, int degree, Random random, double branching = 0.7, bool simple = true)
    {
        List<(int From, int To)> edges = [(0, 1)];
        List<int> degrees = [1, 1];
        while (edges.Count < edgeCount)
        {
            int pick = random.Next(edges.Count), added = degrees.Count;
            (int from, int to) = edges[pick];
            if (random.NextDouble() >= branching || edges.Count + 1 == edgeCount)
            {
                edges[pick] = (from, added);
                edges.Add((added, to));
                degrees.Add(2);
            }
            else if (degrees[from] < degree && degrees[to] < degree)
            {
                degrees[from]++;
                degrees[to]++;
                bool twin = !simple && random.Next(2) == 0;
                edges.AddRange(twin ? [(from, to)] : [(from, added), (added, to)]);
                degrees.AddRange(twin ? [] : [2]);
            }
        }

        return edges;
    }

    /// <summary>Each ring holds the next between two of its nodes: a tree as deep as the graph is large, of degree 3.</summary>
    public static Graph Ladder(int edges) => Samples.FromEdges(Enumerable.Range(0, edges / 3)
        .SelectMany(i => new[] { (2 * i, 2 * i + 1), (2 * i, 2 * i + 2), (2 * i + 3, 2 * i + 1) })
        .Append((edges / 3 * 2, edges / 3 * 2 + 1)));

    /// <summary>A strip of triangles, in which every node but the outer four has degree 4.</summary>
    public static Graph Strip(int edges) => Samples.FromEdges(Enumerable.Range(0, edges / 2).SelectMany(i => new[] { (i, i + 1), (i, i + 2) }).Append((edges / 2, edges / 2 + 1)));

    /// <summary>Bundles of two-edge branches, one after another. Every joint has twice as many edges as a bundle has branches.</summary>
    public static Graph Beads(int edges, int branches) => Samples.FromEdges(Enumerable.Range(0, edges / 2).SelectMany(i =>
    {
        int start = i / branches * (branches + 1), middle = start + 1 + i % branches;
        return new[] { (start, middle), (middle, start + branches + 1) };
    }));

    /// <summary>The graph with each edge turned at random, and the edges shuffled.</summary>
    public static Graph Turned(IEnumerable<(int From, int To)> edges, Random random) =>
        Samples.FromEdges(edges.Select(edge => random.Next(2) == 0 ? edge : (edge.To, edge.From)), random);

    public static int HighestDegree(IEnumerable<(int From, int To)> edges) => edges.SelectMany(edge => new[] { edge.From, edge.To }).CountBy(node => node).Max(count => count.Value);
}
