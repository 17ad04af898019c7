using SPLayout.Runtime;

namespace SPLayout.Structure;

/// <summary>Linear-time walks of a digraph given as its edges' tails and heads.</summary>
internal static class Digraphs
{
    /// <summary>The nodes with every edge pointing forward. Nodes on or after a cycle are left out.</summary>
    public static List<int> TopologicalOrder(int nodeCount, Buckets outgoing, int[] heads)
    {
        int[] waiting = new int[nodeCount];
        foreach (int edge in outgoing.Items)
        {
            waiting[heads[edge]]++;
        }

        var order = new List<int>(nodeCount);
        for (int node = 0; node < nodeCount; node++)
        {
            if (waiting[node] == 0)
            {
                order.Add(node);
            }
        }

        for (int i = 0; i < order.Count; i++)
        {
            foreach (int edge in outgoing[order[i]])
            {
                if (--waiting[heads[edge]] == 0)
                {
                    order.Add(heads[edge]);
                }
            }
        }

        return order;
    }

    /// <summary>
    /// Each node's place, from 0, in the reverse post-order of a search that starts from the sources.
    /// Only an edge that closes a cycle leads to a lower rank.
    /// </summary>
    public static int[] DepthFirstRanks(int nodeCount, Buckets outgoing, int[] heads)
    {
        int[] rank = new int[nodeCount], next = Arrays.Filled(nodeCount, -1);
        bool[] isHead = new bool[nodeCount];
        Array.ForEach(heads, head => isHead[head] = true);
        IEnumerable<int> nodes = Enumerable.Range(0, nodeCount), sources = nodes.Where(node => !isHead[node]);
        int unranked = nodeCount;
        var path = new Stack<int>();
        foreach (int root in sources.Concat(nodes).Where(node => next[node] < 0))
        {
            next[root] = 0;
            for (path.Push(root); path.Count > 0;)
            {
                int node = path.Peek();
                if (next[node] == outgoing[node].Count)
                {
                    rank[path.Pop()] = --unranked;
                }
                else if (heads[outgoing[node][next[node]++]] is int head && next[head] < 0)
                {
                    next[head] = 0;
                    path.Push(head);
                }
            }
        }

        return rank;
    }

    /// <summary>Each node's strong component (Tarjan). An edge between two components leads to the lower number.</summary>
    public static int[] StrongComponents(int nodeCount, Buckets outgoing, int[] heads, out int count)
    {
        int[] component = Arrays.Filled(nodeCount, -1), seenAt = new int[nodeCount], low = new int[nodeCount], next = new int[nodeCount];
        Stack<int> path = new(), open = new();
        count = 0;
        for (int root = 0, clock = 0; root < nodeCount; root++)
        {
            if (seenAt[root] == 0)
            {
                path.Push(root);
            }

            while (path.Count > 0)
            {
                int node = path.Peek();
                if (seenAt[node] == 0)
                {
                    seenAt[node] = low[node] = ++clock;
                    open.Push(node);
                }

                if (next[node] < outgoing[node].Count)
                {
                    int head = heads[outgoing[node][next[node]]];
                    if (seenAt[head] == 0)
                    {
                        path.Push(head);
                        continue;
                    }

                    low[node] = component[head] < 0 ? Math.Min(low[node], low[head]) : low[node];
                    next[node]++;
                }
                else if (low[path.Pop()] == seenAt[node])
                {
                    while (component[node] < 0)
                    {
                        component[open.Pop()] = count;
                    }

                    count++;
                }
            }
        }

        return component;
    }
}
