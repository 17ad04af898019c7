BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The manifest' {
    It 'exports every cmdlet of the assembly, and nothing else' {
        $declared = (Get-Command Invoke-SPLayout).ImplementingType.Assembly.GetExportedTypes() |
            ForEach-Object { $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) } |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        (Import-PowerShellDataFile -LiteralPath $ManifestPath).CmdletsToExport | Sort-Object | Should -Be ($declared | Sort-Object)
        (Get-Command -Module SPLayout).Name | Sort-Object | Should -Be ($declared | Sort-Object)
    }

    It 'has the version of the assemblies' {
        (Get-Command Invoke-SPLayout).ImplementingType.Assembly.GetName().Version.ToString(3) | Should -Be (Import-PowerShellDataFile -LiteralPath $ManifestPath).ModuleVersion
    }
}

Describe 'The package' -Skip:(-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
    It 'is published to a folder, saved elsewhere, and draws a chart there' {
        $folders = 'out', 'repository', 'modules' | ForEach-Object { (New-Item (Join-Path $TestDrive $_) -ItemType Directory).FullName }
        $package = & "$RepositoryRoot/src/build/New-Package.ps1" -Destination $folders[0]

        $repository = "SPLayoutTest$PID"
        Register-PSResourceRepository -Name $repository -Uri $folders[1] -Trusted
        try {
            Publish-PSResource -NupkgPath $package -Repository $repository
            (Find-PSResource SPLayout -Repository $repository).Tags | Should -Contain 'PSEdition_Desktop'
            Save-PSResource SPLayout -Repository $repository -Path $folders[2]
        }
        finally {
            Unregister-PSResourceRepository -Name $repository
        }

        $base, $svg, $examples, $about = Invoke-NewShell @"
            `$env:PSModulePath = '$($folders[2])' + [IO.Path]::PathSeparator + "`$PSHOME/Modules"
            `$svg = 'jobs: { build: {}, test: { needs: build } }' | Import-SPGraph -Format GitHubActions | Invoke-SPLayout | Export-SPSvg
            (Get-Module SPLayout).ModuleBase
            ([xml] `$svg).svg.InnerText -replace '\s+', ' '
            @((Get-Help Invoke-SPLayout).examples.example).Count
            (Get-Help about_SPLayout).Name
"@
        $base | Should -BeLike "$($folders[2])*"
        $svg | Should -Match 'build.*test'
        [int] $examples | Should -BeGreaterThan 1
        $about | Should -Be about_SPLayout
    }
}
