using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>Splits each rank whose nodes are wider than a limit into several, column by column, so that each fan stays under its parent.</summary>
internal static class RowWrapper
{
    /// <returns>The new ranks, and keys that are equal within a column, so that a trunk passes every row at the same place.</returns>
    public static (int[] Ranks, StartKeys Start) Wrap(FlowGraph graph, int[] ranks, StartKeys start, double limit)
    {
        double[] keys = start.Vertices, columns = [.. keys];
        var members = new Buckets(ranks.Max() + 1, ranks);
        int[] wrapped = new int[ranks.Length];
        Nesting nesting = graph.Nesting;
        for (int rank = 0, first = 0; rank < members.Start.Length - 2; rank++)
        {
            int[] nodes = [.. members[rank].ToArray().Where(nesting.IsNode).OrderBy(nesting.GroupOf).ThenBy(node => keys[node])];
            double[] widths = Array.ConvertAll(nodes, node => Width(graph, node));
            graph.Context.Monitor.Tick(16 * nodes.Length);
            int count = RowCount(widths, limit), last = first + count - 1;
            foreach (int vertex in members[rank])
            {
                wrapped[vertex] = nesting.IsNode(vertex) || vertex == nesting.Top(nesting.GroupOf(vertex)) ? first : last;
            }

            for (int i = 0; i < nodes.Length; i++)
            {
                wrapped[nodes[i]] += i % count;
                columns[nodes[i]] = keys[nodes[i - i % count]];
            }

            first = last + 1;
        }

        double[] lanes = [.. start.Edges.Select((key, edge) => columns[graph.Lowers[edge]] != keys[graph.Lowers[edge]] ? columns[graph.Lowers[edge]] - 0.001 : key)];
        return (wrapped, new StartKeys(columns, lanes));
    }

    /// <summary>The width of the widest rank's nodes, side by side.</summary>
    public static double Widest(FlowGraph graph, int[] ranks)
    {
        double[] widths = new double[ranks.Max() + 1];
        for (int node = 0; node < graph.Nesting.NodeCount; node++)
        {
            widths[ranks[node]] += Width(graph, node);
        }

        return widths.Max() - graph.Context.NodeGap;
    }

    private static double Width(FlowGraph graph, int node) => graph.Context.NodeSize(graph.Component.Nodes[node]).Width + graph.Context.NodeGap;

    private static int RowCount(double[] widths, double limit)
    {
        int count = (int)Math.Max(1, Math.Min(widths.Length, Math.Ceiling(widths.Sum() / limit)));
        for (; count < widths.Length; count += 1 + count / 16)
        {
            double[] rows = new double[count];
            for (int i = 0; i < widths.Length; i++)
            {
                rows[i % count] += widths[i];
            }

            if (rows.Max() <= limit)
            {
                return count;
            }
        }

        return Math.Max(1, widths.Length);
    }
}
