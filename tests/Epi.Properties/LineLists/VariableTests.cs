using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Every expected value is by hand. Reference/describing.R checks more against R.</summary>
public class VariableTests
{
    [Fact]
    public void Missing_in_gives_missing_out_and_an_undefined_result_is_counted()
    {
        var list = Csv("a,b / 6,3 / 1,0 / 0,0 / ,2 / -4,1");
        Assert.Equal("2 - - - -4", list.Values(Column("a") / Column("b")));
        Assert.Equal("4 9 10 - 14", list.Values(10 - Column("a")));
        Assert.Contains("rows 3 and 4", list.Mean(Column("a") / Column("b")).Said("undefined-values"));
        Assert.Contains("rows 4 and 6", list.Mean(Column("a").Log()).Said("undefined-values"));
        Assert.DoesNotContain(
            "undefined-values",
            list.Mean(When(Column("b") > 0, Column("a") / Column("b")).Otherwise(0)).Doubts()
        );
    }

    [Fact]
    public void Text_in_arithmetic_is_a_problem_only_in_the_rows_that_need_it()
    {
        var list = Csv("site,kg / a,60 / a,70 / b,heavy");
        var said = Expect.Fails(list.With("x", Column("kg") * 2).Mean("x"), "unclear-values");
        Assert.Contains("\"heavy\" in row 4", said);
        Assert.Contains("Column(\"kg\").Recode((\"heavy\", null))", said);
        Assert.Equal(130, list.With("x", Column("kg").Recode(("heavy", null)) * 2).Mean("x").OrThrow().Value);
        Assert.Equal(130, list.With("x", Column("kg") * 2).Where(Column("site").Is("a")).Mean("x").OrThrow().Value);
    }

    [Fact]
    public void A_worked_number_meets_a_cut_at_twelve_digits()
    {
        var list = Csv("kg,cm / 64,160 / 63.9,160").With("bmi", Column("kg") / (Column("cm") / 100).Pow(2));
        Assert.Equal("yes no", list.Values(Column("bmi") >= 25));
        Assert.Equal("yes no", list.Values(Column("bmi").Is(25)));
        Assert.Equal("<25:1, 25+:1", list.Counts(Column("bmi").Bands(25)));
        Assert.Equal("yes", Csv("a,b,c / 0.3,0.1,0.2").Values(Column("a") - Column("b") - Column("c") >= 0));
    }

    [Fact]
    public void Halves_round_away_from_zero()
    {
        Assert.Equal("1 3 -3 3", Csv("x / 0.5 / 2.5 / -2.5 / 2.675").Values(Column("x").Round(0)));
        Assert.Equal("2.68 1.01", Csv("x,y / 2.675,1 / 1.005,1").Values(Column("x").Round(2)));
        Assert.Equal("30 -50", Csv("x / 25 / -45").Values(Column("x").Round(-1)));
    }

    [Fact]
    public void An_unknown_condition_never_becomes_no_unasked()
    {
        var list = Csv("a,b / 1, / 0, / 0,0 / 1,1");
        Assert.Equal("yes - no yes", list.Values(AnyOf("a", "b")));
        Assert.Equal("- no no yes", list.Values(AllOf("a", "b")));
        Assert.Equal("- - 0 2", list.Values(CountOf("a", "b")));
        Assert.Equal("- - other b", list.Values(When("b", "b").When("a", "a").Otherwise("other")));
        Assert.Equal(
            "? ? other b",
            list.Values(When("b", "b").When("a", "a").When(Column("b").IsMissing(), "?").Otherwise("other"))
        );
        Assert.Equal("a - - a", list.Values(When("a", "a")));
    }

    [Fact]
    public void Made_categories_keep_the_order_in_which_they_were_listed()
    {
        var list = Csv("grade,age / b,3 / c,30 / a,70 / d,8");
        Assert.Equal("severe:1, mild:2, d:1", list.Counts(Column("grade").Recode(("c", "severe"), ("a", "mild"), ("b", "mild"))));
        Assert.Equal("young:2, old:2", list.With("x", When(Column("age") < 18, "young").Otherwise("old")).Counts("x"));
        Assert.Equal("child:2, 18-64:1, 65+:1", list.Counts(Column("age").Bands(18, 65).Recode(("<18", "child"))));
        Assert.Equal(
            "0-4:1, 5-79:1, 80+:1",
            Csv("age / 80 and over / 0-4 / 5-79").Counts(Column("age").Recode(("80 and over", "80+")))
        );
        Assert.Equal("a:1, z:1", Csv("x,y / z,1 / ,2").Counts(Column("x").OrElse("a")));
    }

    [Fact]
    public void A_recode_names_its_slips()
    {
        var list = Csv("sex / F / m / NA");
        Assert.Contains(
            "never holds \"fem\"",
            Expect.Fails(list.Frequencies(Column("sex").Recode(("m", "male"), ("fem", "female"))), "unclear-values")
        );
        Assert.Contains(
            "both as",
            Expect.Fails(list.Frequencies(Column("sex").Recode(("m", "male"), ("M", "mother"))), "unclear-values")
        );
        Assert.Equal("m F NA", list.Values(Column("sex").Recode(("m", "F"), ("f", "m"), (null, "NA"))));
    }

    [Fact]
    public void Quantiles_are_cut_among_the_rows_that_the_list_has_then()
    {
        var list = Csv("x / 1 / 2 / 3 / 4 / 100");
        Assert.Equal("<3:2, 3+:3", list.Counts(Column("x").Quantiles(2)));
        Assert.Equal("<2.5:2, 2.5+:2", list.Where(Column("x") < 50).Counts(Column("x").Quantiles(2)));
        Assert.Equal("<3:2, 3+:2", list.With("q", Column("x").Quantiles(2)).Where(Column("x") < 50).Counts("q"));
        var zeros = Csv("x / 0 / 0 / 0 / 0 / 0 / 1 / 5 / 9 / 20");
        Assert.Equal("0:5, >0 to <5:1, 5+:3", zeros.Counts(Column("x").Quantiles(4)));
        Assert.Equal(["tied-quantiles"], zeros.Frequencies(Column("x").Quantiles(4)).Doubts());
    }

