param([string] $OutputFolder)

New-SPGraph -Edge @(
    'order -> validate -> reserve -> pick -> pack -> ship -> close'
    'validate -> score -> charge -> invoice -> ship'
    'score -> review -> approve -> charge'
    'reserve -> reorder -> receive -> pick'
    'validate -> confirm -> ship'
) | Invoke-SPOrthogonalLayout | Export-SPSvg (Join-Path $OutputFolder 'orthogonal-plane.svg')

New-SPGraph -Edge 'plan -> do -> check -> act -> plan', 'in -> a -> out', 'in -> b -> out', 'a -> b', 'client -> server -> client', 'spare' |
    Invoke-SPOrthogonalLayout | Export-SPSvg (Join-Path $OutputFolder 'orthogonal-components.svg')

1..5 | ForEach-Object { "split -> shard$_ -> merge" } | New-SPGraph |
    Invoke-SPOrthogonalLayout -Dimensions 3 | Export-SPSvg (Join-Path $OutputFolder 'orthogonal-space.svg')
