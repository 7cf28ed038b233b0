namespace Epi;

/// <summary>The risks that a logistic model predicts for its own rows, with everyone exposed and with nobody.</summary>
public sealed partial record StandardizedRisks : Finding, IHasParts
{
    private readonly Averages averages;

    internal StandardizedRisks(Averages averages) => (this.averages, Context) = (averages, averages.Context);

    /// <summary>The two risks, their difference and ratio, and the population attributable fraction, with 95% intervals.</summary>
    public IReadOnlyList<NamedEstimate> Rows => [.. Keyed.Select(row => new NamedEstimate(row))];

    Part[] IHasParts.Parts => [Part.Of(Ratio(Level.Usual)), Part.Of(Difference(Level.Usual)), Part.Of(Fraction(Level.Usual))];

    internal override IEnumerable<EstimateRow> Keyed =>
        [
            Averages.Row(Measure.Risk, exposed: true, Risk(exposed: true, Level.Usual)),
            Averages.Row(Measure.Risk, exposed: false, Risk(exposed: false, Level.Usual)),
            EstimateRow.Of(Measure.RiskDifference, Difference(Level.Usual)),
            EstimateRow.Of(Measure.RiskRatio, Ratio(Level.Usual)),
            EstimateRow.Of(Measure.PopulationAttributableFraction, Fraction(Level.Usual)),
        ];

    internal Validation<Problem, Estimate> Risk(bool exposed, Level level)
    {
        var (risk, slopes) = exposed ? averages.Exposed : averages.Unexposed;
        var onLogit = Vectors.Times(1 / (risk.Value * (1 - risk.Value)), slopes);
        return averages.Estimate(Measure.Risk, risk, onLogit, Scale.Logit, Interval.Probabilities, level, averages.If(exposed));
    }

    internal Validation<Problem, Estimate> Difference(Level level) =>
        averages.Difference(Measure.RiskDifference, Interval.Differences, level);

    internal Validation<Problem, Estimate> Ratio(Level level) =>
        averages.Estimate(
            Measure.RiskRatio,
            averages.Exposed.Value / averages.Unexposed.Value,
            OfLogRatio(averages.Exposed),
            Scale.Log,
            Interval.Ratios,
            level,
            Context
        );

    internal Validation<Problem, Estimate> Fraction(Level level)
    {
        var fraction = 1 - (averages.Unexposed.Value / averages.Actual.Value);
        return averages.Estimate(
            Measure.PopulationAttributableFraction,
            fraction,
            OfLogRatio(averages.Actual),
            Scale.LogComplement,
            Interval.UpToOne,
            level,
            Context
        );
    }

    private protected override IEnumerable<Block> Body() => averages.Blocks(Keyed);

    // The slopes of the log of an average over that with nobody exposed.
    private double[] OfLogRatio(Average above) =>
        Vectors.Plus(
            Vectors.Times(1 / above.Value.Value, above.Slopes),
            -1 / averages.Unexposed.Value.Value,
            averages.Unexposed.Slopes
        );
}

/// <summary>The means that a linear model predicts for its own rows, with everyone exposed and with nobody.</summary>
public sealed partial record StandardizedMeans : Finding, IHasParts
{
    private readonly Averages averages;

    internal StandardizedMeans(Averages averages) => (this.averages, Context) = (averages, averages.Context);

    /// <summary>The two means and their difference, with 95% intervals.</summary>
    public IReadOnlyList<NamedEstimate> Rows => [.. Keyed.Select(row => new NamedEstimate(row))];

    Part[] IHasParts.Parts => [Part.Of(Difference(Level.Usual))];

    internal override IEnumerable<EstimateRow> Keyed =>
        [Mean(exposed: true), Mean(exposed: false), EstimateRow.Of(Measure.MeanDifference, Difference(Level.Usual))];

    internal Validation<Problem, Estimate> Difference(Level level) =>
        averages.Difference(Measure.MeanDifference, Interval.Anything, level);

    private protected override IEnumerable<Block> Body() => averages.Blocks(Keyed);

    private EstimateRow Mean(bool exposed)
    {
        var (mean, slopes) = exposed ? averages.Exposed : averages.Unexposed;
        return Averages.Row(
            Measure.Mean,
            exposed,
            averages.Estimate(Measure.Mean, mean, slopes, Scale.Linear, Interval.Anything, Level.Usual, averages.If(exposed))
        );
    }
}
