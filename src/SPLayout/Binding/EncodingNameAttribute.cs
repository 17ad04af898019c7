using System.Globalization;
using System.Management.Automation;
using System.Text;
using SPLayout.Formats.Reading;

namespace SPLayout.Binding;

/// <summary>Lets a parameter take an encoding by the names that Get-Content knows, by its web name, or by its code page.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute
{
    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        object? value = Inputs.Unwrap(inputData);
        string name = Convert.ToString(value, CultureInfo.InvariantCulture);
        return value as Encoding ?? name.ToUpperInvariant() switch
        {
            "UTF8" or "UTF8BOM" or "UTF8NOBOM" => Encoding.UTF8,
            "UNICODE" => Encoding.Unicode,
            "BIGENDIANUNICODE" => Encoding.BigEndianUnicode,
            "UTF32" => Encoding.UTF32,
            "BIGENDIANUTF32" => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            "DEFAULT" => Encoding.Default,
            "ANSI" => CodePage(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
            "OEM" => CodePage(CultureInfo.CurrentCulture.TextInfo.OEMCodePage),
            _ => TextFile.Named(name),
        } ?? throw new ArgumentTransformationMetadataException(
            $"'{name}' is not a known encoding. Give a name such as utf8, unicode, ansi, oem or windows-1250, or the number of a code page.");
    }

    private static Encoding? CodePage(int page) => TextFile.Named(page.ToString(CultureInfo.InvariantCulture));
}
