using System.IO.Compression;
using System.Text;
using Epi.Host.Running;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using LanguageExt;

namespace Epi.Host.Files;

/// <summary>One sheet of an Excel workbook as a source of columns. It is read whole when it is opened.</summary>
internal sealed class WorkbookSource : FileSource
{
    private const int LastRows = 2000;

    private readonly string sheet;
    private readonly string[] otherSheets;
    private ColumnData[] data = [];

    private WorkbookSource(string name, string sheet, string[] otherSheets, Header header, ReadChoices choices)
        : base(name, header, choices, choices.Conventions with { Typed = true }) =>
        (this.sheet, this.otherSheets) = (sheet, otherSheets);

    public override IReadOnlyList<ColumnData> Preview => data;

    public override IReadOnlyList<ReadOption> Options => [new("sheet", $"\"{sheet}\""), .. RowOptions];

    public override IReadOnlyList<Warning> Warnings =>
        Choices.Sheet is null && otherSheets.Length > 0
            ? [.. base.Warnings, new("other-sheets", OtherSheets.TrimStart())]
            : base.Warnings;

    public override string Doubts => base.Doubts + (otherSheets is [] ? "" : OtherSheets);

    private string OtherSheets =>
        $" The sheet {Words.Quote(sheet)} was read. For {Words.Some([.. otherSheets.Select(other => Words.Quote(other))], 8)}, "
        + $"give Read the name, as in sheet: {Words.Quote(otherSheets[0])}.";

    public static Validation<Problem, RowSource> Open(InputFile file, ReadChoices choices)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var stored = file.OpenStored();
        if (file.Unpacked(stored) != stored)
            return Problems.UnreadableFile($"{file.Name} is a packed workbook.", "Unpack it first.");
        try
        {
            var fromLibreOffice = file.Start(2) is [(byte)'P', ..] && CheckArchive(stored, file.Name);
            stored.Position = 0;
            using var reader = ExcelReaderFactory.CreateReader(stored);
            return Read(reader, file.Name, choices, fromLibreOffice);
        }
        catch (InvalidPasswordException)
        {
            return Problems.UnreadableFile($"{file.Name} is locked with a password.", "Save a copy without one.");
        }
        // The library throws many kinds of exception on a damaged file.
        catch (Exception e)
            when (e
                    is not (
                        UnreadableException
                        or OutOfMemoryException
                        or OperationCanceledException
                        or ThreadInterruptedException
                    )
            )
        {
            return Problems.UnreadableFile(
                $"{file.Name} is damaged, or is not an Excel workbook: {e.Message}",
                "Open it in a spreadsheet, and save it as .xlsx or CSV."
            );
        }
    }

    protected override Validation<Problem, ColumnData[]> Read(int[] columns) => Array.ConvertAll(columns, column => data[column]);

    /// <summary>Refuses an archive that is too large or no workbook, and tells whether LibreOffice wrote it.</summary>
    private static bool CheckArchive(Stream stored, string name)
    {
        // The sizes are those that the archive states, and no entry is unpacked beyond its own.
        using var archive = new ZipArchive(stored, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Sum(entry => (double)entry.Length) > FileLimits.UnpackedWorkbookBytes)
            throw new UnreadableException(
                $"{name} would unpack to more than 2 GB.",
                "Save the sheet as CSV, which can be of any size."
            );
        if (!archive.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw new UnreadableException(
                $"{name} is a zip archive or a document, but not an Excel workbook.",
                "Unpack it, or open it in a spreadsheet and save it as .xlsx or CSV."
            );
        }

        using var about = archive.GetEntry("docProps/app.xml")?.Open() ?? Stream.Null;
        var start = new byte[4096];
        return start.AsSpan(0, about.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)).IndexOf("LibreOffice"u8) >= 0;
    }

    private static Validation<Problem, RowSource> Read(
        IExcelDataReader reader,
        string name,
        ReadChoices choices,
        bool fromLibreOffice
    )
    {
        var (names, chosen, best) = (new List<string>(), -1, 0);
        do
        {
            // A sheet of one column is more often a cover or notes than the table.
            var merit = choices.Sheet is { } wanted
                ? Notation.Same(reader.Name, wanted)
                    ? 1
                    : 0
                : reader.VisibleState != "visible" || best == 3
                    ? 0
                    : new SheetReader(reader, fromLibreOffice).Merit();
            if (merit > best)
                (chosen, best) = (names.Count, merit);
            names.Add(reader.Name);
        } while (reader.NextResult());
        if (chosen < 0 && choices.Sheet is not null)
        {
            return Problems.UnreadableFile(
                $"{name} has no sheet {Words.Quote(choices.Sheet)}.",
                $"Give one of its sheets: {Words.Some(names.ConvertAll(other => Words.Quote(other)), 20)}."
            );
        }

        reader.Reset();
        for (var i = 0; i < chosen; i++)
            reader.NextResult();
        var rows = new SheetReader(reader, fromLibreOffice);
        var head = Header.Head(rows.Next, choices);
        var header = Header.Find(head, choices.HeaderRow, name);
        var source = new WorkbookSource(name, reader.Name, [.. names.Where(other => other != reader.Name)], header, choices);
        source.data = source.Built(source.Gather(rows), source.AllColumns);
        return source;
    }

    private Gatherer Gather(SheetReader rows)
    {
        using var progress = Surroundings.Current.FrontEnd.StartReading(Name);
        var (gatherer, tail) = (new Gatherer(Name, Header, Choices, AllColumns), new Queue<SheetRow>(Header.Below));
        while (rows.Next() is { } row && !(row.Number > Choices.LastRow))
        {
            progress?.At(rows.Share);
            if (row.Filled > 0 && !Choices.Skips(row.Number))
                tail.Enqueue(row);
            if (tail.Count > LastRows)
                gatherer.Take(tail.Dequeue());
        }

        gatherer.Finish([.. tail]);
        return gatherer;
    }
}
