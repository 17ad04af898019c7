namespace SPLayout.Graphs;

/// <summary>Reads lines such as <c>a -> b -> c</c>. A line with no arrow is a lone node.</summary>
internal static class ArrowText
{
    private static readonly string[] Arrows = ["-->", "->", "\u2192"];
    private static readonly char[] LineEnds = ['\r', '\n'];

    public static void AddTo(GraphDraft draft, string text)
    {
        foreach (string line in text.Split(LineEnds))
        {
            if (string.IsNullOrWhiteSpace(line))
            {
                continue;
            }

            int previous = -1;
            foreach (string name in line.Split(Arrows, StringSplitOptions.None))
            {
                int node = string.IsNullOrWhiteSpace(name)
                    ? throw SPLayoutException.Invalid($"'{line.Trim()}' has an arrow with no name beside it. Expected text such as 'a -> b -> c'.")
                    : draft.Node(name.Trim());
                if (previous >= 0)
                {
                    draft.AddEdge(previous, node);
                }

                previous = node;
            }
        }
    }
}
