namespace Epi;

internal sealed record Sizing(PlannedDesign Design, TwoProportions Proportions, Expr First, long Second, double Power);

/// <summary>How many people a comparison of two groups needs.</summary>
public abstract record SampleSize : Printable, IHasParts, IHasSentences
{
    private protected SampleSize(Sizing plan) => Plan = plan;

    /// <summary>Both groups together.</summary>
    public long Total => (long)Plan.First.Value + Plan.Second;

    /// <summary>The power at these sizes, which is at least that asked for.</summary>
    public double Power => Plan.Power;

    /// <summary>The confidence level: 1 − α of the two-sided test.</summary>
    public double Level => Plan.Proportions.Level.Value;

    internal Sizing Plan { get; }

    internal Working Working => new(Plan.First, TwoProportions.Grounds);

    Part[] IHasParts.Parts => [new("Sample size", new Calculation(Working))];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        new Interpretation(
            $"The study needs {Digits.Short(Plan.First.Value)} {Plan.Design.First} and {Plan.Second} {Plan.Design.Second}.",
            $"If the true {Plan.Design.Ratio.Name()} is the one given, {Digits.Percent(Power)} of such studies will have a "
                + $"{Digits.Level(Level)} confidence interval that leaves out 1.",
            "Recruit more to allow for losses and for adjusting, or if a smaller ratio would still matter."
        );

    internal sealed override IEnumerable<Block> Blocks()
    {
        var (design, first, second) = (Plan.Design, Plan.Proportions.First.Value, Plan.Proportions.Second.Value);
        var (people, share) = (Plan.First.Value, design.Ratio == Measure.RiskRatio ? "Risk" : "Share exposed");
        return
        [
            new Heading(
                $"Size needed to detect {(design.Ratio == Measure.RiskRatio ? "a" : "an")} {design.Ratio.Name()} of "
                    + Digits.Short(design.ToFirst(second).Back(first).Value)
            ),
            new Grid(
                [GridColumn.Words(), new("People"), new(share)],
                [
                    [Words.Capital(design.First), (long)people, Cell.Percent(first)],
                    [Words.Capital(design.Second), Plan.Second, Cell.Percent(second)],
                    ["Total", Total, ""],
                ]
            ),
            new Paragraph($"Power {Digits.Percent(Power)}, for a two-sided test at α = {Digits.Short(1 - Level)}."),
            new Remark("Fleiss's formula, with no continuity correction and no allowance for losses."),
        ];
    }
}

/// <summary>How many people a cohort study needs.</summary>
public sealed partial record CohortSampleSize : SampleSize
{
    internal CohortSampleSize(Sizing plan)
        : base(plan) { }

    /// <summary>The exposed people needed.</summary>
    public long Exposed => (long)Plan.First.Value;

    /// <summary>The unexposed people needed.</summary>
    public long Unexposed => Plan.Second;
}

/// <summary>How many people a case-control study needs.</summary>
public sealed partial record CaseControlSampleSize : SampleSize
{
    internal CaseControlSampleSize(Sizing plan)
        : base(plan) { }

    /// <summary>The cases needed.</summary>
    public long Cases => (long)Plan.First.Value;

    /// <summary>The controls needed.</summary>
    public long Controls => Plan.Second;
}
