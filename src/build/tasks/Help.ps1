# Brings the syntax and parameter blocks of docs/cmdlets in step with the cmdlets.
Invoke-Task Build

Write-Step 'Refreshing the help pages'
Invoke-InChildShell help/Update-HelpPage.ps1 "-Name:$($Filter -join ',')"
& "$Root/src/build/help/Export-Help.ps1"
