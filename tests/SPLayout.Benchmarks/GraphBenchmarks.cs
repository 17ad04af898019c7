using System.Text;
using SPLayout.Graphs;
using SPLayout.Graphs.Edits;
using SPLayout.Structure;

namespace SPLayout.Benchmarks;

/// <summary>100,000 objects piped into New-SPGraph by property name, against a binary cmdlet that does nothing.</summary>
[WarmupCount(3)]
[IterationCount(10)]
public class GraphPipedObjects
{
    private Shell _shell;

    [GlobalSetup]
    public void Setup()
    {
        _shell = new Shell();
        _shell.Run("""
            $type = Add-Type -PassThru '
                using System.Management.Automation;
                [Cmdlet("Use", "Nothing")]
                public class UseNothing : PSCmdlet { [Parameter(ValueFromPipeline = true)] public PSObject InputObject { get; set; } }'
            Import-Module -Assembly $type.Assembly
            $rows = foreach ($i in 1..100000) { [pscustomobject]@{ From = "n$($i -shr 1)"; To = "n$i" } }
            """);
    }

    [GlobalCleanup]
    public void Cleanup() => _shell.Dispose();

    [Benchmark(Baseline = true)]
    public void DoNothing() => _shell.Run("$rows | Use-Nothing");

    [Benchmark]
    public void NewGraph() => _shell.Run("$rows | New-SPGraph -From From -To To");
}

/// <summary>10,000 graphs of 20 edges through one pipeline in a shell. The shell's own allocation is printed after each case.</summary>
[WarmupCount(1)]
[IterationCount(3)]
public class GraphPipelineOfSmallGraphs
{
    private Shell _shell;

    [Params(true, false)]
    public bool Pooled { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        var expressions = new StringBuilder();
        for (int seed = 0; seed < 10_000; seed++)
        {
            expressions.AppendLine(StructureTree.Of(Samples.RandomSeriesParallel(20, seed)).Expression);
        }

        _shell = new Shell();
        _shell.Run($$"""
            $graphs = foreach ($expression in -split '{{expressions}}') { New-SPGraph -Expression $expression }
            [SPLayout.Graphs.Graph].Assembly.GetType('SPLayout.Runtime.Workspace').GetProperty('Pooling').SetValue($null, ${{Pooled}})
            """);
    }

    [GlobalCleanup]
    public void Cleanup()
    {
        _shell.Run("""[Console]::Error.WriteLine("The pipeline allocated $([int]($allocated / 1MB)) MB.")""");
        _shell.Dispose();
    }

    [Benchmark]
    public void InvokeLayout() => _shell.Run("""
        $before = [GC]::GetTotalAllocatedBytes()
        $graphs | Invoke-SPLayout | Out-Null
        $allocated = [GC]::GetTotalAllocatedBytes() - $before
        """);
}

/// <summary>A graph that grows by one join at a time, in a shell, and is read at the end.</summary>
[WarmupCount(1)]
[IterationCount(3)]
public class GraphJoinLoop
{
    private Shell _shell;

    [Params(10_000, 40_000)]
    public int Joins { get; set; }

    [GlobalSetup]
    public void Setup() => _shell = new Shell();

    [GlobalCleanup]
    public void Cleanup() => _shell.Dispose();

    [Benchmark]
    public void Grow() => _shell.Run($$"""
        $graph = New-SPGraph
        foreach ($i in 1..{{Joins}}) { $graph = if ($i % 2) { Join-SPSeries $graph, "t$i" } else { Join-SPParallel $graph, "t$i" } }
        $graph.Nodes.Count
        """);
}

/// <summary>Random acyclic graphs with two edges for each node.</summary>
[WarmupCount(1)]
[IterationCount(3)]
public class GraphAcyclic
{
    private GraphContent _graph;

    [Params(20_000, 200_000)]
    public int Edges { get; set; }

    [GlobalSetup]
    public void Setup() => _graph = Samples.RandomAcyclic(Edges / 2, Edges, seed: 1).Content;

    [Benchmark]
    public bool[] ReduceTransitively() => TransitiveReduction.NeededEdges(_graph, new WorkMonitor());

    [Benchmark]
    public bool[] FindNonSeriesParallelEdges() => SeriesParallelSubset.FindExcluded(_graph, new WorkMonitor());
}
