using System.Runtime.InteropServices;
using LanguageExt;

namespace Epi.Host.Storage;

/// <summary>Writes a file whole or not at all: the contents go to a draft beside it, which then takes its place.</summary>
internal static class OutputFile
{
    // Unix's SIGXFSZ, which would end the process when a file passes the user's limit of size.
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary>Gives the full path that was written. None of the inputs is written over.</summary>
    public static Validation<Problem, string> Write(string name, string text, Inputs inputs) =>
        Write(name, file => file.Write(Encoding.UTF8.GetBytes(text)), inputs);

    /// <summary>The same, for contents that are made as they are written.</summary>
    public static Validation<Problem, string> Write(string name, Action<Stream> write, Inputs inputs)
    {
        Problem Cannot(string why, string remedy) => Problems.UnwritableFile($"{name} was not written: {why}", remedy);
        var draft = name;
        try
        {
            var path = Path.GetFullPath(Disk.FromHome(name));
            var folder = Path.GetDirectoryName(path);
            if (Directory.Exists(path))
                return Cannot("it is a folder.", "Give the name of a file.");
            if (!Directory.Exists(folder))
                return Cannot($"there is no folder {folder}.", "Make the folder, or choose another.");
            if (inputs.Holds(path))
                return Cannot("it was read as input, and would be lost.", "Choose another name.");

            var target = new FileInfo(Disk.Behind(path));
            if (File.Exists(path) && WroteToDevice(path, write))
                return path;
            draft = Path.Combine(target.DirectoryName!, $".epi-{Guid.NewGuid():N}");
            Replace(target, draft, write);
            return path;
        }
        catch (Exception e) when (Disk.Refused(e))
        {
            var why =
                e is UnauthorizedAccessException
                    ? "you may not write there"
                    : e.Message.Replace(draft, name, StringComparison.Ordinal);
            return Cannot(why.TrimEnd('.') + ".", "Close it in any other program, or choose another place.");
        }
    }

    // A pipe or a device must not be replaced. Opening also refuses a file that is read-only, which moving a draft would not.
    private static bool WroteToDevice(string path, Action<Stream> write)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.None, bufferSize: 0);
        var isFile = file.CanSeek && (file.Length > 0 || Disk.Try(() => file.SetLength(0)));
        if (!isFile)
            write(file);
        return !isFile;
    }

    private static void Replace(FileInfo target, string draft, Action<Stream> write)
    {
        void Discard() => Disk.Try(() => File.Delete(draft));
        var watches = Watch(Discard);
        try
        {
            using (var file = File.Create(draft))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(draft, target.UnixFileMode);
                write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            Discard();
            watches.ForEach(watch => watch.Dispose());
        }
    }

    // A signal ends the process without running any finally block.
    private static List<PosixSignalRegistration> Watch(Action discard)
    {
        if (OperatingSystem.IsBrowser())
            return [];
        List<PosixSignal> endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        var watches = endings.ConvertAll(signal => PosixSignalRegistration.Create(signal, _ => discard()));
        if (!OperatingSystem.IsWindows())
            watches.Add(PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
        return watches;
    }
}
