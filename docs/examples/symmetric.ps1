# The pictures of symmetric-layout.md.
param([string] $OutputFolder)

function Save-Picture([string] $Name, [object] $Graph, [hashtable] $Options = @{}) {
    $Graph | Invoke-SPSymmetricLayout @Options | Export-SPSvg (Join-Path $OutputFolder "symmetric-$Name.svg")
}

$release = New-SPGraph -Edge @(
    'checkout -> build Linux -> unit tests -> package -> release'
    'build Linux -> fuzzing -> package'
    'checkout -> lint -> release'
    'checkout -> build Windows -> smoke tests -> sign -> release'
    'build Windows -> installer -> sign'
)
Save-Picture bus $release
Save-Picture visibility $release @{ Style = 'Visibility' }
Save-Picture polyline $release @{ Style = 'Polyline' }

Save-Picture mirror (New-SPGraph -Edge 'user -> router -> eu -> eu1', 'eu -> eu2', 'router -> us -> us1', 'us -> us2')
Save-Picture flip (New-SPGraph -Edge 'ticket -> design -> build -> review -> merge', 'ticket -> hotfix -> merge')
Save-Picture rotation (New-SPGraph -Edge 'shop -> chop -> fry -> serve', 'shop -> grate -> fry', 'shop -> boil -> drain -> serve', 'boil -> salt -> serve')

$shortcuts = New-SPGraph -Edge 'a -> b -> c -> d -> e', 'a -> c -> e'
Save-Picture choice-flip $shortcuts @{ Orientation = 'LeftToRight' }
Save-Picture choice-rotation $shortcuts @{ Orientation = 'LeftToRight'; Symmetry = 'Rotation' }

$decision = @'
From,To,Answer
Budget?,Team?,large
Budget?,Deadline?,small
Team?,Build in house,over ten
Team?,Hire an agency,fewer
Deadline?,Buy,soon
Deadline?,Skills?,flexible
Skills?,Open source,yes
Skills?,Wait,no
'@ | ConvertFrom-Csv | New-SPGraph -From From -To To -EdgeLabel Answer
Save-Picture tree $decision
