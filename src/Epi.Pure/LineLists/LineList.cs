namespace Epi;

/// <summary>
/// A table of records, one row for each person. It is never changed: <c>Where</c> and <c>WeightedBy</c> give a new view of
/// it.
/// </summary>
public sealed record LineList : Printable
{
    private LineList(RowSource rows) => Rows = rows;

    /// <summary>Where the rows come from, such as a file's name.</summary>
    public string Source => Rows.Name;

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns => Rows.ColumnNames;

    internal RowSource Rows { get; }

    internal Condition[] Filters { get; private init; } = [];

    internal string? Weight { get; private init; }

    /// <summary>The list of a source's rows, if every column that its conventions name is there.</summary>
    internal static Validation<Problem, LineList> Of(RowSource rows) =>
        new LineList(rows) is var list && rows.Conventions.Missing is []
            ? list
            : rows.Conventions.Missing.Select(code => code.Column).OfType<string>().Select(list.Find).Every().To(_ => list);

    internal static Validation<Problem, LineList> Where(Validation<Problem, LineList> list, Condition? condition) =>
        list.Then(l =>
            Condition
                .OrUnnamed(condition)
                .ColumnNames.Select(l.Find)
                .Every()
                .To(_ => l with { Filters = [.. l.Filters, condition!] })
        );

    internal static Validation<Problem, LineList> WeightedBy(Validation<Problem, LineList> list, string? column) =>
        list.Then(l =>
            l.Weight is null
                ? l.Find(column).To(_ => l with { Weight = column })
                : Problems.Unsupported(
                    $"The rows are already weighted by {Words.Quote(l.Weight)}.",
                    "Call WeightedBy once, on the list as it was read."
                )
        );

    /// <summary>The position of the one column that has this name.</summary>
    internal Validation<Problem, int> Find(string? name)
    {
        if (string.IsNullOrWhiteSpace(name))
            return Problems.Missing("A column's name");
        return Rows.PositionsOf(name) switch
        {
            [var one] => one,
            [] => Problems.UnknownColumn($"{Source} has no column {Words.Quote(name)}.", Suggestion(name)),
            var many => Problems.UnclearValues(
                $"In {Source}, columns {Words.Some([.. many.Select(i => Digits.Count(i + 1))], 5)} share the name "
                    + $"{Words.Quote(name)}.",
                "Give each a name of its own."
            ),
        };
    }

    internal override IEnumerable<Block> Blocks() =>
        Description
            .Of(this)
            .Match(description => description.Blocks(), problems => problems.Select(Block (problem) => problem.Note));

    private string Suggestion(string name)
    {
        var named = Columns.Where(column => column != "").ToArray();
        return Words.Nearest(name, named) switch
        {
            null => "Put the columns' names in the first row.",
            var (word, slips) when slips <= Math.Max(1, name.Length / 3) => $"Did you mean {Words.Quote(word)}?",
            var (word, _) => $"The nearest is {Words.Quote(word)}. "
                + $"The columns are {Words.Some([.. named.Select(column => Words.Quote(column))], 12)}.{Rows.Doubts}",
        };
    }
}
