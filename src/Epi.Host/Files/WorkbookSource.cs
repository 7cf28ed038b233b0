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
    private readonly SheetSurvey survey;
    private ColumnData[] data = [];

    private WorkbookSource(
        string name,
        string sheet,
        string[] otherSheets,
        SheetSurvey survey,
        Header header,
        ReadChoices choices
    )
        : base(name, header, choices, choices.Conventions with { Typed = true }) =>
        (this.sheet, this.otherSheets, this.survey) = (sheet, otherSheets, survey);

    public override IReadOnlyList<ColumnData> Preview => data;

    public override IReadOnlyList<ReadOption> Options => [new("sheet", $"\"{sheet}\""), .. RowOptions];

    public override IReadOnlyList<Warning> Warnings =>
        Choices.Sheet is null && otherSheets.Length > 0 ? [.. base.Warnings, OtherSheets] : base.Warnings;

    public override string Doubts => base.Doubts + (otherSheets is [] ? "" : $" {OtherSheets.Message}");

    protected override IEnumerable<Warning> OwnDoubts
    {
        get
        {
            if (survey.Uncalculated.Count == 0)
                yield break;
            var columns = survey.Uncalculated.Select(cell => cell.Column).Distinct().Order();
            yield return Epi.Warnings.Uncalculated(
                Name,
                [.. columns.Select(column => Header.Row[column]).Where(name => name != "")]
            );
        }
    }

    private Warning OtherSheets => Epi.Warnings.OtherSheets(sheet, otherSheets);

    public static Validation<Problem, RowSource> Open(InputFile file, ReadChoices choices)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var stored = file.OpenStored();
        if (file.Unpacked(stored) != stored)
            return Problems.UnreadableFile($"{file.Name} is a packed workbook.", "Unpack it first.");
        try
        {
            using var archive = file.Start(2) is [(byte)'P', ..] ? new WorkbookArchive(file.OpenStored(), file.Name) : null;
            using var reader = ExcelReaderFactory.CreateReader(stored, new() { SinglePassMode = archive?.IsXml == true });
            return Read(reader, archive, file.Name, choices);
        }
        catch (InvalidPasswordException)
        {
            return Problems.UnreadableFile($"{file.Name} is locked with a password.", "Save a copy without one.");
        }
        // The library throws many kinds of exception on a damaged file.
        catch (Exception e) when (!IsOurs(e))
        {
            return Problems.UnreadableFile(
                $"{file.Name} is damaged, or is not an Excel workbook: {e.Message}",
                "Open it in a spreadsheet, and save it as .xlsx or CSV."
            );
        }
    }

    protected override Validation<Problem, ColumnData[]> Read(int[] columns) => Array.ConvertAll(columns, column => data[column]);

    private static Validation<Problem, RowSource> Read(
        IExcelDataReader reader,
        WorkbookArchive? archive,
        string name,
        ReadChoices choices
    )
    {
        var fromLibreOffice = archive?.IsFromLibreOffice == true;
        var (names, chosen, best) = (new List<string>(), -1, 0);
        do
        {
            // A sheet of one column is more often a cover or notes than the table.
            var merit = 0;
            if (choices.Sheet is { } wanted)
                merit = Notation.Same(reader.Name, wanted) ? 1 : 0;
            else if (reader.VisibleState == "visible" && best < 3)
                merit = new SheetReader(reader, fromLibreOffice).Merit();
            if (merit > best)
                (chosen, best) = (names.Count, merit);
            names.Add(reader.Name);
        } while (reader.NextResult());
        if (chosen < 0 && choices.Sheet is not null)
        {
            return Problems.UnreadableFile(
                $"{name} has no sheet {Words.Quote(choices.Sheet)}.",
                $"Give one of its sheets: {Words.SomeQuoted(names, 20)}."
            );
        }

        reader.Reset();
        for (var i = 0; i < chosen; i++)
            reader.NextResult();
        var survey = archive?.IsXml == true ? archive.Survey(Math.Max(0, chosen)) : new SheetSurvey(reader);
        var rows = new SheetReader(reader, fromLibreOffice, survey);
        var head = Header.Head(rows.Next, choices);
        var header = Header.Find(head, choices.HeaderRow, name);
        var source = new WorkbookSource(
            name,
            reader.Name,
            [.. names.Where(other => other != reader.Name)],
            survey,
            header,
            choices
        );
        source.data = source.Built(source.Gather(rows), source.AllColumns);
        return source;
    }

    private static bool IsOurs(Exception e) =>
        e is UnreadableException or OutOfMemoryException or OperationCanceledException or ThreadInterruptedException;

    private Gatherer Gather(SheetReader rows)
    {
        using var progress = Surroundings.Current.FrontEnd.StartReading(Name);
        var (gatherer, tail) = (
            new Gatherer(Name, Header, Choices, AllColumns),
            new Queue<SheetRow>([.. Header.Headings, .. Header.Below])
        );
        while (rows.Next() is { } row && !(row.Number > Choices.LastRow))
        {
            progress?.At(rows.Share);
            if (row.Filled > 0 && gatherer.Wants(row))
                tail.Enqueue(row);
            if (tail.Count > LastRows)
                gatherer.Take(tail.Dequeue());
        }

        gatherer.Finish([.. tail]);
        return gatherer;
    }
}
