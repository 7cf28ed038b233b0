using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Each operation at and on both sides of its edge. Every expected value is by hand.</summary>
public class VariableEdgeTests
{
    private static readonly NamedColumn A = Column("a"),
        B = Column("b");

    [Fact]
    public void Every_way_to_write_a_comparison_agrees_below_at_and_above_the_cut()
    {
        const string Day = "2024-06-02";
        var list = Csv("a,b,day / 1,2,2024-06-01 / 2,2,2024-06-02 / 3,2,2024-06-03 / ,2,");
        var (any, day) = ((Variable)A, Column("day"));
        void Gives(string answers, params Condition[] ways) => Assert.All(ways, way => Assert.Equal(answers, list.Values(way)));
        Gives("no yes yes -", A >= 2, any >= 2, 2 <= A, A >= B, B <= A, A.AtLeast(2), day.AtLeast(Day), day >= Day);
        Gives("no no yes -", A > 2, any > 2, 2 < A, A > B, B < A, A.Above(2), day.Above(Day), day > Day);
        Gives("yes yes no -", A <= 2, any <= 2, 2 >= A, A <= B, B >= A, A.AtMost(2), day.AtMost(Day), day <= Day);
        Gives("yes no no -", A < 2, any < 2, 2 > A, A < B, B > A, A.Below(2), day.Below(Day), day < Day);
        Gives("no yes no -", A.Between(2, 2), day.Between(Day, Day), day.Is(Day), A.Is(2));
        Gives("yes yes no -", A.Between(1, 2), day.Between("2024-06-01", Day), day.Is(Day, "2024-06-01"));
        Expect.Fails(list.Frequencies(2 < day), "unclear-values");
        Expect.Fails(list.Frequencies(A < day), "unclear-values");
    }

    [Fact]
    public void Two_columns_meet_at_twelve_digits_only_if_one_was_worked_out()
    {
        var list = Csv("a,b,c / 0.1,0.3,0.30000000000001");
        Assert.Equal(["no", "no", "yes"], new[] { A * 3 > B, B < A * 3, Column("c") > B }.Select(way => list.Values(way)));
    }

    [Fact]
    public void Arithmetic_works_with_the_number_on_either_side()
    {
        var list = Csv("a,b / 4,-2 / 9,");
        Assert.Equal(
            ["2 -", "6 -", "-8 -", "5 10", "8 18", "9 4", "2 3", "2 -", "16 81", "2 -"],
            new[] { A + B, A - B, A * B, 1 + A, 2 * A, 36 / A, A.Sqrt(), B.Abs(), A.Pow(2), -B }.Select(way => list.Values(way))
        );
        Assert.Empty(list.With("x", (A + B).OrElse(0) + (B + A).OrElse(0) + B.Abs().OrElse(0) + A).Mean("x").Doubts());
        Assert.Equal("1", Csv("a,b / 1000000000000001,1000000000000000").Values(A - B));
        Assert.Equal("0 0.25", Csv("a,b / -0.3,0.1 / 0.05,0").Values(A + B + 0.2));
        Assert.Equal("yes", Csv("a / 2e30").Values(A.Round(-1).Between(1.99e30, 2.01e30)));
    }

    [Fact]
    public void An_undefined_result_says_why_and_is_missing()
    {
        var list = Csv("a / 0 / 1 / 2 / 1e200");
        Assert.Contains("division by zero", list.Frequencies(1 / A).Said("undefined-values"));
        Assert.Contains("too large", list.Frequencies(A * A).Said("undefined-values"));
        Assert.Equal("yes no no no", list.Values((1 / A).IsMissing()));
    }

    [Fact]
    public void Bands_are_named_for_whole_numbers_only_if_cuts_and_values_are_whole()
    {
        Assert.Equal("<2 2-3 4+ -", Csv("a,b / 1,1 / 2,1 / 4,1 / ,1").Values(A.Bands(2, 4)));
        Assert.Equal("<2 2 to <4", Csv("a / 1 / 2.5").Values(A.Bands(2, 4)));
        Assert.Equal("<2 2 to <4.5", Csv("a / 1 / 2").Values(A.Bands(2, 4.5)));
    }

