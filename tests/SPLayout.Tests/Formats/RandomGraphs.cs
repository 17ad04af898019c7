using SPLayout.Geometry;
using SPLayout.Graphs;

namespace SPLayout.Tests.Formats;

/// <summary>Small graphs with awkward text, nested groups, edges to groups and every setting.</summary>
internal sealed class RandomGraphs(int seed)
{
    private static readonly string[] Pieces = ["a", "B", "node", "7", " ", "\"", "\\", "\n", "\t", "\\N", "&amp;", "<b>", "{|}", "->", "é", "目", "😀", "\u0001", "\u2028", "/*"];
    private readonly Random _random = new(seed);

    public Graph Next()
    {
        var draft = new GraphDraft { Title = Maybe(Text), Orientation = Maybe(() => (Orientation?)Any<Orientation>()), TaskEnds = (TaskEnds)_random.Next(4) };
        for (int i = _random.Next(5); i > 0; i--)
        {
            int parent = _random.Next(-1, draft.GroupCount);
            GroupDraft group = draft.GroupAt(draft.Group($"g{i}{Text()}"));
            (group.Label, group.Parent, group.Fill, group.Color) = (Maybe(Text) ?? "", parent, Maybe(Color), Maybe(Color));
        }

        for (int i = _random.Next(1, 7); i > 0; i--)
        {
            bool isDot = _random.Next(6) == 0;
            ref NodeDraft node = ref draft.NodeAt(isDot ? draft.AddUnnamedNode() : draft.Node(Text()));
            (node.Label, node.Group, node.Settings) = (isDot ? null : Maybe(Text), _random.Next(-1, draft.GroupCount), isDot ? node.Settings : NodeSettings());
        }

        for (int i = _random.Next(8); i > 0; i--)
        {
            draft.AddEdge(_random.Next(-draft.GroupCount, draft.NodeCount), _random.Next(-draft.GroupCount, draft.NodeCount), Maybe(Text), Maybe(EdgeSettings));
        }

        return draft.Build();
    }

    // By reflection, so that a setting added later is tested too.
    private NodeSettings NodeSettings() => Fill(new NodeSettings());

    private EdgeSettings EdgeSettings() => Fill(new EdgeSettings());

    private T Fill<T>(T settings)
    {
        foreach (System.Reflection.PropertyInfo property in typeof(T).GetProperties().Where(_ => _random.Next(2) == 0))
        {
            Type type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            property.SetValue(settings, (property.Name, type.Name) switch
            {
                ("Fill" or "Color", _) => Color(),
                ("Url", _) => @"https://example.com/?a=""1""&b=\N",
                ("Thickness", _) => _random.Next(40) / 4.0,
                (_, nameof(String)) => Text(),
                (_, nameof(Double)) => _random.NextDouble() * 100,
                (_, nameof(Int32)) => _random.Next(-5, 5),
                (_, nameof(Point)) => new Point(_random.NextDouble() - 0.5, 1e-7),
                _ => Enum.GetValues(type).GetValue(_random.Next(Enum.GetValues(type).Length)),
            });
        }

        return settings;
    }

    private string Text() => string.Concat(_random.GetItems(Pieces, _random.Next(1, 4)));

    private string Color() => _random.GetItems(["green", "#abc", "#11223344", "none"], 1)[0];

    private T Any<T>()
        where T : struct, Enum => _random.GetItems(Enum.GetValues<T>(), 1)[0];

    private T Maybe<T>(Func<T> make) => _random.Next(2) == 0 ? make() : default;
}
