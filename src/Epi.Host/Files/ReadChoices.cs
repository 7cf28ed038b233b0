using LanguageExt;

namespace Epi.Host.Files;

/// <summary>The options of <c>Read</c>, checked. What is null is guessed.</summary>
internal sealed record ReadChoices(
    Conventions Conventions,
    string? Sheet,
    char? Separator,
    Encoding? Encoding,
    int? HeaderRow,
    int? LastRow,
    IReadOnlySet<int>? SkipRows,
    IReadOnlySet<int>? KeepRows
)
{
    public static Validation<Problem, ReadChoices> Of(
        Validation<Problem, Conventions> conventions,
        string? sheet,
        string? separator,
        string? encoding,
        int? headerRow,
        int? lastRow,
        IEnumerable<int>? skipRows,
        IEnumerable<int>? keepRows
    )
    {
        var problems = new List<Problem>(conventions.Faults());
        if (separator is "tab" or "\\t")
            separator = "\t";
        if (separator is not null && !(separator is [var mark] && Separators.CanBe(mark)))
        {
            problems.Add(
                Problems.OutOfRange(
                    $"separator is {Words.Quote(separator)}.",
                    "Give one sign, such as \",\", \";\", \"|\", \" \" or \"\\t\" for a tab."
                )
            );
        }

        var named = encoding is null ? null : CodePages.Named(encoding);
        if (encoding is not null && named is null)
        {
            problems.Add(
                Problems.Unsupported(
                    $"There is no encoding {Words.Quote(encoding)}.",
                    "Give one such as \"utf-8\", \"utf-16\", \"windows-1252\" (Western) or \"windows-1253\" (Greek)."
                )
            );
        }

        const string Numbering = "Number the rows as a spreadsheet does, from 1.";
        if (headerRow < 0)
            problems.Add(Problems.OutOfRange("headerRow", headerRow.Value, "0 or more", Numbering));
        if (lastRow < Math.Max(1, headerRow ?? 1))
            problems.Add(Problems.OutOfRange("lastRow", lastRow.Value, "no earlier than the header", Numbering));
        return problems.Count > 0
            ? Checked.Fail<ReadChoices>(problems)
            : new ReadChoices(
                conventions.Unwrap(),
                sheet,
                separator?[0],
                named,
                headerRow,
                lastRow,
                skipRows?.ToHashSet(),
                keepRows?.ToHashSet()
            );
    }

    public bool Skips(long row) => SkipRows?.Contains((int)row) == true;

    public bool Keeps(long row) => KeepRows?.Contains((int)row) == true;
}
