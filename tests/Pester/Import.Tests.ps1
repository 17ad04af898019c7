BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Get-EdgeText([Parameter(ValueFromPipeline)] $Graph) {
        process { ($Graph.Edges | ForEach-Object { "$($_.From)>$($_.To)" }) -join ' ' }
    }

    function New-File([string] $Name, [string[]] $Lines) {
        $path = Join-Path $TestDrive $Name
        $null = [IO.Directory]::CreateDirectory((Split-Path $path))
        [IO.File]::WriteAllLines($path, $Lines)
        $path
    }
}

Describe 'Import-SPGraph paths' {
    BeforeAll {
        $csv = New-File 'in/1.csv' 'From,To', 'a,b'
        $dot = New-File 'in/2[x].dot' 'digraph { c -> d }'
        $null = New-File 'in/folder/3.mmd' 'graph TD; e --> f'
    }

    It 'takes wildcards, in order and without folders' {
        Import-SPGraph 'TestDrive:/in/*' | Get-EdgeText | Should -Be 'a>b', 'c>d'
    }

    It 'takes a name with brackets' {
        Import-SPGraph -LiteralPath $dot | Get-EdgeText | Should -Be 'c>d'
        Import-SPGraph $dot | Get-EdgeText | Should -Be 'c>d'
    }

    It 'follows the location' {
        Push-Location "$TestDrive/in"
        try { Import-SPGraph 1.csv | Get-EdgeText | Should -Be 'a>b' } finally { Pop-Location }
    }

    It 'takes files and paths from the pipeline' {
        Get-ChildItem "$TestDrive/in" -Recurse | Sort-Object Name | Import-SPGraph | Get-EdgeText | Should -Be 'a>b', 'c>d', 'e>f'
        $csv, $dot | Import-SPGraph | Get-EdgeText | Should -Be 'a>b', 'c>d'
    }

    It 'goes on after a file that cannot be read' {
        $bad = New-File 'bad.dot' 'digraph {', 'a -> }'
        Import-SPGraph $bad, "$TestDrive/gone.csv", "$TestDrive/*.none", "$TestDrive/in", 'Env:PATH', $csv -ErrorVariable failures -ErrorAction SilentlyContinue |
            Get-EdgeText | Should -Be 'a>b'
        $failures.FullyQualifiedErrorId | Should -BeLike 'InvalidInput,*'
        "$($failures[0])" | Should -BeLike '*bad.dot, line 2: Expected a node*'
        "$($failures[1..4])" | Should -BeLike '*does not exist*No file matches*is a folder*Environment provider*'
    }

    It 'reports a limit by its own id' {
        { ('[' * 500) | Import-SPGraph -Format Json -ErrorAction Stop } | Should -Throw -ErrorId 'LimitExceeded,*'
    }
}

Describe 'Import-SPGraph text' {
    It 'joins lines, even those that know their file' {
        Get-Content (New-File 'lines.txt' 'digraph {', '', 'a -> b }') | Import-SPGraph -Format Dot | Get-EdgeText | Should -Be 'a>b'
    }

    It 'reads whole texts one by one' {
        (New-SPGraph a b), (New-SPGraph c d) | Export-SPJson | Import-SPGraph | Get-EdgeText | Should -Be 'a>b', 'c>d'
    }

    It 'lets -Format overrule the extension' {
        Import-SPGraph (New-File 'really-dot.csv' 'digraph { a -> b }') -Format Dot | Get-EdgeText | Should -Be 'a>b'
    }

    It 'says so when a tool printed nothing' {
        { @() | Import-SPGraph -Format Dot -ErrorAction Stop } | Should -Throw '*empty*'
    }

    It 'points to New-SPGraph for objects' {
        { [pscustomobject] @{ From = 'a' } | Import-SPGraph } | Should -Throw '*New-SPGraph*'
    }

    It 'reads what <Writer> wrote' -ForEach @(
        @{ Writer = 'Export-Csv'; Name = 'w.csv'; Write = { param($Rows, $Path) $Rows | Export-Csv $Path -Delimiter ';' -Encoding Unicode } }
        @{ Writer = 'ConvertTo-Json'; Name = 'w.json'; Write = { param($Rows, $Path) $Rows | ConvertTo-Json > $Path } }
    ) {
        $name1 = "caf$([char] 0xE9)"
        & $Write @([pscustomobject] @{ Source = $name1; Target = 'b' }, [pscustomobject] @{ Source = 'b'; Target = 'c' }) "$TestDrive/$Name"
        Import-SPGraph "$TestDrive/$Name" | Get-EdgeText | Should -BeExactly "$name1>b b>c"
    }

    It 'takes -Encoding as <_>' -ForEach 'windows-1251', 1251 {
        [IO.File]::WriteAllBytes("$TestDrive/cyrillic.csv", [Text.Encoding]::ASCII.GetBytes("From,To`na,") + 0xC6)
        (Import-SPGraph "$TestDrive/cyrillic.csv" -Encoding $_).Nodes[1].Id | Should -BeExactly ([string] [char] 0x416)
    }

    It 'refuses an unknown encoding or a useless delimiter' {
        { Import-SPGraph x.csv -Encoding klingon } | Should -Throw '*not a known encoding*'
        { Import-SPGraph x.csv -Delimiter '"' } | Should -Throw '*-Delimiter cannot be*'
    }
}

