using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Describing;

/// <summary>The edges, by hand. Reference/describing.R checks the figures against R.</summary>
public class DescribingTests
{
    [Fact]
    public void Too_few_values_give_a_problem_and_equal_ones_no_interval()
    {
        Expect.Fails(Csv("x / 4.5").Mean("x"), "no-information");
        Expect.Fails(Csv("x / 4.5").Where(Column("x") > 9).Median("x"), "empty-group");
        Expect.Fails(Csv("e,x / 1,4 / 0,5 / 0,6").MeanDifference("e", "x"), "no-information");
        var flat = Csv("x / 0.1 / 0.1 / 0.1").Mean("x").OrThrow();
        Assert.Equal((0.1, double.NegativeInfinity, double.PositiveInfinity), (flat.Value, flat.Lower, flat.Upper));
    }

    [Fact]
    public void A_group_of_one_does_not_hide_the_other_groups_means()
    {
        var rows = Csv("g,x / a,1 / a,3 / b,5 / c,").By("g").Mean("x").OrThrow().Rows;
        Assert.Equal(["a", "b"], rows.Select(row => row.Name));
        Assert.Equal(2, rows[0].Estimate.OrThrow().Value);
        Expect.Fails(rows[1].Estimate, "no-information");
    }

    [Fact]
    public void Table_1_has_a_row_for_a_number_for_a_yes_and_for_each_category()
    {
        var table = Csv("g,age,ill,sex,dx / a,30,y,F,01 / a,40,,M,02 / b,,n,F,01 / b,60,y,,01 / ,70,y,X,03")
            .By("g")
            .TableOne("age", "ill", "sex", "dx")
            .OrThrow();
        Assert.Equal(["age", "ill", "sex = F", "sex = M", "dx = 01", "dx = 02"], table.Rows.Select(row => row.Name));
        Assert.Equal([1, 1, 1, 1, 0, 0], table.Rows.Select(row => row.Missing));
        Assert.Equal([1, 0.5], table.Rows[1].Cells.Select(cell => Expect.Some(cell.Share)));
        Assert.True(table.Rows[0].Cells[1].Sd.IsNone && table.Rows[0].StandardizedDifference.IsNone);
        Assert.Equal(-0.5 / Math.Sqrt(0.125), Expect.Some(table.Rows[1].StandardizedDifference), 12);
        Assert.Equal(1, Expect.Some(table.LeftOut));
    }

    [Fact]
    public void Table_1_of_two_groups_is_one_table_within_80_columns()
    {
        var income = (Column("age") * 12345).Named("yearly household income before tax, in euros");
        var text = Repository.Oswego.By("ill").TableOne(income, "age", "sex", "mashed.potato").OrThrow().ToString();
        Expect.FitsScreen(text);
        Assert.Single(text.Split('\n'), line => line.StartsWith('─'));
    }

    [Fact]
    public void A_word_in_a_measurement_is_named_and_makes_no_categories() =>
        Assert.Contains(
            "\"old\" in row 14",
            Expect.Fails(Csv($"age / {string.Join(" / ", Enumerable.Range(20, 12))} / old").TableOne("age"), "unclear-values")
        );

    [Fact]
    public void Fishers_test_refuses_a_table_that_would_take_too_long() =>
        Assert.Contains(
            "Test()",
            Expect.Fails(
                Crosstab([
                        [90_000, 5, 7],
                        [80_000, 9, 4],
                    ])
                    .Test(Test.Fisher),
                "too-large"
            )
        );
}
