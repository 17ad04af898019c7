# Tests the older hosts: the libraries on .NET Framework (under Mono outside Windows), and the Pester suite on PowerShell 7.4.
Invoke-Task Build
$onWindows = [Environment]::OSVersion.Platform -eq 'Win32NT'

Write-Step 'Comparing the output on .NET Framework with that on .NET'
$project = "$Root/tests/Hosts/Framework"
$expected, $actual = (New-EmptyFolder "$Artifacts/hosts/net"), (New-EmptyFolder "$Artifacts/hosts/framework")
Invoke-Program dotnet 'build', $project, '-c', 'Release', '-v', 'quiet', '--nologo'
Invoke-Program dotnet "$project/bin/Release/net10.0/SPLayout.Framework.dll", $expected
$program = "$project/bin/Release/net472/SPLayout.Framework.exe"
if ($onWindows) { Invoke-Program $program $actual } else { Invoke-Program mono $program, $actual }

$files = @(Get-ChildItem -LiteralPath $expected -Name)
$different = $files | Where-Object { (Get-FileHash -LiteralPath "$expected/$_").Hash -ne (Get-FileHash -LiteralPath "$actual/$_").Hash }
if ($different) { throw "These files differ between the two folders in $Artifacts/hosts: $($different -join ', ')" }
Write-Host "$($files.Count) files have the same bytes."

Write-Step 'Running Pester on PowerShell 7.4'
$folder = "$Artifacts/hosts/powershell-7.4"
Invoke-Program dotnet 'publish', "$Root/tests/Hosts/PowerShell74", '-o', $folder, '-v', 'quiet', '--nologo'
Copy-Item -Path "$folder/runtimes/$(if ($onWindows) { 'win' } else { 'unix' })/lib/net8.0/Modules" -Destination $folder -Recurse -Force

# A shell that inherited this one's module path would load this one's newer modules.
$modulePath, $env:PSModulePath = $env:PSModulePath, $null
try { Invoke-InChildShell Invoke-Pester.ps1 '-Pester', (Get-PesterPath), '-ExcludeTag', 'Large' -Program "$folder/pwsh" }
finally { $env:PSModulePath = $modulePath }
