namespace Epi;

/// <summary>How estimates are described, alone and as rows of a table.</summary>
internal static class EstimateLayout
{
    public static string Value(Estimate estimate) => Digits.Of(estimate.Value, estimate.Upper - estimate.Lower);

    public static string Limits(Estimate estimate) =>
        $"{Digits.Of(estimate.Lower, estimate.Upper - estimate.Lower)} to "
        + $"{Digits.Of(estimate.Upper, estimate.Upper - estimate.Lower)}";

    public static string IntervalTitle(double level) => $"{Digits.Level(level)} CI";

    public static GridColumn[] Columns(double level, string first = "Measure") =>
        [GridColumn.Words(first), new("Value"), new(IntervalTitle(level)), GridColumn.Words("Method")];

    public static Cell[] Row(string title, Estimate estimate) =>
        [
            title,
            new(Value(estimate), estimate.Value) { OnPaper = OnPaper(estimate, estimate.Value) },
            new(Limits(estimate), estimate.Lower, estimate.Upper) { OnPaper = LimitsOnPaper(estimate) },
            estimate.Method.Name(),
        ];

    public static string WithUnit(string title, Estimate? estimate) =>
        estimate?.PerText is { } unit ? $"{title} ({unit})" : title;

    public static IEnumerable<Block> Alone(Estimate estimate)
    {
        var title = estimate.Measure.Title() + estimate.Context.SubjectOf(estimate.Measure);
        yield return new Paragraph($"{title}: {Sentence(estimate, Value(estimate), Limits(estimate))}", Strong: true)
        {
            OnPaper = $"{title}: {Sentence(estimate, OnPaper(estimate, estimate.Value), LimitsOnPaper(estimate))}",
            AsTable = () => new(Columns(estimate.Level), [Row(WithUnit(title, estimate), estimate)]),
        };
        if (estimate.PerUnit is { Multiple: 1 } unit)
        {
            var larger = ReadableUnit(unit, Math.Max(Math.Abs(estimate.Lower), Math.Abs(estimate.Upper)));
            var scaled = estimate.Per(unit, larger);
            if (larger != unit)
                yield return new Paragraph($"That is {Value(scaled)} {larger.PerPerson} ({Limits(scaled)}).");
        }

        foreach (var block in Origin(estimate))
            yield return block;
        if (estimate.Counts is { } counts)
            yield return new Paragraph($"{Digits.Short(counts.Observed)} observed, {Digits.Of(counts.Expected)} expected.");
        if (estimate.Before is { } before)
            yield return new Paragraph($"Before correction it was {Digits.Of(before)}.");
        if (estimate.Strata is { } strata)
            yield return strata.Grid;
    }

    /// <summary>What an estimate from a table was given.</summary>
    public static IEnumerable<Block> Origin(Estimate estimate) =>
        estimate.From is { } counts ? [new Paragraph($"From {counts()}.")] : [];

    /// <summary>The customary multiple of a unit in which a rate of this size reads well.</summary>
    public static TimeUnit ReadableUnit(TimeUnit unit, double rate) =>
        new(
            unit.Calendar,
            rate switch
            {
                0 or >= 0.1 => 1,
                >= 1e-3 => 1000,
                >= 1e-6 => 100_000,
                _ => 1_000_000,
            }
        );

    /// <summary>Estimates of rates in the unit in which the largest reads well.</summary>
    public static Func<Estimate, Estimate> Readable(IEnumerable<Estimate> all)
    {
        var largest = all.Max(e => (double?)Math.Max(Math.Abs(e.Lower), Math.Abs(e.Upper))) ?? 0;
        return e => e.PerUnit is { Multiple: 1 } unit ? e.Per(unit, ReadableUnit(unit, largest)) : e;
    }

    /// <summary>A value or a limit as <see cref="Paper"/> rounds it. A narrow interval keeps the digits that show its width.</summary>
    private static string OnPaper(Estimate estimate, double x)
    {
        var width = estimate.Upper - estimate.Lower;
        if (estimate.Measure.Definition().IsShare && estimate.PerText is null)
            return width < 0.005 ? $"{Digits.Of(100 * x, 100 * width)}%" : $"{(x < 0 ? "-" : "")}{Digits.Percent(Math.Abs(x))}";

        // A limit of 0.998 must not read as 1.00.
        var isPlainRatio = estimate.Measure.IsRatio() && width >= 0.1 && x is not (>= 0.995 and < 1);
        return isPlainRatio ? Digits.Ratio(x) : Digits.Of(x, width);
    }

    private static string LimitsOnPaper(Estimate estimate) =>
        $"{OnPaper(estimate, estimate.Lower)} to {OnPaper(estimate, estimate.Upper)}";

    private static string Sentence(Estimate estimate, string value, string limits) =>
        $"{value}{(estimate.PerText is { } unit ? " " + unit : "")} "
        + $"({(estimate.IsPrediction ? Phrases.Interval(estimate) : IntervalTitle(estimate.Level))} {limits}, {estimate.Method.Name()})";
}
