using PuppeteerSharp;

namespace SPLayout.Tests.Pictures;

/// <summary>The headless browser of the page's tests and benchmark: the one that SPLAYOUT_BROWSER names, or one that is installed.</summary>
internal static class Chromium
{
    public const string Missing = "No Chromium, Chrome or Edge was found. Install one, or name it in SPLAYOUT_BROWSER.";

    /// <summary>Null if there is none.</summary>
    public static string Executable { get; } = Candidates().FirstOrDefault(File.Exists);

    public static Task<IBrowser> Launch() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Executable ?? throw new InvalidOperationException(Missing),
        DefaultViewport = new ViewPortOptions { Width = 1200, Height = 800 },
        Timeout = 120_000,
        Args =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",

            // Chromium does not start as root with its sandbox on.
            .. OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? new[] { "--no-sandbox" } : [],
        ],
    });

    private static IEnumerable<string> Candidates()
    {
        if (Environment.GetEnvironmentVariable("SPLAYOUT_BROWSER") is { Length: > 0 } chosen)
        {
            return [chosen];
        }

        string[] path = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return
        [
            .. new[] { "google-chrome", "chromium", "chromium-browser", "microsoft-edge" }.SelectMany(name => path.Select(folder => Path.Combine(folder, name))),
            Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "Google/Chrome/Application/chrome.exe"),
            Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFilesX86), "Microsoft/Edge/Application/msedge.exe"),
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        ];
    }
}
