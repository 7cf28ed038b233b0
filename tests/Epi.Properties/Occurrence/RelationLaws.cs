namespace Epi.Properties.Occurrence;

public class RelationLaws
{
    [Law]
    public void Steady_state_prevalence_is_ID_D_over_one_more_than_that(Size rate, Size duration)
    {
        var product = rate.Value * duration.Value;
        var prevalence = PrevalenceFromRate(rate.Value / Years(1), Years(duration.Value)).OrThrow();
        Expect.Close(product / (1 + product), prevalence);

        // When small, P falls short of ID·D by the fraction P.
        Assert.InRange((product - prevalence) / product, -1e-15, product + 1e-15);
    }

    [Law]
    public void Rate_and_duration_invert_prevalence(Chance prevalence, Size size)
    {
        Expect.Close(
            prevalence.Value,
            PrevalenceFromRate(RateFromPrevalence(prevalence.Value, Weeks(size.Value)), Weeks(size.Value)).OrThrow()
        );
        Expect.Close(
            prevalence.Value,
            PrevalenceFromRate(size.Value / Days(1), DurationFromPrevalence(prevalence.Value, size.Value / Days(1))).OrThrow()
        );
    }

    [Law]
    public void Risk_to_rate_and_back(Chance risk, Size time) =>
        Expect.Close(risk.Value, RiskFromRate(RateFromRisk(risk.Value, Months(time.Value)), Months(time.Value)).OrThrow(), 1e-13);

    [Law]
    public void Probability_to_odds_and_back(Chance probability) =>
        Expect.Close(probability.Value, ProbabilityOf(OddsOf(probability.Value)).OrThrow(), 1e-14);

    [Law]
    public void No_relation_depends_on_the_unit_of_time(Size rate, Size time)
    {
        var (perYear, perWeek) = (rate.Value / Years(1), (rate.Value / Years(1)).Per(Weeks(100)));
        Expect.Close(
            RiskFromRate(perYear, Years(time.Value)).OrThrow(),
            RiskFromRate(perWeek, Days(365.25 * time.Value)).OrThrow()
        );
        Expect.Close(
            PrevalenceFromRate(perYear, Years(time.Value)).OrThrow(),
            PrevalenceFromRate(perWeek, Months(12 * time.Value)).OrThrow()
        );
        Expect.Close(WaitingTime(perYear).OrThrow().Value, WaitingTime(perWeek).In(Years(1)).OrThrow().Value);
    }

    [Law]
    public void No_estimated_rate_depends_on_the_unit_of_time(Table t, Size time)
    {
        foreach (var method in new[] { Method.Exact, Method.Wald, Method.Score, Method.MidP })
            if (Rate(t.A, Years(time.Value), method).TryGet(out var rate))
                Expect.Close(rate, Rate(t.A, Months(12 * time.Value), method).Per(Years(1)).OrThrow());
    }

    [Law]
    public void Splitting_a_period_leaves_the_risk_alone(Size rate, Size first, Size second) =>
        Expect.Close(
            RiskFromRate(rate.Value / Years(1000), Years(first.Value) + Days(second.Value)).OrThrow(),
            RiskFromRates((rate.Value / Years(1000), Years(first.Value)), (rate.Value / Years(1000), Days(second.Value)))
                .OrThrow()
        );

    [Law]
    public void An_odds_ratio_and_its_baseline_give_the_tables_risk_ratio(Chance exposed, Chance baseline)
    {
        var oddsRatio = OddsOf(exposed.Value).OrThrow() / OddsOf(baseline.Value).OrThrow();
        Expect.Close(exposed.Value / baseline.Value, RiskRatioFromOddsRatio(oddsRatio, baseline.Value).OrThrow());
    }

    [Fact]
    public void The_edges_are_answers()
    {
        Assert.Equal(double.PositiveInfinity, OddsOf(1).OrThrow().Value);
        Assert.Equal(1, ProbabilityOf(OddsOf(1)).OrThrow().Value);
        Assert.Equal(double.PositiveInfinity, WaitingTime(0 / Years(1)).OrThrow().Value);
        Assert.Equal(double.PositiveInfinity, RateFromRisk(1, Years(1)).OrThrow().Value);
        Assert.Equal(1, Proportion(38, 38).Upper.OrThrow());
        Expect.Close(9.999999999995e-13, RiskFromRate(1e-12 / Years(1), Years(1)).OrThrow(), 1e-15);
    }

    [Fact]
    public void Units_are_named()
    {
        Assert.Equal("0.013 per year", (13 / Years(1000)).ToString());
        Assert.Equal("13 per 1000 years", (13 / Years(1000)).Per(Years(1000)).OrThrow().ToString());
        Assert.Equal("1.5 years", Months(18).In(Years(1)).OrThrow().ToString());
        Assert.Equal("per day", Expect.Some(RateCohort(5, Days(10), 3, Years(1)).RateDifference().OrThrow().Unit));
        Assert.Equal(Years(2), Expect.Some(RiskFromRate(Rate(5, Years(130)), Years(2)).OrThrow().Period));
    }
}
