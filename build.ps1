#!/usr/bin/env pwsh
<#
.SYNOPSIS
Runs one of the tasks in src/build/tasks. docs/building.md describes them.

.PARAMETER Filter
For Docs, Help and Benchmark: wildcards that choose the example scripts, the cmdlets or the cases.
#>
param(
    [ValidateSet('Build', 'Test', 'Demo', 'Docs', 'Help', 'Surface', 'Benchmark', 'Hosts', 'Package', 'Install')]
    [string] $Task = 'Build',
    [string[]] $Filter = '*'
)

$ErrorActionPreference = 'Stop'
$Filter = $Filter -split ',' # pwsh -File passes a list as one string.
try {
    . "$PSScriptRoot/src/build/Common.ps1"
    Invoke-Task $Task
}
catch {
    [Console]::Error.WriteLine("$Task failed: $_")
    exit 1
}
