using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Numbers that may be codes for unknown, or times in the wrong unit. Every expected value is by hand.</summary>
public class CodeDoubtTests
{
    private const string Missing = "doubtful-missing";

    private static readonly string Ages = string.Join(' ', Enumerable.Range(20, 40));
    private static readonly string Answers = string.Join(' ', Enumerable.Repeat("0 1 1", 5));

    public static TheoryData<string, string> Coded =>
        new()
        {
            { $"{Answers} 9", "(9, null)" },
            { $"{Answers} 7 8 9", "(7, null), (8, null), (9, null)" },
            { $"{Answers} -9", "(-9, null)" },
            { $"{Ages} 999.9", "(999.9, null)" },
            { $"{Ages} 99", "(99, null)" },
            { $"{Ages} 88 88 88", "(88, null)" },
            { $"{Ages} 80 90 90", "(80, null), (90, null)" },
            { $"{Ages} -1 -1 -1", "(-1, null)" },
        };

    public static TheoryData<string> Plain =>
        [
            $"{Ages} 88 88",
            $"{Ages} 80 80 80",
            $"{Ages} 70 99",
            $"{Ages} 120 999 1000",
            $"{Answers} 2 3 4 5 6 9",
            $"{Answers} -1 -1 -1",
            $"{Answers} 10 20 40 80 80 80",
            $"{string.Join(' ', Enumerable.Range(50, 48))} 99 99 99",
            "0 1 1 0 9",
        ];

    [Theory]
    [MemberData(nameof(Coded))]
    public void A_usual_code_beyond_a_gap_warns(string values, string changes) =>
        Assert.Contains($"use Column(\"x\").Recode({changes}).", Of(values).Mean("x").Said(Missing));

    [Theory]
    [MemberData(nameof(Plain))]
    public void Other_numbers_do_not(string values) => Assert.Empty(Of(values).Mean("x").Doubts());

    [Fact]
    public void It_warns_wherever_the_code_counts_and_nowhere_else()
    {
        var (list, x) = (Of($"{Ages} 99 99 99"), Column("x"));
        Assert.Contains(
            "\"99\" in row 42 (3 such rows in all), apart from its other values of 20 to 59",
            list.Describe().Said(Missing)
        );
        Assert.Equal([Missing], list.Logistic("ill", ["x"]).Doubts());
        Assert.Equal([Missing], list.TableOne(["x"]).Doubts());
        Assert.Equal([Missing], list.Cohort(x >= 50, "ill").Doubts());
        Assert.Equal([Missing], list.Frequencies(x.Bands(40)).Doubts());
        Assert.All(
            [
                list.Where(x < 99).Mean("x"),
                list.Where(x.Between(0, 90)).Mean("x"),
                list.Mean(x.Recode((99, null))),
                list.Mean(x.Counts()),
            ],
            mean => Assert.Empty(mean.Doubts())
        );
    }

    [Fact]
    public void Is_warns_if_it_takes_the_code_beside_two_answers_for_no()
    {
        var list = Of($"{Answers} 9");
        Assert.Contains("Each was taken as a no.", list.Prevalence(Column("x").Is(1)).Said(Missing));
        Assert.Empty(list.Prevalence(Column("x").Is(9)).Doubts());
        Assert.Empty(Of($"{Answers} 2 9").Prevalence(Column("x").Is(1)).Doubts());
    }

