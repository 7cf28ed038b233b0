namespace Epi.Properties.Strata;

public class OrderTests
{
    private static string[] Codes(Finding finding) => [.. finding.Warnings.Select(warning => warning.Code)];

    // The European standard has 16%, 64.5% and 19.5% of its people in these three bands.
    [Theory]
    [InlineData("0-14", "15-64", "65+")]
    [InlineData("Under 15", "15 to 64 years", "65 and over")]
    [InlineData("[0,15)", "[15,65)", "[65,Inf)")]
    [InlineData("≤14", "15–64", ">64")]
    [InlineData("0-15", "15-65", "65-120")]
    [InlineData("Κάτω των 15", "15 έως 64 ετών", "65 και άνω")]
    public void A_standard_is_paired_by_meaning_in_any_order(string young, string middle, string old)
    {
        var rate = Rates((old, 90, Years(1000)), (young, 1, Years(1000)), (middle, 10, Years(1000)))
            .Standardize(Standard.European2013)
            .OrThrow();
        Expect.Close((0.16 * 0.001) + (0.645 * 0.01) + (0.195 * 0.09), rate.Value);
        Assert.Empty(rate.Warnings);
        Assert.Equal((old, 0.195), (Expect.Some(rate.StratumWeights)[0].Name, Expect.Some(rate.StratumWeights)[0].Value));
        Assert.Matches(@"19\.5%", rate.ToString().Split('\n').Single(line => line.StartsWith(old, StringComparison.Ordinal)));
        Assert.Contains(old, rate.Explain().OrThrow().ToString());
    }

    [Fact]
    public void A_standard_that_is_only_partly_used_names_its_ages()
    {
        var rate = Rates(("0-14", 4, Years(200)), ("45-64", 32, Years(200)), ("65+", 108, Years(200)))
            .Standardize(Standard.Who2000);
        Assert.Contains(
            "0-14 and 45+ only",
            Assert.Single(rate.OrThrow().Warnings, warning => warning.Code == "partial-standard").Message
        );
    }

    [Fact]
    public void A_total_among_the_strata_is_warned_of_and_given_no_weight()
    {
        var rates = Rates(("0-14", 4, Years(200)), ("15+", 12, Years(400)), ("All ages", 16, Years(600)));
        Assert.All<Finding>([rates.OrThrow(), rates.Crude().OrThrow(), rates.Standardize([1, 1, 1]).OrThrow()], found =>
            Assert.Contains("overlapping-strata", Codes(found))
        );
        Expect.Close((0.16 * 0.02) + (0.84 * 0.03), rates.Standardize(Standard.European2013).OrThrow().Value);
    }

    [Fact]
    public void Two_populations_are_paired_by_meaning_or_refused()
    {
        var own = Rates(("Under 65", 10, Years(1000)), ("65 and over", 40, Years(500)));
        Expect.Close(50 / (5.0 + 25), own.Smr(Rates(("65+", 50, Years(1000)), ("0-64", 5, Years(1000)))).OrThrow().Value);
        Expect.Fails(own.Smr(Rates(("0-44", 5, Years(1000)), ("45+", 50, Years(1000)))), "length-mismatch");
    }

    [Fact]
    public void A_trend_scores_rows_by_meaning_and_shows_the_scores()
    {
        var list = Scratch
            .ListOf("age,ill,n\n1-4 years,1,9\n1-4 years,0,1\n0-5 months,1,1\n0-5 months,0,9\n6-11 months,1,4\n6-11 months,0,6\n")
            .WeightedBy("n");
        var trend = list.Crosstab(Column("age").Categories("6-11 months"), "ill").Trend().OrThrow();
        Expect.Close(64 / (14.0 * 16 / (30 * 29) * 20), Expect.Some(trend.ChiSquare));
        Assert.Equal(3, Expect.Some(trend.RowValues).Single(row => row.Name == "1-4 years").Value);
        Assert.Matches(@"1-4 years +3", trend.Explain().OrThrow().ToString());
    }

    [Fact]
    public void Strata_still_disagree_when_one_is_small() =>
        Assert.Contains(
            "the strata disagree",
            Stratify(Cohort(90, 300, 30, 300), Cohort(30, 300, 90, 300), Cohort(2, 6, 1, 6)).Interpret().OrThrow().Text
        );

    [Fact]
    public void Matched_sets_get_no_test_of_homogeneity_and_rounding_is_no_change()
    {
        var sets = Stratify(Enumerable.Range(0, 30).Select(i => CaseControl(i % 2, 1 - (i % 2), 1 + (i % 3), 3 - (i % 3))))
            .Analyze()
            .OrThrow();
        Assert.DoesNotContain("Homogeneity", sets.ToString());
        Assert.DoesNotContain(
            "e-1",
            Stratify(Cohort(7, 31, 3, 17), Cohort(21, 93, 9, 51), Cohort(49, 217, 21, 119)).Analyze().OrThrow().ToString()
        );
    }

    [Fact]
    public void A_tie_for_the_best_cutoff_is_told() =>
        Assert.Equal(["tied-cutoffs"], Codes(Roc([2, 4], [1, 3]).BestCutoff().OrThrow()));
}
