BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $graph = Join-SPSeries checkout, (Join-SPParallel lint, test), deploy | Set-SPNode lint -Fill teal -Group checks | Set-SPEdge -To deploy -Label ok
    $layout = $graph | Invoke-SPLayout -Orientation LeftToRight
}

Describe 'A graph or a layout that crosses a boundary' {
    It 'goes into a job and comes back alive' {
        $job = Start-Job { Import-Module $using:ManifestPath; $using:graph | Select-SPGraph; $using:layout | Export-SPSvg; $using:layout }
        $results = $job | Receive-Job -Wait -AutoRemoveJob
        $results[0] | Should -BeOfType SPLayout.Graphs.Graph
        $results[0] | Export-SPJson | Should -BeExactly ($graph | Export-SPJson)
        $results[1] | Should -BeExactly ($layout | Export-SPSvg)
        $results[2] | Export-SPJson | Should -BeExactly ($layout | Export-SPJson)
    }

    It 'binds when it was read from CLIXML before the module was loaded' {
        $file = Join-Path $TestDrive 'saved.xml'
        $graph, $layout | Export-Clixml $file
        Invoke-NewShell "
            `$saved = Import-Clixml '$file'
            `$saved[0].Nodes.Count
            Import-Module `$ManifestPath
            `$saved | Test-SPGraph
            (Join-SPSeries `$saved[0], notify).Edges.Count
            (`$saved[0] | Invoke-SPLayout -Sketch `$saved[1]).Nodes.Count" | Should -Be 4, True, True, 5, 4
    }
}

Describe 'ForEach-Object -Parallel' -Skip:($PSVersionTable.PSVersion.Major -lt 7) {
    It 'gives the results of a plain loop, on a graph that all threads share' {
        $work = @'
param($shared, $size)
$own = 1..$size | Join-SPParallel | Set-SPNode -Tooltip { $_.Id }
$whole = Join-SPSeries $shared, $own | Select-SPGraph -Unique
$shared | Export-SPJson
$whole | Invoke-SPLayout | Export-SPSvg
$whole | Invoke-SPSymmetricLayout | Export-SPJson
$whole | Invoke-SPFootprintLayout | Export-SPJson
'@
        $shared = Join-SPSeries (100..120 | ForEach-Object { Join-SPParallel "a$_", "b$_" })
        $parallel = 2..9 | ForEach-Object -ThrottleLimit 4 -Parallel {
            Import-Module $using:ManifestPath
            [pscustomobject]@{ Size = $_; Text = -join (& ([scriptblock]::Create($using:work)) $using:shared $_) }
        }
        $parallel.Count | Should -Be 8
        $parallel.Where{ $_.Text -cne -join (& ([scriptblock]::Create($work)) $shared $_.Size) } | Should -BeNullOrEmpty
    }
}

Describe 'Stopping a pipeline' {
    It 'ends <_> with no output and no error' -ForEach @(
        '& { $null = $started.Set(); while ($true) { @{ From = 1; To = 2 } } } | New-SPGraph'
        'New-SPGraph (1..50000) | Set-SPNode -Label { $null = $started.Set(); Start-Sleep -Milliseconds 50 }'
        '$ring = 1..30000 | New-SPGraph -From { $_ } -To { $_ + 1; $_ - 1 }; $null = $started.Set(); $ring | Select-SPGraph -TransitiveReduction'
    ) {
        $started = [Threading.ManualResetEvent]::new($false)
        $shell = [powershell]::Create().AddScript("param(`$started, `$manifest) Import-Module `$manifest; $_").AddArgument($started).AddArgument($ManifestPath)
        try {
            $output = [Management.Automation.PSDataCollection[psobject]]::new()
            $null = $shell.BeginInvoke([Management.Automation.PSDataCollection[psobject]]$null, $output)
            $started.WaitOne(60000) | Should -BeTrue
            Start-Sleep -Milliseconds 100
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
            $output.Count + $shell.Streams.Error.Count | Should -Be 0
        }
        finally { $shell.Dispose() }
    }
}
