using LanguageExt;

namespace Epi.Script.Files;

/// <summary>Finds a file and opens it as a line list.</summary>
internal static class LineListFile
{
    // A file this small is read whole at once, so that its faults show at once and later edits cannot reach it.
    private const long ReadWholeUpTo = 4 << 20;

    public static Validation<Problem, LineList> Open(string? path, string? scriptFolder) =>
        Check.Text(path).Then(given => Guarded(given, () => Locate(given, scriptFolder).Then(file => CsvSource.Open(file).Then(source =>
            source.Columns(file.Length <= ReadWholeUpTo ? [.. Enumerable.Range(0, source.ColumnNames.Count)] : []).To(_ => new LineList(source))))));

    /// <summary>Turns whatever the file system or a decoder throws into a problem.</summary>
    public static Validation<Problem, T> Guarded<T>(string name, Func<Validation<Problem, T>> read)
    {
        try
        {
            return read();
        }
        catch (System.Text.DecoderFallbackException)
        {
            return Problems.UnreadableFile($"{name} is not UTF-8 text.", "Save it as \"CSV UTF-8\".");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException or InvalidDataException)
        {
            return Problems.UnreadableFile($"{name} cannot be read: {e.Message}", "Check that it is a CSV file, that you may read it, and that no other program has it locked.");
        }
    }

    private static Validation<Problem, FileInfo> Locate(string path, string? scriptFolder)
    {
        string[] places = [.. new[] { Environment.CurrentDirectory, scriptFolder }.OfType<string>().Select(folder => Path.GetFullPath(path, folder)).Distinct()];
        if (Array.Find(places, File.Exists) is { } found) return new FileInfo(found);
        if (Array.Exists(places, Directory.Exists)) return Problems.UnreadableFile($"{path} is a folder.", "Give the name of a file in it.");

        var folders = places.Select(Path.GetDirectoryName).OfType<string>().ToArray();
        var neighbors = folders.Where(Directory.Exists).SelectMany(Directory.EnumerateFiles).Take(2000).Select(file => Path.GetFileName(file));
        return Problems.UnreadableFile($"There is no file {Path.GetFileName(path)} in {Words.List(folders, "or")}.",
            Words.Nearest(Path.GetFileName(path), neighbors) is { Slips: <= 4 } near
                ? $"Did you mean {Words.Quote(near.Word)}?"
                : "Check the name, or give the whole path.");
    }
}