Describe 'Import-SPGraph selectors' {
    It 'takes names, script blocks, a delimiter and case' {
        $graph = 'Caller:Callee:Times', 'a:A:3' | Import-SPGraph -Format Csv -Delimiter : -From Caller -To { $_.callee } -EdgeLabel { "$($_.Times)x" } -CaseSensitive
        $graph | Get-EdgeText | Should -BeExactly 'a>A'
        $graph.Edges[0].Label, $graph.Edges[0].Data.Times | Should -Be '3x', '3'
    }

    It 'reads items from JSON' {
        $json = '[{ "key": "b", "after": [{ "key": "a" }], "meta": { "team": "ops" }, "text": "Bee" }]'
        $graph = $json | Import-SPGraph -Id key -DependsOn after -Label text -Group { $_.meta.team }
        $graph | Get-EdgeText | Should -Be 'a>b'
        $graph.Nodes[0].Label, $graph.Nodes[0].Group | Should -Be 'Bee', 'ops'
    }
}

Describe 'Export-SPJson and Export-SPDot' {
    It 'keeps a graph a graph and a layout a layout' {
        $graph = New-SPGraph a b
        $graph | Export-SPJson "$TestDrive/g.json"
        $graph | Invoke-SPLayout | Export-SPJson "$TestDrive/l.json"
        Import-SPGraph "$TestDrive/g.json", "$TestDrive/l.json" | ForEach-Object { $_.GetType().Name } | Should -Be 'Graph', 'Layout'
    }

    It 'writes the orientation of a layout as rankdir' {
        New-SPGraph a b | Invoke-SPLayout -Orientation LeftToRight | Export-SPDot | Should -Match 'rankdir=LR'
    }

    It 'writes DOT that Graphviz reads as the same graph' -Skip:(-not (Get-Command dot -CommandType Application -ErrorAction Ignore)) {
        $graph = New-SPGraph 'node' 'a -> b' 'say "hi"' 'C:\dir\' 'R&D; <x>' '007' '7'
        $graph | Export-SPDot "$TestDrive/out.dot"
        $again = dot -Tcanon "$TestDrive/out.dot" | Import-SPGraph -Format Dot
        $again | Get-EdgeText | Should -BeExactly ($graph | Get-EdgeText)
        $again.Nodes.Label | Should -BeExactly $graph.Nodes.Label
    }
}

Describe 'Beside another module''s libraries' {
    BeforeAll {
        $assets = Get-Content -LiteralPath "$RepositoryRoot/tests/SPLayout.Tests/obj/project.assets.json" -Raw
        $packages = [regex]::Match($assets, '"packagesPath": (".*")').Groups[1].Value | ConvertFrom-Json
        $other = @"
            Add-Type -LiteralPath '$packages/yamldotnet/13.7.1/lib/netstandard2.0/YamlDotNet.dll'
            `$null = [Reflection.Assembly]::LoadFile((Convert-Path '$packages/newtonsoft.json/9.0.1/lib/net45/Newtonsoft.Json.dll'))
            `$yaml = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object FullName -Like 'YamlDotNet, Version=13*'
            [Activator]::CreateInstance(`$yaml.GetType('YamlDotNet.Serialization.Serializer')).Serialize(@{ other = 13 }).Trim()
"@
        $ours = @'
            Import-Module $ManifestPath
            "$(("jobs:`n  a: {}`n  b: { needs: a }" | Import-SPGraph).Edges)"
            "$(('[{ "from": "c", "to": "d" }]' | Import-SPGraph).Edges)"
'@
    }

    It 'works when they were loaded before' {
        Invoke-NewShell "$other`n$ours" | Should -Be 'other: 13', 'a -> b', 'c -> d'
    }

    It 'lets them load afterwards, and loads no library to export' {
        $export = @'
            Import-Module $ManifestPath
            $null = New-SPGraph a b | ForEach-Object { $_ | Export-SPJson; $_ | Export-SPSvg }
            @([AppDomain]::CurrentDomain.GetAssemblies() | Where-Object FullName -Match '^(SPLayout.Parsers|YamlDotNet|Sylvan)').Count
'@
        Invoke-NewShell "$export`n$ours`n$other`n$ours" | Should -Be '0', 'a -> b', 'c -> d', 'other: 13', 'a -> b', 'c -> d'
    }
}
