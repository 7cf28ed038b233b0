namespace Epi;

/// <summary>How odds, risk, rate and prevalence give one another, on values that are taken as known.</summary>
internal static class Relations
{
    public static readonly Grounds ByDefinition = new("Nothing: it follows from the definitions.", "By definition")
    {
        AssumesNothing = true,
    };

    private static readonly Grounds ConstantRate = new(
        "The rate is constant within each period, and nothing else removes people from risk.",
        "Morgenstern and others 1980"
    );
    private static readonly Grounds SteadyState = new(
        "A steady state: as many leave the diseased pool as enter it, and nobody migrates.",
        "Freeman and Hutchison 1980"
    );

    private static Conversion Odds => Conversion.OddsToProbability;

    public static Validation<Problem, Number> OddsOf(GivenNumber probability) =>
        Check
            .Probability(probability)
            .To(p => new Number(Odds.Back(Expr.Input("p", "probability", p)).Called("O", "odds"), ByDefinition));

    // Infinite odds are the odds of a certainty, so this is the one place where ∞ may be given.
    public static Validation<Problem, Number> ProbabilityOf(GivenNumber odds) =>
        odds
            .Value.Then(x => double.IsPositiveInfinity(x) ? x : Check.NotNegative(odds))
            .To(x => new Number(Odds.Forward(Expr.Input("O", "odds", x)).Called("p", "probability"), ByDefinition));

    public static Validation<Problem, Number> RiskFromRates(
        IEnumerable<(Given<RateAmount> Rate, Given<TimeAmount> Over)>? periods
    ) =>
        Check
            .Each(periods, period => Hazard(period.Rate, period.Over, "over", "t", "period"))
            .To(each => new Number(
                Conversion
                    .HazardToRisk.Forward(
                        (each is [var one] ? one : Expr.Sum(each, hazard => hazard)).Called("H", "cumulative rate")
                    )
                    .Called("R", "risk"),
                ConstantRate
            ));

    public static Validation<Problem, Estimate> RiskFromRate(Given<Estimate> rate, Given<TimeAmount> over) =>
        (RateEstimate(rate), TimeAmount.Check(over)).To(
            (r, period) =>
                Through(r, period, "t", "period", Measure.Risk, Conversion.HazardToRisk, ConstantRate) with
                {
                    Context = r.Context with { Period = period },
                }
        );

    public static Validation<Problem, RateAmount> RateFromRisk(GivenNumber risk, Given<TimeAmount> over) =>
        (Check.Probability(risk), TimeAmount.CheckPositive(over)).To(
            (r, period) =>
                RateOf(
                    Conversion.HazardToRisk.Back(Expr.Input("R", "risk", r)) / period.Input("t", "period", period.Basis),
                    period.Basis,
                    ConstantRate
                )
        );

    public static Validation<Problem, Number> RiskFromSurvival(GivenNumber start, GivenNumber end) =>
        (Check.Probability(start), Check.Probability(end)).Then<double, double, Number>(
            (first, last) =>
            {
                if (last > first)
                    return Problems.OutOfRange(
                        nameof(end),
                        last,
                        $"no more than start, {Digits.Exact(first)}",
                        "Survival never rises: give the earlier value first."
                    );
                if (first == 0)
                    return Problems.EmptyGroup("Survival is 0 at the start, so nobody is at risk.");
                var before = Expr.Input("S₁", "survival at the start", first);
                return new Number(
                    ((before - Expr.Input("S₂", "survival at the end", last)) / before).Called("R", "risk"),
                    ByDefinition
                );
            }
        );

    public static Validation<Problem, Number> PrevalenceFromRate(Given<RateAmount> rate, Given<TimeAmount> duration) =>
        Hazard(rate, duration, nameof(duration), "D", "mean duration")
            .To(odds => new Number(Odds.Forward(odds.Called("O", "prevalence odds")).Called("P", "prevalence"), SteadyState));

    public static Validation<Problem, Estimate> PrevalenceFromRate(Given<Estimate> rate, Given<TimeAmount> duration) =>
        (RateEstimate(rate), TimeAmount.Check(duration)).To(
            (r, time) => Through(r, time, "D", "mean duration", Measure.Prevalence, Odds, SteadyState)
        );

    public static Validation<Problem, RateAmount> RateFromPrevalence(GivenNumber prevalence, Given<TimeAmount> duration) =>
        (Check.Probability(prevalence), TimeAmount.CheckPositive(duration)).To(
            (p, time) => RateOf(PrevalenceOdds(p) / time.Input("D", "mean duration", time.Basis), time.Basis, SteadyState)
        );

