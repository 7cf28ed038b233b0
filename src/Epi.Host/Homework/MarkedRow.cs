using Epi.Host.Lessons;
using LanguageExt;

namespace Epi.Host.Homework;

/// <summary>An exercise, and the verdict on a student's answer to it, or null if they gave none.</summary>
internal sealed record MarkedAnswer(Exercise Exercise, Verdict? Verdict)
{
    public string Text =>
        Verdict switch
        {
            null => "unanswered",
            { Kind: VerdictKind.Right } => "right",
            { Kind: VerdictKind.Wrong } => "wrong",
            { Kind: VerdictKind.Slip } => $"wrong: {Verdict.Comment}",
            _ => $"unclear: {Verdict.Comment}",
        };
}

/// <summary>One row of answers, marked.</summary>
internal sealed partial record MarkedRow(Student Student, MarkedAnswer[] Marks)
{
    public int Score => Marks.Count(mark => mark.Verdict is { IsRight: true });

    /// <summary>Whether it looks like the answers to other numbers: several are given, and none is right or a known slip.</summary>
    public bool FitsNothing
    {
        get
        {
            var worked = Marks.Where(mark => !mark.Exercise.IsCount).Select(mark => mark.Verdict).OfType<Verdict>().ToArray();
            return worked.Length > 1 && worked.All(verdict => verdict.Kind == VerdictKind.Wrong);
        }
    }

    /// <summary>Marks each row of the list against the key at the same place.</summary>
    public static Validation<Problem, MarkedRow[]> Of(ClassList answers, IReadOnlyList<Key> keys)
    {
        var columns = answers.Columns.Index().ToLookup(column => NumberOf(column.Item), column => column.Index);
        if (columns.FirstOrDefault(same => same.Key is not null && same.Count() > 1) is { Key: { } twice })
            return Problems.UnclearValues($"{answers.Source} has several columns for exercise {twice}.", "Keep one.");

        MarkedAnswer MarkOf(ClassRow row, Exercise exercise) =>
            new(exercise, Judge(exercise, columns[exercise.Number].Select(column => row.Cells[column]).FirstOrDefault("")));
        return answers
            .Rows.Zip(keys, (row, key) =>
                new MarkedRow(row.Student, [.. key.Exercises.Select(exercise => MarkOf(row, exercise))])
            )
            .ToArray();
    }

    /// <summary>The exercise that a column is for: 2 for "2", "Q2" or "Exercise 2".</summary>
    public static int? NumberOf(string column) =>
        Numbered().Match(column) is { Success: true } match
            ? int.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture)
            : null;

    // What a student wrote is never run.
    private static Verdict? Judge(Exercise exercise, string typed)
    {
        if (Notation.IsMissing(typed) || !typed.Any(letter => char.IsLetterOrDigit(letter) || letter == '∞'))
            return null;

        return Marking.Of(exercise, typed) ?? new(VerdictKind.Unclear, $"{Words.Quote(typed)} is not one number.");
    }

    [GeneratedRegex(
        @"^((q|question|ex|exercise|answer|άσκηση|ερώτηση)[ ._]*)?(?<number>[0-9]{1,3})(\.0?)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Numbered();
}
