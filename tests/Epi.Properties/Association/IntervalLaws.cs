namespace Epi.Properties.Association;

public class IntervalLaws
{
    [Law]
    public void An_interval_holds_its_estimate(Table t, Confidence c) =>
        Catalogue.All.Each(t, c.Level, (e, _) =>
            Assert.True(e.Lower <= e.Value && e.Value <= e.Upper, $"{e.Measure} {e.Method}: {e.Lower:R} {e.Value:R} {e.Upper:R}")
        );

    [Law]
    public void A_higher_level_gives_a_wider_interval(Table t, Confidence c) => Catalogue.All.Each(t, c.Level, (e, again) =>
        {
            var wider = again(t, 1 - ((1 - c.Level) / 2));
            Assert.True(wider.Lower <= e.Lower && wider.Upper >= e.Upper, $"{e}\n{wider}");
        });

    [Law]
    public void Exact_holds_mid_p(Table t, Confidence c)
    {
        foreach (var entry in Catalogue.All.Where(entry => entry.Methods.Contains(Method.Exact)))
        {
            if (!entry.Of(t, Method.Exact, c.Level).TryGet(out var exact))
                continue;
            var mid = entry.Of(t, Method.MidP, c.Level).OrThrow();
            Assert.True(exact.Lower <= mid.Lower && mid.Upper <= exact.Upper, $"{exact}\n{mid}");
        }
    }

    // A limit is a double, so what can be asked is that 1 − level lies between the p-values a few roundings to either side.
    [Law]
    public void The_p_value_at_a_limit_is_one_less_the_level(Table t, Confidence c) => Catalogue.All.Each(t, c.Level, (e, _) =>
        {
            foreach (var limit in new[] { e.Lower, e.Upper })
            {
                var nearOne = e.Measure is Measure.RelativeExcess or Measure.AttributableFraction or Measure.PreventedFraction;
                var nudge =
                    1e-14
                    * Math.Max(Math.Max(Math.Abs(limit), nearOne ? 1 : 0), e.Inference.Range.Lower < 0 ? Math.Abs(e.Value) : 0);
                var (range, alpha) = (e.Inference.Range, 1 - c.Level);
                if (!(limit - nudge > range.Lower && limit + nudge < range.Upper))
                    continue;
                double[] p = [e.PValue(limit - nudge).OrThrow(), e.PValue(limit + nudge).OrThrow()];
                Assert.True(
                    p.Min() <= alpha * (1 + 1e-8) && p.Max() >= alpha * (1 - 1e-8),
                    $"{e.Measure} {e.Method} at {limit:R}: {p[0]:R}, {p[1]:R}"
                );
            }
        });

    [Theory]
    [InlineData(19, 135, 15, 199)]
    [InlineData(2, 30, 9, 4)]
    [InlineData(5, 5, 0, 10)]
    [InlineData(0, 3, 4, 0)]
    public void On_classroom_tables_the_p_value_function_meets_the_limits_and_ends_at_0(int a, int b, int c, int d)
    {
        The_p_value_at_a_limit_is_one_less_the_level(new(a, b, c, d), new(0.9));
        Catalogue.All.Each(new(a, b, c, d), 0.9, (e, _) =>
        {
            if (e.Inference.Range.Lower == 0 && e.Lower > 0 && e.Method != Method.Wald)
                Assert.Equal(0, e.PValue(0).OrThrow());
            if (e.Method == Method.Score && double.IsFinite(e.Value))
                Expect.Close(1, e.PValue(e.Value).OrThrow(), 1e-7);
        });
    }

    [Law]
    public void A_wald_interval_for_a_ratio_is_symmetric_on_the_log_scale(Table t, Confidence c) =>
        Catalogue.Ratios.Each(t, c.Level, (e, _) =>
        {
            if (e.Method is Method.Wald or Method.Haldane)
                Expect.Close(e.Upper / e.Value, e.Value / e.Lower);
        });

    [Law]
    public void Swapping_the_groups_inverts_a_ratio_and_its_limits(Table t, Confidence c) =>
        Catalogue.Ratios.Each(t, c.Level, (e, again) =>
        {
            var swapped = again(t.Swapped(), c.Level);
            Expect.Close(1 / e.Value, swapped.Value, what: $"{e}");
            Expect.Close(1 / e.Lower, swapped.Upper, what: $"{e}");
            Expect.Close(1 / e.Upper, swapped.Lower, what: $"{e}");
        });

    [Law]
    public void Swapping_the_groups_negates_a_difference(Table t, Confidence c) =>
        Catalogue.Differences.Each(t, c.Level, (e, again) =>
        {
            var (swapped, rounding) = (again(t.Swapped(), c.Level), 1e-10 * (e.Upper - e.Lower));
            Expect.Close(-e.Value, swapped.Value, what: $"{e}");
            Expect.Close(-e.Lower, swapped.Upper, absolute: rounding, what: $"{e}");
            Expect.Close(-e.Upper, swapped.Lower, absolute: rounding, what: $"{e}");
        });

    [Law]
    public void The_score_p_value_at_no_effect_is_the_mantel_haenszel_tests(Table t)
    {
        if (t.AsCohort().Test().TryGet(out var test))
        {
            Expect.Close(test.P, t.AsCohort().RiskRatio(Method.Score).PValue(1).OrThrow(), 1e-9, 1e-300);
            Expect.Close(test.P, t.AsCohort().OddsRatio(Method.Score).PValue(1).OrThrow(), 1e-9, 1e-300);
            Expect.Close(test.P, t.AsCohort().RiskDifference(Method.Score).PValue(0).OrThrow(), 1e-9, 1e-300);
        }

        if (t.AsRates().Test().TryGet(out test))
            Expect.Close(test.P, t.AsRates().RateRatio(Method.Score).PValue(1).OrThrow(), 1e-9, 1e-300);
        if (t.AsPairs().Test().TryGet(out test))
            Expect.Close(test.P, t.AsPairs().OddsRatio(Method.Score).PValue(1).OrThrow(), 1e-9, 1e-300);
    }

    [Law]
    public void The_exact_tests_agree_with_their_intervals(Table t)
    {
        foreach (var (test, method) in new[] { (Test.Exact, Method.Exact), (Test.MidP, Method.MidP) })
        {
            if (t.AsCohort().Test(test).TryGet(out var result))
                Expect.Close(result.P, t.AsCohort().OddsRatio(method).PValue(1).OrThrow());
            if (t.AsRates().Test(test).TryGet(out result))
                Expect.Close(result.P, t.AsRates().RateRatio(method).PValue(1).OrThrow());
        }
    }

    [Theory]
    [InlineData(1e-16)]
    [InlineData(1e-9)]
    [InlineData(0.9999999999999999)]
    public void The_most_extreme_levels_still_give_an_interval(double level)
    {
        long[] counts = [0, 1, 7, 100_000];
        var tables =
            from a in counts
            from b in counts
            from c in counts
            from d in counts
            where a + b > 0 && c + d > 0
            select new Table(a, b, c, d);
        foreach (var t in tables)
            Catalogue.All.Each(t, level, (e, _) =>
                Assert.True(e.Lower <= e.Upper + (1e-12 * Math.Abs(e.Upper)) || e.Lower == e.Upper, $"{t} {e}")
            );
    }
}
