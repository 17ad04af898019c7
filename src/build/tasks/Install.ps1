# Installs the module for the current user, in the folder that this edition of PowerShell searches.
Invoke-Task Build

$modules = if ([Environment]::OSVersion.Platform -eq 'Win32NT') {
    Join-Path ([Environment]::GetFolderPath('MyDocuments')) $(if ($PSVersionTable.PSEdition -eq 'Desktop') { 'WindowsPowerShell/Modules' } else { 'PowerShell/Modules' })
}
else {
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
}

$folder = Join-Path $modules "SPLayout/$Version"
Copy-Module $folder
Write-Host "Installed in $folder. The cmdlets are there in every new shell."
