namespace Epi;

/// <summary>The time by which half have had an event, with its confidence limits.</summary>
public sealed partial record MedianTime : Finding, IHasDerivation, IHasSentences
{
    private const double Half = 0.5,
        Rounding = 1e-11;

    private MedianTime(TimeAmount time, double lower, double upper, double level) =>
        (Time, Lower, Upper, Level) = (time, lower, upper, level);

    /// <summary>The median, in <see cref="Unit"/>.</summary>
    public double Value => Time.Value;

    /// <summary>The unit, such as <c>days</c>.</summary>
    public string Unit => Time.Unit;

    /// <summary>The first time at which the lower limit of survival is ½ or less.</summary>
    public double Lower { get; }

    /// <summary>The first time at which the upper limit of survival is ½ or less; ∞ if it never is.</summary>
    public double Upper { get; }

    /// <summary>The confidence level.</summary>
    public double Level { get; }

    /// <summary>What to know before relying on this median.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    /// <summary>The median as a time, to pass on.</summary>
    public TimeAmount Time { get; }

    internal static Validation<Problem, Option<MedianTime>> Of(Validation<Problem, FollowUpStudy> study, double level) =>
        (study.Then(FollowUps.Peopled), Epi.Level.Of(level)).To((s, l) => Of(s.Estimates, l));

    internal static Option<MedianTime> Of(CurveEstimates estimates, Level level)
    {
        var (curve, steps) = (estimates.Curve, estimates.Curve.Steps);
        var at = Array.FindIndex(steps, i => curve.After(i).Survival <= Half + Rounding);
        if (at < 0)
            return default;

        var reached = Reaching(curve.Times[steps[at]], "survival", "S", curve.After(steps[at]).Survival);
        var median =
            curve.After(steps[at]).Survival < Half - Rounding
                ? reached
                : (
                    reached.Called("t₁", "start of the stretch at ½")
                    + Expr.Input("t₂", "end of the stretch at ½", at + 1 < steps.Length ? curve.Times[steps[at + 1]] : curve.End)
                ) / 2;

        // Brookmeyer and Crowley: the times at which the interval for survival holds ½. It can only do so near ½.
        double Crossing(int side) =>
            steps
                .Where(i => MayReach(curve.After(i), side * level.Z))
                .Where(i =>
                    side < 0
                        ? estimates.After(Measure.Survival, i, level).Lower <= Half
                        : estimates.After(Measure.Survival, i, level).Upper <= Half
                )
                .Select(i => curve.Times[i])
                .FirstOrDefault(double.PositiveInfinity);
        var grounds = new Grounds(
            "Those who were censored would have fared like those who stayed.",
            "Kaplan and Meier 1958; Brookmeyer and Crowley 1982"
        );
        var (lower, upper) = (Math.Min(Crossing(-1), median.Value), Math.Max(Crossing(1), median.Value));
        Estimate At(double time) => estimates.After(Measure.Survival, curve.MomentOf(Math.Min(time, curve.End)), level);
        return new MedianTime(
            TimeAmount.Worked(median, "M", "median survival", estimates.Unit, grounds),
            lower,
            upper,
            level.Value
        )
        {
            Limits = new Limits(
                Reaching(lower, "the lower limit of survival", "S_L", At(lower).Lower),
                Reaching(upper, "the upper limit of survival", "S_U", At(upper).Upper)
            ).Called("M", "median"),
            Context = estimates.Context.Warned(estimates.WarningsUpTo(steps[at])),
        };
    }

    internal string Title => "Median survival" + Context.SubjectOf(Measure.Survival);

    internal Limits Limits { get; private init; }

    /// <summary>Its limits are read off those of survival, so it has no inference of its own.</summary>
    internal override IEnumerable<EstimateRow> Keyed =>
        [
            EstimateRow
                .Of(new(Measure.Median, Method.Wald, Epi.Level.Of(Level).Unwrap()), request =>
                    Estimate.Of(request, Time.Working!.Formula, new NothingRuledOut(Interval.Ratios, ""), Context)
                )
                .Changed(e => e with { Limits = Limits }) with
            {
                Name = $"{Title} ({Unit})",
                Unit = Unit,
                Written = EstimateLayout.Written(Value, Lower, Upper, x => Digits.Amount(x)),
            },
        ];

    internal string Sentence =>
        $"{Digits.Amount(Value)} {Unit} ({EstimateLayout.IntervalTitle(Level)} {Digits.Amount(Lower)} to "
        + $"{(double.IsFinite(Upper) ? Digits.Amount(Upper) : "beyond the end of follow-up")})";

    Derivation IHasDerivation.Derivation =>
        new(Title, [Time.Working!.Formula, Limits.Lower, Limits.Upper], [Time.Working.Grounds], [.. Blocks()]);

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            string Amount(double time) => double.IsFinite(time) ? $"{Digits.Amount(time)} {Unit}" : "beyond the end of follow-up";
            var among = Context.Group is { } group ? $" among {group}" : "";
            return new Interpretation(
                $"An estimated half of the people{among} were still free of any event after {Amount(Value)}.",
                $"The data are compatible with a median from {Amount(Lower)} to {Amount(Upper)} ({Digits.Level(Level)} confidence interval).",
                Caveats.Censoring
            );
        }
    }

    private protected override IEnumerable<Block> Body() =>
        [
            View.Statement($"{Title}: {Sentence}", () =>
                Keyed.Grid(RowColumn.Measures, RowColumn.Value(), RowColumn.Limits(Level))
            ),
        ];

    private static Expr.Solved Reaching(double time, string what, string curve, double there) =>
        new(time, symbol =>
            double.IsFinite(time)
                ? new(
                    $"The first time at which {what} is ½ or less.",
                    $"{curve}({symbol}) ≤ 0.5",
                    $"{curve}({ExprText.Number(time)}) = {ExprText.Number(there)}"
                )
                : new(
                    $"{Words.Capital(what)} never falls to ½.",
                    $"{symbol} = beyond the end of follow-up",
                    ExprText.Number(time)
                )
        );

    // A quick screen, so that a million steps need not each be made an estimate.
    private static bool MayReach(Standing s, double z)
    {
        var log = Math.Log(s.Survival);
        return s.Survival == 0 || log * Math.Exp(z * Math.Sqrt(s.Greenwood) / log) <= Math.Log(Half) + 1e-9;
    }
}
