using System.Text.RegularExpressions;
using LanguageExt;

namespace Epi.Properties.Association;

public partial class MeasureLaws
{
    [Law]
    public void The_odds_ratio_over_the_risk_ratio_is_the_ratio_of_the_chances_of_staying_well(FullTable full)
    {
        var t = full.Table;
        var (or, rr) = (t.AsCohort().OddsRatio().Value.OrThrow(), t.AsCohort().RiskRatio().Value.OrThrow());
        var (well1, well0) = ((double)t.B / (t.A + t.B), (double)t.D / (t.C + t.D));
        Expect.Close(well0 / well1, or / rr);

        // So when both risks are at most r, the two differ by a factor of no more than 1/(1 − r).
        Assert.True(Math.Abs(Math.Log(or / rr)) <= -Math.Log(Math.Min(well1, well0)) + 1e-12);
    }

    [Law]
    public void For_a_rare_disease_the_odds_ratio_is_nearly_the_risk_ratio(FullTable full)
    {
        var (a, c) = ((full.Table.A % 1000) + 1, (full.Table.C % 1000) + 1);
        var t = new Table(a, (100 * a) + full.Table.B, c, (100 * c) + full.Table.D).AsCohort();
        Expect.Close(t.RiskRatio().Value.OrThrow(), t.OddsRatio().Value.OrThrow(), relative: 0.01);
    }

    [Law]
    public void The_odds_ratio_is_never_nearer_one_than_the_risk_ratio(Table t)
    {
        if (!t.AsCohort().OddsRatio(Method.Score).TryGet(out var or))
            return;
        var rr = t.AsCohort().RiskRatio(Method.Score).OrThrow();
        Assert.True(Math.Abs(Math.Log(or.Value)) >= Math.Abs(Math.Log(rr.Value)) - 1e-12);
    }

    [Law]
    public void The_exposure_odds_ratio_is_the_disease_odds_ratio(Table t, Confidence c)
    {
        foreach (var method in new[] { Method.Wald, Method.Score, Method.Exact, Method.MidP, Method.Haldane })
            if (t.AsCohort().OddsRatio(method, c.Level).TryGet(out var disease))
                Expect.Close(disease, t.AsCaseControl().OddsRatio(method, c.Level).OrThrow());
    }

    [Law]
    public void The_population_fraction_is_the_attributable_fraction_times_the_exposed_share_of_cases(FullTable full)
    {
        var (t, share) = (full.Table, (double)full.Table.A / (full.Table.A + full.Table.C));
        void Holds(Validation<Problem, Estimate> exposed, Validation<Problem, Estimate> population) =>
            Expect.Close(exposed.Value.OrThrow() * share, population.Value.OrThrow(), absolute: 1e-15);
        Holds(t.AsCohort().AttributableFraction(), t.AsCohort().PopulationAttributableFraction());
        Holds(t.AsRates().AttributableFraction(), t.AsRates().PopulationAttributableFraction());
        Holds(t.AsCaseControl().AttributableFraction(), t.AsCaseControl().PopulationAttributableFraction());
    }

    [Law]
    public void No_comparison_depends_on_the_unit_of_time(Table t, Size first, Size second)
    {
        var years = RateCohort(t.A, Years(first.Value), t.C, Years(second.Value));
        var mixed = RateCohort(t.A, Days(first.Value * 365.25), t.C, Months(second.Value * 12));
        foreach (var method in new[] { Method.Wald, Method.Score, Method.Exact, Method.MidP })
            if (years.RateRatio(method).TryGet(out var ratio))
                Expect.Close(ratio, mixed.RateRatio(method).OrThrow());
        if (years.RateDifference().TryGet(out var difference))
            Expect.Close(
                difference,
                mixed.RateDifference().Per(Years(1)).OrThrow(),
                absolute: 1e-9 * (difference.Upper - difference.Lower)
            );
    }

    [Law]
    public void Following_a_zero_cell_remedy_succeeds(Table t)
    {
        foreach (var table in new object[] { t.AsCohort(), t.AsSurvey(), t.AsCaseControl(), t.AsRates(), t.AsPairs() })
        {
            var methods = Surface
                .Functions.Where(method => method.GetParameters().FirstOrDefault()?.ParameterType == table.GetType())
                .Where(method => method.DeclaringType != typeof(Prelude))
                .ToArray();
            object? Call(System.Reflection.MethodInfo measure, Method method) =>
                measure.Invoke(null, measure.GetParameters().Length == 3 ? [table, method, 0.95] : [table, 0.95]);

            foreach (
                var measure in methods.Where(method => method.GetParameters()[^1].Name == "level" && method.Name != "Analyze")
            )
            {
                foreach (
                    var problem in Surface.ProblemsOf(Call(measure, Method.Wald)).Where(problem => problem.Code == "zero-cell")
                )
                {
                    var advice = Advice().Match(problem.Remedy);
                    var named = advice.Groups[1].Success
                        ? methods.Single(method => method.Name == advice.Groups[1].Value)
                        : measure;
                    Assert.Empty(Surface.ProblemsOf(Call(named, Enum.Parse<Method>(advice.Groups[2].Value))));
                }
            }
        }

        if (Rate(t.A, Years(1), Method.Wald).Problems is [var zero])
            Assert.True(Rate(t.A, Years(1), Enum.Parse<Method>(Advice().Match(zero.Remedy).Groups[2].Value)).IsSuccess);
    }

