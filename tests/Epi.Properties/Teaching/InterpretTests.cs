using LanguageExt;

namespace Epi.Properties.Teaching;

public class InterpretTests
{
    private static Validation<Problem, CohortTable> Smokers =>
        Cohort(19, 154, 15, 214).Labeled("smoking", "cough").Over(Years(2));

    [Law]
    public void Any_estimate_gets_two_to_four_sentences_that_never_claim_no_effect(Table table, Confidence confidence) =>
        Catalogue.All.Each(table, confidence.Level, (estimate, _) =>
        {
            var said = estimate.Interpret().OrThrow();
            IsPlain(said);
            Assert.Contains($"({Digits.Level(confidence.Level)} confidence interval)", said.Sentences[1]);
            if (estimate.Measure.Neutral() is { } neutral)
                Assert.Equal(estimate.Lower <= neutral && neutral <= estimate.Upper, said.Text.Contains("That range includes"));
        });

    [Law]
    public void A_test_and_a_number_needed_do_too(Table table, Test test)
    {
        foreach (
            var result in new[]
            {
                table.AsCohort().Test(test).Interpret(),
                table.AsCohort().NumberNeeded(Method.Score).Interpret(),
            }
        )
            if (result.TryGet(out var said))
                IsPlain(said);
    }

    [Fact]
    public void Every_measure_has_words_of_its_own()
    {
        var estimate = Prevalence(30, 100).OrThrow();
        var texts = Enum.GetValues<Measure>()
            .Except([Measure.NumberNeeded])
            .Select(measure => estimate.Renamed(measure).Interpret().OrThrow())
            .ToArray();
        Assert.All(texts, IsPlain);
        Assert.Equal(texts.Length, texts.DistinctBy(said => said.Text).Count());
    }

    [Law]
    public void Odds_are_not_called_risks_nor_prevalence_incidence(FullTable full)
    {
        string Finding(Validation<Problem, Estimate> estimate) =>
            string.Join(' ', estimate.Interpret().OrThrow().Sentences.SkipLast(1));
        Assert.DoesNotMatch(
            "risk|as likely",
            Finding(full.Table.AsCaseControl().OddsRatio()) + Finding(full.Table.AsCohort().OddsRatio())
        );
        Assert.DoesNotMatch(
            "risk|rate|new case|incidence",
            Finding(full.Table.AsSurvey().PrevalenceRatio()) + Finding(full.Table.AsSurvey().PrevalenceDifference())
        );
        Assert.Contains(
            "only if the link is causal",
            full.Table.AsCohort().PopulationAttributableFraction().Interpret().OrThrow().Text
        );
    }

    [Fact]
    public void It_uses_the_labels_the_period_and_the_unit()
    {
        Says(
            Smokers.RiskRatio(),
            "risk of \"cough\" over 2 years was 1.76 times as high among those with \"smoking\"",
            "0.924 to 3.35",
            "both a lower and a higher risk"
        );
        Says(Smokers.NumberNeeded(), "one more case of \"cough\" over 2 years for every 18.77", "through equal risks");
        Says(Rate(5, Years(1300)), "3.85 per 1000 person-years");
        Says(Rate(47, Months(158)).Per(Years(100)), "357.0 per 100 person-years");
    }

    [Fact]
    public void Protective_equal_and_infinite_results_read_as_they_should()
    {
        Says(Cohort(10, 100, 40, 100).RiskRatio(), "(75.0% lower)", "means a lower risk");
        Says(Cohort(10, 100, 40, 100).RiskDifference(), "30.0 percentage points lower");
        Says(Cohort(10, 100, 40, 100).PreventedFraction(), "prevented 75.0%", "means less disease");
        Says(Cohort(10, 100, 40, 100).AttributableFraction(), "is negative", "prevented fraction");
        Says(Cohort(10, 100, 10, 100).RiskRatio(), "just as high", "leaves room");
        Says(Cohort(5, 10, 0, 10).RiskRatio(Method.Score), "infinite", "from 1.56 up, with no upper limit");
    }

    [Fact]
    public void Strata_models_and_outbreaks_say_what_was_compared()
    {
        Says(Stratify(Cohort(80, 100, 16, 20), Cohort(2, 20, 10, 100)), "Without adjusting", "confounding");
        Says(Stratify(Cohort(80, 100, 20, 100), Cohort(20, 100, 80, 100)), "the strata disagree");
        var model = Repository.Oswego.Logistic("ill", ["age", Column("sex").Categories("M")]);
        Says(model.OddsRatio("age"), "Adjusted for sex", "for each unit more of \"age\"");
        Says(model.OddsRatio("sex"), "where \"sex\" is \"F\" as where it is \"M\"");
        Says(Repository.Oswego.AttackRates("ill"), "vanilla.ice.cream", "Of 14 exposures");
    }

    [Fact]
    public void Tests_corrections_and_plans_have_their_own_words()
    {
        Says(
            Diagnostic(80, 16, 24, 294).Labeled("dipstick", "malaria"),
            "\"dipstick\" was positive in 83.3% of the people with \"malaria\"",
            "negative in 92.5%"
        );
        Says(
            Cohort(90, 600, 60, 800).CorrectedForMisdiagnosis(0.8, 0.98),
            "Corrected for non-differential",
            "Uncorrected it was 2.00"
        );
        Says(CohortSize(0.05, 2), "435 exposed");
        Says(RiskFromRate(Rate(5, Years(130)), Years(2)), "the rate is constant");
    }

    private static void Says<T>(Validation<Problem, T> result, params string[] parts)
        where T : Printable => Assert.All(parts, part => Assert.Contains(part, result.Interpret().OrThrow().Text));

    internal static void IsPlain(Interpretation said)
    {
        Assert.InRange(said.Sentences.Count, 2, 4);
        Assert.All(said.Sentences, sentence => Assert.Matches(@"(?s)^[^a-z\s].*\.$", sentence));
        Assert.DoesNotMatch("no effect|no difference|significan|NaN|∞|  ", said.Text);
    }
}
