param([string] $OutputFolder)

$pipeline = New-SPGraph -Edge @(
    'checkout -> lint -> package'
    'checkout -> compile -> unit tests -> package'
    'compile -> API tests -> package'
    'checkout -> docs -> package'
    'package -> deploy'
)
foreach ($theme in 'Light', 'Dark') {
    $pipeline | Export-SPSvg (Join-Path $OutputFolder "output-$($theme.ToLowerInvariant()).svg") -Theme $theme -Title 'Release'
}

New-SPGraph -Edge 'core -> web', 'core -> api', 'core -> jobs', 'auth -> login', 'auth -> api', 'queue -> web', 'queue -> mailer', 'queue -> jobs' |
    Export-SPSvg (Join-Path $OutputFolder 'output-junctions.svg')

$folded = $pipeline | Invoke-SPFootprintLayout
$folded | Export-SPSvg (Join-Path $OutputFolder 'output-space.svg')
$folded | Export-SPSvg (Join-Path $OutputFolder 'output-space-turned.svg') -Azimuth 125 -Elevation 40
