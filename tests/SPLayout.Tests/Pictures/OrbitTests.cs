using System.Text;
using SPLayout.Formats.Svg;
using SPLayout.Geometry;
using SPLayout.Layouts;
using SPLayout.Layouts.Footprints;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Pictures;

[Collection(nameof(BrowserFixture))]
public class OrbitTests(BrowserFixture browser)
{
    [BrowserFact]
    public async Task Dragging_gives_the_picture_that_the_writer_draws_from_there()
    {
        Layout layout = HandDrawing.Parse(
            "s 0,0,0; a 2,0,1; b 0,2,1; t 2,2,3; u 1,1,2; s>a 0,0,0 2,0,0 2,0,1; s>b 0,0,0 0,2,0 0,2,1; a>t 2,0,1 2,0,3 2,2,3; b>t 0,2,1 0,2,3 2,2,3; "
            + "s>u 0,0,0 0,0,2 1,0,2 1,1,2; u>t 1,1,2 1,2,2 2,2,2 2,2,3; p 3,3,-2; q 3,3,3; p>q 3,3,-2 3,3,3",
            LayoutStyle.Orthogonal);
        await using OpenPage open = await browser.Open(layout);
        double[] before = await open.Place("s");
        await open.Drag(-50, 25);
        Assert.NotEqual(before, await open.Place("s"));

        // A pixel is 0.4 degrees.
        var expected = new Picture(layout, new PictureOptions { Azimuth = 32 + 20, Elevation = 24 + 10 });
        var saved = new Picture(Encoding.UTF8.GetString((await open.Save("#save-svg")).Bytes));
        Assert.True(expected.Lines("wires").Count > layout.Edges.Sum(edge => edge.Points.Count - 1), "No line passes behind another.");
        Assert.Equal(expected.Lines("wires").Count, saved.Lines("wires").Count);
        Assert.All(expected.Lines("wires").Zip(saved.Lines("wires")), pair => Assert.True(
            Picture.Distance(pair.First.From, pair.Second.From) + Picture.Distance(pair.First.To, pair.Second.To) < 0.1, $"{pair.First} became {pair.Second}"));
        Assert.All(expected.Boxes("labels").Zip(saved.Boxes("labels")), pair => Assert.Equal(0, Picture.Distance(new(pair.First.X, pair.First.Y), new Point(pair.Second.X, pair.Second.Y)), 0.05));
        Assert.All(saved.Boxes("labels").Concat(saved.Boxes("nodes")), box => Assert.True(Picture.Holds(saved.Frame, box)));
    }

    [BrowserFact]
    public async Task Front_side_and_top_each_look_along_an_axis_and_the_top_shows_the_footprint()
    {
        Layout layout = FootprintLayout.Draw(Samples.Parse("s>{a,b,c}; a>{a1,a2}>t; b>{b1,b2}>t; c>{c1,c2}>t"));
        await using OpenPage open = await browser.Open(layout);
        async Task<Picture> From(string button)
        {
            await open.Page.ClickAsync(button);
            return new Picture(Encoding.UTF8.GetString((await open.Save("#save-svg")).Bytes));
        }

        int Places(Func<PlacedNode, object> seen) => layout.Nodes.Select(seen).Distinct().Count();
        static int Markers(Picture picture) => picture.Boxes("nodes").Select(box => (Math.Round(box.X), Math.Round(box.Y))).Distinct().Count();
        Assert.Equal(Places(node => (node.X, node.Z)), Markers(await From("#view-front")));
        Assert.Equal(Places(node => (node.Y, node.Z)), Markers(await From("#view-side")));
        Picture top = await From("#view-top");
        Assert.Equal(Places(node => (node.X, node.Y)), Markers(top));

        Footprint footprint = layout.Footprint.Value;
        List<(Point From, Point To)> grid = top.Lines("grid");
        Assert.Equal((footprint.X - 1, footprint.Y - 1), (grid.Count(line => line.From.X == line.To.X), grid.Count(line => line.From.Y == line.To.Y)));
        Assert.Contains($"Footprint {footprint.X} × {footprint.Y}", top.Texts);

        await open.Page.Keyboard.PressAsync("1");
        await open.Click("b");
        Assert.Equal(("s", "b1 b2 t"), (await open.Marked("upstream"), await open.Marked("downstream")));
    }
}
