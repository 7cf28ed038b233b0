using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Survival;

public class SplitRowTests
{
    private const string People = "id,years,ill,age,n / a,15,1,45,2 / b,5,0,45,1 / c,2,1,,3 / d,,0,50,4 / e,3,1,70,1";

    [Fact]
    public void Each_person_has_a_row_in_each_band_that_they_pass_through()
    {
        // By hand: a is 45 to 60, b leaves on a cut, c has no age, d has no time, and e is 70.
        var rows = Csv(People).FollowUp("years", Years(1), "ill", age: "age").ByAge(50, 60).SplitRows();
        Assert.Equal("a a b c e", rows.Values("id"));
        Assert.Equal("<50 50-59 <50 - 60+", rows.Values("age band"));
        Assert.Equal("5 10 5 - 3", rows.Values("person-years"));
        Assert.Equal("0 1 0 1 1", rows.Values("cases"));
    }

    [Fact]
    public void Weights_and_the_rows_left_out_carry_on()
    {
        var split = Csv(People).WeightedBy("n").FollowUp("years", Years(1), "ill", age: "age").ByAge(50, 60);
        var rates = split.SplitRows().By("age band").Rates("cases", "person-years", Years(1)).OrThrow();
        Assert.Equal([(0L, 15.0), (2, 20), (1, 3)], rates.Strata.Select(band => (band.Cases, band.Time.Value)));
        Assert.Equal(7, Expect.Some(rates.LeftOut));
    }

    [Fact]
    public void Only_the_pieces_own_cases_and_time_can_be_used_with_no_warning()
    {
        var people = Script.Effects.Read(Repository.PathOf("scripts/data/cohort.csv"));
        var rows = people.FollowUpByDates("entry", "exit", "disease", birth: "born").ByAge(50, 60).SplitRows();
        var (bands, year) = (rows.By("age band"), Years(1));
        string[][] repeated =
        [
            bands.Rates("disease", "person-years", year).Doubts(),
            bands.Rates("cases", "years", year).Doubts(),
            rows.Poisson("disease", "person-years", year, ["smoker"]).Doubts(),
            rows.ClusteredBy("id").Poisson("disease", "person-years", year, ["smoker"]).Doubts(),
            rows.Cohort("smoker", "cases").RiskRatio().Doubts(),
            rows.FollowUp("person-years", year, "cases").Rate().Doubts(),
        ];
        string[][] own =
        [
            bands.Rates("cases", "person-years", year).Doubts(),
            rows.Where("smoker")
                .With("both", AllOf("cases", "disease"))
                .By("age band")
                .Rates("both", "person-years", year)
                .Doubts(),
            rows.Poisson("cases", "person-years", year, ["smoker"]).Doubts(),
            rows.ClusteredBy("id").Poisson("cases", "person-years", year, ["smoker"]).Doubts(),
        ];
        Assert.All(repeated, codes => Assert.Contains("split-rows", codes));
        Assert.All(own, codes => Assert.DoesNotContain("split-rows", codes));
    }

    [Fact]
    public void A_piece_is_cited_by_its_row_in_the_list()
    {
        // The second person is the fourth piece.
        var rows = Csv("years,ill / 3,0 / 0,1").FollowUp("years", Years(1), "ill").ByTime(Years(1), Years(2)).SplitRows();
        Assert.Contains("in row 3.", Expect.Fails(rows.Poisson("cases", "person-years", Years(1), []), "out-of-range"));
    }

    [Fact]
    public void Two_scales_give_two_columns_that_add_up_to_the_table()
    {
        var people = Script.Effects.Read(Repository.PathOf("scripts/data/cohort.csv"));
        var split = people.FollowUpByDates("entry", "exit", "disease", birth: "born").ByAgeAndPeriod([50, 60], [2012]);
        var again = split.SplitRows().By("age band", "period band").Rates("cases", "person-years", Years(1)).OrThrow().Strata;
        Assert.Equal(
            split.OrThrow().Strata.Select(cell => (cell.Name, cell.Cases)),
            again.Select(cell => (cell.Name, cell.Cases))
        );
        Assert.All(split.OrThrow().Strata.Zip(again), pair => Expect.Close(pair.Item1.Time.Value, pair.Item2.Time.Value));
    }

    [Fact]
    public void Rates_with_no_rows_and_a_name_that_is_taken_are_problems()
    {
        Expect.Fails(Rates((1, Years(2))).SplitRows(), "unsupported");
        Expect.Fails(FollowUp(Event(Years(2))).ByTime(Years(1)).SplitRows(), "unsupported");
        var split = Csv("years,cases / 1,1 / 2,0").FollowUp("years", Years(1), "cases").ByTime(Years(1));
        Expect.Fails(split.SplitRows(), "duplicate-columns");
        Expect.Fails(LineListOf(split), "unsupported");
    }
}
