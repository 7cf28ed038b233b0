namespace Epi.Properties.Teaching;

/// <summary>What is written on the board must be what was computed, even where the engine takes a route that keeps more digits.</summary>
public class BoardLaws
{
    public static TheoryData<int, int, int, int> Tables =>
        new()
        {
            { 19, 135, 15, 199 },
            { 30, 2, 9, 4 },
            { 3, 3, 3, 3 },
            { 5, 5, 0, 10 },
        };

    [Theory]
    [MemberData(nameof(Tables))]
    public void Each_plain_formula_gives_the_value_that_was_used(int a, int b, int c, int d)
    {
        var t = new Table(a, b, c, d);
        Catalogue.All.Each(t, 0.9, (e, _) => Holds(e.Point, e.Limits.Lower, e.Limits.Upper));
        foreach (var test in new[] { Test.MantelHaenszel, Test.Yates })
            Holds([
                .. new[] { t.AsCohort().Test(test), t.AsRates().Test(test), t.AsPairs().Test(test) }.Select(p =>
                    p.OrThrow().Working.Formula
                ),
            ]);
        Holds(Stratify(t.AsCohort(), Cohort(4, 9, 2, 11)).RiskDifference().OrThrow().Limits.Lower);
    }

    [Fact]
    public void So_do_the_sums_and_products_of_a_follow_up()
    {
        var six = FollowUp(
            Event(Years(1)),
            Event(Years(2)),
            Event(Years(2)),
            Competing(Years(3)),
            Event(Years(4), Years(1)),
            Censored(Years(6)),
            Event(Years(7))
        );
        foreach (
            var e in new[]
            {
                six.Survival(Years(1)),
                six.Survival(Years(5)),
                six.Risk(Years(5)),
                six.Risk(Years(7)),
                six.AnyEvent().Risk(Years(5)),
            }
        )
            Holds(e.OrThrow().Limits.Lower);
        Holds(six.LogRank(FollowUp(Event(Years(2)), Event(Years(3)), Censored(Years(5)))).OrThrow().Working.Formula);
        Assert.Contains("S = Π[(n − d) / n]", Text(six.Survival(Years(5)).Explain()));
        Assert.Contains("R = Σ[(S₋ × e) / n]", Text(six.Risk(Years(5)).Explain()));
        Assert.Contains("R = 1 − S", Text(six.AnyEvent().Risk(Years(5)).Explain()));
        Assert.Contains("Aalen and Johansen 1978", six.Risk(Years(5)).Explain().OrThrow().Sources);
        Assert.Contains("Kaplan and Meier 1958", six.AnyEvent().Risk(Years(5)).Explain().OrThrow().Sources);
        Assert.All(["Cutler and Ederer", "half of their last interval", "less half of those withdrawn"], part =>
            Assert.Contains(part, Text(Actuarial(10, (Years(1), 2, 2)).Survival(Years(1)).Explain()))
        );
    }

    [Fact]
    public void A_solved_limit_shows_its_own_side_of_the_equation()
    {
        var table = CaseControl(10, 337, 5, 1016);
        Shows(
            table.OddsRatio(Method.Exact).Explain(),
            "P(X ≥ a | OR_L) = α/2",
            "P(X ≤ a | OR_U) = α/2",
            "P(X ≥ 10 | 1.85902) = 0.025",
            "P(X ≤ 10 | 22.6093) = 0.025",
            "E(X | 6.01986) = 10",
            "Lower limit of the odds ratio The value at which a count as high",
            "Upper limit of the odds ratio The value at which a count as low",
            "enough. X is as above.",
            "never below the level",
            "Source: Cornfield 1956.",
            "m₁ = a + c"
        );
        Shows(
            table.OddsRatio(Method.MidP).Explain(),
            "P(X > a | OR_L) + ½P(X = a | OR_L)",
            "P(X < a | OR_U) + ½P",
            "on average",
            "Lancaster 1961"
        );
        Shows(
            Cohort(5, 10, 0, 10).OddsRatio(Method.Exact).Explain(),
            "OR = the end of the range",
            "OR_U = the end of the range",
            "OR_L) = α/2"
        );
        Shows(Cohort(0, 10, 5, 10).RiskRatio(Method.Score).Explain(), "RR_L = the end of the range", "χ²(RR_U) = z²");
        Shows(Cohort(5, 10, 0, 10).RiskRatio(Method.Score).Explain(), "RR_U = the end of the range", "χ²(RR_L) = z²");
        Shows(Roc([3, 4], [1, 2]).Auc(Method.Score).Explain(), "AUC_U = the end of the range", "√V(AUC_L) = z");
        Shows(Rates((3, Years(10))).Standardize([1]).Explain(), "≤ SR_L) = α/2", "≥ SR_U) = α/2");
    }

