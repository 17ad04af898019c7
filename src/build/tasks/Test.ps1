# Checks the format, builds with analyzers, and runs xunit and Pester side by side.
Write-Step 'Checking the format'
Invoke-Program dotnet 'format', 'whitespace', $Root, '--folder', '--verify-no-changes', '--exclude', 'artifacts'

Write-Step 'Building with analyzers'
Invoke-Program dotnet 'build', "$Root/src/SPLayout.slnx", '-c', 'Release', '-p:Analyze=true', '-v', 'quiet', '--nologo'
Invoke-Task Build

Write-Step 'Running Pester, with xunit in the background'
$results = New-EmptyFolder "$Artifacts/test-results"
$xunit = Start-Process dotnet -NoNewWindow -PassThru -RedirectStandardOutput "$results/xunit.log" -WorkingDirectory $Root -ArgumentList @(
    'test tests/SPLayout.Tests -c Release --no-build --nologo --logger trx;LogFileName=xunit.trx --results-directory artifacts/test-results')
$null = $xunit.Handle # Windows PowerShell keeps the exit code only once the handle has been read.
try {
    Invoke-InChildShell Invoke-Pester.ps1 '-Pester', (Get-PesterPath), '-Counts', "$results/pester.json"
}
finally {
    $xunit.WaitForExit()
    Get-Content -LiteralPath "$results/xunit.log"
}

if ($xunit.ExitCode -ne 0) { throw "xunit ended with code $($xunit.ExitCode)." }

$unit = ([xml] (Get-Content -LiteralPath "$results/xunit.trx" -Raw)).TestRun.ResultSummary.Counters
$pester = Get-Content -LiteralPath "$results/pester.json" -Raw | ConvertFrom-Json
'{0} passed, {1} failed, {2} skipped' -f ($pester.PassedCount + $unit.passed), ($pester.FailedCount + $unit.failed), ($pester.SkippedCount + $unit.total - $unit.executed)
