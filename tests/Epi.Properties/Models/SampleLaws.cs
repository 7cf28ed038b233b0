namespace Epi.Properties.Models;

public class SampleLaws
{
    [Fact]
    public void A_surveys_results_name_its_design_and_can_speak_of_prevalence()
    {
        var survey = Script.Effects.Read(Repository.PathOf("scripts/data/villages.csv")).Survey("weight", "region", "village");
        var said = survey.Prevalence("anemia").OrThrow().ToString().ReplaceLineEndings(" ");
        Assert.Contains("allowing for weights by weight, strata by region and clusters by village.", said);
        var model = survey.ModifiedPoisson("anemia", ["female", "age"]);
        Expect.Close(model.RiskRatio("female").OrThrow(), model.PrevalenceRatio("female").OrThrow(), relative: 0);
        Assert.All(
            new Printable[]
            {
                model.AsPrevalence().OrThrow(),
                model.PrevalenceRatios().OrThrow(),
                model.AsPrevalence().Univariable().OrThrow(),
            },
            result =>
                Assert.DoesNotContain("risk", $"{result} {result.Interpret().OrThrow()}", StringComparison.OrdinalIgnoreCase)
        );
    }

    [Law(typeof(Members), MaxTest = 40)]
    public void Equal_weights_give_the_plain_mean_and_table(Members members, Size weight)
    {
        var sample = members.List.Survey((Column("N") * 0) + weight.Value);
        Expect.Close(members.List.Mean("Z").OrThrow(), sample.Mean("Z").OrThrow(), 1e-9, 1e-12);
        var (plain, weighted) = (
            members.List.By("X").TableOne("Z", "Ill").OrThrow(),
            sample.By("X").TableOne("Z", "Ill").OrThrow()
        );
        foreach (var (expected, actual) in plain.Rows.Zip(weighted.Rows))
            Expect.Close(Expect.Some(expected.StandardizedDifference), Expect.Some(actual.StandardizedDifference), 1e-9, 1e-12);
    }

    [Law(typeof(Members), MaxTest = 40)]
    public void Whole_weights_give_the_shares_and_quartiles_of_the_rows_repeated(Members members, Size factor)
    {
        var sample = members.List.Survey(Column("N") * factor.Value);
        double[] repeated = [.. members.People.SelectMany(p => Enumerable.Repeat(p.Z, p.N)).Order()];
        var cell = sample.TableOne("Z").OrThrow().Rows[0].Overall;
        Assert.Equal(
            Enumerable.Range(1, 3).Select(k => repeated[(((k * repeated.Length) + 3) / 4) - 1]),
            [Expect.Some(cell.Q1), Expect.Some(cell.Median), Expect.Some(cell.Q3)]
        );
        var yes = sample.Frequencies("X").OrThrow().Rows[1];
        Assert.Equal(members.People.Count(p => p.X), yes.Count);
        Expect.Close(members.List.WeightedBy("N").Prevalence("X").OrThrow().Value, yes.Share);
    }

    [Law(typeof(Members), MaxTest = 40)]
    public void Copies_of_a_row_within_its_cluster_add_nothing(Members members) =>
        Expect.Close(
            members.List.ClusteredBy("Id").Logistic("X", ["Z"]).OddsRatio("Z").OrThrow(),
            LineListOf([.. members.People, .. members.People, .. members.People])
                .ClusteredBy("Id")
                .Logistic("X", ["Z"])
                .OddsRatio("Z")
                .OrThrow(),
            1e-8
        );

    [Law(typeof(Members), MaxTest = 40)]
    public void A_subgroup_is_the_same_by_Where_by_By_and_by_weights_of_zero(Members members)
    {
        var expected = members.List.Survey("N").Where("X").Mean("Z").OrThrow();
        Expect.Close(expected, members.List.Survey("N").By("X").Mean("Z").OrThrow().Rows[1].Estimate.OrThrow(), 1e-9, 1e-12);
        Expect.Close(expected, members.List.Survey(Column("N") * Column("X")).Mean("Z").OrThrow(), 1e-9, 1e-12);
    }

    [Law(typeof(Members), MaxTest = 40)]
    public void Weighting_by_a_saturated_model_is_standardization(Members members)
    {
        var list = members.List.With("late", Column("Id") >= 12);
        var weighted = list.InverseWeighted("X", ["late"]);
        Expect.Close(0, Expect.Some(weighted.OrThrow().Balance)[0].After, 0, 1e-9);
        Expect.Close(
            list.Linear("Z", ["X", "late", Column("X").Times("late")]).Standardize("X").MeanDifference().OrThrow().Value,
            weighted.Linear("Z", ["X"]).Difference("X").OrThrow().Value,
            1e-8,
            1e-10
        );
    }
}
