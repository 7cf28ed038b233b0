namespace Epi;

/// <summary>How an estimate is written, alone and in a table.</summary>
internal static class EstimateLayout
{
    public static string Value(Estimate estimate) => Written(estimate).Value.Text;

    public static Written Written(Estimate e)
    {
        var rounding =
            e.Measure.Definition().IsShare && e.PerText is null ? Rounding.Share
            : e.Measure.IsRatio() ? Rounding.Ratio
            : Rounding.Plain;
        return Written(e.Value, e.Lower, e.Upper, x => $"{new Quantity(x, rounding, e.Upper - e.Lower)}");
    }

    public static Written Written(double value, double lower, double upper, Func<double, Phrase> write) =>
        new(new(write(value), value), new($"{write(lower)} to {write(upper)}", lower, upper), new(lower, upper));

    public static string IntervalTitle(double level) => $"{Digits.Level(level)} CI";

    public static string WithUnit(string title, Estimate? estimate) =>
        estimate?.PerText is { } unit ? $"{title} ({unit})" : title;

    public static IEnumerable<Block> Alone(Estimate estimate)
    {
        var (title, (value, limits, _)) = (
            estimate.Measure.Title() + estimate.Context.SubjectOf(estimate.Measure),
            Written(estimate)
        );
        var interval = estimate.IsPrediction ? Phrases.Interval(estimate) : IntervalTitle(estimate.Level);
        yield return View.Statement(
            $"{title}: {value.Words}{(estimate.PerText is { } unit ? " " + unit : "")} ({interval} {limits.Words}, {estimate.Method.Name()})",
            () => estimate.Keyed.Select(row => row with { Name = title }).Grid(RowColumn.Measures.AndEstimates(estimate.Level))
        );
        if (Readable(estimate) is var scaled && scaled.PerUnit != estimate.PerUnit)
            yield return new Paragraph($"That is {Value(scaled)} {scaled.PerText} ({Written(scaled).Limits.Text}).");
        foreach (var block in Origin(estimate))
            yield return block;
        if (estimate.Counts is { } counts)
            yield return new Paragraph($"{counts.Observed} observed, {Digits.Of(counts.Expected)} expected.");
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

    /// <summary>A rate in the unit in which its own limits, or a rate of this size, read well.</summary>
    public static Estimate Readable(Estimate e, double? size = null) =>
        e.PerUnit is { Multiple: 1 } unit
            ? e.Per(unit, ReadableUnit(unit, size ?? Math.Max(Math.Abs(e.Lower), Math.Abs(e.Upper))))
            : e;
}
