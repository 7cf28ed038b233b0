namespace Epi;

internal sealed partial class Code
{
    public static readonly Code PossiblePeople = new("possible-people", "People may be above the header");
    public static readonly Code PossibleTotals = new("possible-totals", "Totals may count as people");
    public static readonly Code PossibleNotes = new("possible-notes", "Notes may count as people");
    public static readonly Code ShortRows = new("short-rows", "Some rows lack fields");
    public static readonly Code OtherSheets = new("other-sheets", "There are other sheets");
    public static readonly Code UncalculatedFormulas = new("uncalculated-formulas", "Formulas count as missing");
    public static readonly Code MixedEncoding = new("mixed-encoding", "The text is in two encodings");
    public static readonly Code UnsureEncoding = new("unsure-encoding", "The encoding is a guess");
    public static readonly Code UnusedWeights = new("unused-weights", "The file's weights were not used");
    public static readonly Code RepeatedStudents = new("repeated-students");
    public static readonly Code NoStudent = new("no-student");
    public static readonly Code AbsentColumns = new("absent-columns");
    public static readonly Code OtherNumbers = new("other-numbers");
}

// The warnings about how a file was read, a class's file of answers among them.
internal static partial class Warnings
{
    private const string SkipOrKeep = "To leave rows out, give Read their numbers as skipRows; to confirm them, as keepRows.";

    public static Warning PossiblePeople(string file, long header, string rows) =>
        new(
            Code.PossiblePeople,
            $"In {file}, row {header} was taken for the header, so that {rows} may be people who are not counted.",
            "Give Read the header's number as headerRow, or 0 if there is none."
        );

    public static Warning PossibleTotals(string file, string rows) =>
        new(Code.PossibleTotals, $"In {file}, {rows} may hold totals, but counted as people.", SkipOrKeep);

    public static Warning PossibleNotes(string file, string rows) =>
        new(Code.PossibleNotes, $"In {file}, {rows} may hold notes, but counted as people.", SkipOrKeep);

    public static Warning ShortRows(string file, string rows) =>
        new(Code.ShortRows, $"In {file}, fields are lacking at the end of {rows}, and count as missing.");

    public static Warning OtherSheets(string sheet, string[] others) =>
        new(
            Code.OtherSheets,
            $"The sheet {Words.Quote(sheet)} was read.",
            $"For {Words.SomeQuoted(others, 8)}, give Read the name, as in sheet: {Words.Quote(others[0])}."
        );

    public static Warning Uncalculated(string file, string[] columns) =>
        new(
            Code.UncalculatedFormulas,
            $"In {file}, formulas{(columns is [] ? "" : $" in {Words.SomeQuoted(columns, 5)}")} were never calculated, and count as missing.",
            "Open it in a spreadsheet, have it calculate them all, and save it."
        );

    public static Warning MixedEncoding(string file, string other) =>
        new(
            Code.MixedEncoding,
            $"Some text in {file} is not UTF-8, and was read as {other}.",
            "If it looks wrong, give Read the encoding."
        );

    public static Warning UnsureEncoding(string file, string guess) =>
        new(
            Code.UnsureEncoding,
            $"The text of {file} was read as {guess}, which is only a guess.",
            $"If it looks right, give Read encoding: \"{guess}\"; if not, another, such as \"windows-1250\", \"windows-1251\" or \"shift_jis\"."
        );

    public static Warning UnusedWeights(string file, string column) =>
        new(
            Code.UnusedWeights,
            $"SPSS weights {file} by {Words.Quote(column)}, and Epi does so only if asked.",
            "Use WeightedBy for counts, or Survey for sampling weights."
        );

    public static Warning RepeatedStudents(IEnumerable<string> names) =>
        new(Code.RepeatedStudents, $"More than one row for {Words.SomeQuoted(names, int.MaxValue)}. Each row is marked.");

    public static Warning NoStudent(int rows) =>
        new(Code.NoStudent, $"No student is named in {Words.Counted(rows, "row")}, so there is no key to mark by.");

    public static Warning TotalsOfClass(string file, IEnumerable<string> names) =>
        new(
            Code.NoStudent,
            $"At the foot of {file}, {Words.SomeQuoted(names, 4)} was not taken for a student.",
            "If it is one, move its row up."
        );

    public static Warning AbsentColumns(string file, string[] numbers) =>
        new(Code.AbsentColumns, $"{file} has no column {Words.List(numbers, "or")}, so that counts as unanswered.");

    public static Warning OtherNumbers(string[] students, bool areMost) =>
        areMost
            ? new(
                Code.OtherNumbers,
                "Most rows fit no answer and no slip.",
                "Check that the lesson and the secret are those of the sheets."
            )
            : new(
                Code.OtherNumbers,
                $"The answers of {Words.SomeQuoted(students, 10)} fit no answer and no slip.",
                "Check each name against its sheet, since the numbers depend on it."
            );
}
