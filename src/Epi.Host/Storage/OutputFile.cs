using System.Text;
using LanguageExt;

namespace Epi.Host.Storage;

/// <summary>Writes a file whole or not at all: the text goes to a draft beside it, which then takes its place.</summary>
internal static class OutputFile
{
    /// <summary>Gives the full path that was written. None of the inputs is written over.</summary>
    public static Validation<Problem, string> Write(string name, string text, Inputs inputs)
    {
        Problem Cannot(string why, string remedy) => Problems.UnwritableFile($"{name} was not written: {why}", remedy);
        string? draft = null;
        try
        {
            var path = Path.GetFullPath(Disk.FromHome(name));
            if (Directory.Exists(path))
                return Cannot("it is a folder.", "Give the name of a file.");
            if (Path.GetDirectoryName(path) is var folder && !Directory.Exists(folder))
                return Cannot($"there is no folder {folder}.", "Make the folder, or choose another.");
            if (inputs.Holds(path))
                return Cannot("it was read as input, and would be lost.", "Choose another name.");

            var (target, bytes) = (new FileInfo(Inputs.Behind(path)), Encoding.UTF8.GetBytes(text));

            // An empty file has nothing to lose, and may be a pipe or a device, which must not be replaced.
            if (target is { Exists: true, Length: 0 })
            {
                File.WriteAllBytes(path, bytes);
                return path;
            }

            // Moving the draft would succeed even over a file that is marked read-only.
            if (target.Exists)
                File.OpenWrite(path).Dispose();
            using (var file = File.Create(draft = Path.Combine(target.DirectoryName!, $".epi-{Guid.NewGuid():N}")))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(draft, target.UnixFileMode);
                file.Write(bytes);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
            return path;
        }
        catch (Exception e) when (Disk.Refused(e))
        {
            return Cannot(
                e is UnauthorizedAccessException
                    ? "you may not write there."
                    : e.Message.Replace(draft ?? name, name, StringComparison.Ordinal).TrimEnd('.') + ".",
                "Close it in any other program, or choose another place."
            );
        }
        finally
        {
            if (draft is not null)
                Disk.Try(() => File.Delete(draft));
        }
    }
}
