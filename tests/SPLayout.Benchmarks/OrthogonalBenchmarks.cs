using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Orthogonal;

namespace SPLayout.Benchmarks;

/// <summary>A random series-parallel graph of degree 4.</summary>
public class OrthogonalPlane
{
    private Graph _graph;

    [Params(10_000, 100_000)]
    public int Edges { get; set; }

    [GlobalSetup]
    public void Setup() => _graph = Samples.FromEdges(BoundedSamples.Grown(Edges, 4, new Random(1)));

    [Benchmark]
    public Layout Draw() => OrthogonalLayout.Draw(_graph);
}

/// <summary>A random series-parallel graph of degree 6.</summary>
public class OrthogonalSpace
{
    private Graph _graph;

    [Params(10_000, 100_000)]
    public int Edges { get; set; }

    [GlobalSetup]
    public void Setup() => _graph = Samples.FromEdges(BoundedSamples.Grown(Edges, 6, new Random(1)));

    [Benchmark]
    [WarmupCount(1)]
    [IterationCount(2)]
    public Layout Draw() => OrthogonalLayout.Draw(_graph, 3);
}
