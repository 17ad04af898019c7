# Compiles docs/cmdlets and docs/about_SPLayout.md into the files that Get-Help reads. PlatyPS does the first where it is installed.
# Get-Help looks beside the manifest, not beside the assembly.

. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/HelpPage.ps1"
. "$PSScriptRoot/Maml.ps1"

$Destination = Join-Path $Root 'en-US'
$maml = Join-Path $Destination 'SPLayout.dll-Help.xml'
$pages = @(Get-ChildItem -LiteralPath "$Root/docs/cmdlets" -Filter *-*.md | Sort-Object Name | ForEach-Object FullName)
$null = New-EmptyFolder $Destination

if (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable) {
    $written = Import-MarkdownCommandHelp -LiteralPath $pages | Export-MamlCommandHelp -OutputFolder (New-EmptyFolder "$Artifacts/maml") -Force
    Copy-Item -LiteralPath $written.FullName -Destination $maml
}
else {
    Set-Text $maml (ConvertTo-Maml $pages)
}

foreach ($topic in Get-ChildItem -LiteralPath "$Root/docs" -Filter about_*.md) {
    Set-Text (Join-Path $Destination "$($topic.BaseName).help.txt") (ConvertTo-AboutText $topic.BaseName ([IO.File]::ReadAllText($topic.FullName)))
}
