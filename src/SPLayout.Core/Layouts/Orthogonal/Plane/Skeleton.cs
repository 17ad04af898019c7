using SPLayout.Runtime;

namespace SPLayout.Layouts.Orthogonal.Plane;

/// <summary>
/// A plane drawing before it has lengths: for each node and bend, its neighbour in each heading.
/// Headings 0 to 3 are +y, +x, −y and −x, and a right turn adds one.
/// </summary>
internal sealed class Skeleton
{
    private readonly int[] _neighbours;

    private Skeleton(Component component, (int Heading, int Turns)[] courses)
    {
        FirstBend = new int[courses.Length + 1];
        FirstBend[0] = component.Nodes.Length;
        for (int edge = 0; edge < courses.Length; edge++)
        {
            FirstBend[edge + 1] = FirstBend[edge] + Math.Abs(courses[edge].Turns);
        }

        _neighbours = Arrays.Filled(4 * PointCount, -1);
        for (int edge = 0; edge < courses.Length; edge++)
        {
            (int at, int heading) = (component.Tails[edge], courses[edge].Heading);
            for (int bend = FirstBend[edge]; bend < FirstBend[edge + 1]; at = bend++, heading += Math.Sign(courses[edge].Turns))
            {
                Join(at, heading, bend);
            }

            Join(at, heading, component.Heads[edge]);
        }

        Lines = [NumberLines(along: 0), NumberLines(along: 1)];
    }

    /// <inheritdoc cref="GridFigure(Cell[], int[])" path="/param[@name='firstBend']"/>
    public int[] FirstBend { get; }

    public int PointCount => FirstBend[FirstBend.Length - 1];

    /// <summary>For x and for y, each point's line. The points of a line are joined and share that coordinate.</summary>
    public (int[] Of, int Count)[] Lines { get; }

    /// <summary>The cheapest shape of the whole, handed down through its parts to the edges. Takes linear time.</summary>
    public static Skeleton Choose(Component component, ShapeTable whole, WorkMonitor monitor)
    {
        var courses = new (int Heading, int Turns)[component.Edges.Length];
        var pending = new Stack<(ShapeTable Table, PartShape Shape, int Heading)>([(whole, Cheapest(whole), 0)]);
        while (pending.Count > 0)
        {
            monitor.Tick(16);
            (ShapeTable table, PartShape shape, int heading) = pending.Pop();
            if (table.Edge >= 0)
            {
                courses[table.Edge] = (heading, shape.Turns);
                continue;
            }

            ShapeSplit split = table.IsSeries ? ShapeSplit.InSeries(table, shape) : ShapeSplit.InParallel(table, shape);
            pending.Push((table.Splits[split.Halves].First, split.First, heading));
            pending.Push((table.Splits[split.Halves].Second, split.Second, heading + split.Heading));
        }

        return new Skeleton(component, courses);
    }

    /// <summary>The axis along which a heading runs.</summary>
    public static int AxisOf(int heading) => ~heading & 1;

    /// <summary>−1 if no segment leaves the point that way. The heading may be any number of turns.</summary>
    public int Neighbour(int point, int heading) => _neighbours[4 * point + (heading & 3)];

    /// <summary>A solver for the lines of one axis that knows the segments between them.</summary>
    public AxisSolver NewSolver(int axis)
    {
        (int[] line, int count) = Lines[axis];
        var solver = new AxisSolver(count);
        for (int point = 0; point < PointCount; point++)
        {
            if (Neighbour(point, 1 - axis) is >= 0 and int next)
            {
                solver.Separate(line[point], line[next]);
                solver.Tie(line[point], line[next]);
            }
        }

        return solver;
    }

    // Of equally cheap shapes, the straightest.
    private static PartShape Cheapest(ShapeTable table)
    {
        (long cost, _, int source, int sink, int turns) = Enumerable.Range(0, table.Costs.Length)
            .Select(table.ShapeAt)
            .Min(shape => (table[shape], Math.Abs(shape.Winding), shape.Source, shape.Sink, shape.Turns));
        return cost < ShapeTable.Never
            ? new PartShape(source, sink, turns)
            : throw new InvalidOperationException("No one-bend shape was found for a series-parallel graph of degree 4.");
    }

    private void Join(int from, int heading, int to) => (_neighbours[4 * from + (heading & 3)], _neighbours[4 * to + ((heading + 2) & 3)]) = (to, from);

    private (int[] Of, int Count) NumberLines(int along)
    {
        int[] line = new int[PointCount];
        int count = 0;
        for (int start = 0; start < PointCount; start++)
        {
            if (Neighbour(start, along + 2) < 0)
            {
                for (int point = start; point >= 0; point = Neighbour(point, along))
                {
                    line[point] = count;
                }

                count++;
            }
        }

        return (line, count);
    }
}
