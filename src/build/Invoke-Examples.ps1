# Runs the scripts in docs/examples, which draw the manual's pictures.
param(
    [Parameter(Mandatory)] [string] $OutputFolder,
    [string] $Topics = '*'
)

$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../SPLayout.psd1"
foreach ($script in Get-ChildItem -LiteralPath "$PSScriptRoot/../../docs/examples" -Filter *.ps1) {
    if ($Topics.Split(',') | Where-Object { $script.BaseName -like $_ }) {
        Write-Host "  $($script.Name)"
        $null = & $script.FullName -OutputFolder $OutputFolder
    }
}
