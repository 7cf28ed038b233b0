using LanguageExt;

namespace Epi.Properties.Strata;

public class PoolingLaws
{
    [Law]
    public void One_stratum_gives_the_crude_estimate(FullTable full)
    {
        var t = full.Table;
        Expect.Close(t.AsCohort().RiskRatio().OrThrow(), Stratify(t.AsCohort()).RiskRatio().OrThrow());
        Expect.Close(t.AsCohort().OddsRatio().OrThrow(), Stratify(t.AsCohort()).OddsRatio().OrThrow());
        Expect.Close(t.AsRates().RateRatio().OrThrow(), Stratify(t.AsRates()).RateRatio().OrThrow());
        Expect.Close(t.AsRates().RateDifference().OrThrow(), Stratify(t.AsRates()).RateDifference().OrThrow(), absolute: 1e-15);
        Expect.Close(t.AsCohort().RiskDifference().OrThrow().Value, Stratify(t.AsCohort()).RiskDifference().OrThrow().Value);
        Expect.Close(t.AsCohort().Test().OrThrow().P, Stratify(t.AsCohort()).Test().OrThrow().P);
    }

    [Law]
    public void The_order_of_strata_does_not_matter(Table a, Table b, FullTable c)
    {
        Table[] tables = [a, b, c.Table];
        foreach (var (forward, backward) in Pooled(tables).Zip(Pooled([.. tables.Reverse()])))
            Expect.Close(forward.OrThrow(), backward.OrThrow(), 1e-9, 1e-14);
    }

    [Law]
    public void A_stratum_of_nobody_or_of_one_adds_nothing_and_is_counted(FullTable a, FullTable b)
    {
        var (alone, padded) = (
            Stratify(a.Table.AsCohort(), b.Table.AsCohort()),
            Stratify(Cohort(0, 0, 0, 0), a.Table.AsCohort(), Cohort(1, 1, 0, 0), b.Table.AsCohort())
        );
        Expect.Close(alone.RiskRatio().OrThrow(), padded.RiskRatio().OrThrow());
        Expect.Close(alone.RiskDifference().OrThrow(), padded.RiskDifference().OrThrow());
        Assert.Contains(padded.OddsRatio().OrThrow().Warnings, warning =>
            warning.Message.StartsWith("2 of the 4", StringComparison.Ordinal)
        );
        Assert.Equal(2, padded.Analyze().OrThrow().UninformativeStrata);
    }

    [Law]
    public void A_pooled_ratio_lies_within_its_stratas(FullTable a, FullTable b)
    {
        foreach (var (pooled, (first, second)) in Pooled([a.Table, b.Table]).Zip(Pooled([a.Table]).Zip(Pooled([b.Table]))))
        {
            var (x, y) = (first.OrThrow().Value, second.OrThrow().Value);
            Expect.Close(
                Math.Clamp(pooled.OrThrow().Value, Math.Min(x, y), Math.Max(x, y)),
                pooled.OrThrow().Value,
                1e-12,
                1e-15
            );
        }
    }

    [Law]
    public void Pairs_as_strata_give_the_matched_odds_ratio(FullTable full)
    {
        var (both, onlyCase, onlyControl) = ((int)(full.Table.A % 9), 1 + (int)(full.Table.B % 40), 1 + (int)(full.Table.C % 40));
        var strata = Stratify(
            Enumerable
                .Repeat(CaseControl(1, 0, 1, 0), both)
                .Concat(Enumerable.Repeat(CaseControl(1, 0, 0, 1), onlyCase))
                .Concat(Enumerable.Repeat(CaseControl(0, 1, 1, 0), onlyControl))
        );
        var pairs = MatchedPairs(both, onlyCase, onlyControl, 0);
        foreach (var method in new[] { Method.Wald, Method.Exact, Method.MidP })
            Expect.Close(pairs.OddsRatio(method).OrThrow(), strata.OddsRatio(method).OrThrow(), 1e-9);
        Expect.Close(pairs.Test().OrThrow().P, strata.Test().OrThrow().P);
    }

    [Law]
    public void Standardizing_to_a_groups_own_structure_gives_its_crude_rate(Table t, Size first, Size second)
    {
        var rates = Rates((t.A, Years(first.Value)), (t.C, Years(second.Value)));
        Expect.Close(rates.Crude().OrThrow(), rates.Standardize([first.Value, second.Value]).OrThrow(), 1e-7);
        Expect.Close(
            Risks((t.A, t.A + t.B), (t.C, t.C + t.D)).Standardize([t.A + t.B, t.C + t.D]).OrThrow().Value,
            (double)(t.A + t.C) / (t.A + t.B + t.C + t.D)
        );
    }

    [Law]
    public void A_groups_SMR_against_itself_is_1(FullTable full, Size first, Size second)
    {
        var rates = Rates((full.Table.A, Years(first.Value)), (full.Table.C, Days(second.Value)));
        Expect.Close(1, rates.Smr(rates).OrThrow().Value);
        Expect.Close(full.Table.A + full.Table.C, Expect.Some(rates.Smr(rates).OrThrow().Expected));
    }

