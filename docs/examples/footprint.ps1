# The pictures of footprint-layout.md.
param([string] $OutputFolder)

$edges = foreach ($region in 'eu', 'us', 'asia') {
    "deploy -> $region"
    1..3 | ForEach-Object { "$region -> $region$_ -> $region ok" }
    "$region ok -> done"
}
$graph = New-SPGraph -Edge $edges

$graph | Invoke-SPFootprintLayout -MaximumWidth 9 | Export-SPSvg (Join-Path $OutputFolder 'footprint-flat.svg')
$graph | Invoke-SPFootprintLayout | Export-SPSvg (Join-Path $OutputFolder 'footprint-folded.svg')
