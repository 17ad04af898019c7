# Draws the manual's pictures again, into docs/images.
Invoke-Task Build

Write-Step 'Drawing the pictures of the manual'
Invoke-InChildShell Invoke-Examples.ps1 '-OutputFolder', "$Root/docs/images", "-Topics:$($Filter -join ',')"
if ($Filter | Where-Object { 'output' -like $_ }) {
    Invoke-InChildShell Save-Screenshots.ps1 '-OutputFolder', "$Root/docs/images"
}
