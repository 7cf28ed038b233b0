namespace Epi;

/// <summary>How a study's estimates and intervals fall around the truth when it is done many times.</summary>
public sealed partial record Repetitions : Printable, IHasSentences
{
    // A median of 30/100 and a truth of 0.1 + 0.2 differ in their last digit, which is no bias.
    private const double Rounding = 1e-14;

    private readonly Plan plan;
    private readonly Request request;
    private readonly Verdicts verdicts;
    private readonly bool adjusted;

    internal Repetitions(
        Plan plan,
        Measure measure,
        Request request,
        bool adjusted,
        double truth,
        Verdicts verdicts,
        List<double> sorted,
        IReadOnlyList<Validation<Problem, Estimate>> first
    )
    {
        (this.plan, this.request, this.verdicts, this.adjusted) = (plan, request, verdicts, adjusted);
        (Measure, Truth, First) = (measure, truth, first);
        if (sorted.Count == 0)
            return;

        // No averaging of neighbors, which could be 0 and ∞.
        double Quantile(double share) => sorted[Math.Max(0, (int)Math.Ceiling(share * sorted.Count) - 1)];
        (Median, Low, High) = (Quantile(0.5), Quantile(0.025), Quantile(0.975));
    }

    /// <summary>What the studies set out to estimate.</summary>
    public Measure Measure { get; }

    /// <summary>How each interval was made.</summary>
    public Method Method => request.Method;

    /// <summary>The confidence level of each interval.</summary>
    public double Level => request.Level.Value;

    /// <summary>How many studies were done.</summary>
    public int Times => verdicts.Times;

    /// <summary>The measure's value in the population, free of confounding and of the study's flaws.</summary>
    public double Truth { get; }

    /// <summary>For a rate or a difference of rates: its unit.</summary>
    public Option<string> Unit => Measure is Measure.Rate or Measure.RateDifference ? plan.Population.Over.Basis.Per : null;

    /// <summary>The median estimate, with those of 0 and ∞ counted. None if no study gave one.</summary>
    public Option<double> Median { get; }

    /// <summary>The median less the truth; for a ratio, the median over the truth, so that 1 is no bias.</summary>
    public Option<double> Bias =>
        Median.Map(median =>
        {
            if (Measure.IsRatio())
                return median / Truth;
            return Math.Abs(median - Truth) <= Rounding * Math.Abs(Truth) ? 0 : median - Truth;
        });

    /// <summary>The low end of the estimates' spread: their 2.5th percentile.</summary>
    public Option<double> Low { get; }

    /// <summary>The high end of the estimates' spread: their 97.5th percentile.</summary>
    public Option<double> High { get; }

    /// <summary>The share of all studies whose interval holds the truth. A study with no interval is a miss.</summary>
    public double Coverage => Share(Times - TooLow - TooHigh - Degenerate);

    /// <summary>For a comparison: the share of all studies whose interval rules out no effect, on either side.</summary>
    public Option<double> Power => Truths.IsOverall(Measure) ? Option<double>.None : Share(verdicts.Significant);

    /// <summary>How many intervals lie wholly below the truth.</summary>
    public int TooLow => verdicts.TooLow;

    /// <summary>How many intervals lie wholly above the truth.</summary>
    public int TooHigh => verdicts.TooHigh;

    /// <summary>How many studies gave no interval, for a zero cell or an empty group.</summary>
    public int Degenerate => verdicts.Degenerate;

    /// <summary>The results of the first hundred studies.</summary>
    public IReadOnlyList<Validation<Problem, Estimate>> First { get; }

    internal string Title =>
        (adjusted ? $"Adjusted {request.Measure.Name()}" : request.Measure.Title())
        + (request.Measure == Measure ? "" : $", taken for the {Measure.Name()},")
        + $" in {Times} simulated {(Times == 1 ? "study" : "studies")}";

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        new Interpretation(
            $"Of {Times} simulated studies, {Digits.Percent(Coverage)} had a {Digits.Level(Level)} "
                + $"interval that held the true {Measure.Name()}, {Digits.Of(Truth)}.",
            Median.Match(median => $"Their median estimate was {Digits.Of(median)}.", () => "None gave an estimate."),
            "A larger study scatters less, but only a better design or analysis moves its center to the truth."
        );

    internal override IEnumerable<Block> Blocks()
    {
        yield return new Heading(Title);
        yield return new Paragraph($"Each: {plan.Description}.");
        yield return new Grid([GridColumn.Words(), new("Value"), GridColumn.Words("Meaning")], [.. Rows()]);
        if (First.SelectMany(result => result.Faults()).FirstOrDefault() is { } problem)
            yield return new Remark($"One study with no interval: {problem.Message}");
    }

    private IEnumerable<Cell[]> Rows()
    {
        static Cell Maybe(Option<double> value) => value.Match(Cell.Of, Cell.Blank);
        var isRatio = Measure.IsRatio();
        yield return ["Truth", Cell.Of(Truth), $"the {Measure.Name()}{Unit.Match(unit => " " + unit, "")} in the population"];
        yield return ["Median", Maybe(Median), "of the estimates"];
        yield return
        [
            "Bias",
            Maybe(Bias) with
            {
                Words = (isRatio && Bias.IsSome ? "× " : "") + Maybe(Bias).Text,
            },
            isRatio ? "median over truth" : "median less truth",
        ];
        yield return
        [
            "Spread",
            new($"{Maybe(Low).Text} to {Maybe(High).Text}", Maybe(Low).First, Maybe(High).First),
            "the middle 95% of the estimates",
        ];
        yield return ["Coverage", Cell.Percent(Coverage), $"of {Digits.Level(Level)} {Method.Name()} intervals hold the truth"];
        if (Power.IsSome)
        {
            yield return Truth == (isRatio ? 1 : 0)
                ? ["False alarms", Cell.Percent((double)Power), "rule out no effect, though there is none"]
                : ["Power", Cell.Percent((double)Power), "rule out no effect"];
        }

        yield return ["Degenerate", (long)Degenerate, "gave no interval, and count as misses"];
    }

    private double Share(int count) => (double)count / Times;
}

/// <summary>Of so many studies, how many had each kind of interval.</summary>
internal sealed record Verdicts(int Times, int TooLow, int TooHigh, int Significant, int Degenerate);
