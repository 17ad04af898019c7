using System.Management.Automation;
using SPLayout.Formats.Html;
using SPLayout.Formats.Svg;
using SPLayout.Layouts;

namespace SPLayout.Commands;

[Cmdlet(VerbsData.Export, "SPHtml", SupportsShouldProcess = true, DefaultParameterSetName = TextSet)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ExportHtmlCommand() : PictureCmdlet(Theme.Auto)
{
    private protected override void Write(Layout layout, TextWriter writer, PictureOptions options) => HtmlWriter.Write(layout, writer, options, Monitor);
}
