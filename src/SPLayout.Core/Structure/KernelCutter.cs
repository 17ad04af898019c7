using SPLayout.Runtime;

namespace SPLayout.Structure;

/// <summary>
/// Drops edges until a graph is series-parallel under hidden terminals. The kernel is what reduction leaves, and each of its edges
/// stands for a part of the graph. To cut one is to drop the part's edges into its head: the rest then runs to the hidden sink.
/// When every join has one part left, the kernel is a tree whose leaves meet at the hidden sink, and that is series-parallel.
/// </summary>
/// <param name="rank">A permutation of the nodes. Edges that lead to a lower rank are dropped first.</param>
internal sealed class KernelCutter(int nodeCount, int[] tails, int[] heads, int[] rank, WorkMonitor monitor)
{
    // Trying every cut costs the square of the kernel. It finds the few culprits in a graph that is nearly series-parallel.
    private const long TrialBudget = 200_000, TrialBudgetPerEdge = 6;

    private readonly int[] _inOrder = new Buckets(nodeCount, Array.ConvertAll(tails, tail => rank[tail])).Items;

    public bool[] Excluded { get; } = [.. tails.Select((tail, edge) => rank[heads[edge]] < rank[tail])];

    private int Source => nodeCount;

    private int Sink => nodeCount + 1;

    public void CutUntilSeriesParallel()
    {
        long budget = TrialBudget + TrialBudgetPerEdge * tails.Length;
        for ((int Tail, int Head)[] kernel = Kernel(); kernel.Length > 1; kernel = Kernel())
        {
            List<Part> parts = PartsAtJoins(kernel);
            budget -= (long)kernel.Length * parts.Count + tails.Length + nodeCount;
            if (budget < 0)
            {
                Cut(parts.GroupBy(part => part.Head).SelectMany(AllButBest));
                return;
            }

            Cut([BestCut(kernel, parts)]);
        }
    }

    /// <summary>The edges that are left, then one from node <c>nodeCount</c> to each source and one from each sink to the node after it.</summary>
    public (int[] Tails, int[] Heads) Close()
    {
        List<int> closedTails = new(tails.Length), closedHeads = new(tails.Length);
        bool[] hasIn = new bool[nodeCount], hasOut = new bool[nodeCount];
        void Add(bool wanted, int tail, int head)
        {
            if (wanted)
            {
                closedTails.Add(tail);
                closedHeads.Add(head);
            }
        }

        for (int edge = 0; edge < tails.Length; edge++)
        {
            monitor.Tick();
            Add(!Excluded[edge], tails[edge], heads[edge]);
            hasOut[tails[edge]] |= !Excluded[edge];
            hasIn[heads[edge]] |= !Excluded[edge];
        }

        for (int node = 0; node < nodeCount; node++)
        {
            Add(!hasIn[node], Source, node);
            Add(!hasOut[node], node, Sink);
        }

        return ([.. closedTails], [.. closedHeads]);
    }

    // A join keeps a part with inner nodes if it has one, and of those the one that reaches it from the latest node.
    private static IEnumerable<Part> AllButBest(IEnumerable<Part> join) =>
        join.OrderBy(part => part.IsBare).ThenByDescending(part => part.LatestRank).Skip(1);

    private (int Tail, int Head)[] Kernel()
    {
        using var space = Workspace.Rent();
        (int[] closedTails, int[] closedHeads) = Close();
        return [.. new Reduction(nodeCount + 2, closedTails, closedHeads, closedTails.Length, space, monitor).SurvivingEdges()];
    }

    // The part that holds an edge begins at the first kernel node on any way back from the edge.
    private List<Part> PartsAtJoins((int Tail, int Head)[] kernel)
    {
        int[] inDegree = new int[nodeCount + 2], start = Arrays.Filled(nodeCount, Source);
        Array.ForEach(kernel, edge => inDegree[edge.Head]++);
        var parts = new List<Part>();
        var partOf = new Dictionary<long, Part>();
        foreach (int edge in _inOrder.Where(edge => !Excluded[edge]))
        {
            monitor.Tick();
            int tail = tails[edge], head = heads[edge];
            start[head] = inDegree[tail] > 0 ? tail : start[tail];
            if (inDegree[head] > 1)
            {
                long key = (long)start[head] * nodeCount + head;
                if (!partOf.TryGetValue(key, out Part? part))
                {
                    parts.Add(partOf[key] = part = new Part(start[head], head));
                }

                part.LastEdges.Add(edge);
                (part.IsBare, part.LatestRank) = (part.IsBare && tail == part.Tail, rank[tail]);
            }
        }

        return parts;
    }

    // The cut that shrinks the kernel most for each edge that it drops; of equals, the latest in the input.
    private Part BestCut((int Tail, int Head)[] kernel, List<Part> parts)
    {
        var local = new Dictionary<int, int> { [Sink] = 0 };
        int Local(int node) => local.TryGetValue(node, out int index) ? index : local[node] = local.Count;
        int[] kernelTails = [.. kernel.Select(edge => Local(edge.Tail))], kernelHeads = [.. kernel.Select(edge => Local(edge.Head))];
        double Gain(Part part)
        {
            int[] trialTails = [.. kernelTails], trialHeads = [.. kernelHeads];
            int cut = Array.IndexOf(kernel, (part.Tail, part.Head)), last = kernel.Length - 1;
            bool vanishes = part.IsBare && kernel.Count(edge => edge.Tail == part.Tail) > 1;
            (trialTails[cut], trialHeads[cut]) = vanishes ? (trialTails[last], trialHeads[last]) : (trialTails[cut], local[Sink]);
            using var space = Workspace.Rent();
            int left = new Reduction(local.Count, trialTails, trialHeads, vanishes ? last : kernel.Length, space, monitor).Survivors;
            return (double)(kernel.Length - left) / part.LastEdges.Count;
        }

        return parts.OrderByDescending(Gain).ThenByDescending(part => part.LastEdges.Max()).First();
    }

    private void Cut(IEnumerable<Part> parts)
    {
        foreach (int edge in parts.SelectMany(part => part.LastEdges))
        {
            monitor.Tick();
            Excluded[edge] = true;
        }
    }

    private sealed record Part(int Tail, int Head)
    {
        public List<int> LastEdges { get; } = [];

        /// <summary>Whether the part has no inner node.</summary>
        public bool IsBare { get; set; } = true;

        public int LatestRank { get; set; }
    }
}
