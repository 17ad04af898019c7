using SPLayout.Formats.Svg;
using SPLayout.Geometry;
using SPLayout.Graphs;
using SPLayout.Layouts;
using SPLayout.Text;
using static System.FormattableString;

namespace SPLayout.Formats.Space;

/// <summary>A layout in space as an axonometric picture: the room, the wires, a marker for each node, and labels on top.</summary>
internal sealed class SpacePicture
{
    private static readonly Paint Wall = Paint.Of(0xfafbfd, 0x121821), WallEdge = Paint.Of(0xe8ecf2, 0x1f2835);
    private static readonly Paint Floor = Paint.Of(0xeef2f8, 0x18212e), FloorLine = Paint.Of(0xd2dae6, 0x2d3a4d), Shadow = Paint.Of(0xdae1ec, 0x10161f);
    private static readonly Paint Marker = Paint.Of(0x4f83d6, 0x6fa0ee);

    private readonly string _caption;

    public SpacePicture(Layout layout, PictureOptions options, WorkMonitor monitor)
    {
        monitor.Stage("Placing labels", 0.05);
        View = SpaceView.Of(layout, options, monitor);
        Room = new Room(View.Model);
        FarToNear = [.. Enumerable.Range(0, View.Nodes.Length).OrderBy(node => View.Nodes[node].Z)];
        Bounds = FindBounds();
        _caption = layout.Footprint is Footprint footprint ? Invariant($"Footprint {footprint.X} × {footprint.Y}") : "";
    }

    public SpaceView View { get; }

    public Room Room { get; }

    /// <summary>Around the room and the labels.</summary>
    public Box Bounds { get; }

    /// <summary>The nodes in the order of their elements.</summary>
    public int[] FarToNear { get; }

    /// <summary>Where a label is drawn. One that has no room lies hidden on its point, for the page to show from another side.</summary>
    public Box LabelBox(int index)
    {
        SpaceLabel label = View.Model.Labels[index];
        Point anchor = View.Projection.Apply(label.Anchor);
        return View.Labels[index] ?? new Box(anchor.X, anchor.Y, label.Size.Width, label.Size.Height);
    }

    /// <summary>Opens the canvas and draws on it, from back to front.</summary>
    public void Draw(Canvas canvas, string title)
    {
        canvas.Monitor.Stage("Finding hidden lines", 0.4);
        var hidden = new HiddenLines(View.Wires, View.Model.Plan.Styles.All, View.WireGrid, View.Projection.IsHeadOn ? [] : View.Markers, canvas.Monitor);
        var wires = new WirePainter(canvas, View, Room);
        Box scene = Bounds;
        TextBlock caption = TextBlock.Wrap(_caption, canvas.FontSize, double.MaxValue);
        double footroom = _caption.Length == 0 ? 0 : 1.5 * caption.Size.Height;

        canvas.Monitor.Stage("Drawing", 0.7);
        canvas.Begin(new Box(scene.X, scene.Y + footroom / 2, Math.Max(scene.Width, caption.Size.Width), scene.Height + footroom), title);
        DrawRoom(canvas);
        canvas.Output.Text(caption, scene.X, scene.Bottom + caption.Size.Height, " data-layer=\"caption\"" + canvas.Palette.Attributes(Paint.QuietText));
        wires.DrawWires(hidden);
        DrawMarkers(canvas);
        wires.DrawBridges(hidden);
        DrawLabels(canvas);
        if (!hidden.IsComplete)
        {
            canvas.Monitor.Warn("The drawing has too many crossings to show at each which line is in front. Draw a part of the graph, with Select-SPGraph.");
        }
    }

    private Box FindBounds()
    {
        Extent extent = default;
        foreach (Point corner in Room.Floor)
        {
            extent.Add(View.Projection.Apply(corner));
            extent.Add(View.Projection.Apply(new Point(corner.X, corner.Y, Room.Low.Z)));
        }

        foreach (Box? label in View.Labels.Where(label => label.HasValue))
        {
            extent.Add(label!.Value);
        }

        return extent.Box;
    }

