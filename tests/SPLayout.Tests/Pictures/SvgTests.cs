using System.Globalization;
using System.Xml.Linq;
using SPLayout.Formats.Output;
using SPLayout.Formats.Svg;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Layouts.Flow;
using SPLayout.Tests.Support;

namespace SPLayout.Tests.Pictures;

public class SvgTests
{
    [Theory]
    [InlineData(0, "0")]
    [InlineData(-0.004, "0")]
    [InlineData(0.005, "0.01")]
    [InlineData(-1.5, "-1.5")]
    [InlineData(9.999, "10")]
    [InlineData(100.07, "100.07")]
    [InlineData(123456789012.25, "123456789012.25")]
    [InlineData(-1e15, "-1000000000000000")]
    public void Numbers_are_written_to_hundredths(double value, string expected) => Assert.Equal(expected, Numbers.Format(value));

    [Theory]
    [InlineData("R&D", "R&D")]
    [InlineData("List<T>", "List<T>")]
    [InlineData("&nbsp;", "&nbsp;")]
    [InlineData("</script>]]>\"'", "</script>]]>\"'")]
    [InlineData("  two", "  two")]
    [InlineData("bell\u0007\0\u009b\uffff", "bell␇␀\ufffd\ufffd")]
    public void Text_from_the_user_stays_text(string typed, string shown)
    {
        Graph graph = new GraphBuilder().AddGroup("g", typed).AddNode("a", typed, new NodeSettings { Tooltip = typed, Url = "x?" + typed }, "g").AddNode("b", typed)
            .AddEdge("a", "b", typed).Build();
        var drawing = new Drawing(2, 1, new RouteTable(1));
        drawing.Nodes[0] = drawing.Nodes[1] = drawing.GroupLabels[0] = drawing.EdgeLabels[0] = new Box(0, 0, 200, 30);
        var picture = new Picture(new Layout(graph, LayoutStyle.Flow, drawing), new PictureOptions { Title = typed });
        Assert.Equal(Enumerable.Repeat(shown, 5), picture.Texts);
        Assert.Equal(shown, Picture.Named(picture.Root, "title").Single().Value);
        Assert.Equal("x?" + shown, Picture.Named(picture.Root, "a").Single().Attribute("href").Value);
        Assert.All(Picture.Named(picture.Root, "text"), text => Assert.Equal(typed[0] == ' ', text.Attribute(XNamespace.Xml + "space") is not null));
    }

    [Fact]
    public void The_picture_needs_no_style_sheet_marker_or_outside_file()
    {
        var picture = new Picture(FlowLayout.Draw(Samples.Parse("a>{b,c}>d")));
        Assert.Subset(new HashSet<string> { "g", "rect", "path", "circle", "text" }, picture.Root.Descendants().Select(element => element.Name.LocalName).ToHashSet());
        Assert.DoesNotContain(picture.Root.Descendants().Attributes(), attribute => attribute.Name.LocalName is "style" or "class");
    }

    [Fact]
    public void Auto_is_the_light_picture_with_rules_that_make_it_the_dark_one()
    {
        Layout layout = FlowLayout.Draw(Samples.Builder("a>{b,c}").AddGroup("g").AddNode("b", settings: new NodeSettings { Fill = "#ffcc0080" }, group: "g")
            .AddEdge("b", "c", "x", new EdgeSettings { Color = "black" }).Build());
        Picture Themed(Theme theme) => new(layout, new PictureOptions { Theme = theme, Title = "t" });
        string[] Resolved(bool dark)
        {
            Picture auto = Themed(Theme.Auto);
            XElement style = Picture.Named(auto.Root, "style").Single();
            style.Remove();
            foreach (XAttribute classes in auto.Root.Descendants().Attributes("class").ToList())
            {
                foreach (string name in dark ? classes.Value.Split(' ') : [])
                {
                    string[] rule = style.Value.Split($".{name}{{")[1].Split(':', '}');
                    classes.Parent.SetAttributeValue(rule[0], rule[1]);
                }

                classes.Remove();
            }

            return auto.Outline;
        }

        Assert.Equal(Themed(Theme.Light).Outline, Resolved(dark: false));
        Assert.Equal(Themed(Theme.Dark).Outline, Resolved(dark: true));
        Assert.NotEqual(Themed(Theme.Light).Text, Themed(Theme.Dark).Text);
    }