    public static Validation<Problem, TimeAmount> DurationFromPrevalence(GivenNumber prevalence, Given<RateAmount> rate) =>
        (Check.Probability(prevalence), RateAmount.Check(rate)).Then<double, RateAmount, TimeAmount>(
            (p, r) =>
                p == 0 && r.Value == 0
                    ? Problems.NoInformation(
                        "With a prevalence and a rate of 0 nobody falls ill, so any duration fits.",
                        "Give a rate above 0."
                    )
                    : TimeAmount.Worked(PrevalenceOdds(p) / Input(r), "D", "mean duration", r.Basis, SteadyState)
        );

    public static Validation<Problem, TimeAmount> WaitingTime(Given<RateAmount> rate) =>
        RateAmount.Check(rate).To(r => TimeAmount.Worked(1 / Input(r), "W", "mean waiting time", r.Basis, ConstantRate));

    public static Validation<Problem, Number> RiskRatioFromOddsRatio(GivenNumber oddsRatio, GivenNumber baselineRisk) =>
        (Check.NotNegative(oddsRatio), Check.Probability(baselineRisk)).Then<double, double, Number>(
            (ratio, risk) =>
            {
                var (or, r0) = (Expr.Input("OR", "odds ratio", ratio), Expr.Input("R₀", "risk among the unexposed", risk));
                return ratio == 0 && risk == 1
                    ? Problems.NoInformation(
                        "A baseline risk of 1 has infinite odds, and an odds ratio of 0 then fits any risk among the exposed.",
                        "Take the risk ratio from the table itself."
                    )
                    : new Number(
                        (or / (1 - r0 + (r0 * or))).Called("RR", "risk ratio"),
                        new("The odds ratio is crude, or the baseline risk is the same for everyone.", "Zhang and Yu 1998")
                    );
            }
        );

    public static Validation<Problem, Number> PopulationAttributableFraction(
        GivenNumber ratio,
        GivenNumber exposedShareOfCases
    ) =>
        (Check.Positive(ratio), Check.Probability(exposedShareOfCases)).To(
            (r, share) =>
                new Number(
                    PopulationFraction(Expr.Input("RR", "ratio", r), Expr.Input("s", "exposed share of the cases", share)),
                    new("The ratio is causal, and free of confounding.", "Miettinen 1974")
                )
        );

    public static Validation<Problem, Number> LevinFraction(GivenNumber ratio, GivenNumber exposedInPopulation) =>
        (Check.Positive(ratio), Check.Probability(exposedInPopulation)).Then(
            (r, share) =>
            {
                var excess = Expr.Input("p", "exposed share of the population", share) * (Expr.Input("RR", "ratio", r) - 1);

                // Summed this way, a tiny ratio is not lost against 1.
                var all = (1 + excess).Exactly(1 - share + (share * r));
                return Checked.Ok(
                    new Number(
                        (excess / all).Called(Measure.PopulationAttributableFraction),
                        new(
                            "The ratio is causal, and the crude one: with confounding, even an adjusted ratio misleads here.",
                            "Levin 1953"
                        )
                    )
                );
            }
        );

    public static Expr PopulationFraction(Expr ratio, Expr exposedShare) =>
        Conversion
            .Times(exposedShare)
            .Forward(Conversion.RatioToAttributable.Forward(ratio))
            .Called(Measure.PopulationAttributableFraction);

    private static Expr Input(RateAmount rate) => Expr.Input("ID", $"rate {rate.Unit}", rate.Value);

    private static Expr PrevalenceOdds(double prevalence) =>
        Odds.Back(Expr.Input("P", "prevalence", prevalence)).Called("O", "prevalence odds");

    private static Validation<Problem, Expr> Hazard(
        Given<RateAmount> rate,
        Given<TimeAmount> time,
        string name,
        string symbol,
        string meaning
    ) => (RateAmount.Check(rate), TimeAmount.Check(time, name)).To((r, t) => Input(r) * t.Input(symbol, meaning, r.Basis));

    private static RateAmount RateOf(Expr formula, TimeUnit per, Grounds grounds) =>
        new(formula.Value, per) { Working = new(formula.Called("ID", $"rate {per.Per}"), grounds) { Noun = "rate" } };

    private static Validation<Problem, Estimate> RateEstimate(Given<Estimate> rate) =>
        rate.Value.Then<Estimate, Estimate>(e =>
            e.PerUnit is not null && e.Inference.Range.Lower == 0
                ? e
                : Problems.Unsupported(
                    $"This needs a rate, and was given the {e.Measure.Name()}.",
                    "Give Rate(cases, time), or a known rate such as 13 / Years(1000)."
                )
        );

    private static Estimate Through(
        Estimate rate,
        TimeAmount time,
        string symbol,
        string meaning,
        Measure measure,
        Conversion then,
        Grounds grounds
    )
    {
        var times = Conversion.Times(time.Input(symbol, meaning, rate.PerUnit.GetValueOrDefault()));
        return rate.As(measure, new(x => then.Forward(times.Forward(x)), x => times.Back(then.Back(x)))) with
        {
            PerUnit = null,
            AlsoAssumes = grounds.Assumes,
        };
    }
}
