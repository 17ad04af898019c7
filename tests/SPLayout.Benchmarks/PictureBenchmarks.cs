using PuppeteerSharp;
using SPLayout.Formats.Html;
using SPLayout.Formats.Svg;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;
using SPLayout.Layouts.Footprints;
using SPLayout.Tests.Pictures;
using SPLayout.Text;

namespace SPLayout.Benchmarks;

/// <summary>The page of a random acyclic graph of 1,150 nodes and 2,400 edges, the size of a big npm project, in a browser that is already running.</summary>
public class PageInBrowser
{
    private readonly string _file = Path.Combine(Path.GetTempPath(), $"splayout-{Guid.NewGuid():N}.html");
    private IBrowser _browser;

    [GlobalSetup]
    public async Task Setup()
    {
        using (var writer = new StreamWriter(_file))
        {
            HtmlWriter.Write(FlowLayout.Draw(Samples.RandomAcyclic(1150, 2400, seed: 1)), writer);
        }

        _browser = await Chromium.Launch();
    }

    [GlobalCleanup]
    public async Task Cleanup()
    {
        await _browser.DisposeAsync();
        File.Delete(_file);
    }

    /// <summary>From a new tab to the frame after the one that shows the click's result.</summary>
    [Benchmark]
    public async Task<int> OpenAndClick()
    {
        await using IPage page = await _browser.NewPageAsync();
        await page.GoToAsync(new Uri(_file).AbsoluteUri);
        await page.ClickAsync(".node");
        int lit = await page.EvaluateExpressionAsync<int>(
            "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => done(document.querySelectorAll('.node.upstream, .node.downstream').length))))");
        return lit > 0 ? lit : throw new InvalidOperationException("The click lit nothing.");
    }
}

/// <summary>The axonometric picture of a footprint layout of 100,000 edges.</summary>
public class PictureInSpace
{
    private Layout _layout;

    [GlobalSetup]
    public void Setup() => _layout = FootprintLayout.Draw(Samples.RandomSeriesParallel(100_000, seed: 1));

    [Benchmark]
    [WarmupCount(0)]
    [IterationCount(1)]
    public void Write() => SvgWriter.Write(_layout, TextWriter.Null);
}

/// <summary>The boxes of a million short labels.</summary>
public class LabelMeasuring
{
    private Node[] _nodes;

    [GlobalSetup]
    public void Setup() => _nodes = [.. Samples.Chain(999_999).Nodes];

    [Benchmark]
    public double Measure() => _nodes.Sum(node => LabelSizes.NodeBox(node, TextBlock.DefaultFontSize).Width);
}