    [Theory]
    [InlineData(Theme.Light)]
    [InlineData(Theme.Dark)]
    public void Text_is_readable_on_any_fill(Theme theme)
    {
        var builder = new GraphBuilder();
        var random = new Random(1);
        for (int i = 0; i < 400; i++)
        {
            builder.AddNode($"n{i}", settings: new NodeSettings { Fill = $"#{random.Next(1 << 24):x6}{(i % 2 == 0 ? 255 : random.Next(1, 255)):x2}" });
        }

        var picture = new Picture(FlowLayout.Draw(builder.Build()), new PictureOptions { Theme = theme });
        static double[] Channels(XElement element) => [.. Convert.FromHexString(Picture.Inherited(element, "fill")[1..]).Select(channel => channel / 255.0)];
        static double Luminance(IEnumerable<double> rgb) =>
            0.05 + rgb.Zip([0.2126, 0.7152, 0.0722], (c, weight) => weight * (c <= 0.04045 ? c / 12.92 : Math.Pow((c + 0.055) / 1.055, 2.4))).Sum();
        Assert.All(picture.Layer("nodes").Elements(), node =>
        {
            double opacity = (double?)node.Elements().First().Attribute("fill-opacity") ?? 1;
            double fill = Luminance(Channels(node.Elements().First()).Zip(Channels(picture.Layer("page")), (top, page) => top * opacity + page * (1 - opacity)));
            double text = Luminance(Channels(node.Elements().Last()));
            Assert.True(Math.Max(fill / text, text / fill) >= 4.4, node.ToString());
        });
    }

    [Theory]
    [InlineData(NodeShape.Rounded, "rect", true)]
    [InlineData(NodeShape.Box, "rect", false)]
    [InlineData(NodeShape.Ellipse, "ellipse", true)]
    [InlineData(NodeShape.Diamond, "polygon", false)]
    [InlineData(NodeShape.Hexagon, "polygon", false)]
    [InlineData(NodeShape.Cylinder, "path", false)]
    public void A_node_has_its_shape_and_style(NodeShape shape, string element, bool isRound)
    {
        var settings = new NodeSettings { Shape = shape, Fill = "gold", Color = "#123", Thickness = 3, LineStyle = LineStyle.Dashed };
        XElement drawn = new Picture(FlowLayout.Draw(new GraphBuilder().AddNode("a", settings: settings).Build())).Layer("nodes").Elements().Single().Elements().First();
        Assert.Equal((element, isRound), (drawn.Name.LocalName, drawn.Attribute("rx") is not null));
        Assert.Equal(["#ffd700", "#112233", "3", "8.5 8"], new[] { "fill", "stroke", "stroke-width", "stroke-dasharray" }.Select(name => drawn.Attribute(name).Value));
    }

    [Theory]
    [InlineData(ArrowEnds.Target, false, true)]
    [InlineData(ArrowEnds.Source, true, false)]
    [InlineData(ArrowEnds.Both, true, true)]
    [InlineData(ArrowEnds.None, false, false)]
    public void Arrowheads_touch_the_ends_that_ask_for_them(ArrowEnds ends, bool atSource, bool atTarget)
    {
        Layout layout = FlowLayout.Draw(new GraphBuilder().AddEdge("a", "b", settings: new EdgeSettings { Arrows = ends }).Build());
        List<Point> tips = new Picture(layout).ArrowTips();
        Assert.Equal((atSource, atTarget), (tips.Contains(layout.Edges[0].Points[0]), tips.Contains(layout.Edges[0].Points[^1])));
    }

