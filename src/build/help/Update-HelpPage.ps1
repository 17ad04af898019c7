# Creates or refreshes the pages in docs/cmdlets from the built module. The prose and each DefaultValue are kept.
param([Parameter(ValueFromRemainingArguments)] [string[]] $Name = '*')

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/HelpPage.ps1"

Import-Module "$Root/SPLayout.psd1"
foreach ($command in Get-Command -Module SPLayout -Name ($Name -split ',')) {
    $path = "$Root/docs/cmdlets/$command.md"
    $earlier = if (Test-Path -LiteralPath $path) { [IO.File]::ReadAllText($path) } else { '' }
    $text = Format-HelpPage $command $earlier
    if ($text -cne $earlier) {
        Set-Text $path $text
        Write-Host "Wrote docs/cmdlets/$command.md"
    }
}