    [Fact]
    public void Steps_and_sources_are_named_for_what_they_are()
    {
        var table = Cohort(19, 154, 15, 214);
        var steps = table
            .RiskDifference(Method.Newcombe)
            .Explain()
            .OrThrow()
            .Steps.Where(step => step.Symbol is "l₁" or "u₁")
            .ToArray();
        var wilson = table.ExposedRisk().OrThrow();
        Assert.Equal([("l₁", wilson.Lower), ("u₁", wilson.Upper)], steps.Select(step => (step.Symbol, step.Value)));
        Shows(
            table.RiskDifference(Method.Newcombe).Explain(),
            "Lower limit of the risk among the exposed l₁ = Wilson's lower",
            "Upper limit of the risk among the exposed u₁ = Wilson's upper"
        );
        Shows(table.RiskRatio().Explain(), "Standard error on the log scale", "Katz and others");
        Shows(table.RiskRatio(Method.Haldane).Explain(), "Haldane 1956");
        Shows(table.RiskDifference().Explain(), "Standard error SE =");
        Shows(MatchedPairs(1, 9, 4, 1).Test().Explain(), "Discordant pairs m =");
        Shows(RateCohort(9, Years(3), 4, Years(5)).Test().Explain(), "Cases m =");
        Shows(PositivePredictiveValue(0.1, 0.9, 0.8).Explain(), "PPV = TP");
        Shows(NegativePredictiveValue(0.1, 0.9, 0.8).Explain(), "NPV = TN");
        Shows(TruePrevalence(0.25, 0.93, 0.91).Explain(), "(A − (1 − Sp))");
    }

    private static void Shows(LanguageExt.Validation<Problem, Explanation> explanation, params string[] parts) =>
        Assert.All(parts, part =>
            Assert.True(Text(explanation).Contains(part, StringComparison.Ordinal), $"{part}\n{explanation.OrThrow()}")
        );

    private static string Text(LanguageExt.Validation<Problem, Explanation> explanation) =>
        string.Join(' ', explanation.OrThrow().ToString().Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));

    private static void Holds(params Expr[] formulas)
    {
        foreach (var formula in formulas)
        {
            switch (formula)
            {
                case Expr.Named { Definition: { } definition }:
                    Holds(definition);
                    break;
                case Expr.Refined { Plain: var plain }:
                    if (double.IsFinite(plain.Value))
                        Expect.Close(formula.Value, plain.Value, 1e-9, 1e-12, ExprText.Symbols(plain));
                    Holds(plain);
                    break;
                case Expr.Form form:
                    Holds([.. form.Parts.Select(part => part.Part)]);
                    break;
                case Expr.Series series:
                    var terms = Enumerable.Range(0, series.Count).Select(series.Term).ToArray();
                    Expect.Close(
                        series.Value,
                        series.IsProduct ? terms.Aggregate(1.0, (all, term) => all * term.Value) : terms.Sum(term => term.Value)
                    );
                    Holds(terms);
                    break;
            }
        }
    }
}
