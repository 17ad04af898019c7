using SPLayout.Formats.Output;
using SPLayout.Layouts;

namespace SPLayout.Formats.Svg;

/// <summary>Writes a layout as one self-contained SVG picture, made of plain shapes, text and presentation attributes.</summary>
public static class SvgWriter
{
    public static void Write(Layout layout, TextWriter writer, PictureOptions? options = null, WorkMonitor? monitor = null)
    {
        options ??= new PictureOptions();
        options.Check();
        var canvas = new Canvas(new TextOutput(writer), options.Theme, layout.FontSize, monitor ?? new WorkMonitor());
        new PlanePicture(layout, canvas.Monitor).Draw(canvas, options.TitleOf(layout.Graph));
        if (options.Theme == Theme.Auto)
        {
            canvas.Output.Add("<style>@media (prefers-color-scheme:dark){").Add(canvas.Palette.DarkRules("")).Add("}</style>\n");
        }

        canvas.End();
        canvas.Output.Flush();
    }
}