    [Fact]
    public void Quantiles_cope_with_ties_and_with_nothing()
    {
        Assert.Equal("0:3, >0:2", Csv("a / 0 / 0 / 0 / 1 / 2").Counts(A.Quantiles(2)));
        Assert.Equal("- -", Csv("a,b / ,1 / ,2").Values(A.Quantiles(2)));
        var plain = Csv("a / 1 / 2 / 3 / 4 / 5 / 6 / 7");
        Assert.Equal("<3:2, 3 to <5:2, 5+:3", plain.Counts(A.Quantiles(3)));
        Assert.Empty(plain.Frequencies(A.Quantiles(3)).Doubts());

        // The cuts are of all seven, though only some rows reach this branch, or pass a later filter.
        Assert.Equal("- - <4 4+ 4+ 4+ 4+", plain.Values(When(A > 2, A.Quantiles(2))));
        Assert.Equal("4 5 6 7", plain.Where(A.Quantiles(2).Is("4+")).Values(A));
        var counted = Csv("a,n / 1,5 / 2,1 / 3,1 / 4,1 / 5,1").WeightedBy("n");
        Assert.Equal("1:5", counted.Where(A.Quantiles(2).Is("1").And(A > 0)).Counts(A));
    }

    [Fact]
    public void A_branch_reports_its_own_problems_and_can_ask_for_the_missing()
    {
        var list = Csv("a,b / 1,x / ,y / 0,z");
        Assert.Equal("1 2 3", list.Values(When(A, 1).When(A.IsMissing().Named("gap"), 2).Otherwise(3)));
        Assert.Equal("1 2 3", list.Values(When(A, 1).When(A.IsMissing().And(B.Is("y")), 2).Otherwise(3)));
        Assert.Equal("1 - -", list.Values(When(A, 1).When(A.IsMissing().Or(B.Is("x")), null)));
        Assert.Equal("1 - 2", list.Values(When(A, 1).When(B.Is("y", "z").Named("late"), 2)));
        Assert.Equal("yes - no", list.Values(When(A, true).Otherwise(false)));
        Assert.Equal("yes no no", list.Values(A.MissingAsNo()));
        Expect.Fails(list.Frequencies(When(A, B + 1)), "unclear-values");
        Expect.Fails(list.Frequencies(When(A, B + 1).When(B, 2)), "unclear-values", "unclear-values");
        Assert.Equal("1 2", Csv("a,b / 1,x / 0,5").Values(When(A, 1).When(B > 4, 2)));
    }

    [Fact]
    public void Dates_are_picked_and_named_by_the_calendar()
    {
        var list = Csv("a,b / 2020-01-31,2020-02-01 / 2021-03-01,2020-12-31 / ,2019-05-05 / 2018-01-01,");
        Assert.Equal("2020-02-01 2021-03-01 2019-05-05 2018-01-01", list.Values(Latest(A, B)));
        Assert.Equal("2020-01-31 2020-12-31 2019-05-05 2018-01-01", list.Values(Earliest(A, B)));
        Assert.Equal("2018-01:1, 2020-01:1, 2021-03:1", list.Counts(A.Month()));
        Assert.Equal("2020 2021 - 2018", list.Values(A.Year()));
        Assert.Equal("2020-W05 2021-W09 - 2018-W01", list.Values(A.IsoWeek()));
        Assert.Equal("0 - - 2", list.Values(A.AgeAt("2020-01-31")));
        Assert.Contains("row 3", list.Frequencies(A.AgeAt("2020-01-31")).Said("undefined-values"));
        Assert.Equal("19 20 20", Csv("a / 2000-06-16 / 2000-06-15 / 2000-05-30").Values(A.AgeAt("2020-06-15")));
        Assert.NotEmpty(Csv("a / 1850-01-01").Frequencies(A.AgeAt("2020-06-15")).Doubts());
        Assert.Equal("no yes", Csv("a,20200101 / 1,2 / 3,2").Values(A > (Variable)"20200101"));
        Assert.Equal("- -", Csv("a,b / ,10:00 / 2020-01-01,").Values(A.At(B)));
    }

    [Fact]
    public void A_date_is_found_by_its_day_or_by_its_time_if_that_is_given()
    {
        var list = Csv("a,b / 13/01/2020 10:00,1 / 13/01/2020 11:00,1 / 14/01/2020 10:00,1 / ,1");
        Assert.Equal("yes yes no -", list.Values(A.Is("2020-01-13")));
        Assert.Equal("yes no no -", list.Values(A.Is("2020-01-13 10:00")));
        Assert.Equal("no no no -", list.Values(A.Is("2020-02-20")));
        Assert.Equal("no no yes no", list.Values(A.Recode(("2020-01-14", "x")).OrElse("y").Is("x")));
        Expect.Fails(list.Frequencies(A.AsWritten().Is("2020-01-13")), "unclear-values");
    }