    private void DrawRoom(Canvas canvas)
    {
        canvas.BeginLayer("walls", canvas.Palette.Attributes(Wall, WallEdge));
        foreach (Point[] wall in Room.FarWalls(View.Projection))
        {
            canvas.Polygon(Array.ConvertAll(wall, View.Projection.Apply), "");
        }

        canvas.EndLayer();
        canvas.BeginLayer("floor", canvas.Palette.Attributes(Floor, FloorLine));
        canvas.Polygon(Array.ConvertAll(Room.Floor, View.Projection.Apply), "");
        canvas.EndLayer();
        canvas.BeginLayer("grid", " fill=\"none\"" + canvas.Palette.Attributes(stroke: FloorLine));
        WirePainter.DrawPieces(canvas, Room.Grid.Select(View.Project));
        canvas.EndLayer();
        canvas.BeginLayer("shadow", " fill=\"none\" stroke-width=\"5\" stroke-linecap=\"round\" stroke-linejoin=\"round\"" + canvas.Palette.Attributes(stroke: Shadow));
        WirePainter.DrawPieces(canvas, Room.Shadow.Select(View.Project));
        canvas.EndLayer();
    }

    private void DrawMarkers(Canvas canvas)
    {
        SpaceModel model = View.Model;
        var unlabelled = new HashSet<int>(model.Labels.Where((label, i) => !label.IsEdge && View.Labels[i] is null).Select(label => label.Index));
        var looks = new Dictionary<(NodeSettings, bool), string>();
        canvas.BeginLayer("nodes");
        foreach (int index in FarToNear)
        {
            canvas.Monitor.Tick();
            Node node = model.Graph.Nodes[index];
            if (!looks.TryGetValue((node.Settings, node.IsDot), out string? look))
            {
                Paint fill = Paint.Parse(node.Fill) is Rgba chosen ? Paint.Exact(chosen) : node.IsDot ? Paint.QuietText : Marker;
                Paint outline = Paint.Parse(node.Color) is Rgba color ? Paint.ForLine(color) : fill.Over(Paint.Page).Rim();
                looks.Add((node.Settings, node.IsDot), look = canvas.Palette.Attributes(fill, outline) + Palette.Stroke(node.Thickness ?? 1, node.LineStyle));
            }

            canvas.Output.BeginItem(node.Url, node.Tooltip ?? (unlabelled.Contains(index) ? node.Label : null));
            if (model.Radius(index) is > 0 and double radius)
            {
                canvas.Shape(node.Shape, new Box(View.Nodes[index].X, View.Nodes[index].Y, 2 * radius, 2 * radius), look);
            }

            canvas.Output.EndItem(node.Url);
        }

        canvas.EndLayer();
    }

    private void DrawLabels(Canvas canvas)
    {
        GraphContent graph = View.Model.Graph;
        string patch = canvas.Palette.Attributes(Paint.Page) + " fill-opacity=\"0.8\"";
        string edgeText = canvas.SizeAttribute(LabelSizes.EdgeFontSize(canvas.FontSize)) + " font-style=\"italic\"" + canvas.Palette.Attributes(Paint.QuietText);
        canvas.BeginLayer("labels", canvas.Palette.Attributes(Paint.Text));
        for (int i = 0; i < View.Labels.Length; i++)
        {
            canvas.Monitor.Tick();
            (int index, bool isEdge, _, _, _) = View.Model.Labels[i];
            (string? url, string? tooltip) = isEdge ? (graph.Edges[index].Url, graph.Edges[index].Tooltip) : (graph.Nodes[index].Url, graph.Nodes[index].Tooltip);
            Box box = LabelBox(i);
            canvas.Output.BeginItem(url, tooltip, View.Labels[i] is null ? " display=\"none\"" : "");
            canvas.Rectangle(box, 4, patch);
            canvas.Output.Text(
                isEdge ? LabelSizes.EdgeText(graph.Edges[index].Label!, canvas.FontSize) : LabelSizes.NodeText(graph.Nodes[index], canvas.FontSize), box.X, box.Y, isEdge ? edgeText : "");
            canvas.Output.EndItem(url);
        }

        canvas.EndLayer();
    }
}
