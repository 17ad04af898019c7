param([string] $OutputFolder)

# The gallery's pictures come from the very code that its page shows.
$page = Get-Content -LiteralPath (Join-Path $PSScriptRoot '../gallery.md') -Raw -Encoding UTF8
Push-Location -LiteralPath $OutputFolder
try {
    [regex]::Matches($page, '(?ms)^```powershell\r?\n(.*?)^```') | ForEach-Object { & ([scriptblock]::Create($_.Groups[1].Value)) }
}
finally {
    Pop-Location
}
