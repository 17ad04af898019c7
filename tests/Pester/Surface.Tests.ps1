BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The cmdlets and their parameters' {
    It 'are as recorded' {
        Compare-Object (Get-Content -LiteralPath "$PSScriptRoot/Surface.txt") (& "$RepositoryRoot/src/build/Get-Surface.ps1") -CaseSensitive |
            ForEach-Object { "$(if ($_.SideIndicator -eq '<=') { 'gone' } else { 'new' }): $($_.InputObject)" } |
            Should -BeNullOrEmpty -Because 'what is gone breaks scripts, and build.ps1 Surface records what is new'
    }
}
