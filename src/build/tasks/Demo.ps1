# Draws every example into artifacts/demo, with a page that shows them all.
Invoke-Task Build

Write-Step 'Drawing the examples'
$folder = New-EmptyFolder "$Artifacts/demo"
Invoke-InChildShell Invoke-Examples.ps1 '-OutputFolder', $folder

$pictures = @(Get-ChildItem -LiteralPath $folder -Filter *.svg | Sort-Object Name)
$sections = foreach ($topic in $pictures | Group-Object { $_.BaseName.Split('-')[0] }) {
    "<h2>$($topic.Name)</h2>"
    $topic.Group | ForEach-Object { "<figure><a href=`"$($_.Name)`"><img src=`"$($_.Name)`" alt=`"`"></a><figcaption>$($_.BaseName)</figcaption></figure>" }
}
$index = Join-Path $folder 'index.html'
Set-Text $index @"
<!doctype html>
<meta charset="utf-8">
<title>SPLayout examples</title>
<style>body { font: 14px sans-serif; margin: 2em } figure { display: inline-block; margin: 1em } img { max-width: 90vw }</style>
<h1>SPLayout examples</h1>
$($sections -join "`n")
"@

Write-Host "$($pictures.Count) pictures are in $folder. Open $index to see them all."
