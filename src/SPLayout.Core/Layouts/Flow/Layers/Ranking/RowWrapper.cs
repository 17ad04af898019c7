using SPLayout.Runtime;

namespace SPLayout.Layouts.Flow.Layers;

/// <summary>Splits each rank whose nodes are wider than a limit into several, of about equal width.</summary>
internal static class RowWrapper
{
    /// <param name="keys">Orders the vertices of a rank, so that siblings stay together.</param>
    public static int[] Wrap(FlowGraph graph, int[] ranks, double[] keys, double limit)
    {
        var members = new Buckets(ranks.Max() + 1, ranks);
        int[] wrapped = new int[ranks.Length];
        Nesting nesting = graph.Nesting;
        for (int rank = 0, first = 0; rank < members.Start.Length - 2; rank++)
        {
            // Leaves go first: an edge onward from an early row would have to pass all the later ones.
            int[] nodes = [.. members[rank].ToArray().Where(nesting.IsNode).OrderBy(nesting.GroupOf).ThenBy(node => Urgency(graph, node)).ThenBy(node => keys[node])];
            double[] widths = Array.ConvertAll(nodes, node => Width(graph, node));
            graph.Context.Monitor.Tick(16 * nodes.Length);
            int[] rows = EvenRows(widths, limit);
            int last = first + (rows.Length == 0 ? 0 : rows[rows.Length - 1]);
            foreach (int vertex in members[rank])
            {
                wrapped[vertex] = nesting.IsNode(vertex) || vertex == nesting.Top(nesting.GroupOf(vertex)) ? first : last;
            }

            for (int i = 0; i < nodes.Length; i++)
            {
                wrapped[nodes[i]] += rows[i];
            }

            first = last + 1;
        }

        return wrapped;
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

    private static int Urgency(FlowGraph graph, int node) => Math.Sign(graph.Outgoing[node].Count) - Math.Sign(graph.Incoming[node].Count);

    // The narrowest rows that are no more in number than the limit makes them.
    private static int[] EvenRows(double[] widths, double limit)
    {
        int[] best = Rows(widths, limit);
        for (double low = 0, high = limit; widths.Length > 0 && high - low > 8;)
        {
            int[] rows = Rows(widths, (low + high) / 2);
            (best, low, high) = rows[rows.Length - 1] == best[best.Length - 1] ? (rows, low, (low + high) / 2) : (best, (low + high) / 2, high);
        }

        return best;
    }

    private static int[] Rows(double[] widths, double limit)
    {
        int[] rows = new int[widths.Length];
        double used = 0;
        for (int i = 0, row = 0; i < widths.Length; i++)
        {
            (row, used) = used > 0 && used + widths[i] > limit ? (row + 1, widths[i]) : (row, used + widths[i]);
            rows[i] = row;
        }

        return rows;
    }
}
