namespace Epi;

/// <summary>One value of a variable, and how often it occurs.</summary>
public sealed record Frequency
{
    internal Frequency(string name, long count, double share) => (Name, Count, Share) = (name, count, share);

    /// <summary>The value.</summary>
    public string Name { get; }

    /// <summary>The rows that hold it.</summary>
    public long Count { get; }

    /// <summary>Their share of the rows that have a value.</summary>
    public double Share { get; }
}

/// <summary>How often each value of a variable occurs.</summary>
[EqualByValue]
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

    internal string Title => "Frequencies" + Context.Subject;

    Derivation IHasDerivation.Derivation
    {
        get
        {
            var total = Expr.Input("n", "rows that have a value", Total);
            Expr Share(Frequency row, int i) =>
                (Expr.Input($"x{Digits.Count(i + 1)}", $"rows with {Words.Quote(row.Name)}", row.Count) / total).Called(
                    $"p{Digits.Count(i + 1)}",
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
                "These shares describe the rows themselves. For one with its interval, use Prevalence."
            );
        }
    }

    internal static Validation<Problem, FrequencyTable> Of(Validation<Problem, LineList> list, Variable? given)
    {
        var variable = Variable.OrUnnamed(given);
        return list.Then(l => Selection.For(l, variable))
            .Then(rows => Levels.Of(variable, rows).Then(levels => Of(rows, variable, levels)));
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
                [GridColumn.Words(Context.Outcome ?? ""), new("Count"), new("Share")],
                [.. Rows.Select(Line), .. totals.Take(Missing > 0 ? 2 : 1)]
            )
            {
                MostShown = MostShown,
            },
        ];
    }

    private static Validation<Problem, FrequencyTable> Of(Selection rows, Variable variable, Levels levels)
    {
        var (counts, missing) = (new long[levels.Names.Length], 0L);
        for (var row = 0; row < rows.RowCount; row++)
        {
            if (!rows.Counts(row))
                continue;
            if (levels.Codes[row] < 0)
                missing += rows.Weight(row);
            else
                counts[levels.Codes[row]] += rows.Weight(row);
        }
        var total = counts.Sum();
        if (total + missing == 0)
            return Problems.EmptyGroup($"{rows.List.Source} has no rows{rows.ContextOf().Subject}.");
        return new FrequencyTable(
            [
                .. levels
                    .Names.Zip(counts, (name, count) => new Frequency(name, count, count / (double)total))
                    .Where(row => row.Count > 0),
            ],
            missing,
            rows.LeavingOut(
                rows.ContextOf(outcome: variable),
                total,
                rows.Total - total,
                row => levels.Codes[row] >= 0,
                rows.Positions
            )
        );
    }
}
