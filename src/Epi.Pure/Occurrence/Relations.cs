namespace Epi;

/// <summary>How odds, risk, rate and prevalence give one another, on values that are taken as known.</summary>
internal static class Relations
{
    private static Conversion Odds => Conversion.OddsToProbability;

    public static Validation<Problem, double> OddsOf(Given<double> probability) => Check.Probability(probability).To(Odds.Back);

    // Infinite odds are the odds of a certainty, so this is the one place where ∞ may be given.
    public static Validation<Problem, double> ProbabilityOf(Given<double> odds) =>
        odds.Value.Then(x => double.IsPositiveInfinity(x) ? x : Check.NotNegative(odds)).To(Odds.Forward);

    public static Validation<Problem, double> RiskFromRates(IEnumerable<(Given<RateAmount> Rate, Given<TimeAmount> Over)>? periods) =>
        periods?.Select(period => Hazard(period.Rate, period.Over)).ToArray() is [_, ..] hazards
            ? hazards.Every().To(each => Conversion.HazardToRisk.Forward(each.Sum()))
            : Problems.Missing("The list of rates and periods");

    public static Validation<Problem, Estimate> RiskFromRate(Given<Estimate> rate, Given<TimeAmount> over) =>
        (RateEstimate(rate), TimeAmount.Check(over)).Then((r, period) => Checked.Ok(
            Times(r, period).As(Measure.Risk, Conversion.HazardToRisk) with { Context = r.Context with { Period = period } }));

    public static Validation<Problem, RateAmount> RateFromRisk(Given<double> risk, Given<TimeAmount> over) =>
        (Check.Probability(risk), TimeAmount.CheckPositive(over)).Then((r, period) => Spread(Conversion.HazardToRisk.Back(r), period));

    public static Validation<Problem, double> RiskFromSurvival(Given<double> start, Given<double> end) =>
        (Check.Probability(start), Check.Probability(end)).Then<double, double, double>((first, last) =>
            last > first ? Problems.OutOfRange(nameof(end), last, $"no more than start, {Digits.Exact(first)}", "Survival never rises: give the earlier value first.")
            : first == 0 ? Problems.EmptyGroup("Survival is 0 at the start, so nobody is at risk.")
            : (first - last) / first);

    public static Validation<Problem, double> PrevalenceFromRate(Given<RateAmount> rate, Given<TimeAmount> duration) =>
        Hazard(rate, duration, nameof(duration)).To(Odds.Forward);

    public static Validation<Problem, Estimate> PrevalenceFromRate(Given<Estimate> rate, Given<TimeAmount> duration) =>
        (RateEstimate(rate), TimeAmount.Check(duration)).Then((r, time) => Checked.Ok(Times(r, time).As(Measure.Prevalence, Odds)));

    public static Validation<Problem, RateAmount> RateFromPrevalence(Given<double> prevalence, Given<TimeAmount> duration) =>
        (Check.Probability(prevalence), TimeAmount.CheckPositive(duration)).Then((p, time) => Spread(Odds.Back(p), time));

    public static Validation<Problem, TimeAmount> DurationFromPrevalence(Given<double> prevalence, Given<RateAmount> rate) =>
        (Check.Probability(prevalence), RateAmount.Check(rate)).Then<double, RateAmount, TimeAmount>((p, r) => p == 0 && r.Value == 0
            ? Problems.NoInformation("With a prevalence and a rate of 0 nobody falls ill, so any duration fits.", "Give a rate above 0.")
            : new TimeAmount(Odds.Back(p) / r.Value, r.Basis));

    public static Validation<Problem, TimeAmount> WaitingTime(Given<RateAmount> rate) =>
        RateAmount.Check(rate).To(r => new TimeAmount(1 / r.Value, r.Basis));

    public static Validation<Problem, double> RiskRatioFromOddsRatio(Given<double> oddsRatio, Given<double> baselineRisk) =>
        (Check.NotNegative(oddsRatio), Check.Probability(baselineRisk)).Then<double, double, double>((ratio, risk) => ratio == 0 && risk == 1
            ? Problems.NoInformation("A baseline risk of 1 has infinite odds, and an odds ratio of 0 then fits any risk among the exposed.",
                "Take the risk ratio from the table itself.")
            : ratio / (1 - risk + (risk * ratio)));

    public static Validation<Problem, double> PopulationAttributableFraction(Given<double> ratio, Given<double> exposedShareOfCases) =>
        (Check.Positive(ratio), Check.Probability(exposedShareOfCases))
            .Then((r, share) => Checked.Ok(Conversion.Times(share).Forward(Conversion.RatioToAttributable.Forward(r))));

    private static Validation<Problem, double> Hazard(Given<RateAmount> rate, Given<TimeAmount> time, string name = "over") =>
        (RateAmount.Check(rate), TimeAmount.Check(time, name)).Then((r, t) => Checked.Ok(r.Times(t)));

    private static Validation<Problem, RateAmount> Spread(double cases, TimeAmount over) => new RateAmount(cases / over.Value, over.Basis);

    private static Validation<Problem, Estimate> RateEstimate(Given<Estimate> rate) => rate.Value.Then<Estimate, Estimate>(e =>
        e.PerUnit is not null && e.Inference.Range.Lower == 0
            ? e
            : Problems.Unsupported($"This needs a rate, and was given the {e.Measure.Name()}.", "Give Rate(cases, time), or a known rate such as 13 / Years(1000)."));

    private static Estimate Times(Estimate rate, TimeAmount time) =>
        rate.As(rate.Measure, Conversion.Times(time.ValueIn(rate.PerUnit.GetValueOrDefault()))) with { PerUnit = null };
}
