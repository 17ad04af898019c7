# Records the public surface as it is now. The Test task fails when the code and the records differ.
Write-Step 'Recording the public types'
$env:DOTNET_CLI_UI_LANGUAGE = 'en'
foreach ($project in 'SPLayout.Core', 'SPLayout.Formats') {
    # Against an empty record, the analyzer names every public symbol.
    $record = "$Root/src/$project/PublicAPI.Shipped.txt"
    $earlier = [IO.File]::ReadAllText($record)
    Set-Text $record "#nullable enable`n"
    $log = dotnet build "$Root/src/$project" -c Release -p:Analyze=true -p:TreatWarningsAsErrors=false -v quiet --nologo -tl:off
    if ($LASTEXITCODE -ne 0) {
        Set-Text $record $earlier
        throw "$project does not build:`n$($log -join "`n")"
    }

    $symbols = [Collections.Generic.SortedSet[string]]::new([StringComparer]::Ordinal)
    [regex]::Matches($log -join "`n", "RS0016: Symbol '(.*)' is not part of .*$project\.csproj") | ForEach-Object { $null = $symbols.Add($_.Groups[1].Value) }
    Set-Text $record "#nullable enable`n$($symbols -join "`n")`n"
}

Invoke-Task Build

Write-Step 'Recording the cmdlets'
Invoke-InChildShell Get-Surface.ps1 '-Path', "$Root/tests/Pester/Surface.txt"
