using SPLayout.Structure;

namespace SPLayout.Layouts.Orthogonal.Plane;

/// <summary>
/// Finds the fewest bends for every shape of every part, from the edges up, over all orders of parallel branches.
/// It stands in for the paper's drawing types and its tables 1 and 2, which show that some shape always survives.
/// Needs degree at most 4. Takes linear time, as only shapes within a fixed number of turns are kept.
/// </summary>
internal static class ShapeCosts
{
    /// <summary>The most that a boundary may turn either way: six times round.</summary>
    public const int TurnLimit = 24;

    // With a node put on it, a parallel edge falls under the theorem: a bend on each half, and a corner between.
    private const int MostBendsOfParallelEdge = 3;

    // Dearer than all other bends together, so a parallel edge goes past one bend only if it must.
    private const long ExtraBendCost = 1L << 32;

    /// <summary>The table of the whole.</summary>
    public static ShapeTable Find(SpTree tree, int[] degrees, int turnLimit, WorkMonitor monitor)
    {
        var tables = new ShapeTable[tree.Count];
        for (int part = tree.Count - 1; part >= 0; part--)
        {
            monitor.Tick(32);
            ShapeTable[] children = Array.ConvertAll(tree.Children[part].ToArray(), child => tables[child]);
            tables[part] = tree.Kinds[part] switch
            {
                StructureKind.Edge => OfEdge(tree, part, degrees),
                StructureKind.Series => OfChain(children, turnLimit, monitor),
                _ => OfBranches(children),
            };
        }

        return tables[0];
    }

    private static ShapeTable OfEdge(SpTree tree, int part, int[] degrees)
    {
        int parent = tree.Parents[part];
        bool hasTwin = parent >= 0 && tree.Kinds[parent] == StructureKind.Parallel
            && tree.Children[parent].ToArray().Count(child => tree.Kinds[child] == StructureKind.Edge) > 1;
        int most = hasTwin ? MostBendsOfParallelEdge : 1;
        PartEnd source = new(1, 4 - degrees[tree.Sources[part]]), sink = new(1, 4 - degrees[tree.Sinks[part]]);
        var table = new ShapeTable(source, sink, -most, most) { Edge = tree.Edges[part] };
        for (int turns = -most; turns <= most; turns++)
        {
            table.Costs[turns + most] = Math.Abs(turns) + Math.Max(0, Math.Abs(turns) - 1) * ExtraBendCost;
        }

        return table;
    }

    // The first and last joints are split first, so that turns go there and the middle of a branch runs straight.
    // The middle is paired off level by level, which keeps most tables small.
    private static ShapeTable OfChain(ShapeTable[] links, int turnLimit, WorkMonitor monitor)
    {
        int last = links.Length - 1;
        for (int step = 1; step < last - 1; step *= 2)
        {
            for (int i = 1; i + step < last; i += 2 * step)
            {
                monitor.Tick(32);
                links[i] = InSeries(links[i], links[i + step], turnLimit, hasLateJoint: false);
            }
        }

        ShapeTable rest = last == 1 ? links[1] : InSeries(links[1], links[last], turnLimit, hasLateJoint: false);
        return InSeries(links[0], rest, turnLimit, hasLateJoint: last > 1);
    }

    private static ShapeTable InSeries(ShapeTable first, ShapeTable second, int turnLimit, bool hasLateJoint)
    {
        int least = Math.Max(-turnLimit, first.LeastTurns + second.LeastTurns - 1), most = Math.Min(turnLimit, first.MostTurns + second.MostTurns + 1);
        var table = new ShapeTable(first.Source, second.Sink, least, most) { IsSeries = true, HasLateJoint = hasLateJoint, Splits = [(first, second)] };
        for (int i = 0; i < first.Costs.Length; i++)
        {
            if (first.Costs[i] < ShapeTable.Never)
            {
                Extend(table, first.ShapeAt(i), first.Costs[i], second);
            }
        }

        return table;
    }

    // Follows one shape of the first half with every shape of the second, at every angle on the left of the joint.
    private static void Extend(ShapeTable table, PartShape start, long cost, ShapeTable second)
    {
        long[] costs = table.Costs, added = second.Costs;
        for (int source = second.Source.LeastAngle; source <= second.Source.MostAngle; source++)
        {
            for (int angle = 1; angle + start.Sink + source <= 3; angle++)
            {
                int before = start.Turns + angle - 2;
                int least = Math.Max(second.LeastTurns, table.LeastTurns - before), most = Math.Min(second.MostTurns, table.MostTurns - before);
                for (int sink = second.Sink.LeastAngle; sink <= second.Sink.MostAngle; sink++)
                {
                    int from = second.IndexOf(new PartShape(source, sink, 0)), to = table.IndexOf(new PartShape(start.Source, sink, before));
                    for (int turns = least; turns <= most; turns++)
                    {
                        costs[to + turns] = Math.Min(costs[to + turns], cost + added[from + turns]);
                    }
                }
            }
        }
    }

    // One table for each set of branches, as a bit mask; there are at most four branches.
    private static ShapeTable OfBranches(ShapeTable[] branches)
    {
        var ofSet = new ShapeTable[1 << branches.Length];
        for (int set = 1; set < ofSet.Length; set++)
        {
            int[] members = [.. Enumerable.Range(0, branches.Length).Where(branch => (set >> branch & 1) != 0)];
            ofSet[set] = members.Length == 1
                ? branches[members[0]]
                : InParallel(Array.ConvertAll(members, branch => (branches[branch], ofSet[set ^ (1 << branch)])));
        }

        return ofSet[ofSet.Length - 1];
    }

    private static ShapeTable InParallel((ShapeTable Left, ShapeTable Right)[] splits)
    {
        // The left boundary turns by 2 to 6 more than the left boundary of the rest.
        int least = splits.Min(split => Math.Max(split.Left.LeastTurns, split.Right.LeastTurns + 2));
        int most = splits.Max(split => Math.Min(split.Left.MostTurns, split.Right.MostTurns + 6));
        (ShapeTable left, ShapeTable right) = splits[0];
        var table = new ShapeTable(left.Source.Beside(right.Source), left.Sink.Beside(right.Sink), least, most) { Splits = splits };
        for (int i = 0; i < table.Costs.Length; i++)
        {
            table.Costs[i] = ShapeSplit.InParallel(table, table.ShapeAt(i)).Cost;
        }

        return table;
    }
}
