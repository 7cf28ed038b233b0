namespace Epi;

/// <summary>Each row's cases and person-time.</summary>
internal sealed record RateRows(double[] Cases, double[] Times);

/// <summary>The column of each row's person-time, and the unit that it is said to be in, which the caller checks.</summary>
internal sealed record TimeColumn(string? Name, Given<TimeAmount> Unit)
{
    /// <summary>What <c>SplitRows</c> calls each piece's cases.</summary>
    public const string PieceCases = "cases";

    public NamedColumn Column => new(Name);

    public static string PieceTime(Calendar unit) => $"person-{new TimeUnit(unit).Plural}";

    public Traced<RateRows> Read(Selection rows, Variable outcome, Traced<double[]> cases) =>
        (cases, rows.Times(Name)).Then<double[], double[], RateRows>(
            (counts, times) =>
            {
                if (TimeAmount.CheckPositive(Unit) is not { IsSuccess: true } unit)
                    return new RateRows(counts, times);
                var use = new AsRate(rows, outcome, counts, Column, times, unit.Unwrap());
                Code?[] settled = [use.AreGroups ? Code.UnusedCounts : null, ArePieces(rows, outcome) ? Code.SplitRows : null];
                return Traces.Of(new RateRows(counts, times)).And(new() { Settled = [.. settled.OfType<Code>()] }).As(_ => use);
            }
        );

    // The other columns of split rows repeat for each person. These two, and those made from them, do not.
    private bool ArePieces(Selection rows, Variable outcome)
    {
        IEnumerable<string> Sources(Variable variable) =>
            rows
                .List.ColumnsOf(variable)
                .Unwrap()
                .SelectMany(position => rows.Column(position).MadeFrom.Append(rows.List.Columns[position]));
        return Sources(outcome).Contains(PieceCases)
            && Sources(Column).Intersect(Enum.GetValues<Calendar>().Select(PieceTime)).Any();
    }
}
