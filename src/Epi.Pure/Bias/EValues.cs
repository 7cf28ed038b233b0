namespace Epi;

/// <summary>How strongly an unmeasured confounder must go with both exposure and outcome to explain a ratio away.</summary>
public sealed partial record EValues : Finding, IHasParts, IHasSentences
{
    private static readonly Grounds Bound = new(
        "Nothing about the confounder: this is the least that it would take.",
        "VanderWeele and Ding 2017"
    )
    {
        AssumesNothing = true,
    };

    private readonly bool commonOutcome;

    private EValues(Estimate ratio, bool commonOutcome) =>
        (Ratio, this.commonOutcome, Context) = (ratio, commonOutcome, ratio.Context);

    /// <summary>The E-value of the estimate.</summary>
    public Number Value => Of(Ratio.Value, "estimate");

    /// <summary>The E-value of the confidence limit nearer 1. It is 1 if the interval holds 1.</summary>
    public Number Limit => Of(Math.Clamp(1, Ratio.Lower, Ratio.Upper), "value in the interval nearest 1");

    /// <summary>The ratio in question.</summary>
    public Estimate Ratio { get; }

    internal static Validation<Problem, Number> Of(GivenNumber riskRatio) =>
        Check.NotNegative(riskRatio).To(ratio => Of(Expr.Input("RR", "risk ratio", ratio)));

    internal static Validation<Problem, EValues> Of(Given<Estimate> ratio, bool commonOutcome) =>
        ratio.Value.Then<Estimate, EValues>(e =>
        {
            if (!e.Measure.IsRatio())
                return Problems.Unsupported(
                    $"An E-value is of a ratio, not of the {e.Measure.Name()}.",
                    "Give RiskRatio(), RateRatio() or OddsRatio()."
                );
            if (commonOutcome && e.Measure is not (Measure.OddsRatio or Measure.ReportedRatio))
                return Problems.Unsupported($"commonOutcome is for an odds ratio, not the {e.Measure.Name()}.", "Leave it out.");
            return new EValues(e, commonOutcome);
        });

    internal override IEnumerable<EstimateRow> Keyed => Ratio.Keyed;

    private protected override IEnumerable<Warning> PartWarnings => Ratio.Warnings;

    Part[] IHasParts.Parts => [Part.Of(Value, "For the estimate"), Part.Of(Limit, "For the interval")];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        new Interpretation(
            $"To explain away the {Ratio.Measure.Name()} of {EstimateLayout.Value(Ratio)}, an unmeasured confounder would need a risk "
                + (double.IsFinite(Value) ? $"ratio of at least {Digits.Of(Value)}" : "ratio without limit")
                + " with both the exposure and the outcome.",
            Limit.Value == 1
                ? "The confidence interval reaches 1 already, with no confounder at all."
                : $"To bring the confidence interval to 1 it would need {Digits.Of(Limit)}.",
            "This does not say whether such a confounder exists, and nothing of other kinds of bias."
        );

    private protected override IEnumerable<Block> Body() =>
        [
            .. (Ratio with { Context = Context with { LeftOut = null } }).Blocks(),
            new Paragraph($"E-value: {Digits.Of(Value)} for the estimate, {Digits.Of(Limit)} for the interval", Strong: true),
            new Remark(
                "A confounder would need a risk ratio of that size with both the exposure and the outcome to bring each to 1."
                    + OddsRemark
            ),
        ];

    private string OddsRemark
    {
        get
        {
            if (commonOutcome)
                return " The risk ratio is taken as the square root of the odds ratio.";
            return Ratio.Measure == Measure.OddsRatio
                ? " The outcome is taken to be rare; if over 15% have it, add commonOutcome: true."
                : "";
        }
    }

    private static Number Of(Expr ratio)
    {
        var away = ratio.Value < 1 ? (1 / ratio).Called("RR′", "its inverse, which is above 1") : ratio;
        return new((away + (away.Sqrt() * (away - 1).Sqrt())).Called("E", "E-value"), Bound);
    }

    private Number Of(double value, string meaning) =>
        Of(
            commonOutcome
                ? Expr.Input("OR", meaning, value).Sqrt().Called("RR", "risk ratio, roughly")
                : Expr.Input("RR", meaning, value)
        );
}
