using Epi.Host.Files.Statistical;
using LanguageExt;

namespace Epi.Host.Files;

/// <summary>Opens a file as a line list. Its first bytes tell what it is, whatever its name.</summary>
internal static class LineListFile
{
    public static Validation<Problem, LineList> Open(
        string? path,
        string? scriptFolder,
        Validation<Problem, ReadChoices> options
    ) =>
        (Check.Text(path), options).Then(
            (given, choices) =>
                Guarded(Path.GetFileName(given), () =>
                    InputFile.Find(given, scriptFolder).Then(file => Source(file, choices)).Then(LineList.Of)
                )
        );

    /// <summary>Turns whatever the file system or a decoder throws into a problem.</summary>
    public static Validation<Problem, T> Guarded<T>(string name, Func<Validation<Problem, T>> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableException e)
        {
            return e.Problem;
        }
        catch (InvalidDataException)
        {
            return Problems.UnreadableFile($"{name} is damaged or cut short.", "Copy or download it again.");
        }
        catch (OutOfMemoryException)
        {
            return Problems.UnreadableFile(
                $"The columns asked of {name} do not fit in memory.",
                "Use fewer columns, or let a database count the rows: see LineListOf."
            );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return Problems.UnreadableFile(
                $"{name} cannot be read: {e.Message}",
                "Check that you may read it, and that no other program has it locked."
            );
        }
    }

    private static Validation<Problem, RowSource> Source(InputFile file, ReadChoices choices)
    {
        var start = file.Start(64);
        if (StataFile.Starts(start))
            return RecordSource.Open(file, stored => new StataFile(stored), choices);
        if (SpssFile.Starts(start))
            return RecordSource.Open(file, stored => new SpssFile(stored), choices);
        if (SasFile.Starts(start))
            return RecordSource.Open(file, stored => new SasFile(stored, choices.Sheet), choices with { Sheet = null });
        if (IsWorkbook(start))
        {
            return choices is { Separator: null, Encoding: null }
                ? WorkbookSource.Open(file, choices)
                : Problems.Unsupported(
                    $"{file.Name} is a workbook, which has no separator or encoding.",
                    "Leave those options out."
                );
        }

        if (OtherFormats.Refusal(file.Name, start) is { } refusal)
            return refusal;
        return choices.Sheet is null
            ? CsvSource.Open(file, choices)
            : Problems.Unsupported($"{file.Name} is a text file, which has no sheets.", "Leave out sheet.");
    }

    // A zip archive, a compound document, or the bare records of the first Excels.
    private static bool IsWorkbook(ReadOnlySpan<byte> start) =>
        start.StartsWith("PK\u0003\u0004"u8)
        || start is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, 0, _, 0x10, 0, ..];
}
