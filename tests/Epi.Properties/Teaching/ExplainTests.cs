using System.Globalization;
using System.Text.RegularExpressions;
using FsCheck.Fluent;
using LanguageExt;

namespace Epi.Properties.Teaching;

public partial class ExplainTests
{
    [Law]
    public void The_steps_end_at_the_estimate_and_its_limits(Table table, Confidence confidence) =>
        Catalogue.All.Each(table, confidence.Level, (estimate, _) =>
        {
            var steps = estimate.Explain().OrThrow().Steps;
            var symbol = steps[^1].Symbol[..^2];
            double Last(string name) => steps.Last(step => step.Symbol == name).Value;
            Assert.Equal(
                (estimate.Value, estimate.Lower, estimate.Upper),
                (Last(symbol), Last(symbol + "_L"), Last(symbol + "_U"))
            );
            Assert.DoesNotContain(steps, step => double.IsNaN(step.Value));
        });

    [Law]
    public void The_steps_of_a_test_end_at_its_p_value(Table table, Test test)
    {
        foreach (var result in new[] { table.AsCohort().Test(test), table.AsRates().Test(test), table.AsPairs().Test(test) })
            Assert.Equal(result.P.ToOption(), result.Explain().Map(explanation => explanation.Steps[^1].Value).ToOption());
    }

    [Law]
    public void A_calculator_gets_each_result_from_the_line_above_it(FullTable full)
    {
        var table = new Table((full.Table.A % 60) + 1, (full.Table.B % 60) + 1, (full.Table.C % 60) + 1, (full.Table.D % 60) + 1);
        var strata = Stratify(table.AsCohort(), Cohort(7, 20, 3, 25));
        var people = FollowUp(Event(Years(table.A)), Competing(Years(table.B)), Event(Years(table.C)), Censored(Years(99)));
        Catalogue.All.Each(table, 0.95, (estimate, _) => WorksOut(estimate.Explain()));
        Assert.All(
            [
                strata.Analyze().Explain(),
                strata.Test().Explain(),
                table.AsCohort().Analyze().Explain(),
                table.AsCaseControl().Analyze().Explain(),
                people.Risk(Years(70)).Explain(),
                people.Survival(Years(70)).Explain(),
                people.LogRank(FollowUp(Event(Years(table.D)), Censored(Years(80)))).Explain(),
                Rates((table.A, Years(100)), (table.B, Years(300))).Standardize([2, 1], Method.Wald).Explain(),
                RiskFromRate(table.A / Years(100), Years(2)).Explain(),
                RateFromRisk(1.0 / (1 + table.A), Years(3)).Explain(),
            ],
            WorksOut
        );
    }

    [Law]
    public void Every_symbol_is_met_before_it_is_used(Table table) => Catalogue.All.Each(table, 0.95, (estimate, _) =>
        {
            var known = new System.Collections.Generic.HashSet<string> { "ln", "exp", "max", "min" };
            foreach (var step in estimate.Explain().OrThrow().Steps)
            {
                if (
                    step.SolvedBy.IsNone
                    && step.Formula.IfNone("") is var formula
                    && !formula.StartsWith("Wilson", StringComparison.Ordinal)
                )
                    Assert.All(Symbol().Matches(formula), used => Assert.Contains(used.Value, known));
                known.Add(step.Symbol);
            }
        });

    [Fact]
    public void No_step_of_any_estimate_is_written_in_terms_of_itself() => Facade.Arguments.Check(1500, arguments =>
        {
            if (!((Validation<Problem, Estimate>)arguments.Result(typeof(Estimate))!).TryGet(out var estimate))
                return;
            var steps = estimate.Explain().OrThrow().Steps;
            Assert.All([estimate.Value, estimate.Lower, estimate.Upper], x => Assert.Contains(steps, step => step.Value == x));
            Assert.DoesNotContain(steps, step =>
                step.SolvedBy.IsNone
                && !step.Formula.IfNone("").Contains("P(")
                && Symbol().Matches(step.Formula.IfNone("")).Any(used => used.Value == step.Symbol)
            );
            InterpretTests.IsPlain(estimate.Interpret().OrThrow());
        });

    [Theory]
    [InlineData(Method.Exact, "P(X ≥ a | OR_L) = α/2", 0.025)]
    [InlineData(Method.MidP, "P(X > a | OR_L) + ½P(X = a | OR_L) = α/2", 0.025)]
    [InlineData(Method.Score, "χ²(OR_L) = z²", 3.84146)]
    public void A_limit_with_no_formula_shows_its_equation_holding(Method method, string equation, double side)
    {
        var step = Cohort(19, 154, 15, 214).OddsRatio(method).Explain().OrThrow().Steps.Single(step => step.Symbol == "OR_L");
        Assert.Equal(equation, Expect.Some(step.Formula));
        Assert.Contains($") = {side.ToString(CultureInfo.InvariantCulture)}", Expect.Some(step.WithNumbers));
    }

    [Fact]
    public void A_failure_stays_one_and_shows_the_steps_up_to_the_break()
    {
        var broken = Cohort(5, 10, 0, 10).RiskRatio().Explain();
        Assert.StartsWith("Step 6 breaks: SE is ∞.", Expect.Fails(broken, "zero-cell"));
        Assert.Contains("10 / (0 × 10)", broken.Problems[0].ToString());
        Assert.Contains("RR is undefined", Expect.Fails(Cohort(0, 10, 0, 10).RiskRatio().Explain(), "no-information"));
        Expect.Fails(Cohort(-1, 10, 12, 10).RiskRatio().Explain(), "negative", "exceeds-total");
        Expect.Fails(Years(2).Explain(), "unsupported");
    }

    [Fact]
    public void The_assumptions_and_the_source_close_it()
    {
        var explanation = Cohort(19, 154, 15, 214).AttributableFraction().Explain().OrThrow();
        Assert.Contains("causal", explanation.Assumptions[0]);
        Assert.EndsWith("Source: Katz and others 1978.", explanation.ToString());
    }

    // The printed numbers have six digits, so a result has about five; fewer where it is a small difference of large ones.
    private static void WorksOut(Validation<Problem, Explanation> explanation)
    {
        foreach (var step in explanation.OrThrow().Steps.Where(step => step.SolvedBy.IsNone))
        {
            if (
                step.WithNumbers.IfNone("P(") is var line
                && !line.StartsWith('P')
                && !line.StartsWith('W')
                && !line.Contains('∞')
            )
                Expect.Close(step.Value, Calculator.Of(line), 1e-4, 1e-4, step.ToString());
        }
    }

    [GeneratedRegex(@"(?<![\d.])\p{L}[\p{L}₀₁′_]*")]
    private static partial Regex Symbol();
}
