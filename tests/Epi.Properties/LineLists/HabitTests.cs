using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Habits from other programs that give a number, but not the one that was meant. Each warns, and its mended form does not.</summary>
public class HabitTests
{
    private const string Input = "doubtful-input";
    private const string Unused = "unused-counts";
    private const string Ages = "age,deaths,pop / young,10,10000 / middle,30,6000 / old,100,2000";

    [Fact]
    public void A_table_of_frequencies_that_is_taken_for_people_warns()
    {
        var table = Csv("ate,ill,Freq / 1,1,30 / 1,0,10 / 0,1,5 / 0,0,35");
        Assert.Contains("WeightedBy(\"Freq\")", table.Cohort("ate", "ill").RiskRatio().Said(Unused));
        Assert.Contains(Unused, table.Crosstab("ate", "ill").Doubts());
        Assert.Contains(Unused, table.ClusteredBy(Column("Freq") > 7).Prevalence("ill").Doubts());
        Assert.Contains(Unused, table.WeightedBy("Freq").By("ill").Tally().Prevalence("ill").Doubts());
        Assert.Contains(Unused, table.By("ill").Tally().WeightedBy("count").Prevalence("ill").Doubts());
        string[][] mended =
        [
            table.Distinct().WeightedBy("Freq").Prevalence("ill").Doubts(),
            table.Drop("Freq").Prevalence("ill").Doubts(),
            table.Survey("Freq").Prevalence("ill").Doubts(),
            table.With("twice", Column("Freq") * 2).Mean("twice").Doubts(),
            Csv("n,ill / 1,1 / 2,0 / 3,1").Prevalence("ill").Doubts(),
            Csv("count,ill / 1.5,1 / 2,0").Prevalence("ill").Doubts(),
            Csv("g,n,deaths,years / a,50,12,400 / b,70,9,600").By("g").Rates("deaths", "years", Years(1)).Doubts(),
        ];
        Assert.All(mended, codes => Assert.DoesNotContain(Unused, codes));
    }

    [Theory]
    [InlineData("ncases", "ncontrols")]
    [InlineData("Cases", "non_cases")]
    public void Columns_of_cases_and_controls_that_are_taken_row_by_row_warn(string cases, string others)
    {
        var list = Csv($"drinks,{cases},{others} / 1,30,10 / 0,5,35 / 0,0,5");
        var said = list.Prevalence(Column(cases) > 0).Said(Unused);
        Assert.Contains(
            $"AddRows(list.With(\"is_case\", 0).With(\"people\", Column(\"{others}\"))).WeightedBy(\"people\")",
            said
        );
        var mended = list.With("is_case", 1)
            .With("people", Column(cases))
            .AddRows(list.With("is_case", 0).With("people", Column(others)))
            .WeightedBy("people")
            .CaseControl("drinks", "is_case")
            .OddsRatio();
        Expect.Close(30.0 * 40 / (5 * 10), mended.OrThrow().Value);
        Assert.Empty(mended.Doubts());
        Assert.Empty(Csv($"{cases},{others} / 1,0 / 0,1").Prevalence(cases).Doubts());
    }

    [Fact]
    public void Counting_the_rows_of_cases_that_are_counted_already_warns()
    {
        var (people, counted) = (Csv("age,pop / a,100 / b,200"), Csv("age,cases / a,7 / a,4 / b,9"));
        Assert.Contains(Unused, people.CountCases(counted, "age").By("age").Rates("cases", "pop", Years(1)).Doubts());
        Assert.Empty(people.CountCases(counted.WeightedBy("cases"), "age").By("age").Rates("cases", "pop", Years(1)).Doubts());
    }