    [Fact]
    public void A_code_for_every_column_warns_where_it_lies_among_true_values()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("list.csv", "age,ate\n5,1\n9,0\n30,9\n12,1\n40,0\n33,1\n");
        var list = Script.Effects.Read(path, missing: [9]);
        Assert.Contains("made missing in row 3 by", list.Mean("age").Said(Missing));
        Assert.Empty(list.Mean("ate").Doubts());
        Assert.Empty(Script.Effects.Read(path, missing: [Column("age").Is(9)]).Mean("age").Doubts());
    }

    [Fact]
    public void A_remedy_names_the_likeliest_code() =>
        Assert.Contains("Recode((\"90\", null))", Expect.Fails(Of("0 1 0.5 2 90").Prevalence("x"), "unclear-values"));

    [Fact]
    public void A_unit_of_a_thousand_years_warns_unless_the_column_is_named_for_it()
    {
        var groups = Csv("g,deaths,years,py1000 / a,12,5000,5 / b,30,7000,7").By("g");
        Assert.Contains("Per(Years(1000))", groups.Rates("deaths", "years", Years(1000)).Said("doubtful-times"));
        Assert.Contains("give Days(1) here", groups.Rates("deaths", "years", Days(1000)).Said("doubtful-times"));
        Assert.Empty(groups.Rates("deaths", "py1000", Years(1000)).Doubts());
        Assert.Empty(groups.Rates("deaths", "years", Years(10)).Doubts());
    }

    [Fact]
    public void Whole_numbers_given_as_weights_warn_that_they_may_be_clusters()
    {
        var list = Csv("district,size,wt,ill / 1,1.5,1,1 / 2,2,2,0 / 3,3,3,1 / 3,3,3,0");
        Assert.Contains("ClusteredBy(\"district\")", list.Survey("district").Prevalence("ill").Said("doubtful-weights"));
        Assert.All(
            [
                list.Survey("wt"),
                list.Survey("size"),
                list.Survey(Column("district").Named("weight")),
                list.Survey("district", cluster: "wt"),
            ],
            sample => Assert.DoesNotContain("doubtful-weights", sample.Prevalence("ill").Doubts())
        );
    }

    [Fact]
    public void A_text_that_is_asked_for_and_never_held_warns()
    {
        var list = Csv("class,code,ill / first,1,1 / second,2,0 / none,3,0");
        var misspelled = list.Where(Column("class").Is("first", "secnd")).Prevalence("ill");
        Assert.Contains("never holds \"secnd\".", misspelled.Said("unseen-values"));
        Assert.Equal(["unseen-values"], list.Prevalence(Column("class").Contains("frist")).Doubts());
        Assert.All(
            [
                Column("class").Is("first", "second"),
                Column("code").Is(1, 4),
                Column("ill").Is("yes", "y"),
                Column("class").Contains("sec"),
            ],
            condition => Assert.Empty(list.Prevalence(condition).Doubts())
        );
    }

    [Fact]
    public void Dates_that_are_misused_get_advice_about_dates()
    {
        var list = Csv("born,died / 1950-03-01,2020-05-17 / 1961-08-20,2021-01-30 / 1970-02-14,");
        Assert.Contains("IsMissing().Not()", Expect.Fails(list.Prevalence("died"), "unclear-values"));
        Assert.Contains("before birth", Expect.Fails(list.Mean(Column("died").AgeAt("born")), "empty-group"));
    }

    [Fact]
    public void One_persons_time_of_over_120_years_warns_of_its_unit()
    {
        var list = Of($"{Ages} 121 120");
        Assert.Contains("at risk in row 42.", list.FollowUp("x", Years(1), "ill").Rate().Said("doubtful-times"));
        Assert.Equal(["doubtful-times"], list.By("ill").Rates("ill", "x", Years(1)).Doubts());
        Assert.Equal(["doubtful-times"], list.RateCohort(Column("x") > 40, "ill", "x", Years(1)).Doubts());
        Assert.Contains("doubtful-times", list.Poisson("ill", "x", Years(1000), []).Doubts());
        Assert.Empty(list.FollowUp("x", Months(1), "ill").Rate().Doubts());

        // Groups have counts, and a calendar has a late entry.
        Assert.Empty(list.By("ill").Rates("x", "x", Years(1)).Doubts());
        Assert.Empty(
            Csv("from,to,ill / 1995,2005,1 / 1998,2001,0").FollowUp("to", Years(1), "ill", entry: "from").Rate().Doubts()
        );
    }

    [Fact]
    public void A_column_that_With_replaced_in_another_spelling_warns_if_asked_for_in_the_old()
    {
        Assert.Equal(["replaced-column"], Of(Ages).With("X", Column("x") / 10).Mean("x").Doubts());
        Assert.Empty(Of(Ages).With("x", Column("x") / 10).Mean("x").Doubts());
        Assert.Empty(Of(Ages).With("X", Column("x") / 10).Mean("X").Doubts());
    }

    [Fact]
    public void Rows_are_counted_by_their_weights() =>
        Assert.Equal(5, Csv("n,ill / 2,1 / 3,1 / 4,0 / 7,").WeightedBy("n").Where("ill").RowCount().OrThrow());

    private static Validation<Problem, LineList> Of(string values) =>
        Csv("x,ill / " + string.Join(" / ", values.Split().Select((x, i) => $"{x},{i % 2}")));
}
