using SPLayout.Formats;
using SPLayout.Geometry;
using SPLayout.Graphs;

namespace SPLayout.Tests.Formats;

public class MermaidReaderTests
{
    private static Reading Chart(string body) => Reading.Text("flowchart TD\n" + body, GraphFormat.Mermaid);

    [Theory]
    [InlineData("a-->b-->c", "a>b b>c")]
    [InlineData("a & b --> c & d --> e", "a>c a>d b>c b>d c>e d>e")]
    [InlineData("a --> b; b --> A;", "a>b b>A")]
    [InlineData("a\n  %% why\n  --> b\n  -->|x| c", "a>b b>c:x")]
    [InlineData("a --> b\nx-->y\no --o p", "a>b x>y o>p")]
    [InlineData("a -- one-two --> b -. v1.2 .-> c == big ==> d", "a>b:one-two b>c:v1.2 c>d:big")]
    [InlineData("a -- \"x --> y\" --> b --> |\"p|q\"| c", "a>b:x --> y b>c:p|q")]
    [InlineData("my-node.v2 --> a/b --> é:1 --> 図", "my-node.v2>a/b a/b>é:1 é:1>図")]
    [InlineData("endpoint --> classy --> styles\nclass --> end1", "endpoint>classy classy>styles class>end1")]
    [InlineData("a[x; y] --> b(z) %% c --> d", "a>b")]
    [InlineData("a e1@--> b\ne1@{ animate: true }", "a>b")]
    [InlineData("accTitle: a --> b\naccDescr {\n c --> d\n}\ne --> f", "e>f")]
    public void Chains_give_these_edges(string body, string edges) => Assert.Equal(edges, Chart(body).Edges);

    [Theory]
    [InlineData("-->", ArrowEnds.Target, LineStyle.Solid, false)]
    [InlineData("----", ArrowEnds.None, LineStyle.Solid, false)]
    [InlineData("<-->", ArrowEnds.Both, LineStyle.Solid, false)]
    [InlineData("x--x", ArrowEnds.Both, LineStyle.Solid, false)]
    [InlineData("-..->", ArrowEnds.Target, LineStyle.Dotted, false)]
    [InlineData("-.-", ArrowEnds.None, LineStyle.Dotted, false)]
    [InlineData("<== t ==>", ArrowEnds.Both, LineStyle.Solid, true)]
    [InlineData("~~~", ArrowEnds.None, LineStyle.Invisible, false)]
    public void Links_keep_their_look(string link, ArrowEnds arrows, LineStyle line, bool isThick)
    {
        Edge edge = Assert.Single(Chart($"a {link} b").Graph.Edges);
        Assert.Equal(("a", "b", arrows, line, isThick), (edge.From, edge.To, edge.Arrows, edge.LineStyle, edge.Thickness > 2));
    }

    [Theory]
    [InlineData("[t]", "t", NodeShape.Box)]
    [InlineData("(t)", "t", NodeShape.Rounded)]
    [InlineData("([t])", "t", NodeShape.Rounded)]
    [InlineData("[[t]]", "t", NodeShape.Box)]
    [InlineData("[(t)]", "t", NodeShape.Cylinder)]
    [InlineData("((t))", "t", NodeShape.Ellipse)]
    [InlineData("(((t)))", "t", NodeShape.Ellipse)]
    [InlineData("{t}", "t", NodeShape.Diamond)]
    [InlineData("{{t}}", "t", NodeShape.Hexagon)]
    [InlineData(">t]", "t", NodeShape.Box)]
    [InlineData("[/t\\]", "t", NodeShape.Box)]
    [InlineData("[/usr/bin]", "/usr/bin", NodeShape.Box)]
    [InlineData("[f(x) > 1]", "f(x) > 1", NodeShape.Box)]
    [InlineData("[\"a[0] #quot;q#quot; #9829; List<T>\"]", "a[0] \"q\" ♥ List<T>", NodeShape.Box)]
    [InlineData("[fa:fa-car <b>one</b><br/>two]", "one\ntwo", NodeShape.Box)]
    [InlineData("(\"`**bold** snake_case_name\n  _next_`\")", "bold snake_case_name\nnext", NodeShape.Rounded)]
    [InlineData("@{ shape: cyl, label: \"a, b\" }", "a, b", NodeShape.Cylinder)]
    public void Brackets_give_text_and_shape(string written, string label, NodeShape shape)
    {
        Node node = Chart($"n{written} --> z\nn")["n"];
        Assert.Equal((label, shape), (node.Label, node.Shape));
    }