    [Fact]
    public void Each_standard_has_its_published_total_however_it_is_merged() =>
        Assert.All(
            new[] { (Standard.Who2000, 100.035), (Standard.European2013, 1e5), (Standard.Us2000, 1e6), (Standard.Segi, 1e5) },
            each =>
            {
                Expect.Close(each.Item2, each.Item1.Ages.Sum(age => age.Weight));
                Expect.Close(each.Item2, each.Item1.Bands(15, 65).OrThrow().Ages.Sum(age => age.Weight));
            }
        );

    [Fact]
    public void Strata_named_as_ages_find_their_weights_in_any_order()
    {
        var byName = Rates(("65+", 9, Years(100)), ("0-14", 1, Years(100)), ("15-64", 3, Years(100))).Standardize(Standard.Segi);
        Expect.Close((0.07 * 0.09) + (0.31 * 0.01) + (0.62 * 0.03), byName.OrThrow().Value);
        Assert.Contains("age 13", Expect.Fails(Standard.Segi.Bands(13), "out-of-range"));
    }

    [Fact]
    public void A_row_whose_stratum_is_missing_is_left_out()
    {
        var strata = Scratch.ListOf("g,x,y\na,1,1\na,0,0\n,1,1\nNA,0,1\nb,1,0\n").By("g").Cohort("x", "y").OrThrow();
        Assert.Equal(["a", "b"], strata.Strata.Select(table => Expect.Some(table.Name)));
        Assert.Equal(2, Expect.Some(strata.LeftOut));
    }

    [Fact]
    public void Two_populations_are_paired_by_name_or_else_in_order_with_a_warning()
    {
        var town = Rates(("65+", 30, Years(1000)), ("<65", 27, Years(9000)));
        Expect.Close(1, town.Smr(Rates(("0-64", 27, Years(9000)), ("65+", 30, Months(12_000)))).OrThrow().Value);
        Expect.Close(
            1,
            town.StandardizedRatio(Rates(("0-64", 3, Years(1000)), ("65+", 3, Years(100))), Standard.Segi).OrThrow().Value
        );
        Assert.Empty(town.Smr(Rates((30, Years(1000)), (27, Years(9000)))).OrThrow().Warnings);
        Assert.Equal(
            "strata-differ",
            Assert.Single(town.Smr(Rates(("old", 3, Years(10)), ("young", 1, Years(10)))).OrThrow().Warnings).Code
        );
        Expect.Fails(town.Smr(Rates(("young", 3, Years(10)), ("65+", 1, Years(10)))), "length-mismatch");
        Expect.Fails(Rates(("no", 3, Years(10)), ("yes", 1, Years(10))).Standardize(Standard.Segi.Bands(50)), "unclear-values");
    }

    [Fact]
    public void An_empty_stratum_of_great_weight_makes_a_standardized_ratio_sparse() =>
        Assert.Contains(
            Rates((9, Years(900)), (50, Years(900)))
                .StandardizedRatio(Rates((0, Years(100)), (50, Years(900))), [9, 1])
                .OrThrow()
                .Warnings,
            warning => warning.Code == "sparse"
        );

    [Fact]
    public void Strata_of_different_periods_claim_neither() =>
        Assert.True(
            Stratify(Cohort(3, 10, 1, 10).Over(Years(1)), Cohort(2, 10, 1, 10).Over(Years(5)))
                .RiskDifference()
                .OrThrow()
                .Period.IsNone
        );

    [Fact]
    public void A_trend_takes_numbers_as_their_own_scores_and_never_guesses_the_order_of_words()
    {
        var list = Scratch
            .ListOf("dose,word,ill,n\n0,low,1,1\n0,low,0,9\n5,mid,1,2\n5,mid,0,8\n40,high,1,6\n40,high,0,4\n")
            .WeightedBy("n");
        Expect.Close(
            Crosstab([
                    [1, 9],
                    [2, 8],
                    [6, 4],
                ])
                .Trend([0, 5, 40])
                .OrThrow()
                .P,
            list.Crosstab("dose", "ill").Trend().OrThrow().P
        );
        Expect.Fails(list.Crosstab("word", "ill").Trend(), "unclear-values");
        Assert.Equal(
            [0.1, 0.2, 0.6],
            list.By("dose").Prevalence("ill").OrThrow().Rows.Select(row => row.Estimate.OrThrow().Value)
        );
    }

    private static Validation<Problem, Estimate>[] Pooled(Table[] tables)
    {
        var (people, rates) = (Stratify(tables.Select(t => t.AsCohort())), Stratify(tables.Select(t => t.AsRates())));
        return [people.RiskRatio(), people.OddsRatio(), rates.RateRatio(), rates.RateDifference()];
    }
}