    [Theory]
    [InlineData("2024-03-30 20:00", "2024-03-31 08:30", "12.5")]
    [InlineData("2024-03-30T20:00:00+01:00", "2024-03-31T08:00:00+02:00", "11")]
    [InlineData("2024-03-30T20:00:00Z", "2024-03-30T20:00:00-0330", "3.5")]
    [InlineData("30/03/2024 8:00 PM", "31/03/2024 12:15 am", "4.25")]
    [InlineData("2024-03-30", "2024-04-01", "48")]
    public void Time_elapsed_counts_clocks_and_offsets(string meal, string onset, string hours) =>
        Assert.Equal(hours, Csv($"meal,onset / {meal},{onset}").Values(Column("onset").Since("meal", Hours(1))));

    [Fact]
    public void A_clock_in_doubt_is_asked_about_or_warned_of()
    {
        Assert.Equal(
            "3 15.5 6 -",
            Csv("day,at / 2024-03-30,21 / 2024-03-31,9:30 / 2024-03-30,24 / 2024-03-30,")
                .Values(Column("day").At("at").Since("2024-03-30 18:00", Hours(1)))
        );
        Expect.Fails(
            Csv("day,at / 2024-03-30,1890").Mean(Column("day").At("at").Since("2024-03-30", Hours(1))),
            "unclear-values"
        );
        Expect.Fails(Csv("at / 2024-03-30 10:00 CET").Mean(Column("at").Since("2024-03-30", Hours(1))), "unclear-values");
        Assert.Contains(
            "doubtful-dates",
            Csv("at / 2024-03-30T10:00Z / 2024-03-30T11:00Z").Mean(Column("at").Since("2024-03-30 08:00", Hours(1))).Doubts()
        );
        Assert.Contains(
            "year first",
            Expect.Fails(Csv("at / 2024-03-30").Mean(Column("at").Since("30/03/2024", Days(1))), "unclear-values")
        );
    }

    [Fact]
    public void A_date_with_no_time_stands_for_its_whole_day()
    {
        var list = Csv("a,b,c / 2024-03-30 10:00,2024-03-30,2024-03-30 09:00");
        Assert.Equal(
            ["no", "yes", "yes", "no"],
            new[]
            {
                Column("a") > Column("b"),
                Column("a") > Column("c"),
                Column("a") <= "2024-03-30",
                Column("a") <= "2024-03-30 09:59",
            }.Select(condition => list.Values(condition))
        );
    }

    [Fact]
    public void Ages_ends_of_follow_up_and_weeks_go_by_the_calendar()
    {
        Assert.Equal(
            "21 22 -",
            Csv("born,seen / 2000-02-29,2022-02-28 / 2000-02-29,2022-03-01 / 2023-05-05,2022-03-01")
                .Values(Column("born").AgeAt("seen"))
        );
        Assert.Equal(
            "1919 1941",
            Csv("born,b / 14/03/19, / ,22/07/41").Values(Column("born").OrElse(Column("b")).LastYear(1999).Year())
        );
        var exits = Csv("id,died,left / 1,2019-12-11, / 2,2019-12-25,2019-12-21 / 3,,");
        Assert.Equal("2019-12-11 2019-12-21 2019-12-31", exits.Values(Earliest("died", "left", "2019-12-31")));
        var turn = Csv("day / 2021-01-02 / 2021-01-03 / 2021-01-04 / 2018-12-30");
        Assert.Equal("2020-W53 2020-W53 2021-W01 2018-W52", turn.Values(Column("day").IsoWeek()));
        Assert.Equal("2020-W53 2021-W01 2021-W01 2019-W01", turn.Values(Column("day").MmwrWeek()));
    }

    [Fact]
    public void A_variable_prints_as_it_was_written()
    {
        Assert.Equal("kg / (cm / 100)^2", $"{Column("kg") / (Column("cm") / 100).Pow(2)}");
        Assert.Equal("a - (b - c) * 2", $"{Column("a") - ((Column("b") - Column("c")) * 2)}");
        Assert.Equal("Case: a and (b or c)", "Case: " + Column("a").And(Column("b").Or("c")));
        Assert.Equal("bmi", $"{(Column("kg") * 2).Named("bmi")}");
    }

    [Fact]
    public void Only_the_columns_that_a_result_needs_are_read_and_in_one_pass()
    {
        var source = new WatchedSource();
        var list = LineList
            .Of(source)
            .With("x", Column("a") * 2)
            .With("unused", Column("d") * 2)
            .Where(Column("b") > 0)
            .Distinct("c");
        Assert.Equal(4, list.Mean("x").OrThrow().Value);
        Assert.Equal(
            [
                [0, 1, 2],
            ],
            source.Reads
        );
    }

    private sealed class WatchedSource() : RowSource("watched", ["a", "b", "c", "d"], new())
    {
        public List<int[]> Reads { get; } = [];

        public override IReadOnlyList<ColumnData> Preview => [];

        protected override LanguageExt.Validation<Problem, ColumnData[]> Read(int[] columns)
        {
            Reads.Add(columns);
            return Array.ConvertAll(columns, position =>
            {
                var builder = new ColumnBuilder();
                Array.ForEach(["1", "2", "3"], builder.Add);
                return builder.Build(this, position);
            });
        }
    }
}
