# Lists what scripts may rely on: each cmdlet with its output types, and each parameter with its type, aliases and sets.
param([string] $Path)

. "$PSScriptRoot/help/HelpPage.ps1"
if (-not (Get-Module SPLayout)) { Import-Module "$PSScriptRoot/../../SPLayout.psd1" -ErrorAction Stop }

[string[]] $lines = foreach ($command in Get-Command -Module SPLayout) {
    "$command gives $($command.OutputType.Name -join ', ')"
    foreach ($parameter in Get-OwnParameter $command) {
        $sets = foreach ($name in $parameter.ParameterSets.Keys | Sort-Object) {
            $set = $parameter.ParameterSets[$name]
            @(
                $name.Replace('__AllParameterSets', 'all')
                if ($set.Position -ge 0) { "position $($set.Position)" }
                'IsMandatory', 'ValueFromPipeline', 'ValueFromPipelineByPropertyName', 'ValueFromRemainingArguments' | Where-Object { $set.$_ }
            ) -join ' '
        }

        "$command -$((@($parameter.Name) + $parameter.Aliases) -join '|') <$((Get-PlainType $parameter.ParameterType).Name)> in $($sets -join '; ')"
    }
}

[Array]::Sort($lines, [StringComparer]::Ordinal)
if ($Path) { [IO.File]::WriteAllText($Path, ($lines -join "`n") + "`n") } else { $lines }
