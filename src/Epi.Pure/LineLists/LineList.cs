namespace Epi;

/// <summary>
/// A table of records, one row for each person. It is never changed: <c>Where</c>, <c>With</c> and the other steps give a new
/// list, and nothing is worked out until a result is wanted.
/// </summary>
public sealed record LineList : Printable
{
    internal LineList(RowStep step) => Step = step;

    /// <summary>Where the rows come from, such as a file's name.</summary>
    public string Source => Step.Origin.Name;

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns => Step.Names.All;

    /// <summary>The last of the steps that made the list. Each knows the list before it.</summary>
    internal RowStep Step { get; init; }

    /// <summary>The conditions that its rows meet, to say whom a result is about.</summary>
    internal Condition[] Filters { get; init; } = [];

    /// <summary>The column that says how many times each row counts.</summary>
    internal string? Weight { get; init; }

    /// <summary>Whether it is a survey's, whose design says how many each row stands for.</summary>
    internal bool HasSamplingWeights { get; init; }

    /// <summary>Whether the user has said which rows are one person's, so that a repeated identifier is no cause for doubt.</summary>
    internal bool MayRepeat { get; init; }

    /// <summary>Its steps, from the last back to its origin.</summary>
    internal IEnumerable<RowStep> Steps
    {
        get
        {
            for (var step = Step; step is not null; step = (step as NextStep)?.Before.Step)
                yield return step;
        }
    }

    internal int? WeightPosition => Weight is null ? null : Find(Weight).Unwrap();

    /// <summary>The list of a source's rows, if every column that its conventions name is there.</summary>
    internal static Validation<Problem, LineList> Of(RowSource source)
    {
        var list = new LineList(new SourceRows(source));
        var named = source.Conventions.Missing.Select(code => code.Column).OfType<string>().ToArray();
        return named is [] ? list : list.Find(named).To(_ => list);
    }

    /// <summary>The position of the one column that has this name.</summary>
    internal Validation<Problem, int> Find(string? name)
    {
        if (string.IsNullOrWhiteSpace(name))
            return Problems.Missing("A column's name");
        return Step.Names.PositionsOf(name) switch
        {
            [var one] => one,
            [] => Problems.UnknownColumn($"{Source} has no column {Words.Quote(name)}.", Suggestion(name)),
            var many => Problems.UnclearValues(
                $"In {Source}, columns {Words.Some([.. many.Select(i => Digits.Count(i + 1))], 5)} share the name "
                    + $"{Words.Quote(name)}.",
                many.DistinctBy(i => Columns[i]).Count() == many.Length
                    ? $"Write it to the letter: {Words.List(many.Select(i => Words.Quote(Columns[i])), "or")}."
                    : "Give each a name of its own."
            ),
        };
    }

    internal Validation<Problem, int[]> Find(IEnumerable<string?> names) => names.Select(Find).Every();

    /// <summary>The positions of the columns that these variables name.</summary>
    internal Validation<Problem, int[]> ColumnsOf(params IEnumerable<Variable> variables) =>
        Find(variables.SelectMany(variable => variable.ColumnNames));

    internal Validation<Problem, Printable> Shown =>
        Step.Origin is MadeRows { IsSummary: true }
            ? FirstRows.Whole(this).To(Printable (rows) => rows)
            : Description.Of(this).To(Printable (summary) => summary);

    internal override IEnumerable<Block> Blocks() =>
        Shown.Match(shown => shown.Blocks(), problems => problems.Select(Block (problem) => problem.Note));

    private string Suggestion(string name)
    {
        if (name.AsSpan().ContainsAny("<>=") && !Columns.Any(column => column.AsSpan().ContainsAny("<>=")))
            return "A condition is not written in quotes, but as in Column(\"age\") > 15 or Column(\"sex\").Is(\"F\").";
        var named = Columns.Where(column => column != "").ToArray();
        return Words.Nearest(name, named) switch
        {
            null => "Put the columns' names in the first row.",
            var (word, slips) when slips <= Math.Max(1, name.Length / 3) => $"Did you mean {Words.Quote(word)}?",
            var (word, _) => $"The nearest is {Words.Quote(word)}. "
                + $"The columns are {Words.SomeQuoted(named, 12)}.{Step.Origin.Source?.Doubts}",
        };
    }
}
