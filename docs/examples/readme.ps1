# The picture at the top of README.md.
param([string] $OutputFolder)

Import-Csv "$PSScriptRoot/build.csv" | New-SPGraph | Invoke-SPLayout -Orientation LeftToRight | Export-SPSvg "$OutputFolder/readme-build.svg"
