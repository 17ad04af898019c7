using System.Reflection;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using Perfolizer.Horology;

// The cases take from milliseconds to seconds, so a few iterations in this process are enough.
// Each argument is a wildcard, or a part, of the names to run.
Job job = Job.Default
    .WithToolchain(new InProcessNoEmitToolchain(TimeSpan.FromMinutes(10), logOutput: true))
    .WithWarmupCount(1)
    .WithIterationCount(3)
    .WithIterationTime(TimeInterval.FromMilliseconds(300))
    .WithMinInvokeCount(1)
    .WithUnrollFactor(1)
    .WithEvaluateOverhead(false);

ManualConfig config = ManualConfig.CreateEmpty()
    .AddJob(job.AsDefault())
    .AddFilter(new GlobFilter([.. args.DefaultIfEmpty("").Select(part => $"*{part}*")]))
    .AddDiagnoser(new MemoryDiagnoser(new MemoryDiagnoserConfig(displayGenColumns: false)), new PeakMemory())
    .AddColumnProvider(DefaultColumnProviders.Instance)
    .HideColumns(Column.Error, Column.Median, Column.RatioSD, Column.AllocRatio)
    .AddLogger(ConsoleLogger.Default)
    .AddExporter(MarkdownExporter.GitHub)
    .WithArtifactsPath(Path.Combine(Shell.RepositoryRoot, "artifacts", "benchmarks"))
    .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator);

Summary[] summaries = BenchmarkRunner.Run([.. Assembly.GetExecutingAssembly().ExportedTypes
    .Select(type => BenchmarkConverter.TypeToBenchmarks(type, config))
    .Where(cases => cases.BenchmarksCases.Length > 0)]);
foreach (Summary summary in summaries.Where(summary => summary.Reports.Length > 0))
{
    Console.WriteLine($"\n{summary.BenchmarksCases[0].Descriptor.Type.Name}");
    MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Default);
}

BenchmarkReport[] reports = [.. summaries.SelectMany(summary => summary.Reports)];
return reports.Length > 0 && reports.All(report => report.Success) ? 0 : 1;
