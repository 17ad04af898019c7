BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'A graph of 100,000 edges' -Tag Large {
    It 'passes through every cmdlet and the default views: <Name>' -ForEach @(
        @{ Name = 'a chain'; Refusals = ''; Make = { New-SPGraph (0..100000) } }
        @{ Name = 'a nest'; Refusals = 'DegreeTooHigh LimitExceeded'; Make = { New-SPGraph -Expression ('P(e,S(e,' * 49999 + 'P(e,e)' + '))' * 49999) } }
        @{ Name = 'a fan'; Refusals = 'NotSeriesParallel DegreeTooHigh'; Make = { New-SPGraph -From root -To (1..100000) } }
    ) {
        $ErrorActionPreference, $ProgressPreference = 'Continue', 'SilentlyContinue'
        $graph = & $Make
        $layout = $graph | Invoke-SPLayout
        $layout | Export-SPSvg TestDrive:/large.svg
        $layout | Export-SPHtml TestDrive:/large.html
        $layout | Export-SPJson TestDrive:/large.json
        $graph | Export-SPDot TestDrive:/large.dot
        $graphs = & {
            $layout
            $graph | Set-SPNode *1 -Fill red | Set-SPEdge -Color red | Select-SPGraph -Downstream $graph.Nodes[0].Id -Reverse
            $graph | Invoke-SPSymmetricLayout
            $graph | Invoke-SPFootprintLayout
            Import-SPGraph TestDrive:/large.dot
        }
        $graphs | ForEach-Object { $_.Edges.Count } | Should -Be (, 100000 * 5)

        $results = & {
            Join-SPParallel (Join-SPSeries first, $graph), other | Select-SPGraph -TransitiveReduction
            $graph | Test-SPGraph -Detailed
            $graph | Get-SPStructure
            $graph | Get-SPAutomorphism
            $graph | Get-SPAutomorphism -Summary
            $graph | Invoke-SPOrthogonalLayout
            $layout | Measure-SPLayout
            $null = $layout | Show-SPGraph -AsText
        } 2>&1
        $failures, $others = $results.Where({ $_ -is [Management.Automation.ErrorRecord] }, 'Split')
        @($failures | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] }) -join ' ' | Should -Be $Refusals
        $others[-1].Crossings + $others[-1].Overlaps | Should -Be 0
        $graphs + $others | ForEach-Object { ($_ | Out-String -Width 120).Length | Should -BeLessThan 40000 }
    }
}
