param([string] $OutputFolder)

Join-SPSeries checkout, (Join-SPParallel lint, test, docs), (Join-SPParallel linux, windows), deploy |
    Invoke-SPLayout -Orientation LeftToRight | Export-SPSvg (Join-Path $OutputFolder 'graphs-join.svg')

New-SPGraph -Edge 'web -> api -> db-orders', 'api -> db-users', 'web -> cache' |
    Set-SPNode db-* -Shape Cylinder -Group storage |
    Set-SPNode web -Fill gold |
    Set-SPEdge -To cache -Label optional -LineStyle Dashed |
    Invoke-SPLayout -Orientation LeftToRight | Export-SPSvg (Join-Path $OutputFolder 'graphs-styles.svg')

$projects = New-SPGraph -Dependency ([ordered]@{ data = 'core'; api = 'core', 'data'; cli = 'core', 'data'; web = 'core', 'data', 'api' })
$projects | Export-SPSvg (Join-Path $OutputFolder 'graphs-whole.svg')
$projects | Select-SPGraph -TransitiveReduction | Export-SPSvg (Join-Path $OutputFolder 'graphs-reduced.svg')