    [Fact]
    public void Counts_and_time_that_are_swapped_weighted_or_repeated_warn()
    {
        var table = Csv(Ages);
        Assert.Empty(table.By("age").Rates("deaths", "pop", Years(1)).Doubts());
        Assert.Equal([Input], table.By("age").Rates("pop", "deaths", Years(1)).Doubts());
        Assert.Equal(["doubtful-weights"], table.WeightedBy("pop").By("age").Rates("deaths", "pop", Years(1)).Doubts());
        Assert.Equal(
            ["doubtful-times"],
            table.Rename("pop", "thousands").By("age").Rates("deaths", "thousands", Years(1)).Doubts()
        );
        Assert.Contains("added up", table.AddRows(table).By("age").Rates("deaths", "pop", Years(1)).Said("doubtful-times"));
        var later = table.With("pop", Column("pop") + 1);
        Assert.Empty(table.AddRows(later).By("age").Rates("deaths", "pop", Years(1)).Doubts());
    }

    [Fact]
    public void Numbers_with_no_names_warn_when_the_strata_were_sorted_into_another_order()
    {
        var rates = Csv(Ages).By("age").Rates("deaths", "pop", Years(1));
        Assert.Contains("\"middle\", \"old\" and \"young\"", rates.Standardize([6, 3, 1]).Said("strata-differ"));
        Assert.Equal(["strata-differ"], rates.Smr([1 / Years(1000), 5 / Years(1000), 50 / Years(1000)]).Doubts());
        Assert.Equal(["strata-differ"], rates.Smr(Rates((1, Years(1000)), (5, Years(1000)), (50, Years(1000)))).Doubts());
        Assert.Empty(rates.Standardize([1, 1, 1]).Doubts());
        Assert.Empty(Csv(Ages).SortBy("age").By("age").Rates("deaths", "pop", Years(1)).Standardize([3, 1, 6]).Doubts());
        Assert.Empty(
            Csv("age,d,pop / 65+,9,100 / 0-64,8,900").By("age").Rates("d", "pop", Years(1)).Standardize([9, 1]).Doubts()
        );
    }

    [Fact]
    public void A_When_that_an_earlier_one_hides_warns_but_an_empty_band_does_not()
    {
        var (list, age) = (Csv("age / 10 / 25 / 35"), Column("age"));
        Assert.Equal([Input], list.Frequencies(When(age >= 20, "20s").When(age >= 30, "30s").Otherwise("child")).Doubts());
        Assert.Empty(list.Frequencies(When(age >= 30, "30s").When(age >= 20, "20s").Otherwise("child")).Doubts());
        Assert.Empty(list.Frequencies(When(age < 15, "child").When(age < 20, "teen").Otherwise("adult")).Doubts());
    }

    [Fact]
    public void Whole_rows_cannot_repeat_beside_row_names()
    {
        var list = Csv(",id,ill / 1,a,1 / 2,a,1 / 3,b,0");
        Assert.Contains(Input, list.Distinct().Prevalence("ill").Doubts());
        Assert.DoesNotContain(Input, list.Distinct("id").Prevalence("ill").Doubts());
    }

    [Fact]
    public void Typed_numbers_in_another_programs_order_or_unit_warn()
    {
        Assert.Contains(Input, Roc([0, 0, 1, 1, 0, 1], [0.1, 0.3, 0.8, 0.6, 0.2, 0.25]).Auc().Doubts());
        Assert.DoesNotContain(Input, Roc([0, 1, 1], [0, 0, 0]).Auc(Method.Score).Doubts());
        Assert.Equal([Input], Rates((12, Years(4000))).Smr([500 / Years(1)]).Doubts());
        Assert.Empty(Rates((12, Years(4000))).Smr([500 / Years(100_000)]).Doubts());
        Assert.Contains("worse than a coin", Sitting.Of("PositivePredictiveValue(0.9, 0.95, 0.01)").Out);
        Assert.DoesNotContain("Warning", Sitting.Of("PositivePredictiveValue(0.01, 0.9, 0.95)").Out);
    }

    [Fact]
    public void The_best_cutoff_of_a_score_that_is_lower_in_cases_warns()
    {
        Assert.Contains("lower-in-cases", Roc([1, 2, 6], [3, 4, 5]).BestCutoff().Doubts());
        Assert.DoesNotContain("lower-in-cases", Roc([1, 6], [3, 4]).BestCutoff().Doubts());
    }
}
