using System.Text.RegularExpressions;

namespace SPLayout.Tests.Terminal;

/// <summary>
/// Reads a chart as a person does, from its characters alone: finds the boxes, and follows every line that leaves one to the
/// arrowheads that it can reach. It turns at any join, but never against the flow or an arrowhead. Labels are one narrow word.
/// </summary>
internal sealed class ChartReader
{
    // Up, right, down, left.
    private static readonly (int X, int Y)[] Steps = [(0, -1), (1, 0), (0, 1), (-1, 0)];
    private static readonly string[] WithArm = ["│└┘├┤┴┼╧", "─└┌├┬┴┼╟", "│┌┐├┤┬┼╤", "─┘┐┤┬┴┼╢"];
    private const string Arrows = "▲►▼◄";
    private readonly string[] _rows;
    private readonly Dictionary<(int X, int Y), string> _borders = [];

    public ChartReader(IEnumerable<string> rows)
    {
        _rows = [.. rows];
        foreach ((int y, string row) in _rows.Index())
        {
            foreach (Match top in Regex.Matches(row, "┌[─┴]+┐"))
            {
                ReadBox(top.Index, y, top.Index + top.Length - 1);
            }
        }
    }

    public IEnumerable<string> Names => _borders.Values.Distinct();

    private char this[(int X, int Y) at] => _rows.ElementAtOrDefault(at.Y)?.ElementAtOrDefault(at.X) ?? '\0';

    /// <param name="flow">0 to 3, from up clockwise; null lets the reader turn any way.</param>
    public SortedSet<string> Edges(int? flow)
    {
        var edges = new SortedSet<string>(StringComparer.Ordinal);
        foreach (((int X, int Y) at, string name) in _borders)
        {
            foreach (int way in Enumerable.Range(0, 4).Where(way => HasArm(at, way) && !_borders.ContainsKey(Step(at, way))))
            {
                edges.UnionWith(Follow(at, way, flow).Select(target => $"{name} -> {target}"));
            }
        }

        return edges;
    }

    private static (int X, int Y) Step((int X, int Y) at, int way) => (at.X + Steps[way].X, at.Y + Steps[way].Y);

    private bool HasArm((int, int) at, int way) => WithArm[way].Contains(this[at], StringComparison.Ordinal);

    private void ReadBox(int left, int top, int right)
    {
        int bottom = top + 1;
        while (this[(left, bottom)] is '│' or '┤' && this[(right, bottom)] is '│' or '├')
        {
            bottom++;
        }

        if (this[(left, bottom)] == '└' && this[(right, bottom)] == '┘' && string.Concat(_rows[(top + 1)..bottom].Select(row => row[(left + 1)..right].Trim())) is string name
            && Regex.IsMatch(name, @"^\w+$"))
        {
            foreach ((int, int) at in from x in Enumerable.Range(left, right - left + 1) from y in Enumerable.Range(top, bottom - top + 1) select (x, y))
            {
                _borders[at] = name;
            }
        }
    }

    private IEnumerable<string> Follow((int X, int Y) start, int firstWay, int? flow)
    {
        var pending = new Stack<((int X, int Y) From, int Way)>([(start, firstWay)]);
        var seen = new HashSet<((int, int), int)>();
        while (pending.TryPop(out ((int X, int Y) From, int Way) move))
        {
            ((int X, int Y) at, int way) = (Step(move.From, move.Way), move.Way);
            if (_borders.TryGetValue(at, out string name))
            {
                if (this[move.From] == Arrows[way])
                {
                    yield return name;
                }
            }
            else if (seen.Add(move))
            {
                foreach (int next in WaysOn(at, way, flow))
                {
                    pending.Push((at, next));
                }
            }
        }
    }

    private IEnumerable<int> WaysOn((int X, int Y) at, int way, int? flow)
    {
        int[] arms = [.. Enumerable.Range(0, 4).Where(arm => arm != (way ^ 2) && HasArm(at, arm))];
        bool passesUnder = way % 2 == 1 && this[at] == '│';
        return (HasArm(at, way ^ 2) ? arms.Where(arm => arms.Length == 1 || (arm ^ 2) != flow) : [])
            .Concat(this[at] == Arrows[way] || passesUnder ? [way] : []);
    }
}
