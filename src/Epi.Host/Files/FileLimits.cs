namespace Epi.Host.Files;

/// <summary>Sizes far above any real line list, past which a file is refused before it can use up time or memory.</summary>
internal static class FileLimits
{
    public const int FieldBytes = 1 << 20;
    public const int RowBytes = 64 << 20;
    public const int Columns = 32_767;
    public const int Rows = 2_000_000_000;
    public const long UnpackedWorkbookBytes = 2L << 30;
    public const int PipeBytes = 1 << 30;
}

/// <summary>Carries a problem out of a loop over rows. <see cref="LineListFile.Guarded"/> turns it back into a value.</summary>
internal sealed class UnreadableException(string message, string remedy) : Exception(message)
{
    public Problem Problem => Problems.UnreadableFile(Message, remedy);
}
