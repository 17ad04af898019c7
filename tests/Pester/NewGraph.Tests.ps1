BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    filter Format-Edges { @($_.Edges | ForEach-Object { $_.From + '>' + $_.To }) -join ' ' }
    filter Format-Ids { @($_.Nodes | ForEach-Object Id) -join '|' }
}

Describe 'New-SPGraph' {
    It 'makes <Edges> from <Make>' -ForEach @(
        @{ Edges = '_1>_2'; Make = { New-SPGraph } }
        @{ Edges = 'a>b b>c'; Make = { New-SPGraph a b c } }
        @{ Edges = 'a>b b>c'; Make = { New-SPGraph a, b, c } }
        @{ Edges = 'a>b a>c'; Make = { New-SPGraph -From a -To b, c } }
        @{ Edges = 'a>b b>d a>c'; Make = { New-SPGraph -Edge 'a -> b -> d', 'a-->c', 'lone' } }
        @{ Edges = 'a>b b>c a>b'; Make = { "a -> b`r`nb -> c", '', 'a -> b' | New-SPGraph } }
        @{ Edges = '_1>_2 _2>_3 _2>_3'; Make = { New-SPGraph -Expression 'S(e,P(e,e))' } }
        @{ Edges = 'test>deploy lint>deploy build>test'; Make = { New-SPGraph -Dependency @{ test = 'build'; deploy = 'test', 'lint' } } }
        @{ Edges = 'y>z x>a'; Make = { New-SPGraph -Dependency ([ordered]@{ z = 'y'; a = 'x'; x = $null }) } }
        @{ Edges = 'y>z x>a'; Make = { New-SPGraph -Dependency ('{ "z": ["y"], "a": "x" }' | ConvertFrom-Json) } }
        @{ Edges = 'a>b'; Make = { 'Source,Target', 'a,b', 'c,' | ConvertFrom-Csv | New-SPGraph } }
        @{ Edges = 'a>b'; Make = { New-SPGraph -InputObject @(@{ x = 'a'; y = 'b' }) -From X -To Y } }
        @{ Edges = '1>2 2>4'; Make = { 1, 2 | New-SPGraph -From { $_ } -To { 2 * $PSItem } } }
        @{ Edges = 'a>b c>b'; Make = { @{ Name = 'a' }, @{ Name = 'b'; Needs = 'a, c' } | New-SPGraph } }
        @{ Edges = 'a, c>b'; Make = { @{ Name = 'b'; Needs = 'a, c' } | New-SPGraph -Id Name -DependsOn { $_.Needs } } }
        @{ Edges = 'a>b c>b'; Make = { @{ Key = 'b'; Uses = @{ Key = 'a' }, 'c' } | New-SPGraph -Id Key -DependsOn Uses } }
        @{ Edges = 'a>b'; Make = { @{ Key = 'b'; Uses = [pscustomobject]@{ Key = 'a' } } | New-SPGraph -Id { $_.Key } -DependsOn { $_.Uses } } }
        @{ Edges = 'a>b b>c'; Make = { , @(@{ From = 'a'; To = 'b' }, [pscustomobject]@{ From = 'b'; To = 'c' }) | New-SPGraph } }
        @{ Edges = 'a>b'; Make = { @(), @(@{ x = 'b'; y = 'a' }) | New-SPGraph -Id x -DependsOn y -Label { $_.x } } }
        @{ Edges = 'a>b'; Make = { , @(@{ x = 'a' }, @{ x = 'b' }) | New-SPGraph -From { $_[0].x } -To { $_[1].x } } }
        @{ Edges = 'b>c'; Make = { (New-SPGraph a b c).Edges | Where-Object From -NE a | New-SPGraph } }
    ) {
        & $Make | Format-Edges | Should -BeExactly $Edges
    }

    It 'makes an empty graph from an empty pipeline' {
        (@() | New-SPGraph).Nodes.Count | Should -Be 0
        (@() | New-SPGraph -From a -To b).Nodes.Count | Should -Be 0
    }

    It 'keeps each row as the Data of its edge or node' {
        $row = [pscustomobject]@{ From = 'a'; To = 'b'; Cost = 1.5; Path = 'x', 'y' }
        $edge = ($row | New-SPGraph -EdgeLabel Cost).Edges[0]
        $edge.Label | Should -BeExactly '1.5'
        $edge.Data.Cost | Should -Be 1.5
        $graph = $row | New-SPGraph -Id To -DependsOn From -Label { $_.To.ToUpper() } -Group Path
        $graph.Nodes[0].Data.Cost | Should -Be 1.5
        $graph.Nodes[0].Label | Should -BeExactly 'B'
        $graph.Nodes[0].Group | Should -Be 'y'
        $graph.Groups[1].Parent | Should -Be 'x'
    }

    It 'reads each row when it arrives' {
        $row = @{ From = 'a'; To = 0 }
        1..3 | ForEach-Object { $row.To = $_; $row } | New-SPGraph -From From -To To | Format-Edges | Should -Be 'a>1 a>2 a>3'
    }

    It 'reads all rows, past those that stand for the header' {
        (1..250 | ForEach-Object { @{ From = $_; To = $_ + 1 } } | New-SPGraph).Edges.To -join ' ' | Should -Be (2..251 -join ' ')
    }

    It 'takes any string as a name' {
        $names = 'graph', 'node', 'db:5432', 'a -> b', "$([char]0x17a)r$([char]0xf3)d$([char]0x142)o", '007', '7', 'a, b', '-x', ' a'
        New-SPGraph $names | Format-Ids | Should -BeExactly ($names -join '|')
        $names | ForEach-Object { @{ From = $_ ; To = $null } } | New-SPGraph | Format-Ids | Should -BeExactly ($names -join '|')
    }

    It 'keeps the spelling of a number that is typed as an argument' {
        New-SPGraph 007 7 1.10 | Format-Ids | Should -BeExactly '007|7|1.10'
    }

    It 'merges ids that differ by case, with one warning, unless told not to' {
        New-SPGraph Build BUILD build -WarningVariable warnings -WarningAction SilentlyContinue | Format-Ids | Should -BeExactly 'Build'
        $warnings.Count | Should -Be 1
        "$warnings" | Should -BeLikeExactly "*'BUILD' into 'Build', 'build' into 'Build'*"
        New-SPGraph Build BUILD -CaseSensitive | Format-Ids | Should -BeExactly 'Build|BUILD'
    }

    It 'warns of ids that only spaces keep apart, when reading <Rows>' -ForEach @(
        @{ Rows = 'From,To', 'a,b', 'B ,c', 'd ,c' }
        @{ Rows = 'Task,Needs', 'b,', 'c,B ', 'd ,b' }
    ) {
        $graph = $Rows | ConvertFrom-Csv | New-SPGraph -WarningVariable warnings -WarningAction SilentlyContinue
        $graph.Nodes.Id | Should -Contain 'B '
        $warnings.Count | Should -Be 1
        "$warnings" | Should -BeLikeExactly "*separate nodes: 'B '. Trim*"
    }

    It 'skips the empty rows of a spreadsheet, when reading <Rows>' -ForEach @(
        @{ Rows = 'From,To', ',', 'a,b', '"",""', 'b,c' }
        @{ Rows = 'Task,Needs,Owner', 'b,a,', ',,', 'c,b,', '" ",,' }
    ) {
        $Rows | ConvertFrom-Csv | New-SPGraph | Format-Edges | Should -BeExactly 'a>b b>c'
    }

    It 'refuses <Make>' -ForEach @(
        @{ Message = 'Item 3*a dictionary*'; Make = { New-SPGraph a b @{ color = 'red' } } }
        @{ Message = 'Item 2*null*'; Make = { New-SPGraph a $null } }
        @{ Message = 'Item 1*type Object*'; Make = { New-SPGraph ([object]::new()) } }
        @{ Message = 'Item 1*type Process*'; Make = { New-SPGraph (Get-Process -Id $PID) } }
        @{ Message = '*no parameter -Colour*'; Make = { New-SPGraph a b -Colour red } }
        @{ Message = '*Pipe rows in*'; Make = { New-SPGraph @{ From = 1; To = 2 } } }
        @{ Message = '*-EdgeLabel*'; Make = { @{ From = 1; To = 2 } | New-SPGraph -From From -To To -Label To } }
        @{ Message = '*-EdgeLabel*'; Make = { @{ From = 1; To = 2 } | New-SPGraph -Label To } }
        @{ Message = '*-Delimiter*'; Make = { 'From;To', 'a;b' | ConvertFrom-Csv | New-SPGraph } }
        @{ Message = '*Import-SPGraph*'; Make = { Get-Item $ManifestPath | New-SPGraph } }
        @{ Message = '*Give both*'; Make = { New-SPGraph -From a } }
        @{ Message = "*'a ->' has an arrow*"; Make = { New-SPGraph -Edge 'a ->' } }
        @{ Message = '*character 5*'; Make = { New-SPGraph -Expression 'S(e,' } }
        @{ Message = "*prerequisite of 'a'*"; Make = { New-SPGraph -Dependency @{ a = @{ b = 1 } } } }
        @{ Message = '*-From and -To*has: x, y.'; Make = { [pscustomobject]@{ x = 1; y = 2 } | New-SPGraph } }
        @{ Message = '*-From and -To*has: x, y.*-Dependency.'; Make = { @{ x = 1; y = 2 } | New-SPGraph } }
        @{ Message = "Row 1: 'Boss' is empty*'Ann' is a root*-Id*"; Make = { 'Who,Boss', 'Ann,' | ConvertFrom-Csv | New-SPGraph -From Boss -To Who } }
        @{ Message = "Row 2: 'From' is empty*source."; Make = { 'From,To,Cost', ',,', ',,5' | ConvertFrom-Csv | New-SPGraph } }
        @{ Message = "*no column or property 'z'*has: x, y."; Make = { @{ x = 1; y = 2 } | New-SPGraph -From x -To z } }
        @{ Message = "Row 2:*no column or property 'x'*"; Make = { @{ x = 1; y = 2 }, @{ y = 3 } | New-SPGraph -From x -To y } }
        @{ Message = "Row 2: 'From' is empty*"; Make = { @{ From = 1; To = 2 }, @{ From = $null; To = 3 } | New-SPGraph } }
        @{ Message = 'Row 2 is null*'; Make = { @{ From = 1; To = 2 }, $null | New-SPGraph } }
        @{ Message = "Row 1: 'Id'*custom object*"; Make = { @{ Id = [pscustomobject]@{ a = 1 } } | New-SPGraph -Id Id } }
        @{ Message = 'Row 1:*several values*'; Make = { 1 | New-SPGraph -Id { 'a', 'b' } } }
        @{ Message = 'Row 1:*failed: broken'; Make = { 1 | New-SPGraph -Id { throw 'broken' } } }
        @{ Message = 'Row 2*only text or only objects*'; Make = { 'a -> b', @{ From = 1; To = 2 } | New-SPGraph } }
        @{ Message = '-Id takes a property name*'; Make = { 1 | New-SPGraph -Id 5 } }
        @{ Message = '*there are none*'; Make = { New-SPGraph -Id Name } }
    ) {
        $Make | Should -Throw -ErrorId 'InvalidInput,*' -ExpectedMessage $Message
    }

    It 'gives the same bytes in the culture <_>, whatever $OFS is' -ForEach 'de-DE', 'tr-TR' {
        $make = {
            @{ ID = 1.5; ITEMS = 'ID', [datetime]'2020-01-02'; Lines = 'a', 2.5 }, @{ ID = 'id'; ITEMS = [decimal]0.25 } |
                New-SPGraph -Id id -DependsOn items -Label lines |
                Set-SPNode I* -Width '80.5' -LineStyle INVISIBLE -Tooltip { 0.5, 'x' } |
                Set-SPEdge -Label { 1.25 } -SourcePort 1.5, '2.5' |
                Export-SPJson
        }
        $expected = & $make 3>$null
        $expected | Should -BeLike '*"1.5"*80.5*2020-01-02*'
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = $_
            $OFS = '##'
            & $make 3>$null | Should -BeExactly $expected
        }
        finally { [cultureinfo]::CurrentCulture = $before }
    }
}
