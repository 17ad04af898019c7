using System.Globalization;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Text;

namespace SPLayout.Tests.Text;

public class TextTests
{
    private static readonly string[] Clusters = ["a", "W", " ", ".", "/", "e\u0301", "依", "。", "한", "🚀", "👍🏽", "👩‍👩‍👧", "🇸🇪", "❤️", "1️⃣", "𠀀", "कि"];

    [Theory]
    [InlineData("Hi", 9.44)]
    [InlineData("é", 5.56)]
    [InlineData("e\u0301", 5.56)]
    [InlineData("Ж", 9.23)]
    [InlineData("依赖", 20)]
    [InlineData("𠀀", 10)]
    [InlineData("🚀", 13.75)]
    [InlineData("👩‍👩‍👧", 13.75)]
    [InlineData("🇸🇪🇫🇮", 27.5)]
    [InlineData("a\u200bb", 11.12)]
    public void Widths_come_from_the_tables(string text, double expected) => Assert.Equal(expected, FontMetrics.Width(text, 10), 1e-9);

    [Theory]
    [InlineData("a", 1)]
    [InlineData("e\u0301", 1)]
    [InlineData("依", 2)]
    [InlineData("ｱ", 1)]
    [InlineData("✅", 2)]
    [InlineData("❤️", 2)]
    [InlineData("👍🏽", 2)]
    public void A_cluster_takes_its_columns_in_a_terminal(string cluster, int columns) =>
        Assert.Equal((cluster.Length, columns), (Characters.ClusterEnd(cluster + "x", 0), Characters.Columns(cluster, 0, cluster.Length)));

    [Fact]
    public void What_cannot_be_shown_gets_a_stand_in() =>
        Assert.Equal("␛[0m a\nb\nc\ufffd\ufffd🚀\ufffd␡", Characters.Visible("\u001b[0m\ta\r\nb\rc\u202e\ud83d🚀\ude80\u007f"));

    [Theory]
    [InlineData("short", 100, "short")]
    [InlineData("one\r\n\r\ntwo\n", 100, "one||two")]
    [InlineData("aaa bbb ccc ddd", 65, "aaa bbb|ccc ddd")]
    [InlineData("  aaa bbb", 30, "  aaa|bbb")]
    [InlineData("see well-known names", 60, "see|well-known|names")]
    [InlineData("Microsoft.Extensions.Logging", 100, "Microsoft.|Extensions.Logging")]
    [InlineData("@scope/some_package", 80, "@scope/|some_package")]
    [InlineData("package-10.20.30", 65, "package-|10.20.30")]
    [InlineData("DependencyInjection", 70, "Dependency|Injection")]
    [InlineData("aaaaaaaaa", 40, "aaaaa|aaaa")]
    [InlineData("构建测。试部署", 40, "构建测。|试部署")]
    [InlineData("构建。试", 20, "构|建。|试")]
    public void Lines_break_at_the_best_kind_of_gap_and_come_out_even(string text, double width, string expected) =>
        Assert.Equal(expected, string.Join('|', TextBlock.Wrap(text, 10, width).Lines));

    [Fact]
    public void Wrapping_keeps_every_cluster_whole_and_every_line_within_the_width()
    {
        static IEnumerable<string> Elements(string text) =>
            StringInfo.ParseCombiningCharacters(text).Select(start => StringInfo.GetNextTextElement(text, start)).Where(element => element != " ");
        for (int seed = 0; seed < 2000; seed++)
        {
            var random = new Random(seed);
            string text = string.Concat(random.GetItems(Clusters, random.Next(40)));
            double width = random.Next(14, 150);
            TextBlock block = TextBlock.Wrap(text, 10, width);
            Assert.Equal(Elements(text), block.Lines.SelectMany(Elements));
            Assert.InRange(block.Size.Width, 0, width + 1e-9);
            Assert.Equal(block.Size, TextBlock.Measure(text, 10, width));
        }
    }

    [Fact]
    public void A_label_of_a_million_letters_wraps() => Assert.Equal(1_000_000, TextBlock.Wrap(new string('a', 1_000_000), 13, 234).Lines.Sum(line => line.Length));

    [Fact]
    public void A_measured_box_takes_its_label_at_full_size_and_a_set_one_always_holds_it()
    {
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            var settings = new NodeSettings { Shape = (NodeShape)random.Next(6), Width = seed % 2 == 0 ? null : random.Next(200), Height = seed % 2 == 0 ? null : random.Next(80) };
            Node node = new GraphBuilder().AddNode("a", string.Concat(random.GetItems(Clusters, random.Next(1, 90))), settings).Build().Nodes[0];
            double fontSize = random.Next(8, 30);
            Size box = LabelSizes.NodeBox(node, fontSize);
            TextBlock text = TextFit.Inside(node, box, fontSize, out bool isCut);
            Assert.True(text.Size.Width <= box.Width && text.Size.Height <= box.Height, $"Seed {seed}: {text.Size} leaves {box}.");
            Assert.True(settings.Width is not null || (text.FontSize == fontSize && !isCut), $"Seed {seed}: a measured {node.Shape} is too small.");
        }
    }
}
