namespace Epi.Properties.Measurement;

public class MeasurementLaws
{
    [Law]
    public void True_and_apparent_prevalence_are_inverses(Chance prevalence, Chance a, Chance b)
    {
        var (se, sp) = (0.55 + (0.45 * a.Value), 0.55 + (0.45 * b.Value));
        Expect.Close(
            prevalence.Value,
            TruePrevalence(ApparentPrevalence(prevalence.Value, se, sp), se, sp).OrThrow(),
            absolute: 1e-14
        );
    }

    [Law]
    public void Positive_predictive_value_rises_with_prevalence_and_negative_falls(Chance a, Chance b, Chance se, Chance sp)
    {
        var (low, high) = (Math.Min(a.Value, b.Value), Math.Max(a.Value, b.Value));
        Assert.True(
            PositivePredictiveValue(low, se.Value, sp.Value).OrThrow()
                <= PositivePredictiveValue(high, se.Value, sp.Value).OrThrow() + 1e-15
        );
        Assert.True(
            NegativePredictiveValue(low, se.Value, sp.Value).OrThrow()
                >= NegativePredictiveValue(high, se.Value, sp.Value).OrThrow() - 1e-15
        );
    }

    [Law]
    public void At_the_samples_own_prevalence_a_predictive_value_is_the_samples(FullTable full)
    {
        var t = full.Table;
        var (table, prevalence) = (Diagnostic(t.A, t.B, t.C, t.D), (double)(t.A + t.B) / (t.A + t.B + t.C + t.D));

        // A prevalence within 1e-12 of 1 is known to only four digits of its odds.
        var digits = 1e-12 / (1 - prevalence);
        Expect.Close(
            table.PositivePredictiveValue().OrThrow().Value,
            table.PositivePredictiveValue(prevalence).OrThrow().Value,
            digits
        );
        Expect.Close(
            table.NegativePredictiveValue().OrThrow().Value,
            table.NegativePredictiveValue(prevalence).OrThrow().Value,
            digits,
            1e-15
        );
    }

    [Law]
    public void The_area_is_the_Mann_Whitney_proportion_under_any_increasing_transformation(int[] first, int[] second)
    {
        double[] cases = [-200, .. first.Select(x => x % 9)],
            controls = [200, .. second.Select(x => x % 9)];
        var wins = cases.Sum(x => controls.Sum(y => (Math.Sign(x - y) + 1) / 2.0)) / (cases.Length * controls.Length);
        var area = Roc(cases, controls).Auc(Method.Score).OrThrow();
        Expect.Close(wins, area.Value);
        Expect.Close(
            area,
            Roc(cases.Select(x => Math.Exp(x / 9)), controls.Select(x => Math.Exp(x / 9))).Auc(Method.Score).OrThrow()
        );
    }

    [Law]
    public void A_correlation_ignores_offset_and_scale(int[] values, Size scale)
    {
        double[] x = [0, 1, 3, 9, .. values.Select(v => (double)v)],
            y = [.. x.Select((v, i) => v + (i * 7 % 5))];
        Expect.Close(Correlation(x, y).OrThrow(), Correlation(x.Select(v => v + 1e15), y.Select(v => v * scale.Value)).OrThrow());
    }

    [Fact]
    public void Of_tied_cutoffs_the_lowest_is_best_and_the_direction_is_never_flipped()
    {
        var best = Roc([2, 4], [1, 3]).BestCutoff().OrThrow();
        Assert.Equal((2, 1, 0.5), (best.Cutoff, best.Sensitivity, best.Specificity));
        Assert.Contains(Roc([1, 3], [2, 4]).Auc().OrThrow().Warnings, warning => warning.Code == "lower-in-cases");
    }

    [Fact]
    public void Degenerate_data_name_what_does_work()
    {
        Assert.Contains("Auc(Method.Score)", Expect.Fails(Roc([3, 4], [1, 2]).Auc(), "zero-cell"));
        Assert.Contains(
            "Agreement()",
            Expect.Fails(
                Crosstab([
                        [5, 0],
                        [0, 7],
                    ])
                    .Kappa(),
                "zero-cell"
            )
        );
        Expect.Fails(
            Crosstab([
                    [5, 7],
                    [0, 0],
                ])
                .Kappa(),
            "zero-cell"
        );
        Expect.Fails(
            Crosstab([
                    [5, 7, 1],
                    [0, 1, 2],
                ])
                .Kappa(),
            "length-mismatch"
        );
        Expect.Fails(Roc([1, 1], [1]).Auc(), "no-information");
        Expect.Fails(Diagnostic(0, 0, 3, 9).Sensitivity(), "empty-group");
        Assert.Equal(Method.Score, Assert.Single(Diagnostic(20, 3, 0, 50).Analyze().OrThrow().Alternatives).Method);
        var few = Correlation([1, 2, 3], [1, 3, 2]).OrThrow();
        Assert.Equal((-1, 1), (few.Lower, few.Upper));
        Assert.Equal(1, Correlation([1, 2, 3, 4], [0.1, 0.2, 0.3, 0.4]).OrThrow().Lower);
        Assert.Equal(
            0,
            RepeatedMeasurements([
                    [1, 5],
                    [2, 4],
                ])
                .OrThrow()
                .BetweenSd.OrThrow()
                .Value
        );
    }

    [Fact]
    public void Observers_categories_are_matched_by_name()
    {
        var ratings = Scratch.ListOf("a,b,x,y\n1,1,low,low\n2,3,mid,high\n3,3,high,high\n1,3,low,mid\n3,1,high,low\n");
        Expect.Close(
            Crosstab([
                    [1, 0, 1],
                    [0, 0, 1],
                    [1, 0, 1],
                ])
                .Kappa(Weights.Linear)
                .OrThrow(),
            ratings.Crosstab("a", "b").Kappa(Weights.Linear).OrThrow()
        );
        Expect.Fails(ratings.Crosstab("x", "y").Kappa(Weights.Linear), "unclear-values");
        Expect.Fails(ratings.Crosstab("a", "y").Kappa(), "unclear-values");
    }
}