    [Fact]
    public void An_edge_has_its_style_tooltip_and_link_and_an_invisible_one_leaves_no_trace()
    {
        var settings = new EdgeSettings { Color = "teal", Thickness = 2, LineStyle = LineStyle.Dotted, Tooltip = "why", Url = "https://example.org/" };
        Picture Drawn(EdgeSettings chosen) => new(FlowLayout.Draw(new GraphBuilder().AddEdge("a", "b", settings: chosen).Build()));
        Picture picture = Drawn(settings);
        Assert.Equal(["#008080", "2", "0.5 5"], new[] { "stroke", "stroke-width", "stroke-dasharray" }.Select(name => Picture.Inherited(picture.Strokes("edges").Single(), name)));
        Assert.Equal(["title", "path"], Picture.Named(picture.Root, "a").Single().Elements().Select(element => element.Name.LocalName));
        Assert.Empty(Drawn(settings with { LineStyle = LineStyle.Invisible }).Layer("edges").Elements());
    }

    [Fact]
    public void Outer_frames_lie_under_inner_ones_whatever_their_order()
    {
        var draft = new GraphDraft();
        draft.NodeAt(draft.Node("a")).Group = draft.Group("inner");
        draft.GroupAt(0).Parent = draft.Group("outer");
        var drawing = new Drawing(1, 2, new RouteTable(0));
        (drawing.Nodes[0], drawing.Groups[0], drawing.Groups[1]) = (new Box(0, 0, 40, 30), new Box(0, 0, 60, 50), new Box(0, 0, 80, 70));
        Assert.Equal([drawing.Groups[1], drawing.Groups[0]], new Picture(new Layout(draft.Build(), LayoutStyle.Flow, drawing)).Boxes("groups"));
    }

    [Fact]
    public void A_title_stands_above_the_drawing_and_widens_the_page()
    {
        Layout layout = FlowLayout.Draw(Samples.Parse("a"));
        var titled = new Picture(layout, new PictureOptions { Title = "A heading that is far wider than one node" });
        Assert.InRange((double)titled.Layer("title").Attribute("y"), titled.Frame.Top + 12, titled.Boxes("nodes")[0].Top - 8);
        Assert.True(titled.Frame.Width > 340 && new Picture(layout).Frame.Width < 80);
    }

    [Fact]
    public void A_label_that_cannot_fit_its_set_size_is_cut_and_becomes_the_tooltip()
    {
        const string Label = "A label that is much too long for the box that it was given";
        var picture = new Picture(FlowLayout.Draw(new GraphBuilder().AddNode(Label, settings: new NodeSettings { Width = 60, Height = 20 }).Build()));
        Assert.EndsWith("…", Assert.Single(picture.Texts), StringComparison.Ordinal);
        Assert.Equal(Label, Picture.Named(picture.Root, "title").Single().Value);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void Every_culture_gives_the_same_bytes(string culture)
    {
        Layout layout = HandDrawing.Parse("a -0.25,0; b 1000.5,60; a>b -0.25,10 1000.5,50 @20,30");
        string Write() => new Picture(layout, new PictureOptions { Theme = Theme.Auto, Title = "Title" }).Text;
        CultureInfo original = CultureInfo.CurrentCulture;
        string expected = Write();
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(expected, Write());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void A_failed_write_leaves_the_old_file_whole_and_nothing_beside_it()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string file = Path.Combine(folder.FullName, "a.svg");
        File.WriteAllText(file, "old");
        var stopped = new WorkMonitor(cancellation: new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => SafeFile.Write(file, writer =>
        {
            writer.Write(new string('x', 1 << 20));
            SvgWriter.Write(HandDrawing.Parse("a 0,0"), writer, null, stopped);
        }));
        Assert.Equal(["old"], folder.GetFiles().Select(found => File.ReadAllText(found.FullName)));
        folder.Delete(recursive: true);
    }
}
