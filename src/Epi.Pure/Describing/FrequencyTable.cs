namespace Epi;

/// <summary>One value of a variable, and how often it occurs.</summary>
public sealed record Frequency
{
    internal Frequency(string name, long count, double share) => (Name, Count, Share) = (name, count, share);

    /// <summary>The value.</summary>
    public string Name { get; }

    /// <summary>The rows that hold it.</summary>
    public long Count { get; }

    /// <summary>Their share of the rows that have a value. In a sample it is weighted.</summary>
    public double Share { get; }

    /// <summary>The sum of their sampling weights, or else their count.</summary>
    internal double Weight { get; init; }
}

/// <summary>How often each value of a variable occurs.</summary>
public sealed partial record FrequencyTable : Finding, IHasDerivation, IHasSentences
{
    private const int MostShown = 40;
    private const int MostExplained = 12;

    internal FrequencyTable(Frequency[] rows, long missing, Context context) =>
        (Rows, Missing, Context) = (rows, missing, context);

    /// <summary>The values that occur, in the order that <c>By</c> gives them.</summary>
    public IReadOnlyList<Frequency> Rows { get; }

    /// <summary>The rows that have a value.</summary>
    public long Total => Rows.Sum(row => row.Count);

    /// <summary>The rows that have none.</summary>
    public long Missing { get; }

    internal bool IsWeighted { get; private init; }

    internal string Title => "Frequencies" + Context.Subject;

    Derivation IHasDerivation.Derivation
    {
        get
        {
            var rows = IsWeighted ? "weight of the rows" : "rows";
            var total = Expr.Input("n", $"{rows} that have a value", Rows.Sum(row => row.Weight));
            Expr Share(Frequency row, int i) =>
                (Expr.Input($"x{i + 1}", $"{rows} with {Words.Quote(row.Name)}", row.Weight) / total).Called(
                    $"p{i + 1}",
                    $"share with {Words.Quote(row.Name)}"
                );
            return new(
                Title,
                [.. Rows.Take(MostExplained).Select(Share)],
                [new("Rows with no value are in no share.", "By definition")],
                [.. Blocks()]
            );
        }
    }

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            if (Rows.MaxBy(row => row.Share) is not { } top)
                return Problems.NothingTo("interpret");
            string[] commonest = [.. Rows.Where(row => row.Share == top.Share).Select(row => Words.Quote(row.Name))];
            return new Interpretation(
                $"Of {Words.Counted(Total, "row")} with a value of \"{Context.Outcome}\", the commonest "
                    + $"{(commonest.Length == 1 ? "was" : "were")} {Words.Some(commonest, 4)}, at {Digits.Percent(top.Share)}{(commonest.Length == 1 ? "" : " each")}.",
                $"These shares {(IsWeighted ? "are weighted" : "describe the rows themselves")}. For one with its interval, use Prevalence."
            );
        }
    }

    internal static Validation<Problem, FrequencyTable> Of(
        Validation<Problem, LineList> list,
        Variable? given,
        SampleWeights? sample = null
    )
    {
        var variable = Variable.OrUnnamed(given);
        return list.Then(l => Selection.For(l, variable))
            .Then(rows =>
                rows.Read(Levels.Of(variable, rows), (read, levels) =>
                    Of(read, variable, sample?.Inside(levels) ?? levels, sample)
                )
            );
    }

    private protected override IEnumerable<Block> Body()
    {
        Cell[] Line(Frequency row) => [row.Name, row.Count, Cell.Percent(row.Share)];
        Cell[][] totals =
        [
            ["Total", Total, Total == 0 ? Cell.Blank : Cell.Percent(1)],
            ["Missing", Missing, Cell.Blank],
        ];
        return
        [
            new Heading(Title),
            new Grid(
                [
                    GridColumn.Words(Context.Outcome ?? ""),
                    new(IsWeighted ? "Rows" : "Count"),
                    new(IsWeighted ? "Weighted share" : "Share"),
                ],
                [.. Rows.Select(Line), .. totals.Take(Missing > 0 ? 2 : 1)]
            )
            {
                MostShown = MostShown,
            },
        ];
    }

    private static Validation<Problem, FrequencyTable> Of(Selection rows, Variable variable, Levels levels, SampleWeights? sample)
    {
        var (counts, weights, missing) = (new long[levels.Names.Length], new double[levels.Names.Length], 0L);
        for (var row = 0; row < rows.RowCount; row++)
        {
            var (code, weight) = (levels.Codes[row], sample?.Weights[row] ?? 1);
            if (!rows.Counts(row) || double.IsNaN(weight))
                continue;
            if (code < 0)
                missing += rows.Weight(row);
            else
                (counts[code], weights[code]) = (counts[code] + rows.Weight(row), weights[code] + (weight * rows.Weight(row)));
        }

        var (total, whole) = (counts.Sum(), weights.Sum());
        if (total + missing == 0 || (total > 0 && whole == 0))
            return Problems.EmptyGroup(
                $"{rows.List.Source} has no rows{rows.ContextOf().Subject}{(total > 0 ? " with a weight above 0" : "")}."
            );
        var context = rows.ContextOf(outcome: variable).Warned(sample?.Provenance.Warnings.AsEnumerable() ?? []);
        return new FrequencyTable(
            [
                .. levels
                    .Names.Select((name, i) => new Frequency(name, counts[i], weights[i] / whole) { Weight = weights[i] })
                    .Where(row => row.Count > 0),
            ],
            missing,
            rows.LeavingOut(context, total, rows.Total - total, row => levels.Codes[row] >= 0, rows.Positions)
        )
        {
            IsWeighted = sample is not null,
        };
    }
}
