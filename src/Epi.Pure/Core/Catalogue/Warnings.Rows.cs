namespace Epi;

internal sealed partial class Code
{
    public static readonly Code ManyMissing = new("many-missing", "Many rows were left out");
    public static readonly Code DoubtfulWeights = new("doubtful-weights", "The weights are in doubt");
    public static readonly Code UnusedCounts = new("unused-counts", "Rows of counts were each counted once");
    public static readonly Code OverlappingRows = new("overlapping-rows", "Some people seem to count twice");
    public static readonly Code SplitRows = new("split-rows", "A person has several rows");
    public static readonly Code UnmatchedRows = new("unmatched-rows", "Some rows found no match");
    public static readonly Code DuplicatesDiffer = new("duplicates-differ", "Repeats that differ were dropped");
}

// The warnings about which rows count, and for how much.
internal static partial class Warnings
{
    /// <summary>The warning, if more than a fifth of the rows are left out.</summary>
    public static Warning? ManyMissing(long used, long leftOut, Func<(string Causes, string? Remedy)> why) =>
        4 * leftOut > used && why() is var (causes, remedy)
            ? new(
                Code.ManyMissing,
                $"{leftOut} of {Words.Counted(used + leftOut, "row")} ({Digits.Percent(leftOut / (double)(used + leftOut))}) "
                    + $"{(leftOut == 1 ? "was" : "were")} left out{causes}. The rest may not be like them.",
                remedy
            )
            : null;

    public static Warning CodesAsWeights(Place at, string name) =>
        new(
            Code.DoubtfulWeights,
            $"{at} holds only whole numbers, and was taken for the weights.",
            $"If it names clusters, use ClusteredBy({name}) in the place of Survey. If they are weights, give {at.Code}.Named(\"weight\")."
        );

    public static Warning WeightedByItself(string column) =>
        new(
            Code.DoubtfulWeights,
            $"The rows are weighted by {Words.Quote(column)}, which is also their cases or their time, so it counts twice over.",
            "Rows of counts need no WeightedBy."
        );

    public static Warning UnusedCounts(string source, string name) =>
        new(
            Code.UnusedCounts,
            $"Each row of {source} was counted once, though it has a column {name}.",
            $"If that is how many a row stands for, use WeightedBy({name}) first. If not, Drop it."
        );

    public static Warning CasesBesideControls(Place cases, Place others) =>
        new(
            Code.UnusedCounts,
            $"Each row of {cases.Source} was counted once, though {Words.Quote(cases.Name)} and {Words.Quote(others.Name)} seem to count people.",
            $"To give each its own rows, write list.With(\"is_case\", 1).With(\"people\", {cases.Code})"
                + $".AddRows(list.With(\"is_case\", 0).With(\"people\", {others.Code})).WeightedBy(\"people\")."
        );

    public static Warning OverlappingRows(Place at, string total, string code) =>
        new(
            Code.OverlappingRows,
            $"{at} has {Words.Quote(total)}, whose rows seem to be the totals of the others. If so, everyone counts twice.",
            $"Keep only the totals, with Where({at.Code}.Is({code})), or only the rest, with Where({at.Code}.Is({code}).Not())."
        );

    public static Warning SplitRows(string source, string cases, string time) =>
        new(
            Code.SplitRows,
            $"These rows are pieces of follow-up. A person has one in each band, and the columns of {source} repeat in each, so "
                + $"those count people, events and time more than once.",
            $"Give \"{cases}\" and \"{time}\" to Rates, RateCohort or Poisson."
        );

    /// <summary>Each part says which rows had no partner, if any. Lost leading zeros may explain some of them.</summary>
    public static Warning? Unmatched(
        string lead,
        string joiner,
        string?[] parts,
        Func<(int Rows, string Name, string Code)?> lostZeros
    )
    {
        if (string.Join(joiner, parts.OfType<string>()) is not [_, ..] said)
            return null;
        return lostZeros() is var (rows, name, code)
            ? new(
                Code.UnmatchedRows,
                $"{lead} {said}. Lost leading zeros would explain {rows} of them.",
                $"To match by value, give both lists With({name}, {code} + 0)."
            )
            : new(Code.UnmatchedRows, $"{lead} {said}.");
    }

    public static Warning DuplicatesDiffer(string source, string rows, string key, List<string> columns, string code) =>
        new(
            Code.DuplicatesDiffer,
            $"In {source}, Distinct dropped {rows} as repeating an earlier {key}, though not as copies: they differ in "
                + $"{Words.SomeQuoted(columns, 4)}.",
            $"To see them, use Duplicates({code}); to choose which is kept, SortBy first."
        );

    public static Warning RowNames(string source) =>
        new(
            Code.DoubtfulInput,
            $"The first column of {source} has no name, and may only number the rows, so that no two are alike.",
            "Name the columns that make a row a repeat, as in Distinct(\"id\")."
        );
}
