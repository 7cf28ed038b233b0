namespace Epi.Properties.Pooling;

public class MetaLaws
{
    [Law]
    public void Random_effects_are_never_narrower_and_the_order_of_studies_is_nothing(FullTable a, FullTable b, FullTable c)
    {
        var studies = new[] { a, b, c }.Select((t, i) => ($"{i}", t.Table.AsCaseControl().OddsRatio())).ToArray();
        var meta = Meta(studies);
        var errors = new[] { meta.Fixed(), meta.Random(), meta.Random(Method.HartungKnapp) }.Select(e =>
            Expect.Some(e.OrThrow().StandardError)
        );
        Assert.Equal(errors.Order(), errors);
        Expect.Close(meta.Random().OrThrow(), Meta(studies.AsEnumerable().Reverse()).Random().OrThrow(), 1e-7);
        Expect.Close(1, meta.OrThrow().Studies.Sum(study => study.RandomWeight));
    }

    [Law]
    public void Two_copies_of_a_study_halve_its_variance(FullTable t)
    {
        var own = t.Table.AsCaseControl().OddsRatio();
        var pooled = Meta(("a", own), ("b", own)).Random().OrThrow();
        Expect.Close(own.OrThrow().Value, pooled.Value);
        Expect.Close(Expect.Some(own.OrThrow().StandardError) / Math.Sqrt(2), Expect.Some(pooled.StandardError));
        Assert.Contains(pooled.Warnings, warning => warning.Code == "few-studies");
    }

    [Fact]
    public void A_zero_cell_names_its_study_and_a_remedy_that_pools()
    {
        var (zero, full) = (Cohort(5, 50, 0, 50), Cohort(9, 50, 4, 50));
        Assert.Matches(
            "\"Oslo\".*Method.Haldane",
            Expect.Fails(Meta(("Oslo", zero.RiskRatio()), ("Leeds", full.RiskRatio())), "zero-cell")
        );
        Assert.Contains(
            "Meta(Measure.RiskRatio, Method.Haldane)",
            Expect.Fails(Stratify(zero, full).Meta(Measure.RiskRatio), "zero-cell")
        );
        Expect.Close(
            Meta(("Oslo", zero.RiskRatio(Method.Haldane)), ("Leeds", full.RiskRatio())).Fixed().OrThrow(),
            Stratify(zero, full).Meta(Measure.RiskRatio, Method.Haldane).Fixed().OrThrow()
        );
    }

    [Fact]
    public void Rates_are_pooled_in_one_unit() =>
        Expect.Close(
            0.1,
            Meta(
                    ("a", RateCohort(30, Years(100), 20, Years(100)).RateDifference()),
                    ("b", RateCohort(30, Months(1200), 20, Months(1200)).RateDifference())
                )
                .Fixed()
                .OrThrow()
                .Value
        );
}
