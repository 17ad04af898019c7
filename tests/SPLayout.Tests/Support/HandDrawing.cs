using System.Globalization;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;

namespace SPLayout.Tests.Support;

/// <summary>Layouts with coordinates written out, good and bad, for testing what judges and measures drawings.</summary>
internal static class HandDrawing
{
    /// <summary>
    /// Reads <c>a 0,0; b 0,60 in G; G= 0,60,40,40; a>b 0,10 0,50 @20,30</c>: nodes of 20 by 20 (points in a grid style),
    /// a frame by its centre and size, and a route with a label of 20 by 10.
    /// </summary>
    public static Layout Parse(string text, LayoutStyle style = LayoutStyle.Flow)
    {
        string[][] items = [.. text.Split(';', StringSplitOptions.TrimEntries).Select(item => item.Split(' '))];
        string[][] edges = [.. items.Where(item => item[0].Contains('>'))], groups = [.. items.Where(item => item[0].EndsWith('='))];
        string[][] nodes = [.. items.Except(edges).Except(groups)];
        static double[] Numbers(string word) => [.. word.TrimStart('@').Split(',').Select(number => double.Parse(number, CultureInfo.InvariantCulture)), 0];

        bool space = Numbers(nodes[0][1]).Length == 4;
        double size = style is LayoutStyle.Flow or LayoutStyle.Symmetric ? 20 : 0;
        var builder = new GraphBuilder();
        var drawing = new Drawing(nodes.Length, groups.Length, new RouteTable(edges.Length, space ? 3 : 2)) { NodeZ = space ? [.. nodes.Select(node => Numbers(node[1])[2])] : null };
        foreach ((int i, string[] group) in groups.Index())
        {
            builder.AddGroup(group[0].TrimEnd('='));
            double[] box = Numbers(group[1]);
            drawing.Groups[i] = new Box(box[0], box[1], box[2], box[3]);
        }

        foreach ((int i, string[] node) in nodes.Index())
        {
            builder.AddNode(node[0], group: node.ElementAtOrDefault(3));
            drawing.Nodes[i] = new Box(Numbers(node[1])[0], Numbers(node[1])[1], size, size);
        }

        foreach ((int i, string[] edge) in edges.Index())
        {
            builder.AddEdge(edge[0].Split('>')[0], edge[0].Split('>')[1], edge[^1][0] == '@' ? "label" : null);
            drawing.Routes.Begin(i);
            foreach (string word in edge.Skip(1))
            {
                double[] p = Numbers(word);
                if (word[0] == '@')
                {
                    drawing.EdgeLabels[i] = new Box(p[0], p[1], 20, 10);
                }
                else
                {
                    drawing.Routes.Add(p[0], p[1], p[2]);
                }
            }
        }

        return new Layout(builder.Build(), style, drawing);
    }
}
