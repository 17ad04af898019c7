# Reads a help page in the Markdown schema of PlatyPS 1.0, and writes one from a cmdlet.

# The text under each heading of one level, by title. A line inside a code fence is never a heading.
function Split-Section([string] $Text, [string] $Marker) {
    $sections = [ordered] @{}
    $headings = @([regex]::Matches($Text, "(?ms)^``````.*?^``````|^$Marker (?<title>[^\n]+)") | Where-Object { $_.Groups['title'].Success })
    for ($i = 0; $i -lt $headings.Count; $i++) {
        $start = $headings[$i].Index + $headings[$i].Length
        $end = if ($i + 1 -lt $headings.Count) { $headings[$i + 1].Index } else { $Text.Length }
        $sections[$headings[$i].Groups['title'].Value.Trim()] = $Text.Substring($start, $end - $start).Trim()
    }
    $sections
}

function Get-YamlValue([string] $Yaml, [string] $Key) {
    $match = [regex]::Match($Yaml, "(?m)^\s*${Key}:(?: (?<value>.*)|(?:\n- (?<value>.*))+)")
    $match.Groups['value'].Captures.ForEach({ $_.Value.Trim("'") }).Where({ $_ -notin '', '[]' })
}

function Read-HelpPage([string] $Text) {
    $sections = Split-Section $Text.Replace("`r`n", "`n") '##'
    $parameters = [ordered] @{}
    foreach ($entry in (Split-Section $sections['PARAMETERS'] '###').GetEnumerator() | Where-Object Key -Like '-*') {
        $prose, $yaml = $entry.Value -split '```yaml', 2
        $parameters[$entry.Key.Substring(1)] = [pscustomobject] @{ Prose = $prose.Trim(); Yaml = "$yaml" }
    }

    $examples = foreach ($entry in (Split-Section $sections['EXAMPLES'] '###').GetEnumerator()) {
        $null = $entry.Value -match '(?ms)\A(?<before>.*?)(^```powershell\n(?<code>.*?)\n```(?<after>.*))?\z'
        [pscustomobject] @{ Title = $entry.Key; Before = "$($Matches['before'])".Trim(); Code = "$($Matches['code'])"; After = "$($Matches['after'])".Trim() }
    }

    [pscustomobject] @{ Sections = $sections; Parameters = $parameters; Examples = @($examples) }
}

function Get-OwnParameter([Management.Automation.CommandInfo] $Command) {
    $Command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) | Sort-Object { $_.Name.ToUpperInvariant() }
}

function Get-PlainType([type] $Type) {
    $inner = [Nullable]::GetUnderlyingType($Type)
    if ($inner) { $inner } else { $Type }
}

function Format-Syntax([Management.Automation.CommandInfo] $Command) {
    foreach ($set in $Command.ParameterSets) {
        $own = @($set.Parameters | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters))
        $lines = @($Command.Name)
        foreach ($parameter in @($own | Where-Object Position -GE 0 | Sort-Object Position) + @($own | Where-Object Position -LT 0)) {
            $word = if ($parameter.Position -ge 0) { "[-$($parameter.Name)]" } else { "-$($parameter.Name)" }
            if ($parameter.ParameterType -ne [switch]) { $word += " <$((Get-PlainType $parameter.ParameterType).Name)>" }
            if (-not $parameter.IsMandatory) { $word = "[$word]" }
            if ($lines[-1].Length + $word.Length -lt 100) { $lines[-1] += " $word" } else { $lines += " $word" }
        }

        "### $($set.Name)$(if ($set.IsDefault) { ' (Default)' })"
        "``````" + "`n$($lines -join "`n")`n" + "``````"
    }
}

