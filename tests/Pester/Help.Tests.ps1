BeforeDiscovery {
    . "$PSScriptRoot/../../src/build/help/HelpPage.ps1"
    $names = (Import-PowerShellDataFile -LiteralPath "$PSScriptRoot/../../SPLayout.psd1").CmdletsToExport
    $examples = foreach ($file in Get-ChildItem -LiteralPath "$PSScriptRoot/../../docs/cmdlets" -Filter *-*.md) {
        (Read-HelpPage ([IO.File]::ReadAllText($file.FullName))).Examples | ForEach-Object { @{ Cmdlet = $file.BaseName; Title = $_.Title; Code = $_.Code } }
    }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$RepositoryRoot/src/build/help/HelpPage.ps1"
}

Describe 'The help of <Name>' -ForEach @($names | ForEach-Object { @{ Name = $_ } }) {
    BeforeAll {
        $text = [IO.File]::ReadAllText("$RepositoryRoot/docs/cmdlets/$Name.md")
    }

    It 'is written, and in step with the parameters' {
        $text | Should -Not -Match '\{\{ '
        $text | Should -BeExactly (Format-HelpPage (Get-Command $Name) $text) -Because 'build.ps1 Help refreshes the page'
    }

    It 'reaches Get-Help, with its examples and parameters' {
        $help = Get-Help $Name -Full
        $page = Read-HelpPage $text
        $page.Examples.Count | Should -BeGreaterThan 0
        @($help.examples.example).Count | Should -Be $page.Examples.Count
        @($help.parameters.parameter | Where-Object { $_.description } | ForEach-Object name) | Should -Be @($page.Parameters.Keys)
    }
}

Describe 'The examples in the help' {
    BeforeAll {
        # Under CI, Show-SPGraph prints a path and opens nothing.
        $ci, $env:CI = $env:CI, 'true'
    }

    AfterAll { $env:CI = $ci }

    It '<Cmdlet>, <Title>' -ForEach $examples {
        $Code | Should -Match $Cmdlet
        Push-Location -LiteralPath (New-Item (Join-Path $TestDrive ([guid]::NewGuid())) -ItemType Directory).FullName
        try {
            $ErrorActionPreference = 'Stop'
            $null = & ([scriptblock]::Create($Code)) 3>$null 4>$null 6>$null | Out-String
        }
        finally {
            Pop-Location
        }
    }
}

Describe 'about_SPLayout' {
    It 'reaches Get-Help, and names every cmdlet' {
        $topic = Get-Help about_SPLayout | Out-String -Width 200
        Get-Command -Module SPLayout | Where-Object { $topic -notmatch $_.Name } | Should -BeNullOrEmpty
    }
}
