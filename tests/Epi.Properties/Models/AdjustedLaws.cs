using LanguageExt;

namespace Epi.Properties.Models;

public class AdjustedLaws
{
    [Law(typeof(Members))]
    public void Coxs_score_test_at_zero_is_the_log_rank_test(Members members)
    {
        var atZero = members.List.FollowUp("Time", Days(1), "Ill").Cox(["X"]).OrThrow().Fit.Likelihood.At([0]);
        var logRank = members.List.By("X").FollowUp("Time", Days(1), "Ill").LogRank().OrThrow();
        Expect.Close(Expect.Some(logRank.ChiSquare), atZero.Score[0] * atZero.Score[0] / atZero.Information[0, 0], 1e-9, 1e-12);
    }

    [Law(typeof(Members))]
    public void Splitting_a_spell_changes_nothing(Members members)
    {
        var halves = LineListOf(
            members.People.SelectMany(p =>
                new[]
                {
                    new
                    {
                        p.Id,
                        p.X,
                        p.Z,
                        From = 0.0,
                        To = Math.Ceiling(p.Time / 2) - (0.5 * (p.Id % 2 == 0 ? 1 : 0)),
                        Ill = false,
                    },
                    new
                    {
                        p.Id,
                        p.X,
                        p.Z,
                        From = Math.Ceiling(p.Time / 2) - (0.5 * (p.Id % 2 == 0 ? 1 : 0)),
                        To = p.Time,
                        p.Ill,
                    },
                }
            )
        );
        var (whole, split) = (
            members.List.FollowUp("Time", Days(1), "Ill").Cox(["X", "Z"]),
            halves.FollowUp("To", Days(1), "Ill", entry: "From", person: "Id").Cox(["X", "Z"])
        );
        Expect.Close(whole.HazardRatio("X").OrThrow(), split.HazardRatio("X").OrThrow(), 1e-8);
        Expect.Close(whole.ProportionalHazardsTest().OrThrow().P, split.ProportionalHazardsTest().OrThrow().P, 1e-7);
        Expect.Close(
            members.List.ClusteredBy("Id").FollowUp("Time", Days(1), "Ill").Cox(["X", "Z"]).HazardRatio("Z").OrThrow(),
            halves.ClusteredBy("Id").FollowUp("To", Days(1), "Ill", entry: "From").Cox(["X", "Z"]).HazardRatio("Z").OrThrow(),
            1e-8
        );
    }

    [Law(typeof(Members))]
    public void A_weighted_list_gives_the_models_of_its_expanded_one(Members members) =>
        Assert.All<Func<Validation<Problem, LineList>, Validation<Problem, Estimate>>>(
            [
                list => list.FollowUp("Time", Days(1), "Ill").Cox(["X", "Z"]).HazardRatio("X"),
                list => list.Linear("Time", ["X", "Z"]).Difference("Z"),
                list => list.ModifiedPoisson("X", ["Z"]).RiskRatio("Z"),
                list => list.FirthLogistic("Ill", ["X", "Z"]).OddsRatio("X"),
                list => list.By(Column("Id").Bands(10, 20)).ConditionalLogistic("X", ["Z"]).OddsRatio("Z"),
                list => list.Survey("Time").Logistic("X", ["Z"]).OddsRatio("Z"),
                list => list.InverseWeighted("X", ["Z"]).Mean("Time"),
            ],
            estimate =>
                Expect.Close(
                    estimate(LineListOf(members.People.SelectMany(p => Enumerable.Repeat(p, p.N)))).OrThrow(),
                    estimate(members.List.WeightedBy("N")).OrThrow(),
                    1e-7,
                    1e-10
                )
        );

    [Law(typeof(Members))]
    public void Scaling_every_survey_weight_changes_nothing(Members members, Size factor) =>
        Assert.All<Func<Validation<Problem, SampledList>, Validation<Problem, Estimate>>>(
            [
                sample => sample.Prevalence("X"),
                sample => sample.Linear("Time", ["Z"]).Difference("Z"),
                sample => sample.Logistic("X", ["Z"]).OddsRatio("Z"),
                sample => sample.FollowUp("Time", Days(1), "Ill").Cox(["X"]).HazardRatio("X"),
            ],
            estimate =>
                Expect.Close(
                    estimate(members.List.Survey("N")).OrThrow(),
                    estimate(members.List.Survey(Column("N") * factor.Value)).OrThrow(),
                    1e-8,
                    1e-10
                )
        );