function Format-ParameterYaml([Management.Automation.ParameterMetadata] $Parameter, [string] $Default) {
    function Format-YamlList([string] $Key, [string[]] $Values) {
        if ($Values) { "${Key}:"; $Values.ForEach({ "- $_" }) } else { "${Key}: []" }
    }

    $type = Get-PlainType $Parameter.ParameterType
    $element = if ($type.IsArray) { $type.GetElementType() } else { $type }
    $accepted = @($Parameter.Attributes | Where-Object { $_ -is [ValidateSet] } | ForEach-Object ValidValues)
    if (-not $accepted -and $element.IsEnum) { $accepted = [enum]::GetNames($element) }
    @(
        '```yaml'
        "Type: $($type.ToString())"
        "DefaultValue: $(if ($Default) { $Default } else { "''" })"
        "SupportsWildcards: $([bool] ($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] }))".Replace('True', 'true').Replace('False', 'false')
        Format-YamlList Aliases $Parameter.Aliases
        'ParameterSets:'
        foreach ($name in $Parameter.ParameterSets.Keys | Sort-Object) {
            $set = $Parameter.ParameterSets[$name]
            "- Name: $($name.Replace('__AllParameterSets', '(All)'))"
            "  Position: $(if ($set.Position -ge 0) { $set.Position } else { 'Named' })"
            "  IsRequired: $("$($set.IsMandatory)".ToLowerInvariant())"
            foreach ($flag in 'ValueFromPipeline', 'ValueFromPipelineByPropertyName', 'ValueFromRemainingArguments') {
                "  ${flag}: $("$($set.$flag)".ToLowerInvariant())"
            }
        }
        'DontShow: false'
        Format-YamlList AcceptedValues $accepted
        "HelpMessage: ''"
        '```'
    ) -join "`n"
}

# The page of a cmdlet, with the prose and the default values of its earlier text. What is yet to be written reads {{ like this }}.
function Format-HelpPage([Management.Automation.CommandInfo] $Command, [string] $Earlier) {
    $page = Read-HelpPage $Earlier
    $stock = @{ WhatIf = 'Shows what would happen, and changes nothing.'; Confirm = 'Asks before each change.' }
    function Format-Section([string] $Title, [string[]] $Blank) {
        "## $Title"
        if ($page.Sections[$Title]) { $page.Sections[$Title] } else { $Blank }
    }

    (@(
        "---`ndocument type: cmdlet`nexternal help file: SPLayout.dll-Help.xml`nHelpUri: ''`nLocale: en-US`nModule Name: SPLayout`nPlatyPS schema version: 2024-05-01`ntitle: $Command`n---"
        "# $Command"
        Format-Section SYNOPSIS '{{ What it does, in one sentence }}'
        '## SYNTAX'
        Format-Syntax $Command
        Format-Section ALIASES 'None.'
        Format-Section DESCRIPTION '{{ Description }}'
        Format-Section EXAMPLES '### Example 1: {{ Title }}', "``````powershell`n{{ Code }}`n``````"
        '## PARAMETERS'
        foreach ($parameter in Get-OwnParameter $Command) {
            $old = $page.Parameters[$parameter.Name]
            "### -$($parameter.Name)"
            if ($old) { $old.Prose } elseif ($stock[$parameter.Name]) { $stock[$parameter.Name] } else { "{{ What -$($parameter.Name) does }}" }
            Format-ParameterYaml $parameter $(if ($old -and $old.Yaml -match '(?m)^DefaultValue: (.*)') { $Matches[1] })
        }
        '### CommonParameters'
        "This cmdlet supports the common parameters: -Debug, -ErrorAction, -ErrorVariable,`n-InformationAction, -InformationVariable, -OutBuffer, -OutVariable, -PipelineVariable,`n" +
        "-ProgressAction, -Verbose, -WarningAction, and -WarningVariable. For more information, see`n[about_CommonParameters](https://go.microsoft.com/fwlink/?LinkID=113216)."
        Format-Section INPUTS '### SPLayout.Graphs.Graph', '{{ What may be piped in }}'
        Format-Section OUTPUTS ($Command.OutputType | ForEach-Object { "### $($_.Name)", '{{ What comes out }}' })
        Format-Section NOTES @()
        Format-Section 'RELATED LINKS' '- [{{ Cmdlet }}]({{ Cmdlet }}.md)'
    ) | Where-Object { $_ }) -join "`n`n" | ForEach-Object { "$_`n" }
}
