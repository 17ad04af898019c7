namespace SPLayout.Benchmarks;

/// <summary>A new shell that does nothing, against one that imports the module and draws a chart of 50 nodes and 80 edges.</summary>
[IterationCount(7)]
public class ColdStart
{
    private DirectoryInfo _folder;

    [GlobalSetup]
    public void Setup()
    {
        _folder = Directory.CreateTempSubdirectory("splayout");
        var random = new Random(1);
        var edges = Enumerable.Range(0, 80).Select(i => 1 + i % 49).Select(to => $"task {random.Next(Math.Max(0, to - 10), to)},task {to}");
        File.WriteAllLines(Path.Combine(_folder.FullName, "chart.csv"), ["From,To", .. edges]);
    }

    [GlobalCleanup]
    public void Cleanup() => _folder.Delete(recursive: true);

    [Benchmark(Baseline = true)]
    public void ShellAlone() => Shell.RunNew("exit");

    [Benchmark]
    public void ImportAndDraw() => Shell.RunNew($"{Shell.ImportModule}; Import-SPGraph {InFolder("chart.csv")} | Invoke-SPLayout | Export-SPSvg {InFolder("chart.svg")}");

    private string InFolder(string name) => Shell.Quote(Path.Combine(_folder.FullName, name));
}