    [Fact]
    public void Subgraphs_nest_and_take_edges()
    {
        Reading read = Chart("""
            x --> late
            subgraph outer [Outer title]
              direction LR
              a --> b
              subgraph inner
                b
              end
              late
            end
            subgraph late["Late"]
              a --> c
            end
            subgraph Two words
              d
            end
            subgraph Two words
            end
            inner --> x
            """);
        Assert.Equal(("x a@outer b@inner c@late d@Two words", "x>late a>b a>c inner>x"), (read.Nodes, read.Edges));
        Assert.Equal([("Late", "outer"), ("Outer title", null), ("inner", "outer"), ("Two words", null), ("Two words", null)], read.Graph.Groups.Select(group => (group.Label, group.Parent)));
    }

    [Fact]
    public void Styles_and_clicks_carry_over()
    {
        Reading read = Chart("""
            a:::hot --> b --> c
            classDef default stroke:gray
            classDef hot,warm fill:rgb(255, 0, 0),stroke-width:2px,stroke-dasharray: 5 5;
            class b, c, gone warm
            style c fill:#0f0,color:white
            linkStyle 1 stroke:blue
            click a href "https://example.com/a;b" "Tip" _blank
            click b "javascript:alert(1)"
            """);
        Assert.Equal(["#ff0000", "#ff0000", "#0f0"], read.Graph.Nodes.Select(node => node.Fill));
        Assert.Equal(("gray", 2, LineStyle.Dashed, "https://example.com/a;b", "Tip"), (read["a"].Color, read["a"].Thickness, read["a"].LineStyle, read["a"].Url, read["a"].Tooltip));
        Assert.Equal([null, "blue"], read.Graph.Edges.Select(edge => edge.Color));
        Assert.Null(read["b"].Url);
        Assert.Contains("could run code", Assert.Single(read.Warnings));
    }

    [Fact]
    public void Front_matter_and_directives_may_come_first()
    {
        Reading read = Reading.Text("---\ntitle: \"My: chart\"\nconfig:\n  title: no\n---\n%%{init: {\n 'theme': 'base' }}%%\n%% note\ngraph RL; a-->b");
        Assert.Equal(("My: chart", Orientation.RightToLeft, "a>b"), (read.Graph.Title, read.Graph.Orientation, read.Edges));
    }

    [Fact]
    public void Markdown_gives_a_graph_for_each_flowchart()
    {
        Reading read = Reading.Text("""
            # Title, with a comma
            ````text
            ```mermaid
            graph TD; shown --> code
            ```
            ````
            ```mermaid
            sequenceDiagram
            ```
            > ~~~mermaid
            > graph LR
            >   a --> b
            > ~~~
            ::: mermaid
            graph TD; c --> d
            :::
            """);
        Assert.Equal(["a -> b", "c -> d"], read.Results.Select(graph => ((Graph)graph).Edges.Single().ToString()));
        Assert.Contains("line 8", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("sequenceDiagram\n a->>b: hi", 1, "other kinds of Mermaid diagram")]
    [InlineData("graph XY\n a", 1, "a direction")]
    [InlineData("graph TD\n a -> b", 2, "a link such as -->")]
    [InlineData("graph TD\n a b", 2, "but found 'b'")]
    [InlineData("graph TD\n a -->", 2, "a node's id")]
    [InlineData("graph TD\n a[open --> b[x]", 2, "not closed")]
    [InlineData("graph TD\n a -- b\n c -- text --> d", 2, "not closed")]
    [InlineData("graph TD\n a -->|text b\n c -->|x| d", 2, "no closing |")]
    [InlineData("graph TD\n subgraph s\n a", 2, "no 'end'")]
    [InlineData("graph TD\n a\n end", 3, "no subgraph")]
    [InlineData("text\n\n```mermaid\ngraph TD\n a[\"x\n```", 5, "no closing \"")]
    public void A_fault_is_named_with_its_line(string text, int line, string cause) => Reading.AssertRefused(text, GraphFormat.Mermaid, line, cause);
}
