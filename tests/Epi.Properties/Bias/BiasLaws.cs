namespace Epi.Properties.Bias;

public class BiasLaws
{
    [Law]
    public void Correcting_undoes_misclassifying(FullTable full, byte first, byte second)
    {
        var (t, se, sp) = (Truth(full), Tenths(first), Tenths(second));
        var seen = Misclassified(t, se, sp);
        var byExposure = seen.AsCohort().CorrectedForMisclassification(se / 10.0, sp / 10.0);
        Expect.Close(t.AsCohort().RiskRatio().OrThrow().Value, byExposure.RiskRatio().OrThrow().Value, 1e-6);
        Expect.Close(t.B, Expect.Some(byExposure.OrThrow().ExposedNonCases), 1e-6);
        var byOutcome = new Table(seen.A, seen.C, seen.B, seen.D).AsCohort().CorrectedForMisdiagnosis(se / 10.0, sp / 10.0);
        Expect.Close(t.AsCohort().OddsRatio().OrThrow().Value, byOutcome.OddsRatio().OrThrow().Value, 1e-6);
    }

    [Law]
    public void Non_differential_misclassification_never_moves_the_ratio_away_from_1(FullTable full, byte first, byte second)
    {
        var (se, sp) = (Tenths(first), Tenths(second));
        var corrected = Misclassified(Truth(full), se, sp).AsCohort().CorrectedForMisclassification(se / 10.0, sp / 10.0);
        foreach (var ratio in new[] { corrected.RiskRatio().OrThrow(), corrected.OddsRatio().OrThrow() })
        {
            var seen = Expect.Some(ratio.Uncorrected);
            Expect.Close(Math.Clamp(seen, Math.Min(1, ratio.Value), Math.Max(1, ratio.Value)), seen, 1e-6);
        }
    }

    [Law]
    public void With_no_bias_the_interval_is_the_tables_own(FullTable full, Chance share)
    {
        var table = full.Table.AsCohort();
        foreach (
            var same in new[]
            {
                table.CorrectedForMisclassification(1, 1),
                table.CorrectedForSelection(share.Value, share.Value, share.Value, share.Value),
            }
        )
        {
            Expect.Close(table.OddsRatio().OrThrow(), same.OddsRatio().OrThrow(), 1e-9);
            Expect.Close(table.RiskRatio().OrThrow(), same.RiskRatio().OrThrow(), 1e-9);
        }
    }

    [Law]
    public void A_confounder_as_strong_as_the_E_value_explains_the_ratio_away(Size size)
    {
        var ratio = Math.Max(size.Value, 1 / size.Value);
        var e = EValue(size.Value).OrThrow().Value;
        Expect.Close(1 / ratio, CaseControl(9, 9, 9, 9).CorrectedForConfounder(e, 1, 1 / e).OddsRatio().OrThrow().Value, 1e-9);
    }

    [Fact]
    public void Impossible_parameters_are_answered_with_the_range_that_works()
    {
        var table = CaseControl(2, 98, 3, 97);
        Assert.Contains(
            "sensitivity from 0.03 to 1 and a specificity from 0.98 to 1",
            Expect.Fails(table.CorrectedForMisclassification(0.8, 0.9), "out-of-range")
        );
        var edge = table.CorrectedForMisclassification(0.8, 0.98).OddsRatio().OrThrow();
        Assert.Equal((0, 0, double.PositiveInfinity), (edge.Value, edge.Lower, edge.Upper));
        Expect.Fails(table.CorrectedForMisclassification(0.5, 0.5), "no-information");
        Expect.Fails(table.CorrectedForSelection(0, 1, 1, 90), "out-of-range", "out-of-range");
        Assert.Contains(
            "from 0 to 18",
            Expect.Fails(Cohort(90, 600, 60, 800).CorrectedForConfounder(19, 0.1, 0.2), "out-of-range")
        );
        Assert.Contains(
            "from 0.8 to 1.25",
            Expect.Fails(Cohort(9, 10, 1, 10).CorrectedForConfounder(0.5, 0.5, 0.5), "out-of-range")
        );
    }

