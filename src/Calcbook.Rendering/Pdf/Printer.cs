using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Calcbook.Rendering.Pdf;

/// <summary>Runs a browser without a network, in a folder of its own that is gone afterwards.</summary>
internal sealed class Printer : IDisposable
{
    private const string Hint = "name another Chromium, Chrome or Edge with --browser, or build the HTML and print that; "
        + "a browser from a snap needs TMPDIR set to a folder in your home";

    private static readonly string[] Switches =
    [
        "--headless", "--disable-gpu", "--no-pdf-header-footer", "--no-first-run", "--no-default-browser-check", "--disable-extensions", "--disable-breakpad",
        "--use-mock-keychain", "--password-store=basic",

        // Tags for every symbol of every formula make the file some thirty times larger.
        "--disable-pdf-tagging",

        // No name or address resolves, and no proxy resolves one instead.
        "--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server",
        "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
    ];

    private readonly string browser;
    private readonly TimeSpan limit;
    private readonly DirectoryInfo folder;
    private readonly PosixSignalRegistration[] interruptions;
    private Process? running;

    public Printer(string browser, TimeSpan limit)
    {
        (this.browser, this.limit) = (browser, limit);
        folder = Directory.CreateTempSubdirectory("calcbook-");
        interruptions = [PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => CleanUp()), PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => CleanUp())];
    }

    public byte[] Print(string html)
    {
        var (page, pdf) = (Path.Combine(folder.FullName, "report.html"), Path.Combine(folder.FullName, "report.pdf"));
        File.WriteAllText(page, html);
        File.Delete(pdf);

        // The sandbox cannot start under root.
        string[] sandbox = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var profile = Path.Combine(folder.FullName, "profile");
        var (exitCode, complaint) = Run([.. Switches, .. sandbox, $"--user-data-dir={profile}", $"--print-to-pdf={pdf}", new Uri(page).AbsoluteUri]);
        if (exitCode != 0 || !File.Exists(pdf))
        {
            throw Fault($"printed nothing (exit code {exitCode}){(complaint.Length > 0 ? ": " : "")}{complaint}");
        }

        return File.ReadAllBytes(pdf);
    }

    public FormatFaultException Fault(string what) => new($"the browser {browser} {what}", Hint);

    public void Dispose()
    {
        Array.ForEach(interruptions, interruption => interruption.Dispose());
        CleanUp();
        running?.Dispose();
    }

    private (int ExitCode, string Complaint) Run(string[] arguments)
    {
        var start = new ProcessStartInfo(browser, arguments) { RedirectStandardOutput = true, RedirectStandardError = true, CreateNoWindow = true };

        // Whatever the browser leaves behind, even if it is stopped, is then in the folder.
        start.Environment["TMPDIR"] = start.Environment["TEMP"] = start.Environment["TMP"] = start.Environment["CHROME_CONFIG_HOME"] = folder.FullName;
        var complaint = "";
        try
        {
            running?.Dispose();
            running = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            running = null;
            throw Fault($"does not start: {Marshal.GetPInvokeErrorMessage(error.NativeErrorCode)}");
        }

        running.ErrorDataReceived += (_, line) => complaint = string.IsNullOrWhiteSpace(line.Data) ? complaint : line.Data.Trim();
        running.BeginErrorReadLine();
        running.BeginOutputReadLine();
        if (!running.WaitForExit(limit))
        {
            throw Fault($"was stopped, as it had not finished after {limit.TotalSeconds:0} s");
        }

        // Its last words may still be on their way, but a helper that outlives it could keep the stream open for ever.
        running.WaitForExitAsync().Wait(TimeSpan.FromSeconds(running.ExitCode == 0 ? 0 : 2));
        return (running.ExitCode, complaint);
    }

    // The browser's helpers hold on to their files for a moment after it has ended.
    private void CleanUp()
    {
        const int Attempts = 30;
        if (running is { HasExited: false })
        {
            running.Kill(entireProcessTree: true);
            running.WaitForExit(TimeSpan.FromSeconds(5));
        }

        for (var attempt = 0; attempt < Attempts && Directory.Exists(folder.FullName); attempt++)
        {
            try
            {
                folder.Delete(recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Thread.Sleep(100);
            }
        }
    }
}