    [Fact]
    public void A_value_that_is_never_held_is_a_slip_unless_it_is_an_answer()
    {
        var list = Csv("a,b,c / yes,Fever,NA / yes,no fever, / ,rash,");
        Assert.Equal("no no -", list.Values(A.Is("no")));
        Assert.Equal("- - -", list.Values(Column("c").Is("x")));
        Assert.Equal("yes no yes", list.Values(B.Is("fever", "rash", "cough")));
        Assert.Equal(("yes yes no", "yes yes -"), (list.Values(B.Contains("FEV")), list.Values(A.Contains("e"))));
        Expect.Fails(list.Frequencies(A.Is("no", "maybe")), "unclear-values");
        Assert.Contains("except as a missing value", Expect.Fails(list.Frequencies(B.Is("NA", "x")), "unclear-values"));
        Assert.Contains("AsWritten()", Expect.Fails(list.Frequencies(B.Is("NA")), "unclear-values"));
        Assert.DoesNotContain("missing", Expect.Fails(list.Frequencies(B.Is("x")), "unclear-values"));
        Assert.Contains("Choose a reference", Expect.Fails(list.Frequencies(B.Categories("x")), "unclear-values"));
    }

    [Fact]
    public void Two_spellings_of_a_wanted_value_are_warned_of_where_both_are_used()
    {
        var list = Csv("a,b,code,ill / AA,1,042,Yes / aa,2,42,yes / ab,1,7,no");
        Assert.NotEmpty(list.Prevalence(A.Is("aa")).Doubts());
        Assert.Empty(list.Where(B.Is(1)).Prevalence(A.Is("aa")).Doubts());
        Assert.Empty(list.Prevalence(Column("code").Is(42)).Doubts());
        Assert.Equal("no no yes", Csv("a / x / y / 2020-01-01").Values(A.Is("2020-01-01")));
        Assert.Empty(list.Prevalence(Column("ill").Is("yes")).Doubts());
    }

    [Fact]
    public void A_recode_keeps_the_order_of_bands_only_while_some_of_them_stay()
    {
        var (list, bands) = (Csv("a,b / 1,7 / 5,8 / 9,9"), A.Bands(3, 7));
        Assert.Equal("<3:1, mid:1, 7+:1", list.Counts(bands.Recode(("3-6", " mid "))));
        Assert.Equal("<3 - 7+", list.Values(bands.Recode(("3-6", null))));
        Assert.Equal("high:1, low:2", list.Counts(bands.Recode(("7+", "high"), ("<3", "low"), ("3-6", "low"))));
        Assert.Equal("x 8 7+", list.Values(bands.Recode(("<3", "x"), ("3-6", B))));
        Assert.Equal("1 16 9", list.Values(A.Recode((5, B * 2))));
        Assert.Equal("1 2", Csv("a,b / 1,x / 0,2").Values(A.Recode((0, B + 0))));
        Assert.Equal("z:1, b:1, c:1", Csv("a / c / a / b").Counts(A.Recode(("a", "z"))));
        Assert.Equal("b:1, unknown:1, z:1", Csv("a,b / z,1 / ,1 / b,1").Counts(A.OrElse("unknown")));
        Assert.Equal("<3:1, 3+:1, 0:1", Csv("a,b / 5,1 / ,1 / 1,1").Counts(A.Bands(3).OrElse("0")));
        Assert.Equal("x 5 x", list.Values(A.Recode((new[] { 1, 9 }, "x"), (1, "x"))));
        Assert.Equal("<3, 7:1, 3+, 8:1, 3+, 9:1", list.Counts(A.Bands(3).Times(B)));
    }

    [Fact]
    public void Tiny_differences_are_kept_and_cuts_that_print_alike_are_numbered()
    {
        Expect.Close(2e-10, Csv("a,b / 1.5e-9,1.4e-9 / 1.7e-9,1.4e-9").Mean(A - B).OrThrow().Value);
        var close = Csv(
            "a / 1 / 1.000000001 / 1.000000002 / 1.000000003 / 1.000000004 / 1.000000005 / 1.000000006 / 1.000000007"
        );
        Assert.Equal([2, 2, 2, 2], close.Frequencies(A.Quantiles(4)).OrThrow().Rows.Select(row => row.Count));
    }

    [Fact]
    public void A_date_is_not_compared_with_a_number_on_either_side()
    {
        var days = Csv("a / 2020-01-05 / 2020-01-09");
        Assert.Equal(days.Frequencies(A > 5).Problems.Single().Remedy, days.Frequencies(5 < A).Problems.Single().Remedy);
    }
}
