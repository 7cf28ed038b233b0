using Epi.Host.Lessons;

namespace Epi.Host.Homework;

/// <summary>A slip, and how many students made it.</summary>
internal sealed record CommonSlip(int Exercise, int Students, string Why);

/// <summary>How a class did. The public properties are the fields of its JSON.</summary>
internal sealed record ClassMarks : Printable
{
    private const int MostSlips = 5;

    private readonly ClassList answers;
    private readonly MarkedRow[] rows;
    private readonly int exercises;

    public ClassMarks(string lesson, ClassList answers, MarkedRow[] rows) =>
        (Lesson, this.answers, this.rows, exercises) = (lesson, answers, rows, rows.Max(row => row.Marks.Length));

    public string Lesson { get; }

    public IReadOnlyList<CommonSlip> Slips =>
        [
            .. Named
                .SelectMany(row => row.Marks)
                .Where(mark => mark.Verdict?.Kind == VerdictKind.Slip)
                .CountBy(mark => (mark.Exercise.Number, mark.Verdict!.Comment))
                .Select(slip => new CommonSlip(slip.Key.Number, slip.Value, slip.Key.Comment))
                .OrderByDescending(slip => slip.Students)
                .ThenBy(slip => slip.Exercise),
        ];

    public IReadOnlyList<string> Repeated => [.. answers.Repeats.Select(same => same[0].Student.Name)];

    /// <summary>A row for each row of answers, for the file of marks.</summary>
    internal Grid Table
    {
        get
        {
            Cell[] Row(MarkedRow row) =>
                row.Student.Name == ""
                    ? ["", Cell.Blank, .. Numbers.Select(_ => new Cell("no student"))]
                    :
                    [
                        row.Student.Shown,
                        row.Score,
                        .. Numbers.Select(number => new Cell(row.Marks.ElementAtOrDefault(number - 1)?.Text ?? "")),
                    ];
            return new(
                [GridColumn.Words("student"), new("score"), .. Numbers.Select(number => GridColumn.Words(Digits.Count(number)))],
                [.. rows.Select(Row)]
            );
        }
    }

    private IEnumerable<int> Numbers => Enumerable.Range(1, exercises);

    private MarkedRow[] Named => Array.FindAll(rows, row => row.Student.Name != "");

    internal override IEnumerable<Block> Blocks()
    {
        yield return new Heading($"{Lesson}. Marks of {Words.Counted(Named.Length, "row")}");
        yield return new Grid(
            [new("Exercise"), new("Right"), new("Known slip"), new("Other wrong"), new("Unclear"), new("Unanswered")],
            [.. Numbers.Select(Tally)]
        );
        if (Slips is not [])
        {
            yield return new Heading("The commonest slips");
            yield return new Grid(
                [new("Exercise"), new("Students"), GridColumn.Words("Slip")],
                [.. Slips.Take(MostSlips).Select(Cell[] (slip) => [slip.Exercise, slip.Students, slip.Why])]
            );
        }

        foreach (var warning in Doubts())
            yield return warning.Note;
    }

    private Cell[] Tally(int number)
    {
        var kinds = Named
            .SelectMany(row => row.Marks)
            .Where(mark => mark.Exercise.Number == number)
            .ToLookup(mark => mark.Verdict?.Kind);
        VerdictKind?[] columns = [VerdictKind.Right, VerdictKind.Slip, VerdictKind.Wrong, VerdictKind.Unclear, null];
        return [number, .. columns.Select(Cell (kind) => kinds[kind].Count())];
    }

    private IEnumerable<Warning> Doubts()
    {
        foreach (var doubt in answers.Doubts)
            yield return doubt;
        if (Repeated is not [])
            yield return Warnings.RepeatedStudents(Repeated);
        if (Named.Length < rows.Length)
            yield return Warnings.NoStudent(rows.Length - Named.Length);
        if (
            Numbers
                .Except(answers.Columns.Select(MarkedRow.NumberOf).OfType<int>())
                .Select(number => Digits.Count(number))
                .ToArray()
            is [_, ..] absent
        )
            yield return Warnings.AbsentColumns(answers.Source, absent);
        if (Named.Where(row => row.FitsNothing).Select(row => row.Student.Name).ToArray() is [_, ..] strays)
            yield return Warnings.OtherNumbers(strays, areMost: 2 * strays.Length > Named.Length);
    }
}
