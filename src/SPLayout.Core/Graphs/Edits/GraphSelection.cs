using SPLayout.Runtime;

namespace SPLayout.Graphs.Edits;

/// <summary>The linear-time steps of Select-SPGraph.</summary>
internal static class GraphSelection
{
    /// <summary>The graph without the marked nodes, their edges, and the groups that held nothing else.</summary>
    public static Graph Without(GraphContent graph, bool[] nodes) => GraphCopy.KeepEnds(graph, [.. nodes.Select(dropped => !dropped), .. GraphCopy.EmptyGroups(graph)]);

    /// <summary>
    /// By end: what lies within <paramref name="depth"/> edges of the marked nodes.
    /// An edge that ends at a group counts as an edge of every node in the group.
    /// </summary>
    public static bool[] Reach(GraphContent graph, bool[] starts, bool downstream, int depth, WorkMonitor monitor)
    {
        int nodeCount = graph.Nodes.Length, endCount = nodeCount + graph.Groups.Length;
        int[] far = downstream ? graph.Heads : graph.Tails;
        int[] holders = [.. graph.NodeGroups.Concat(graph.GroupParents).Select(group => group < 0 ? -1 : nodeCount + group)];
        Buckets leaving = new(endCount, downstream ? graph.Tails : graph.Heads), members = new(endCount, holders);
        bool[] reached = new bool[endCount], followed = new bool[endCount];
        var queue = new List<int>();
        void Visit(int end)
        {
            if (!reached[end])
            {
                reached[end] = true;
                queue.Add(end);
                Array.ForEach(end < nodeCount ? [] : members[end].ToArray(), Visit);
            }
        }

        Array.ForEach([.. Enumerable.Range(0, nodeCount).Where(node => starts[node])], Visit);
        for (int level = 0, next = 0; level < depth && next < queue.Count; level++)
        {
            for (int levelEnd = queue.Count; next < levelEnd; next++)
            {
                for (int end = queue[next]; end >= 0 && !followed[end]; end = holders[end])
                {
                    followed[end] = true;
                    foreach (int edge in leaving[end])
                    {
                        monitor.Tick();
                        Visit(far[edge]);
                    }
                }
            }
        }

        return reached;
    }

    /// <summary>By edge: whether it is the first with its two ends. Visible and invisible edges are counted apart.</summary>
    public static bool[] FirstEdges(GraphContent graph)
    {
        var seen = new HashSet<(int, int, bool)>();
        return [.. graph.Edges.Select((edge, i) => seen.Add((graph.Tails[i], graph.Heads[i], edge.LineStyle == LineStyle.Invisible)))];
    }

    /// <summary>Every edge turned round. What was set for one end of an edge stays at that node.</summary>
    public static Graph Reverse(GraphContent graph)
    {
        GraphDraft draft = GraphCopy.ToDraft(graph);
        draft.TaskEnds = graph.TaskEnds switch { TaskEnds.Source => TaskEnds.Sink, TaskEnds.Sink => TaskEnds.Source, var both => both };
        for (int i = 0; i < draft.EdgeCount; i++)
        {
            ref EdgeDraft edge = ref draft.EdgeAt(i);
            edge = edge with { From = edge.To, To = edge.From, Settings = Reverse(edge.Settings) };
        }

        return draft.Build();
    }

    private static EdgeSettings Reverse(EdgeSettings settings) => ReferenceEquals(settings, EdgeSettings.Default) ? settings : settings with
    {
        SourcePort = settings.TargetPort,
        TargetPort = settings.SourcePort,
        SourceGroup = settings.TargetGroup,
        TargetGroup = settings.SourceGroup,
        MinimumFirstSegmentLength = settings.MinimumLastSegmentLength,
        MinimumLastSegmentLength = settings.MinimumFirstSegmentLength,
        LabelPosition = settings.LabelPosition switch
        {
            EdgeLabelPosition.Source => EdgeLabelPosition.Target,
            EdgeLabelPosition.Target => EdgeLabelPosition.Source,
            var centre => centre,
        },
        BranchOrder = null,
    };
}
