using System.Text;

namespace SPLayout.Tests.Formats;

/// <summary>A sample of each format, saved again in the ordinary ways.</summary>
public sealed class EncodingTests : IDisposable
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252), Cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251);
    private static readonly Encoding[] Unicode = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    private readonly ScratchFolder _folder = new();

    // NAME is the first node's id, and it leads to "b".
    public static TheoryData<string, string> Files => new()
    {
        { "csv", "From,To\nNAME,b\n" },
        { "tsv", "From\tTo\nNAME\tb\n" },
        { "dot", "// made by a tool\ndigraph {\n  \"NAME\" -> b\n}\n" },
        { "mmd", "%% note\nflowchart LR\n  NAME --> b\n" },
        { "md", "# Notes\n\n```mermaid\ngraph TD\n  NAME --> b\n```\n" },
        { "graphml", "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml><graph>\n<node id=\"NAME\"/><node id=\"b\"/><edge source=\"NAME\" target=\"b\"/></graph></graphml>\n" },
        { "json", "[\n{ \"from\": \"NAME\", \"to\": \"b\" }\n]\n" },
        { "json", "{ \"format\": \"splayout\", \"version\": 1,\n\"nodes\": [{ \"id\": \"NAME\" }, { \"id\": \"b\" }], \"edges\": [{ \"from\": \"NAME\", \"to\": \"b\" }] }\n" },
        { "yml", "on: push\njobs:\n  NAME: {}\n  b:\n    needs: NAME\n" },
        { "slnx", "<Solution>\n<Project Path=\"NAME.csproj\"/><Project Path=\"b.csproj\"><BuildDependency Project=\"NAME.csproj\"/></Project></Solution>\n" },
    };

    public void Dispose() => _folder.Dispose();

    [Theory, MemberData(nameof(Files))]
    public void Every_Unicode_form_and_line_end_gives_the_same_graph(string extension, string template)
    {
        const string Name = "źródło_目標_Ж_😀";
        foreach (string lineEnd in new[] { "\n", "\r\n", "\r" })
        {
            string text = template.Replace("NAME", Name).Replace("\n", lineEnd);
            foreach (byte[] bytes in Unicode.Select(form => form.GetBytes(text)).Concat(Unicode.Append(Encoding.UTF32).Select(form => form.GetBytes('\uFEFF' + text))))
            {
                Assert.Equal(Name + ">b", Reading.File(_folder.Write("named." + extension, bytes)).Edges);
                Assert.Equal(Name + ">b", Reading.File(_folder.Write("unnamed.txt", bytes)).Edges);
            }
        }
    }

    [Theory, MemberData(nameof(Files))]
    public void Other_bytes_are_Windows_1252_with_a_warning_unless_the_encoding_is_given(string extension, string template)
    {
        Reading western = Reading.File(_folder.Write("a." + extension, Western.GetBytes(template.Replace("NAME", "café_€œ"))));
        Assert.Equal("café_€œ>b", western.Edges);
        Assert.Contains("-Encoding", western.Warnings[0]);

        Reading given = Reading.File(_folder.Write("b." + extension, Cyrillic.GetBytes(template.Replace("NAME", "Узел"))), Cyrillic);
        Assert.Equal("Узел>b", given.Edges);
        Assert.DoesNotContain(given.Warnings, warning => warning.Contains("-Encoding"));
    }

    [Fact]
    public void One_stray_byte_does_not_spoil_the_rest_of_UTF_8()
    {
        Reading read = Reading.File(_folder.Write("a.csv", [.. "From,To\nŁódź,b"u8, 0xe9]));
        Assert.Equal("Łódź>b\uFFFD", read.Edges);
        Assert.Contains("line 2", Assert.Single(read.Warnings));
    }

    [Fact]
    public void The_built_in_code_page_agrees_with_the_runtime()
    {
        byte[] upperHalf = [.. Enumerable.Range(128, 128).Select(code => (byte)code)];
        Assert.Equal(Western.GetString(upperHalf), Reading.File(_folder.Write("a.dot", [.. "digraph { \""u8, .. upperHalf, .. "\" }"u8])).Nodes);
    }

    [Theory]
    [InlineData("a.dot", "digraph { charset=\"latin1\"; é }")]
    [InlineData("a.graphml", "<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='é'/></graph></graphml>")]
    public void A_declared_encoding_needs_no_warning(string name, string text)
    {
        Reading read = Reading.File(_folder.Write(name, Western.GetBytes(text)));
        Assert.Equal(("é", 0), (read.Nodes, read.Warnings.Count));
    }

    [Theory]
    [InlineData(new byte[] { 0x50, 0x4b, 3, 4, 0 }, "workbook")]
    [InlineData(new byte[] { 0x1f, 0x8b, 8 }, "gzip")]
    [InlineData(new byte[] { 0xef, 0xbb, 0xbf, 0x61, 0x0a, 0xe9 }, "line 2: The bytes are not utf-8")]
    [InlineData(new byte[] { 0x61, 0x0a, 0, 0, 0x62, 0x62 }, "line 2: There is a null character")]
    [InlineData(new byte[] { 0xff, 0xfe }, "empty")]
    public void What_is_not_text_is_refused_with_the_cause(byte[] bytes, string cause)
    {
        string path = _folder.Write("a.csv", bytes);
        string message = Assert.Throws<SPLayoutException>(() => Reading.File(path)).Message;
        Assert.StartsWith(path, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void Text_of_no_known_format_asks_for_one() => Reading.AssertRefused("just some words", null, 0, "-Format");
}
