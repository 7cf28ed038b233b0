using Epi.Script;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

public class ResultRowTests
{
    private const string People = "sex,smoker,ill / F,no,1 / F,no,0 / F,yes,1 / M,no,0 / M,yes,1 / M,yes,1 / M,yes,0 / M,yes,0";

    [Fact]
    public void An_estimate_is_one_row_with_its_error_on_its_own_scale()
    {
        var row = Assert.Single(Cohort(19, 154, 15, 214).RiskRatio().AsLineList().Rows().OrThrow());
        Expect.Close(19.0 / 154 / (15.0 / 214), Expect.Some(row.Number("value")));
        Expect.Close(Math.Sqrt((1.0 / 19) - (1.0 / 154) + (1.0 / 15) - (1.0 / 214)), Expect.Some(row.Number("se")));
        Assert.Equal(["RiskRatio", "Wald", "log"], new[] { "measure", "method", "scale" }.SelectMany(name => row.Text(name)));
    }

    [Fact]
    public void A_table_by_two_variables_has_a_key_for_each()
    {
        var table = Csv(People).By("sex", "smoker").Prevalence("ill");
        var rows = table.AsLineList();
        Assert.Equal(("F F M M", "no yes no yes"), (rows.Values("sex"), rows.Values("smoker")));
        Assert.Equal(("1 1 0 2", "2 1 1 4", "0.5 1 0 0.5"), (rows.Values("cases"), rows.Values("total"), rows.Values("value")));

        using var scratch = new Scratch();
        var saved = File.ReadAllLines(table.Save(scratch.Write("two.csv", "")).OrThrow());
        Assert.StartsWith("\"F, no\",F,no,", saved[1]);
    }

    [Fact]
    public void Rows_can_be_filtered_and_keep_an_infinite_ratio()
    {
        var foods = Repository.Oswego.AttackRates("ill").AsLineList();
        Assert.Equal("vanilla.ice.cream", foods.Where(Column("lower") > 1).Values("exposure"));
        var ratio = Cohort(5, 10, 0, 10).RiskRatio(Method.Score).AsLineList().Rows().OrThrow()[0];
        Assert.Equal(double.PositiveInfinity, Expect.Some(ratio.Number("value")));
    }

    [Fact]
    public void A_results_warnings_follow_its_rows() =>
        Assert.Contains(Cohort(2, 10, 1, 12).Analyze().AsLineList().Mean("value").OrThrow().Warnings, w => w.Code == "sparse");

    [Fact]
    public void A_result_with_no_estimate_says_so() => Expect.Fails(Cohort(2, 10, 1, 12).Test().AsLineList(), "unsupported");

    [Fact]
    public void A_record_that_holds_an_estimate_gives_numbers()
    {
        var rows = LineListOf(Csv(People).By("sex").Prevalence("ill").OrThrow().Rows);
        Expect.Close(2.0 / 3, Expect.Some(rows.Rows().OrThrow()[0].Number("Estimate")));
        Assert.DoesNotContain("Success", rows.Head().OrThrow().ToString());
    }

    [Fact]
    public void Sparse_is_in_the_warnings_of_each_result_that_prints_it()
    {
        Finding[] results =
        [
            Cohort(2, 10, 1, 12).Analyze().OrThrow(),
            Csv(People).AttackRates("ill").OrThrow(),
            Csv(People).By("sex").Cohort("smoker", "ill").Analyze().OrThrow(),
            Csv(People).By("smoker").Prevalence("ill", Method.Wald).OrThrow(),
        ];
        Assert.All(results, result => Assert.Contains(result.Warnings, warning => warning.Code == "sparse"));
    }
}
