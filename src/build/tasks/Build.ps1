# Builds the module into bin, and its help into en-US.
Write-Step 'Building the module'
Invoke-Program dotnet 'build', "$Root/src/SPLayout", '-c', 'Release', '-o', "$Root/bin", '-v', 'quiet', '--nologo'
& "$Root/src/build/help/Export-Help.ps1"
