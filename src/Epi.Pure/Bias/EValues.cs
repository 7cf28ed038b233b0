namespace Epi;

/// <summary>How strongly an unmeasured confounder must go with both exposure and outcome to explain a ratio away.</summary>
public sealed record EValues : Finding
{
    private static readonly Grounds Bound = new(
        "Nothing about the confounder: this is the least that it would take.",
        "VanderWeele and Ding 2017"
    );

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
            !e.Measure.IsRatio()
                ? Problems.Unsupported(
                    $"An E-value is of a ratio, not of the {e.Measure.Name()}.",
                    "Give RiskRatio(), RateRatio() or OddsRatio()."
                )
            : commonOutcome && e.Measure is not (Measure.OddsRatio or Measure.ReportedRatio)
                ? Problems.Unsupported($"commonOutcome is for an odds ratio, not the {e.Measure.Name()}.", "Leave it out.")
            : new EValues(e, commonOutcome)
        );

    internal override IEnumerable<Block> Blocks() =>
        [
            .. (Ratio with { Context = Context with { LeftOut = null } }).Blocks(),
            new Paragraph($"E-value: {Digits.Of(Value)} for the estimate, {Digits.Of(Limit)} for the interval", Strong: true),
            new Note(
                NoteKind.Remark,
                "A confounder would need a risk ratio of that size with both the exposure and the outcome to bring each to 1."
                    + (
                        commonOutcome ? " The risk ratio is taken as the square root of the odds ratio."
                        : Ratio.Measure == Measure.OddsRatio
                            ? " The outcome is taken to be rare; if over 15% have it, add commonOutcome: true."
                        : ""
                    )
            ),
            .. Context.LeftOutNote,
        ];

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
