namespace Epi;

/// <summary>Two numbers or two dates compared in each row. The sign is one of ≥ &gt; ≤ &lt;.</summary>
internal sealed record Comparison(Variable Left, char Sign, Variable Right) : Predicate
{
    /// <summary>The other end of a range that this is one end of.</summary>
    public Variable? OtherEnd { get; init; }

    internal override IEnumerable<Variable> Parts => [Left, Right];

    internal override string Label => $"{Left.Label} {Sign} {Right.Label}";

    internal override string Code => $"({Left.Code} {Sign switch { '≥' => ">=", '≤' => "<=", _ => $"{Sign}" }} {Right.Code})";

    public static Comparison Of(Variable? left, char sign, Variable? right) =>
        new(GivenDate.OrColumn(left), sign, GivenDate.OrColumn(right));

    internal override Traced<Truth[]> Answer(Selection rows)
    {
        if (Right is Constant { Number: { } cut })
            return (
                Check.Finite(cut, $"The cut for {Words.Quote(Left.Label)}").Traced(),
                rows.AsNumbers(Left, cut, (OtherEnd as Constant)?.Number ?? cut)
            ).To((_, left) => Against(left, cut));
        return (Left.Evaluate(rows), Right.Evaluate(rows)).Then(
            (left, right) =>
            {
                if (!left.Values.LooksLikeDates && !right.Values.LooksLikeDates)
                    return (rows.AsNumbers(Left, left), rows.AsNumbers(Right, right)).To(OfNumbers);

                // A number against dates gets the problem that says how to compare dates.
                var fitting = Left is Constant ? rows.AsNumbers(Right, right) : right;
                return fitting.Then(_ => OfDates(rows, left, right));
            }
        );
    }

    private Truth Of(double x, double y)
    {
        if (double.IsNaN(x) || double.IsNaN(y))
            return Truth.Missing;
        if (x == y)
            return Answers.Of(Sign is '≥' or '≤');
        return Answers.Of(Sign is '≥' or '>' ? x > y : x < y);
    }

    // Rounding is slow, and matters only where the two are nearly equal.
    private Truth Of(double x, double y, ColumnValues worked) =>
        Math.Abs(x - y) <= 1e-10 * Math.Abs(y) ? Of(worked.AtCut(x), worked.AtCut(y)) : Of(x, y);

    private Truth[] Against(ColumnData column, double cut) =>
        column.ForEachRow(Array.ConvertAll(column.Values.Numbers, x => Of(x, cut, column.Values)));

    private Truth[] OfNumbers(ColumnData left, ColumnData right)
    {
        var (x, y) = (left.ForEachRow(left.Values.Numbers), right.ForEachRow(right.Values.Numbers));
        var worked = left.Values is WorkedNumbers ? left.Values : right.Values;
        return Each(x.Length, row => Of(x[row], y[row], worked));
    }

    // A date with no time of day stands for the whole day.
    private Traced<Truth[]> OfDates(Selection rows, ColumnData left, ColumnData right) =>
        rows.AsDates([Left, Right], [left, right])
            .Then(dates =>
                dates.All(side => side.HasClock)
                    ? rows.OnOneScale([Left, Right], dates)
                    : Array.ConvertAll(dates, side => side.Days)
            )
            .To(times => Each(rows.RowCount, row => Of(times[0][row], times[1][row])));

    private static Truth[] Each(int count, Func<int, Truth> answer)
    {
        var answers = new Truth[count];
        for (var row = 0; row < count; row++)
            answers[row] = answer(row);
        return answers;
    }
}

/// <summary>Whether a number or a date lies between two others, or on either.</summary>
internal sealed record InRange(Variable Inner, Variable Low, Variable High) : Predicate
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => $"{Inner.Label} from {Low.Label} to {High.Label}";

    internal override string Code => $"{Inner.Code}.Between({Low.Code}, {High.Code})";

    private bool IsBackward =>
        (Low, High) switch
        {
            (Constant low, Constant high) => low.Number > high.Number,
            _ => Moment.TryGiven(Low.Label)?.Day > Moment.TryGiven(High.Label)?.Day,
        };

    internal override Traced<Truth[]> Answer(Selection rows) =>
        IsBackward
            ? Problems.OutOfRange($"Nothing lies from {Low.Label} to {High.Label}.", "Give the lower end first.")
            : new Comparison(Inner, '≥', Low) { OtherEnd = High }
                .And(new Comparison(Inner, '≤', High) { OtherEnd = Low })
                .Answer(rows);
}
