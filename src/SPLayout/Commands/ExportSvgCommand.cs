using System.Management.Automation;
using SPLayout.Formats.Svg;
using SPLayout.Layouts;

namespace SPLayout.Commands;

[Cmdlet(VerbsData.Export, "SPSvg", SupportsShouldProcess = true, DefaultParameterSetName = TextSet)]
[OutputType(typeof(string), typeof(FileInfo))]
public sealed class ExportSvgCommand() : PictureCmdlet(Theme.Light)
{
    private protected override void Write(Layout layout, TextWriter writer, PictureOptions options) => SvgWriter.Write(layout, writer, options, Monitor);
}
