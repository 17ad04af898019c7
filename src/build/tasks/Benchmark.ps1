# Runs the benchmarks whose names match the filter, and writes the report to artifacts/benchmarks.
Invoke-Task Build

Write-Step 'Running the benchmarks'
$env:SPLAYOUT_SHELL = $Shell
Invoke-Program dotnet (@('run', '--project', "$Root/tests/SPLayout.Benchmarks", '-c', 'Release', '--') + @($Filter.Trim('*')).Where({ $_ }))
