# Turns help pages into MAML and about topics into text. Needs HelpPage.ps1.

# Markdown as paragraphs of plain text. Code, lists and tables keep their lines; prose is left for the host to wrap.
function ConvertTo-Paragraph([string] $Markdown) {
    foreach ($block in [regex]::Matches($Markdown, '(?ms)^```\w*\n(?<code>.*?)\n```|\S.*?(?=\n\n|\n```|\z)')) {
        if ($block.Groups['code'].Success) {
            $block.Groups['code'].Value -replace '(?m)^', '    '
        }
        elseif ($text = $block.Value -replace '!\[[^\]]*\]\([^)]*\)' -replace '\[([^\]]+)\]\([^)]*\)', '$1' -replace '`|\*\*') {
            if ($text.StartsWith('|')) { Format-TextTable $text } else { $text -replace '\n(?!- |\d+\. ) *', ' ' }
        }
    }
}

function Format-TextTable([string] $Markdown) {
    $rows = @($Markdown.Split("`n") -notmatch '^[|: -]+$' | ForEach-Object { , (($_.Trim().Trim('|') -split '(?<!\\)\|').Trim() -replace '\\\|', '|') })
    $widths = @(0..($rows[0].Count - 1) | ForEach-Object { $column = $_; ($rows | ForEach-Object { $_[$column].Length } | Measure-Object -Maximum).Maximum })
    $lines = foreach ($row in $rows) { (0..($row.Count - 1) | ForEach-Object { $row[$_].PadRight($widths[$_]) }) -join '  ' }
    $lines.TrimEnd() -join "`n"
}

function Format-Xml([string] $Name, [string] $Text) {
    "<$Name>$([Security.SecurityElement]::Escape($Text))</$Name>"
}

function Format-Prose([string] $Name, [string] $Markdown) {
    "<$Name>"
    foreach ($paragraph in ConvertTo-Paragraph $Markdown) { Format-Xml maml:para $paragraph }
    "</$Name>"
}

# One parameter, as it stands in the named parameter set or else in its first.
function Format-MamlParameter([string] $Name, [pscustomobject] $Parameter, [string] $SetName) {
    $yaml = $Parameter.Yaml
    $sets = @($yaml -split '(?m)^- Name: ' | Select-Object -Skip 1)
    $set = @($sets.Where({ $_.StartsWith("$SetName`n") }) + $sets)[0]
    $type = (Get-YamlValue $yaml Type) -replace '\[[^\]]+\]' -replace '^.*\.'
    $piped = @(if ($set -match 'Pipeline: true') { 'ByValue' }; if ($set -match 'PropertyName: true') { 'ByPropertyName' }) -join ', '

    '<command:parameter required="{0}" globbing="{1}" pipelineInput="{2}" position="{3}" aliases="{4}">' -f
        (Get-YamlValue $set IsRequired), (Get-YamlValue $yaml SupportsWildcards), $(if ($piped) { "True ($piped)" } else { 'False' }),
        (Get-YamlValue $set Position).ToLowerInvariant(), ((Get-YamlValue $yaml Aliases) -join ', ')
    Format-Xml maml:name $Name
    Format-Prose maml:description $Parameter.Prose
    if ($SetName -and ($accepted = Get-YamlValue $yaml AcceptedValues)) {
        "<command:parameterValueGroup>$($accepted.ForEach({ Format-Xml command:parameterValue $_ }))</command:parameterValueGroup>"
    }
    if ($type -ne 'SwitchParameter') { "<command:parameterValue required=`"true`">$type</command:parameterValue>" }
    "<dev:type>$(Format-Xml maml:name $type)</dev:type>"
    Format-Xml dev:defaultValue (@(Get-YamlValue $yaml DefaultValue) + 'None')[0]
    '</command:parameter>'
}

function Format-MamlTypes([string] $Name, [string] $Section) {
    "<${Name}s>"
    foreach ($entry in (Split-Section $Section '###').GetEnumerator()) {
        "<$Name><dev:type>$(Format-Xml maml:name $entry.Key)</dev:type>$(Format-Prose maml:description $entry.Value)</$Name>"
    }
    "</${Name}s>"
}

function Format-MamlCommand([string] $Name, [pscustomobject] $Page) {
    $sections = $Page.Sections
    $verb, $noun = $Name.Split('-')
    "<command:command><command:details><command:name>$Name</command:name><command:verb>$verb</command:verb><command:noun>$noun</command:noun>"
    Format-Prose maml:description $sections['SYNOPSIS']
    '</command:details>'
    Format-Prose maml:description $sections['DESCRIPTION']

    '<command:syntax>'
    foreach ($set in (Split-Section $sections['SYNTAX'] '###').GetEnumerator()) {
        "<command:syntaxItem><maml:name>$Name</maml:name>"
        foreach ($word in [regex]::Matches($set.Value, '(?<=[ \[]-)\w+')) {
            Format-MamlParameter $word.Value $Page.Parameters[$word.Value] $set.Key.Split(' ')[0]
        }
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    foreach ($parameter in $Page.Parameters.GetEnumerator()) { Format-MamlParameter $parameter.Key $parameter.Value }
    '</command:parameters>'

    Format-MamlTypes command:inputType $sections['INPUTS']
    Format-MamlTypes command:returnValue $sections['OUTPUTS']
    "<maml:alertSet>$(Format-Prose maml:alert $sections['NOTES'])</maml:alertSet>"

    '<command:examples>'
    foreach ($example in $Page.Examples) {
        '<command:example>'
        Format-Xml maml:title "--------- $($example.Title.Replace('`', '')) ---------"
        Format-Xml dev:code $example.Code
        Format-Prose dev:remarks "$($example.Before)`n`n$($example.After)"
        '</command:example>'
    }
    '</command:examples><command:relatedLinks>'
    foreach ($link in [regex]::Matches("$($sections['RELATED LINKS'])", '\[([^\]]+)\]\((https?:[^)]+)?')) {
        "<maml:navigationLink>$(Format-Xml maml:linkText $link.Groups[1].Value)$(Format-Xml maml:uri $link.Groups[2].Value)</maml:navigationLink>"
    }
    '</command:relatedLinks></command:command>'
}

function ConvertTo-Maml([string[]] $Paths) {
    $schemas = 'http://schemas.microsoft.com/maml'
    @(
        '<?xml version="1.0" encoding="utf-8"?>'
        "<helpItems schema=`"maml`" xmlns=`"http://msh`" xmlns:maml=`"$schemas/2004/10`" xmlns:command=`"$schemas/dev/command/2004/10`" xmlns:dev=`"$schemas/dev/2004/10`">"
        foreach ($path in $Paths) { Format-MamlCommand ([IO.Path]::GetFileNameWithoutExtension($path)) (Read-HelpPage ([IO.File]::ReadAllText($path))) }
        '</helpItems>'
    ) -join "`n"
}

function ConvertTo-AboutText([string] $Name, [string] $Markdown) {
    $parts = foreach ($section in (Split-Section $Markdown.Replace("`r`n", "`n") '##').GetEnumerator()) {
        $paragraphs = ConvertTo-Paragraph $section.Value | ForEach-Object { if ($_ -match '\n|^ ') { $_ } else { ($_ -replace '(.{1,74})( |$)', "`$1`n").TrimEnd() } }
        "$($section.Key.ToUpperInvariant())`n$($paragraphs -join "`n`n" -replace '(?m)^(?=.)', '    ')"
    }
    "TOPIC`n    $Name`n`n$($parts -join "`n`n")`n"
}
