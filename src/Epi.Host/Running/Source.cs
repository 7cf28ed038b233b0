namespace Epi.Host.Running;

/// <summary>Code, and the full path of its file if it has one. Errors name that file, and <c>#load</c> starts from it.</summary>
internal sealed record Source(string Code, string? Path = null)
{
    public string Folder => FolderOf(Path);

    public static string FolderOf(string? path) =>
        string.IsNullOrEmpty(path) ? Environment.CurrentDirectory : System.IO.Path.GetDirectoryName(path)!;

    /// <summary>The script in a file, or null and the reason.</summary>
    public static Source? Read(string file, out string error)
    {
        try
        {
            var path = System.IO.Path.GetFullPath(file);
            error = "";
            return new(ReadText(path), path);
        }
        catch (Exception e) when (Disk.Refused(e))
        {
            var why = e is FileNotFoundException or DirectoryNotFoundException ? "there is no such file." : e.Message;
            error = $"Cannot read the script {file}: {why}";
            return null;
        }
    }

    /// <summary>A script's text. One in another encoding is refused, since a guess would garble its labels.</summary>
    public static string ReadText(string path)
    {
        if (Directory.Exists(path))
            throw new IOException("it is a folder.");
        try
        {
            return File.ReadAllText(path, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true));
        }
        catch (DecoderFallbackException)
        {
            throw new IOException("it is not UTF-8 text. Save it as UTF-8.");
        }
    }
}
