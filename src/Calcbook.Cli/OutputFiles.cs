using System.Runtime.InteropServices;
using Calcbook.Rendering;
using Calcbook.Rendering.Markdown;

namespace Calcbook.Cli;

/// <summary>Writes files whole or not at all.</summary>
internal static class OutputFiles
{
    /// <summary>Writes every draft before it replaces any file, so that a full disk leaves the earlier output as it was.</summary>
    public static ExitCode Write(IReadOnlyList<RenderedFile> files, IEnumerable<string> sources, Terminal terminal)
    {
        void DeleteDrafts() => files.Select(DraftOf).Where(File.Exists).ToList().ForEach(File.Delete);

        using var interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => DeleteDrafts());
        var current = files[0];
        try
        {
            var read = sources.Select(Path.GetFullPath).ToHashSet(StringComparer.OrdinalIgnoreCase);
            if (files.FirstOrDefault(file => read.Contains(Path.GetFullPath(file.Path))) is { } source)
            {
                return terminal.Refuse($"{source.Path} is read by this run and would be overwritten", "choose another folder with --out");
            }

            if (files.FirstOrDefault(WouldReplaceDocument) is { } written)
            {
                return terminal.Refuse($"{written.Path} is not a report from Calcbook and would be overwritten", "move it, or choose another folder with --out");
            }

            foreach (var file in files)
            {
                current = file;
                WriteDraft(file);
            }

            foreach (var file in files)
            {
                current = file;
                MoveIntoPlace(file);
                terminal.Output.WriteLine($"wrote {file.Path}");
            }

            return ExitCode.Done;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return terminal.Refuse(
                $"cannot write {current.Path}: {error.Message}", "close the file if Word or another program has it open, or choose another folder with --out");
        }
        finally
        {
            DeleteDrafts();
        }
    }

    private static string DraftOf(RenderedFile file) => $"{file.Path}.{Environment.ProcessId}.tmp";

    // A Markdown report has the same kind of name as a calculation or a module.
    private static bool WouldReplaceDocument(RenderedFile file) => file.Path.EndsWith(".md", StringComparison.Ordinal) && File.Exists(file.Path)
        && File.ReadLines(file.Path).FirstOrDefault() is not (null or MarkdownReport.Mark);

    // On Windows, a virus scanner or a synced folder holds a new file for a moment.
    private static void MoveIntoPlace(RenderedFile file)
    {
        for (var retries = OperatingSystem.IsWindows() ? 20 : 0; ; retries--)
        {
            try
            {
                File.Move(DraftOf(file), file.Path, overwrite: true);
                return;
            }
            catch (Exception error) when (retries > 0 && error is IOException or UnauthorizedAccessException)
            {
                Thread.Sleep(100);
            }
        }
    }

    private static void WriteDraft(RenderedFile file)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file.Path))!);
        if (Path.Exists(file.Path))
        {
            // Fails now if the file is open in another program, before any of the others is replaced.
            File.Open(file.Path, FileMode.Open, FileAccess.Write, FileShare.Read).Dispose();
        }

        using var draft = new FileStream(DraftOf(file), FileMode.Create, FileAccess.Write, FileShare.Delete);
        file.Save(draft);
    }
}
