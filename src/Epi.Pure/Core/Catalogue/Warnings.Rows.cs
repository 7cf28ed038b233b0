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
    /// <summary>What a blank may mean, which decides the advice.</summary>
    public enum Blank
    {
        Unknown,
        Unticked,
        OfDate,
        OfFilter,
    }

    /// <summary>A column or a filter that lacks a value in so many rows.</summary>
    public sealed record Lack(string Name, long Rows, Blank Blank)
    {
        public string[] Columns { get; init; } = [];
    }

    /// <summary>The gaps are in falling order. The remedy is for the first.</summary>
    public static Warning ManyMissing(long used, long leftOut, Lack[] gaps)
    {
        string Cause(Lack gap) =>
            gap.Blank == Blank.OfFilter
                ? $"{gap.Name} is not known in {gap.Rows}"
                : $"{Words.Quote(gap.Name)} is missing in {gap.Rows}";
        var name = gaps is [{ Columns: [var first, ..] }, ..] ? Literals.Text(first) : null;
        return new(
            Code.ManyMissing,
            $"{leftOut} of {Words.Counted(used + leftOut, "row")} ({Digits.Percent(leftOut / (double)(used + leftOut))}) "
                + $"{(leftOut == 1 ? "was" : "were")} left out{(gaps is [] ? "" : $": {Words.Some(Array.ConvertAll(gaps, Cause), 4)}")}. The rest may not be like them.",
            name is null
                ? null
                : gaps[0].Blank switch
                {
                    Blank.Unticked => $"No row says no. If a blank does, end the whole condition with MissingAsNo().",
                    Blank.OfDate =>
                        $"If a blank means that it never happened, fill it in, as in With({name}, Column({name}).OrElse(…)).",
                    _ => $"To compare them, use By(Column({name}).IsMissing()).TableOne(…).",
                }
        )
        {
            About = new(gaps.SelectMany(gap => gap.Columns)),
        };
    }

    public static Warning RepeatedPeople(Place at, string rows, string key) =>
        new(
            Code.OverlappingRows,
            $"{at} repeats in {rows}, and each row was counted as another person.",
            $"See them with Duplicates({key}). Keep one row of each, and check it with OnePer({key}); or use ClusteredBy({key})."
        );

    public static Warning WeightsAsCounts(Place at, string name) =>
        new(
            Code.DoubtfulWeights,
            $"{at} looks like sampling weights, but each row was counted as so many people, which makes every interval far too narrow.",
            $"For sampling weights, use Survey({name}) in the place of WeightedBy."
        );

    public static Warning FilteredDesign(Place clusters, int dropped) =>
        new(
            Code.DoubtfulInput,
            $"{clusters} lost {Words.Counted(dropped, "whole cluster")} to a filter before the design was given, so the intervals are not the survey's.",
            "Give Survey first, and Where after it."
        );

    public static Warning NestedTotals(Place at, string[] totals, string codes) =>
        new(
            Code.OverlappingRows,
            $"{at} has {Words.SomeQuoted(totals, 4)}, whose rows seem to add up some of the others. If so, those people count more than once.",
            $"Keep the rows of one level, as with Where({at.Code}.Is({codes}).Not())."
        );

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
        )
        {
            About = new([column]),
        };

    public static Warning UnusedCounts(string source, string column) =>
        new(
            Code.UnusedCounts,
            $"Each row of {source} was counted once, though it has a column {Literals.Text(column)}.",
            $"If that is how many a row stands for, use WeightedBy({Literals.Text(column)}) first."
        )
        {
            About = new([column]),
        };

    public static Warning CasesBesideControls(Place cases, Place others) =>
        new(
            Code.UnusedCounts,
            $"Each row of {cases.Source} was counted once, though {Words.Quote(cases.Name)} and {Words.Quote(others.Name)} seem to count people.",
            $"To give each its own rows, write list.With(\"is_case\", 1).With(\"people\", {cases.Code})"
                + $".AddRows(list.With(\"is_case\", 0).With(\"people\", {others.Code})).WeightedBy(\"people\")."
        )
        {
            About = new([cases.Name, others.Name]),
        };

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
        Func<(int Rows, string Name, string Code)?> lostZeros,
        IEnumerable<string> keys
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
            {
                About = new(keys),
            }
            : new(Code.UnmatchedRows, $"{lead} {said}.") { About = new(keys) };
    }

    public static Warning DuplicatesDiffer(string source, string rows, string key, List<string> columns, string code) =>
        new(
            Code.DuplicatesDiffer,
            $"In {source}, Distinct dropped {rows} as repeating an earlier {key}, though not as copies: they differ in "
                + $"{Words.SomeQuoted(columns, 4)}.",
            $"To see them, use Duplicates({code}); to choose which is kept, SortBy first."
        )
        {
            About = new(columns),
        };

    public static Warning RowNames(string source) =>
        new(
            Code.DoubtfulInput,
            $"The first column of {source} has no name, and may only number the rows, so that no two are alike.",
            "Name the columns that make a row a repeat, as in Distinct(\"id\")."
        );
}
