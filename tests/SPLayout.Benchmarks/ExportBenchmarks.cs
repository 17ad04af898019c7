using SPLayout.Formats.Json;
using SPLayout.Formats.Output;
using SPLayout.Formats.Svg;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;

namespace SPLayout.Benchmarks;

/// <summary>The flow layout of a random series-parallel graph of a million edges, written to a file.</summary>
[WarmupCount(0)]
[IterationCount(1)]
public class ExportMillionEdges
{
    private Layout _layout;
    private string _path;

    [GlobalSetup]
    public void Setup() => (_layout, _path) = (FlowLayout.Draw(Samples.RandomSeriesParallel(1_000_000, seed: 1)), Path.GetTempFileName());

    [GlobalCleanup]
    public void Cleanup() => File.Delete(_path);

    [Benchmark]
    public void Svg() => SafeFile.Write(_path, writer => SvgWriter.Write(_layout, writer));

    [Benchmark]
    public void Json() => SafeFile.Write(_path, writer => JsonWriter.Write(_layout, writer, new WorkMonitor()));
}
