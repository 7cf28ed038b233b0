using Epi.Host.Files;
using Epi.Host.Saving.Office;
using LanguageExt;

namespace Epi.Host.Saving;

/// <summary>A line list as a CSV file or a workbook that <c>Read</c> gives back the same.</summary>
internal sealed class ListFile
{
    private const int MostRemembered = 1 << 16,
        HeadRows = 200;

    private readonly ListCells cells;
    private readonly ColumnData[] columns;

    // Each value's field, made when it is first needed. A column of very many values keeps none.
    private readonly Field?[][] fields;

    private ListFile(ListCells cells)
    {
        this.cells = cells;
        columns = [.. cells.Names.Select((_, position) => cells.Selection.Column(position))];
        fields = Array.ConvertAll(columns, column => new Field?[column.Values.Count <= MostRemembered ? column.Values.Count : 0]);
    }

    public static Validation<Problem, string> Save(LineList list, string name, Inputs inputs) =>
        Path.GetExtension(name).ToUpperInvariant() switch
        {
            ".CSV" => ListCells.Of(list).Then(cells => new ListFile(cells).SaveText(name, inputs)),
            ".XLSX" => ListCells.Of(list).Then(cells => new ListFile(cells).SaveWorkbook(name, inputs)),
            _ => Problems.Unsupported(
                $"A line list cannot be saved as {Words.Quote(name)}.",
                "End the name in .csv, which every spreadsheet and statistical program opens, or in .xlsx."
            ),
        };

    /// <summary>A value as a file holds it. Among words, NA stays: it is missing when read again, and yet may be Namibia.</summary>
    public static string TextOf(ColumnValues values, int value)
    {
        var isMark = values.Kind is ColumnKind.Text or ColumnKind.Empty && Notation.IsMissing(values.Text(value));
        return isMark && values.Label(value) is null ? values.Text(value) : ListCells.Stored(values, value);
    }

    private static Validation<Problem, string> Told(Validation<Problem, string> saved, IEnumerable<string> remarks)
    {
        foreach (var remark in saved.IsSuccess ? remarks : [])
            Surroundings.Current.FrontEnd.Remark(new Remark(remark));
        return saved;
    }

    private Validation<Problem, string> SaveText(string name, Inputs inputs)
    {
        var header = HeaderAsRead();
        return Told(OutputFile.Write(name, file => Write(file, header), inputs), Remarks(name, header));
    }

    private Validation<Problem, string> SaveWorkbook(string name, Inputs inputs)
    {
        var saved = Worksheets.Of(cells).Then(sheet => Workbook.Of([sheet])).Then(write => OutputFile.Write(name, write, inputs));
        var twins = cells
            .Names.Where((_, i) => Worksheets.HasTwins(columns[i].Values))
            .Select(column =>
                $"In {name}, {Words.Quote(column)} is text, to keep spellings such as 1.1 and 1.10 apart. For numbers, first use With({Literal.Of(column).Code}, {new NamedColumn(column).Code} + 0)."
            );
        return Told(saved, Remarks(name, HeaderAsRead()).Concat(twins));
    }

    // What the file cannot say for itself.
    private IEnumerable<string> Remarks(string name, Header? header)
    {
        if (header is null)
            yield return $"The names in {name} look like values, so give Read headerRow: 1.";
        if (cells.Selection.List.Weight is { } weight)
            yield return $"Each row of {name} stands for several, so follow Read with WeightedBy({Words.Quote(weight)}).";
        foreach (var (i, values) in columns.Select(column => column.Values).Index().Where(each => each.Item is WrittenValues))
        {
            var marks = values.Present.Take(MostRemembered).Select(values.Shown).Where(text => Notation.IsMissing(text));
            if (marks.FirstOrDefault() is { } mark)
                yield return $"In {name}, {Words.Quote(mark)} is a value only in Column({Words.Quote(cells.Names[i])}).AsWritten(), and else is missing.";
        }

        foreach (var warning in cells.Selection.Provenance.Warnings)
            yield return warning.Message;
    }

    // The header as the reader will find it, or null if it will not be sure of the first row.
    private Header? HeaderAsRead()
    {
        var head = cells.Rows.Take(HeadRows).Select((row, i) => RowOf(row, i + 2)).Prepend(new(1, [.. cells.Names]));
        try
        {
            var header = Header.Find([.. head.Where(row => row.Filled > 0)], given: null, "");
            return header is { Number: 1, Doubted: [] } ? header : null;
        }
        catch (UnreadableException)
        {
            return null;
        }
    }

    private SheetRow RowOf(int row, long number) => new(number, [.. columns.Select((_, i) => FieldOf(row, i).Text)]);

    private void Write(Stream file, Header? header)
    {
        // Without the mark, Excel takes UTF-8 for its own code page.
        var isAscii = cells.Names.All(name => Ascii.IsValid(name)) && columns.All(column => IsAscii(column.Values));
        using var writer = new StreamWriter(file, new UTF8Encoding(!isAscii), 1 << 16, leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine(string.Join(',', cells.Names.Select(Csv.Field)));

        var isUnits = header is not { Headings: [], Below: [var top, ..] } || new Margins(header).Anywhere(top) is not null;
        var line = new Field[columns.Length];
        foreach (var row in cells.Rows)
        {
            Job.ThrowIfStopped();
            for (var i = 0; i < line.Length; i++)
                line[i] = FieldOf(row, i);

            // A row that could be taken for totals, a note or a blank line is written all in quotes, which vouches for it.
            var vouch = IsSuspect(line) || (isUnits && row == cells.Rows[0]);
            for (var i = 0; i < line.Length; i++)
            {
                if (i > 0)
                    writer.Write(',');
                writer.Write(vouch && !line[i].Written.StartsWith('"') ? Csv.Quoted(line[i].Written) : line[i].Written);
            }

            writer.WriteLine();
        }
    }

    private bool IsSuspect(Field[] line)
    {
        var filled = 0;
        foreach (var field in line)
        {
            if (field.IsSuspect)
                return true;
            filled += field.Text == "" ? 0 : 1;
        }

        return Margins.IsSuspect(line[0].Text, filled, line.Length) || Notation.Same(line[0].Text, cells.Names[0]);
    }

    private static bool IsAscii(ColumnValues values) =>
        values is not WrittenValues written
        || Enumerable
            .Range(0, values.Count)
            .All(value => Ascii.IsValid(written.Utf8(value)) && Ascii.IsValid(values.Label(value)));

    private Field FieldOf(int row, int position)
    {
        var (values, value) = (columns[position].Values, columns[position].Codes[row]);
        return value < fields[position].Length ? fields[position][value] ??= FieldOf(values, value) : FieldOf(values, value);
    }

    private static Field FieldOf(ColumnValues values, int value)
    {
        var text = TextOf(values, value);
        return new(text, Csv.Field(text), Margins.IsSuspect(text));
    }

    private sealed record Field(string Text, string Written, bool IsSuspect);
}
