# Runs the programs of jobs.json, and prints what each wrote. A request to the recorder marks the start of each.
param([string]$Recorder)

$ProgressPreference = 'SilentlyContinue'
$root = $PWD.Path
$marker = [Net.Http.HttpClient]::new()
$results = foreach ($job in Get-Content -Raw jobs.json | ConvertFrom-Json) {
    if ($Recorder) { $null = $marker.GetAsync("$Recorder/next-job").Result }
    Set-Location (Join-Path $root $job.folder)
    foreach ($variable in $job.env) { Set-Item "env:$($variable.name)" $variable.value }
    $output = [Collections.Generic.List[string]]::new()
    $errors = [Collections.Generic.List[string]]::new()
    try {
        foreach ($item in & ([scriptblock]::Create($job.program)) 2>&1 4>$null 5>$null) {
            if ($item -is [Management.Automation.ErrorRecord]) { $errors.Add($item) } else { $output.Add($item) }
        }
    } catch {
        $errors.Add($_)
    }
    foreach ($variable in $job.env) { Remove-Item "env:$($variable.name)" -ErrorAction Ignore }
    [ordered]@{ output = $output; errors = $errors }
}
''
ConvertTo-Json -Compress -Depth 3 -EscapeHandling EscapeNonAscii @($results)