    [Fact]
    public void A_number_needed_says_which_way_each_limit_points()
    {
        // The Wald differences are 0.0533 (−0.00891 to 0.1155) and −0.1286 (−0.1809 to −0.0763).
        var open = Cohort(19, 154, 15, 214).NumberNeeded().OrThrow();
        Assert.Equal(
            (Direction.Harm, Direction.Benefit, Direction.Harm, true),
            (open.Direction, open.LowerDirection, open.UpperDirection, open.ThroughInfinity)
        );
        Expect.Close(1 / 0.008909343975738964, open.Lower);
        Expect.Close(1 / 0.11547567484113525, open.Upper);

        var closed = Cohort(321, 686, 411, 689).NumberNeeded().OrThrow();
        Assert.Equal(
            (Direction.Benefit, Direction.Benefit, false),
            (closed.LowerDirection, closed.UpperDirection, closed.ThroughInfinity)
        );
        Assert.True(closed.Lower < closed.Value && closed.Value < closed.Upper);
        Assert.Equal(double.PositiveInfinity, Cohort(5, 10, 5, 10).NumberNeeded().OrThrow().Value);
    }

    [Fact]
    public void A_negative_fraction_names_the_other_one()
    {
        Assert.Contains(
            "PreventedFraction",
            Assert.Single(Cohort(321, 686, 411, 689).AttributableFraction().OrThrow().Warnings).Message
        );
        Assert.Contains(
            "AttributableFraction",
            Assert.Single(Cohort(19, 154, 15, 214).PreventedFraction().OrThrow().Warnings).Message
        );
        Assert.Empty(Cohort(19, 154, 15, 214).AttributableFraction().OrThrow().Warnings);
    }

    [Theory]
    [InlineData(1.76, 1.0842, 3.353, true)]
    [InlineData(2, 1.25, 4.75, true)]
    [InlineData(1.76, 0.92, 3.35, false)]
    [InlineData(1.8, 0.92, 3.35, false)]
    [InlineData(23, 5.8, 94, false)]
    [InlineData(0.1, 0.01, 0.7, false)]
    public void A_reported_interval_is_asymmetric_only_beyond_rounding(double ratio, double lower, double upper, bool asymmetric)
    {
        var estimate = Reported(ratio, lower, upper).OrThrow();
        Assert.Equal(
            (ratio, lower, upper, asymmetric),
            (estimate.Value, estimate.Lower, estimate.Upper, estimate.Warnings.Any(w => w.Code == "asymmetric"))
        );
    }

    [Fact]
    public void An_analysis_loses_only_what_a_zero_cell_breaks_and_shows_what_works()
    {
        var analysis = Cohort(5, 10, 0, 10).Labeled("smoking", "cough").Analyze().OrThrow();
        Expect.Fails(analysis.RiskRatio, "zero-cell");
        Assert.Equal(0.5, analysis.RiskDifference.Value.OrThrow());
        Assert.Contains(analysis.Alternatives, e => e is { Measure: Measure.OddsRatio, Method: Method.Exact });
        var text = analysis.ToString();
        Assert.StartsWith("Cohort study of cough by smoking", text);
        Assert.Matches(@"Risk ratio +∞ +1\.56 to ∞ +score\*", text);
        Assert.Contains("There are no unexposed cases", text);
    }

    [Law]
    public void Every_analysis_prints_within_80_columns(Table t, bool longLabels)
    {
        var (x, y) = longLabels ? (new string('κ', 90), string.Join(' ', Enumerable.Repeat("食中毒", 20))) : ("x", "y");
        Printable[] all =
        [
            t.AsCohort().Labeled(x, y).Over(Years(2)).Analyze().OrThrow(),
            t.AsSurvey().Labeled(x, y).Analyze().OrThrow(),
            t.AsCaseControl().Labeled(x, y).Analyze().OrThrow(),
            t.AsRates().Labeled(x, y).Analyze().OrThrow(),
            t.AsPairs().Labeled(x, y).Analyze().OrThrow(),
        ];
        Assert.All(all.Select(analysis => analysis.ToString()), text =>
        {
            Expect.FitsScreen(text);
            Assert.DoesNotContain("NaN", text);
        });
    }

    [GeneratedRegex(@"(?:(\w+)\()?Method\.(\w+)")]
    private static partial Regex Advice();
}