    [Law]
    public void Conditional_logistic_on_pairs_is_the_matched_odds_ratio(FullTable full)
    {
        long[] kinds = [full.Table.A % 9, 1 + (full.Table.B % 40), 1 + (full.Table.C % 40), full.Table.D % 9];
        var pairs = kinds.SelectMany((count, kind) => Enumerable.Repeat(kind, (int)count));
        var rows = pairs.SelectMany(
            (kind, set) =>
                new[]
                {
                    new
                    {
                        set,
                        ill = true,
                        x = kind < 2,
                    },
                    new
                    {
                        set,
                        ill = false,
                        x = kind % 2 == 0,
                    },
                }
        );
        Expect.Close(
            MatchedPairs(kinds[0], kinds[1], kinds[2], kinds[3]).OddsRatio().OrThrow(),
            LineListOf(rows).By("set").ConditionalLogistic("ill", ["x"]).OddsRatio("x").OrThrow(),
            1e-8
        );
    }

    [Law]
    public void One_matched_set_of_any_size_gives_the_exact_odds_ratio(FullTable full)
    {
        var rows = Members.Of(full.Table);
        Expect.Close(
            rows.Cohort("x", "y").OddsRatio(Method.Exact).OrThrow().Value,
            rows.With("set", Column("n") * 0).By("set").ConditionalLogistic("y", ["x"]).OddsRatio("x").OrThrow().Value,
            1e-6
        );
    }

    [Fact]
    public void So_does_one_whose_largest_cells_leave_little_but_rounding() =>
        One_matched_set_of_any_size_gives_the_exact_odds_ratio(new(new(818_730_387, 53_071_159_767, 1, 1)));

    [Law]
    public void Modified_Poisson_with_one_term_is_the_risk_ratio(FullTable full)
    {
        var rows = Members.Of(full.Table);
        Expect.Close(
            rows.Cohort("x", "y").RiskRatio().OrThrow(),
            rows.ModifiedPoisson("y", ["x"]).RiskRatio("x").OrThrow(),
            1e-8
        );
    }

    [Law]
    public void Firth_on_a_table_adds_a_half(Table table)
    {
        var rows = Members.Of(table);
        if (rows.Cohort("x", "y").OddsRatio(Method.Haldane).TryGet(out var haldane))
        {
            var firth = rows.FirthLogistic("y", ["x"]).OddsRatio("x").OrThrow();
            Expect.Close(haldane.Value, firth.Value, 1e-7);
            Assert.True(firth.Lower < firth.Value && firth.Value < firth.Upper);
        }
    }

    [Law]
    public void A_saturated_model_standardizes_directly(FullTable first, FullTable second)
    {
        double[] n =
        [
            .. new[] { first.Table, second.Table }
                .SelectMany(t => new[] { t.A, t.B, t.C, t.D })
                .Select(count => 1.0 + (count % 5000)),
        ];
        var rows = LineListOf(
                n.Select(
                    (count, i) =>
                        new
                        {
                            z = i < 4,
                            x = i % 4 < 2,
                            y = i % 2 == 0,
                            count,
                        }
                )
            )
            .WeightedBy("count");
        var direct = ((n[..4].Sum() * n[0] / (n[0] + n[1])) + (n[4..].Sum() * n[4] / (n[4] + n[5]))) / n.Sum();
        Expect.Close(
            direct,
            rows.Logistic("y", ["x", "z", Column("x").Times("z")]).Standardize("x").ExposedRisk().OrThrow().Value,
            1e-8
        );
    }

    [Law]
    public void Many_tied_events_are_summed_as_if_one_by_one(Size others)
    {
        const int Events = 20_000;
        var steps = EfronSteps.Of(Events, others.Value + 1, 1);
        var gone = Enumerable.Range(0, Events).Select(k => (double)k / Events).ToArray();
        Expect.Close(gone.Average(f => Math.Log(others.Value + 1 - f)), steps.Log, 1e-9, 1e-12);
        Expect.Close(gone.Average(f => Math.Pow(f / (others.Value + 1 - f), 2)), steps.SquareGoneTwice, 1e-9);
    }
}
