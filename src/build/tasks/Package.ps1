# Writes artifacts/SPLayout.<version>.nupkg, ready for a PowerShell repository.
Invoke-Task Build

Write-Step 'Packaging'
& "$Root/src/build/New-Package.ps1" -Destination $Artifacts
