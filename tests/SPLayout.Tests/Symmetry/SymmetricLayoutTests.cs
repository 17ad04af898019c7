using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Symmetric;
using SPLayout.Symmetry;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Symmetry;

/// <summary>The guarantees: legal, planar, as symmetric as can be, and of linear size.</summary>
public class SymmetricLayoutTests
{
    public static TheoryData<SymmetricStyle> Styles => [.. Enum.GetValues<SymmetricStyle>()];

    [Theory]
    [MemberData(nameof(Styles))]
    public void Every_small_graph_shows_as_much_as_its_best_embedding(SymmetricStyle style)
    {
        var random = new Random(1);
        foreach ((Shape shape, int turn) in Shape.UpTo(7).Select((shape, i) => (shape, i % 4)))
        {
            Layout layout = SymmetricLayout.Draw(shape.ToGraph(random), new SymmetricOptions { Style = style, Orientation = (Orientation)turn });
            AssertSound(layout, shape);
            Assert.Equal(EmbeddingSearch.KindsOfEach(shape).OrderByDescending(kinds => kinds.Length).ThenBy(kinds => kinds.FirstOrDefault()).First(), layout.Symmetries);
        }
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void Symmetry_is_exact_whatever_the_labels_shapes_and_orientation(SymmetricStyle style)
    {
        for (int seed = 0; seed < 240; seed++)
        {
            var random = new Random(seed);
            var kind = (SymmetryKind)(seed % 3);
            bool open = seed % 5 < 2;
            List<(int, int)> edges = SymmetricSamples.With(kind, random.Next(2, 50), random).ToEdges();
            Graph graph = SymmetricSamples.Dress(SymmetricSamples.Without(edges, open && (kind != SymmetryKind.Mirror || seed % 2 == 0), open), random);
            var options = new SymmetricOptions
            {
                Style = style,
                Symmetry = kind,
                Orientation = (Orientation)(seed % 4),
                NodeDistance = random.Next(2) == 0 ? 20 : 3 + 40 * random.NextDouble(),
                FontSize = random.Next(8, 20),
            };
            Layout layout = SymmetricLayout.Draw(graph, options);
            AssertSound(layout, seed);
            AssertNodesGoToTheirImages(layout, Automorphism.Find(graph).Where(found => layout.Symmetries.Contains(found.Kind)));
            Assert.Contains(kind, layout.Symmetries);
            Assert.All(layout.Edges, edge => Assert.Equal(edge.Label is null, edge.LabelBox is null));
            Assert.All(layout.Edges, edge => Assert.True(edge.Points.Length() >= (edge.Edge.MinimumLength ?? 40) - 0.02));
        }
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void Graphs_with_no_symmetry_are_legal_and_planar_too(SymmetricStyle style)
    {
        for (int seed = 0; seed < 48; seed++)
        {
            var random = new Random(seed);
            List<(int, int)> edges = seed % 3 == 0
                ? [.. Enumerable.Range(1, 80).Select(node => (random.Next(node), node))]
                : SymmetricSamples.Without(Samples.RandomSeriesParallelEdges(100, random), seed % 8 < 4, seed % 16 < 8);
            Graph graph = seed % 5 < 3 ? SymmetricSamples.Dress(edges, random) : Samples.FromEdges(edges);
            AssertSound(SymmetricLayout.Draw(graph, new SymmetricOptions { Style = style, Orientation = (Orientation)(seed % 4), NodeDistance = 4 * (seed % 7) }), seed);
        }
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void A_wide_fan_clears_a_label_beside_a_node_of_any_shape(SymmetricStyle style)
    {
        foreach ((NodeShape shape, int height) in Enum.GetValues<NodeShape>().SelectMany(shape => new[] { (shape, 10), (shape, 120) }))
        {
            var settings = new NodeSettings { Shape = shape, LabelPosition = NodeLabelPosition.Right, Width = 80, Height = height };
            Graph graph = Samples.Builder("r>{a,b,c,d,e,f,g,h}").AddNode("r", "a label\nof\nmany\nlines\nthat\nis\ntall", settings).Build();
            AssertSound(SymmetricLayout.Draw(graph, new SymmetricOptions { Style = style }), (shape, height));
        }
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void Width_and_height_grow_linearly(SymmetricStyle style)
    {
        Func<int, Graph>[] families = [Samples.Chain, Samples.Fan, Samples.Nest, edges => Samples.RandomSeriesParallel(edges, 1)];
        foreach ((Func<int, Graph> family, int edges) in families.SelectMany(family => new[] { (family, 200), (family, 20_000) }))
        {
            Layout layout = SymmetricLayout.Draw(family(edges), new SymmetricOptions { Style = style });
            Assert.InRange(layout.Width, 1, 100.0 * edges);
            Assert.InRange(layout.Height, 1, 150.0 * edges);
        }
    }

    private static void AssertSound(Layout layout, object context)
    {
        DrawingRules.AssertLegal(layout, context);
        Assert.True(DrawingRules.Crossings(layout) == 0, $"{context} has a crossing");
        Assert.All(layout.Edges.SelectMany(edge => edge.Points.Segments()), segment =>
            Assert.True(layout.Orientation.ToFlow(segment.B).Y >= layout.Orientation.ToFlow(segment.A).Y, $"{context} runs against the flow"));
    }

    private static void AssertNodesGoToTheirImages(Layout layout, IEnumerable<Automorphism> automorphisms)
    {
        Dictionary<string, Point> at = layout.Nodes.ToDictionary(node => node.Id, node => layout.Orientation.ToFlow(new Point(node.X, node.Y)));
        double sides = at.Values.Min(point => point.X) + at.Values.Max(point => point.X), ends = at.Values.Min(point => point.Y) + at.Values.Max(point => point.Y);
        foreach (Automorphism found in automorphisms)
        {
            Assert.All(at, node => Assert.Equal(
                new Point(found.Kind == SymmetryKind.Flip ? node.Value.X : sides - node.Value.X, found.Kind == SymmetryKind.Mirror ? node.Value.Y : ends - node.Value.Y),
                at[found.NodeMap[node.Key]]));
        }
    }
}
