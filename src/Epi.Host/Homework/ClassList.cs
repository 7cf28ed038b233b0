using Epi.Host.Files;
using LanguageExt;

namespace Epi.Host.Homework;

/// <summary>A student's row of a file, with each of its cells as it is written.</summary>
internal sealed record ClassRow(Student Student, string[] Cells);

/// <summary>A file with a column <c>student</c>: the class, or its answers.</summary>
internal sealed record ClassList(string Source, IReadOnlyList<string> Columns, ClassRow[] Rows)
{
    private const string StudentColumn = "student";
    private const int MostTitleRows = 10;
    private const int MostRows = 50_000;

    /// <summary>The warning, if rows at its foot were taken for totals.</summary>
    public Warning[] Doubts { get; private init; } = [];

    /// <summary>Each set of rows that have one student's name, however it is spelled.</summary>
    public IEnumerable<ClassRow[]> Repeats =>
        Rows.Where(row => row.Student.Name != "")
            .GroupBy(row => row.Student.Identity)
            .Select(rows => rows.ToArray())
            .Where(rows => rows.Length > 1);

    // Names such as 1 and 2 do not look like a header, so each row near the top is tried as one.
    public static Validation<Problem, ClassList> Read(string path)
    {
        var lists = Enumerable.Range(1, MostTitleRows).Select(row => Open(path, row));
        var found = lists.Where(list => list.Then(opened => opened.Find(StudentColumn)).IsSuccess).Take(1).ToArray();
        return (found is [var headed] ? headed : Open(path, headerRow: 1)).Then(list =>
            (list.Find(StudentColumn), ListCells.Of(list)).Then((position, cells) => Of(list.Source, position, cells))
        );
    }

    // A student who answered nothing is no margin of the table, nor one called Total above other students.
    private static Validation<Problem, LineList> Open(string path, int headerRow)
    {
        var conventions = Conventions.Of(null, null, null, DateTime.UtcNow.Year, null);
        var everyRow = Enumerable.Range(headerRow + 1, MostRows);
        return LineListFile.Open(path, null, ReadChoices.Of(conventions, null, null, null, headerRow, null, null, everyRow));
    }

    private static Validation<Problem, ClassList> Of(string source, int position, ListCells cells)
    {
        string Text(int row, int column) => cells.Selection.Column(column).Values.Text(cells.Selection.Column(column).Codes[row]);

        // Files that were joined end to end repeat their header.
        ClassRow[] rows =
        [
            .. cells
                .Rows.Select(row => cells.Names.Select((_, column) => Text(row, column).Trim()).ToArray())
                .Where(row => row.Any(cell => cell != "") && !row.SequenceEqual(cells.Names, StringComparer.OrdinalIgnoreCase))
                .Select(row => new ClassRow(Student.Written(row[position]), row)),
        ];
        bool IsTotals(ClassRow row) =>
            (Totals.Label(row.Student.Name) == TotalsLabel.Plain || Totals.IsMean(row.Student.Name))
            && (row.Cells.Length == 1 || row.Cells.Count(cell => cell != "") > 1);
        var end = Math.Max(1, Array.FindLastIndex(rows, row => !IsTotals(row)) + 1);
        return rows.Any(row => row.Student.Name != "")
            ? new ClassList(source, cells.Names, rows[..end])
            {
                Doubts = end < rows.Length ? [Warnings.TotalsOfClass(source, rows[end..].Select(row => row.Student.Name))] : [],
            }
            : Problems.NoInformation($"{source} names no student.", "Give each a row, with a name or number under student.");
    }
}
