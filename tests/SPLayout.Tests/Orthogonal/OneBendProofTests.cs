using SPLayout.Layouts.Orthogonal.Plane;

namespace SPLayout.Tests.Orthogonal;

/// <summary>
/// Proves that the search for shapes cannot come up empty, for graphs of any size. Within a small window a part has one
/// of finitely many sets of shapes. This builds, from a single edge, all the least sets that composition can give.
/// </summary>
public class OneBendProofTests
{
    [Fact]
    public void Every_simple_graph_of_degree_4_keeps_a_shape_within_the_limit_on_turns()
    {
        const int Window = 6;
        List<Part> parts = LeastParts(Window);
        Assert.All(parts, part => Assert.NotEmpty(part.Shapes));
        Assert.Equal(16, parts.DistinctBy(part => (part.AtSource, part.AtSink)).Count());
        Assert.True((Window + 3 + 3) / 2 <= ShapeCosts.TurnLimit);
    }

    [Fact]
    public void The_proof_fails_for_a_window_that_is_too_small() => Assert.Contains(LeastParts(window: 4), part => part.Shapes.Count == 0);

    // More shapes in a half never give fewer in the whole, so a set that holds another need not be followed.
    private static List<Part> LeastParts(int window)
    {
        List<Part> branches = [new Part(1, 1, true, [(0, 0, -1), (0, 0, 0), (0, 0, 1)])], parts = [];
        for (bool grown = true; grown;)
        {
            parts = [];
            foreach (Part[] bundle in Bundles(branches, []).Skip(1))
            {
                Keep(parts, InParallel(bundle), window);
            }

            grown = false;
            foreach (Part chain in parts.SelectMany(first => parts.Select(second => InSeries(first, second))).OfType<Part>())
            {
                grown |= Keep(branches, chain, window);
            }
        }

        return parts;
    }

    private static bool Keep(List<Part> least, Part part, int window)
    {
        part = part with { Shapes = [.. part.Shapes.Where(shape => Math.Abs(2 * shape.R - shape.A - shape.B) <= window)] };
        if (least.Any(known => known.IsWithin(part)))
        {
            return false;
        }

        least.RemoveAll(part.IsWithin);
        least.Add(part);
        return true;
    }

    // The chosen branches, and then every way to add more within the degree, with at most one direct edge.
    private static IEnumerable<Part[]> Bundles(List<Part> branches, Part[] chosen) =>
        chosen.Sum(part => part.AtSource) > 4 || chosen.Sum(part => part.AtSink) > 4 || chosen.Count(part => part.IsEdge) > 1
            ? []
            : branches.SelectMany((branch, i) => Bundles(branches[i..], [.. chosen, branch])).Prepend(chosen);

    private static Part? InSeries(Part first, Part second) => first.AtSink + second.AtSource > 4 ? null : new Part(
        first.AtSource,
        second.AtSink,
        false,
        [.. from p in first.Shapes from q in second.Shapes from angle in Enumerable.Range(1, Math.Max(0, 3 - p.B - q.A)) select (p.A, q.B, p.R + angle - 2 + q.R)]);

    private static Part InParallel(Part[] bundle) => bundle.Length == 1 ? bundle[0] : new Part(
        bundle.Sum(part => part.AtSource),
        bundle.Sum(part => part.AtSink),
        false,
        [.. bundle.SelectMany((left, i) => Beside(left, InParallel([.. bundle[..i], .. bundle[(i + 1)..]])))]);

    private static IEnumerable<(int, int, int)> Beside(Part left, Part right) =>
        from p in left.Shapes
        from q in right.Shapes
        from gap in Enumerable.Range(1, Math.Max(0, 3 - p.A - q.A))
        let sinkGap = p.R - p.A - p.B - q.R - gap
        where sinkGap >= 1 && p.B + sinkGap + q.B <= 3
        select (p.A + gap + q.A, p.B + sinkGap + q.B, p.R);

    /// <param name="Shapes">The angles at the source and the sink, and the right turns along the left boundary.</param>
    private sealed record Part(int AtSource, int AtSink, bool IsEdge, HashSet<(int A, int B, int R)> Shapes)
    {
        public bool IsWithin(Part other) => (AtSource, AtSink, IsEdge) == (other.AtSource, other.AtSink, other.IsEdge) && Shapes.IsSubsetOf(other.Shapes);
    }
}
