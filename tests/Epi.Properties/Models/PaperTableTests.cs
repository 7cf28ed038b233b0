using Epi.Host.Display;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Models;

public class PaperTableTests
{
    private static Validation<Problem, LineList> People => Effects.Read(Repository.PathOf("scripts/data/cohort.csv"));

    [Law(typeof(Members), MaxTest = 20)]
    public void A_crude_estimate_is_the_model_of_that_term_alone_on_the_same_rows(Members members)
    {
        var all = members.List.With("Z", Column("Z") + (0 * Column("Id").Recode((5, null))));
        Assert.All<Func<Validation<Problem, LineList>, Variable[], Regression>>(
            [
                (list, terms) => list.FollowUp("Time", Days(1), "Ill").Cox(terms).OrThrow(),
                (list, terms) => list.Linear("Time", terms).OrThrow(),
                (list, terms) => list.ModifiedPoisson("Ill", terms).OrThrow(),
                (list, terms) => list.Poisson("Ill", "Time", Days(1), terms).OrThrow(),
                (list, terms) => list.FirthLogistic("Ill", terms).OrThrow(),
                (list, terms) =>
                    list.By(Column("Id").Bands(20)).ConditionalLogistic(Column("Id").Is(1, 2, 7, 8, 21, 22), terms).OrThrow(),
            ],
            model =>
                Expect.Close(
                    model(all.Where(Column("Id").Is(5).Not()), ["X"]).UsualTable.Rows[0].Estimate.OrThrow(),
                    model(all, ["Z", "X"]).Univariable().OrThrow().Rows[1].Estimate.OrThrow(),
                    1e-7,
                    1e-10
                )
        );
    }

    [Fact]
    public void Columns_are_matched_by_term_and_show_their_own_references()
    {
        var (bands, followUp) = (Column("age").Bands(50, 60), People.FollowUp("years", Years(1), "disease"));
        var model = followUp.Cox([bands, "smoker", Column("smoker").Times("marker")]);
        var table = SideBySide(
                ("Crude", model.Univariable()),
                ("Other", followUp.Cox(["smoker", bands.Categories("60+")])),
                ("Full", model)
            )
            .OrThrow();
        Assert.Equal(["age", "age", "age", "smoker", "smoker × marker"], table.Rows.Select(row => row.Term));
        Assert.Equal(
            ["-+-", "+++", "+-+", "+++", "--+"],
            table.Rows.Select(row => string.Concat(row.Estimates.Select(e => e.IsSome ? '+' : '-')))
        );
        Assert.Equal(model.HazardRatio("smoker").OrThrow(), Expect.Some(table.Rows[3].Estimates[2]));
        Assert.Matches("\nage\n  <50 +1 +reference +0\\.", table.ToString());
        Expect.FitsScreen(table.ToString());

        // A table that is too wide is continued below between two models, and never within one.
        var wide = SideBySide(Enumerable.Range(1, 5).Select(i => ($"Model {i}", (EstimateColumn)model))).OrThrow().ToString();
        Assert.All(wide.Split('\n').Where(line => line.Contains("HR")), line => Assert.Matches("^( +HR +95% CI)+$", line));
    }

    [Fact]
    public void A_table_and_one_estimate_meet_a_models_rows_and_problems_travel()
    {
        var model = People.ModifiedPoisson("disease", ["smoker"]);
        var row = Assert.Single(
            SideBySide(("Table", People.Cohort("smoker", "disease").RiskRatio()), ("Model", model)).OrThrow().Rows
        );
        Expect.Close(Expect.Some(row.Estimates[0]), Expect.Some(row.Estimates[1]), 1e-8);
        Expect.Fails(SideBySide(("a", model), ("b", People.Logistic("nothing", []))), "unknown-column");
        Expect.Fails(SideBySide(("a", model), ("a", model)), "unclear-values");

        var few = People.Where(Column("id") < 20).Logistic("disease", ["smoker", "age"]);
        Assert.StartsWith("In \"Few\": ", Assert.Single(SideBySide(("All", model), ("Few", few)).OrThrow().Warnings).Message);
    }

    [Fact]
    public void A_table_of_rates_reads_well_and_takes_another_unit()
    {
        var list = Scratch.ListOf("site,days,ill\na,36525,1\na,36525,1\nb,73050,1\n");
        var rates = list.By("site").FollowUp("days", Days(1), "ill").Rate();
        Assert.Matches(@"(?s)per 100000 person-days.*\na +2 +73050 +2\.74 ", rates.OrThrow().ToString());
        Assert.Matches(@"(?s)per (person-)?year.*\na +2 +73050 +0\.0100 ", rates.Per(Years(1)).OrThrow().ToString());
        Expect.Close(5, rates.Per(Years(1000)).OrThrow().Rows[1].Estimate.OrThrow().Value);
        Assert.Matches(
            @"(?s)per 100 (person-)?years.*\nb +1 +200 +0\.500",
            list.By("site").Rates("ill", "days", Days(1)).Per(Years(100)).OrThrow().ToString()
        );
        Expect.Close(1000, list.By("site").Prevalence("ill").Per(1000).OrThrow().Rows[0].Estimate.OrThrow().Value);
        Expect.Fails(list.By("site").Prevalence("ill").Per(Years(1)), "unsupported");
    }

    [Fact]
    public void A_bare_person_time_keeps_the_warnings_of_its_rows()
    {
        var time = Scratch
            .ListOf(
                "entry,exit,ill\n1900-01-01,2020-05-01,1\n2020-01-01,2021-01-01,0\n2020-02-01,2021-03-01,1\n2019-06-01,,0\n2019-03-01,2020-03-01,0\n"
            )
            .FollowUpByDates("entry", "exit", "ill")
            .PersonTime()
            .In(Days(1));
        Assert.All(
            [
                Effects.Json(time),
                string.Concat(ValueLines.Of(time, 80).Select(line => line.Text)),
                time.Interpret().OrThrow().ToString(),
                time.Explain().OrThrow().ToString(),
            ],
            text => Assert.Contains("doubtful-dates", text)
        );
        Assert.Equal(1, Expect.Some(time.OrThrow().LeftOut));
    }
}