    [Fact]
    public void A_simulation_is_seeded_and_counts_its_impossible_draws()
    {
        // 2% of the cases are exposed, so the lower half of this specificity's range is impossible.
        var doubt = CaseControl(200, 9800, 300, 9700).CorrectedForMisclassification(0.8, Uniform(0.96, 1));
        Expect.Fails(doubt.OddsRatio(), "unsupported");
        var drawn = doubt.Simulate(seed: 1, draws: 10_000);
        Assert.InRange(Expect.Some(drawn.OrThrow().ImpossibleDraws), 4800, 5200);
        Assert.Equal("impossible-draws", Assert.Single(drawn.OddsRatio().OrThrow().Warnings).Code);
        Assert.Equal(drawn.OddsRatio().OrThrow().Upper, doubt.Simulate(1, 10_000).OddsRatio().OrThrow().Upper);
        Assert.NotEqual(drawn.OddsRatio().OrThrow().Upper, doubt.Simulate(2, 10_000).OddsRatio().OrThrow().Upper);
        Expect.Fails(
            CaseControl(2, 98, 3, 97).CorrectedForMisclassification(0.8, Uniform(0.5, 0.9)).Simulate(1, 50),
            "out-of-range"
        );
    }

    [Fact]
    public void Random_error_alone_gives_back_the_Wald_interval()
    {
        var table = Cohort(90, 600, 60, 800);
        Expect.Close(
            table.RiskRatio().OrThrow(),
            table.CorrectedForMisclassification(1, 1).Simulate(1, 40_000).RiskRatio().OrThrow(),
            0.01
        );
    }

    [Fact]
    public void Each_distribution_has_its_own_quantiles()
    {
        // With these prevalences the corrected odds ratio is the parameter itself.
        static void Has(BiasParameter ratio, double level, double lower, double median, double upper)
        {
            var drawn = CaseControl(9, 9, 9, 9)
                .CorrectedForConfounder(ratio, 0, 1)
                .Simulate(1, 40_000, randomError: false)
                .OddsRatio(level)
                .OrThrow();
            Assert.All(new[] { (lower, drawn.Lower), (median, drawn.Value), (upper, drawn.Upper) }, pair =>
                Expect.Close(pair.Item1, pair.Item2, 0.015)
            );
        }

        Has(Uniform(1, 3), 0.5, 1.5, 2, 2.5);
        Has(Triangular(1, 1, 3), 0.5, 3 - Math.Sqrt(3), 3 - Math.Sqrt(2), 2);
        Has(Trapezoidal(1, 2, 3, 4), 0.875, 1.5, 2.5, 3.5);
        Has(Beta(2, 1), 0.5, 0.5, Math.Sqrt(0.5), Math.Sqrt(0.75));
        Has(LogNormal(2, 8), 0.95, 2, 4, 8);
    }

    [Fact]
    public void Fractions_of_component_causes_can_sum_past_1()
    {
        var pies = CausalPies(
                [
                    ["a", "B"],
                ],
                ("A", 0.5),
                ("B", 0.2),
                ("C", 0.9)
            )
            .OrThrow();
        Assert.Equal(
            [(true, 1), (true, 1), (false, 0)],
            pies.Components.Select(c => (c.Necessary, c.AttributableFraction.Value))
        );
        Expect.Fails(
            CausalPies(
                [
                    ["A", "D"],
                ],
                ("A", 0.5)
            ),
            "length-mismatch"
        );
    }

    private static long Tenths(byte n) => 6 + (n % 5);

    // Whole tens, so that each share of a cell is a whole number, and no cell so small beside another that it is lost in
    // rounding.
    private static Table Truth(FullTable full) => full.Table is var t ? new(Tens(t.A), Tens(t.B), Tens(t.C), Tens(t.D)) : null!;

    private static long Tens(long count) => 10 * (1 + (count % 99_999_989));

    private static Table Misclassified(Table t, long se, long sp) =>
        new(
            ((t.A * se) + (t.C * (10 - sp))) / 10,
            ((t.B * se) + (t.D * (10 - sp))) / 10,
            ((t.A * (10 - se)) + (t.C * sp)) / 10,
            ((t.B * (10 - se)) + (t.D * sp)) / 10
        );
}
