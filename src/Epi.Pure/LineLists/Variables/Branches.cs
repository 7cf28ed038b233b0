namespace Epi;

/// <summary>
/// A column that takes the value of the first condition that holds. It is missing where none does, and once a condition on the
/// way is unknown, unless a later <c>IsMissing()</c> holds.
/// </summary>
public sealed record Branches : DerivedColumn
{
    private readonly Items<Branch> branches;
    private readonly Variable? otherwise;

    internal Branches(IEnumerable<Branch> branches, Variable? otherwise = null) =>
        (this.branches, this.otherwise) = (new(branches), otherwise);

    internal override IEnumerable<Variable> Parts =>
        [.. branches.SelectMany(branch => new[] { branch.Condition, branch.Value }), .. new[] { otherwise }.OfType<Variable>()];

    internal override string Label =>
        string.Join(", ", branches.Select(branch => $"{branch.Value.Label} if {branch.Condition.Label}"))
        + (otherwise is null ? "" : $", else {otherwise.Label}");

    internal override string Code =>
        string.Join(".", branches.Select(branch => $"When({branch.Condition.Code}, {branch.Value.Code})"))
        + (otherwise is null ? "" : $".Otherwise({otherwise.Code})");

    internal override Binding Binding => Binding.Sum;

    /// <summary>A further case, for the rows that no earlier one took. A string is text here, and <c>Column(…)</c> a column.</summary>
    /// <example>Read("oswego.csv").Frequencies(When(Column("age") &lt; 15, "child").When(Column("age") &lt; 65, "adult").Otherwise("older"))</example>
    public Branches When(Condition condition, object? value) => new([.. branches, Branch.Of(condition, value)], otherwise);

    /// <summary>The value where every condition is false.</summary>
    /// <example>Read("oswego.csv").Mean(When(Column("age") &gt; 65, 65).Otherwise(Column("age")))</example>
    public DerivedColumn Otherwise(object? value) => new Branches(branches, Constant.Of(value));

    internal override Traced<ColumnData> Evaluate(Selection rows)
    {
        // Yes while no condition has taken a row, Missing once one was unknown for it, and No once it is taken.
        var open = new Truth[rows.RowCount];
        Array.Fill(open, Truth.Yes);
        var (mixture, steps) = (new Mixture(rows.RowCount), new List<Traced<bool>>());
        void Give(Variable value, Func<int, bool> takes)
        {
            var taken = rows.Within(takes);
            var part = value.Evaluate(taken).Then(column => Mixture.Part(taken, value, column));
            steps.Add(part.To(_ => true));
            if (part.Result.IsSuccess)
                mixture.Add(part.Result.Unwrap(), takes);
        }

        foreach (var (condition, value) in branches)
        {
            var least = condition.AsksIfMissing ? Truth.Missing : Truth.Yes;
            var asked = condition.Answer(rows.Within(row => open[row] >= least));
            steps.Add(
                asked.Then(all =>
                    Traces
                        .Of(true)
                        .Warned(IsShadowed(rows, all, row => open[row] >= least) ? Warnings.Shadowed(condition.Label) : null)
                )
            );
            if (asked.Result.IsFail)
                return steps.Every().To(_ => mixture.Build());
            var answers = asked.Result.Unwrap();
            Give(value, row => open[row] >= least && answers[row] == Truth.Yes);
            for (var row = 0; row < open.Length; row++)
            {
                if (open[row] >= least && answers[row] != Truth.No)
                    open[row] = answers[row] == Truth.Yes ? Truth.No : Truth.Missing;
            }
        }
        if (otherwise is not null)
            Give(otherwise, row => open[row] == Truth.Yes);
        return steps.Every().To(_ => mixture.Build());
    }

    // In Stata a later replace wins. A band that is merely empty holds for all of the rows that were taken, and not just some.
    private static bool IsShadowed(Selection rows, Truth[] answers, Func<int, bool> isOpen)
    {
        bool Any(bool open, Truth answer) =>
            Enumerable.Range(0, answers.Length).Any(row => answers[row] == answer && isOpen(row) == open && rows.Counts(row));
        return !Any(open: true, Truth.Yes) && Any(open: false, Truth.Yes) && Any(open: false, Truth.No);
    }
}

internal sealed record Branch(Condition Condition, Variable Value)
{
    public static Branch Of(Condition? condition, object? value) => new(Condition.OrUnnamed(condition), Constant.Of(value));
}
