#!/usr/bin/env pwsh
param([ValidateSet('Build', 'Test')] [string] $Task = 'Build')

dotnet build "$PSScriptRoot/src/SPLayout" -c Release -o "$PSScriptRoot/bin"
if ($LASTEXITCODE -eq 0 -and $Task -eq 'Test') { dotnet test "$PSScriptRoot/tests/SPLayout.Tests" -c Release }
exit $LASTEXITCODE
