# Builds the module into bin, with its help.
Write-Step 'Building the module'
Invoke-Program dotnet 'build', "$Root/src/SPLayout", '-c', 'Release', '-o', "$Root/bin", '-v', 'quiet', '--nologo'
& "$Root/src/build/help/Export-Help.ps1" -Destination "$Root/bin/en-US"
