namespace Epi.Properties.LineLists;

public class TallyTests
{
    private static readonly string[] Answers = ["no", "", "yes"];

    // The expected counts are R's table() of the same file.
    [Fact]
    public void Oswego_gives_the_published_tables()
    {
        Assert.Equal((43, 54, 3, 21, 0), Counts(Repository.Oswego.Cohort(" Vanilla.Ice.Cream ", "ILL")));
        Assert.Equal((23, 37, 23, 37, 1), Counts(Repository.Oswego.Cohort("mashed.potato", "ill")));
        Assert.Equal((23, 32, 23, 43, 0), Counts(Repository.Oswego.Cohort(Column("age").AtLeast(40), "ill")));
        Assert.Equal((23, 43, 23, 32, 0), Counts(Repository.Oswego.Cohort(Column("age").Below(40), "ill")));
        Assert.Equal((19, 24, 11, 20, 0), Counts(Repository.Oswego.Where(Column("sex").Is("f")).Cohort("cakes", "ill")));
        Assert.Equal(46.0 / 75, Repository.Oswego.Prevalence("ill").Value.OrThrow());
        var table = Repository.Oswego.CaseControl("vanilla.ice.cream", "ill").OrThrow();
        Assert.Equal((43, 3, 11, 18), (table.ExposedCases, table.UnexposedCases, table.ExposedControls, table.UnexposedControls));
    }

    [Law]
    public void A_weighted_row_is_so_many_plain_rows(byte[] draws)
    {
        var rows = draws.Select(n => (Text: $"{Answers[n % 3]},{Answers[n / 3 % 3]}", Weight: n / 9 % 5)).ToArray();
        var grouped = Scratch.ListOf("x,y,n\n" + string.Concat(rows.Select(row => $"{row.Text},{row.Weight}\n"))).WeightedBy("n");
        var plain = Scratch.ListOf(
            "x,y,n\n" + string.Concat(rows.SelectMany(row => Enumerable.Repeat($"{row.Text},1\n", row.Weight)))
        );
        var counts = Counts(plain.Cohort("x", "y"));
        Assert.Equal(counts, Counts(grouped.Cohort("x", "y")));
        Assert.Equal(rows.Sum(row => row.Weight), counts.Item2 + counts.Item4 + counts.Item5);
        Assert.Equal(rows.Where(row => row.Text == "yes,yes").Sum(row => row.Weight), counts.Item1);
    }

    [Fact]
    public void Every_spelling_of_missing_is_left_out_and_counted_in_every_result()
    {
        var table = Scratch.ListOf("x,y\n,y\nNA,y\nn/a,y\nNaN,y\nnull,y\n.,y\ny,y\nn,y\nn,n\n").Cohort("x", "y");
        Assert.Equal((1, 1, 1, 2, 6), Counts(table));
        Assert.Equal(6, Expect.Some(table.RiskRatio().OrThrow().LeftOut));
        Assert.Contains("6 rows left out", table.Test().OrThrow().ToString());
    }

    [Fact]
    public void A_row_is_left_out_only_if_its_answer_depends_on_the_missing_value()
    {
        var list = Scratch.ListOf("p,q,x,y\nn,,y,y\ny,,y,y\ny,y,y,y\ny,n,,y\n");
        Assert.Equal((1, 1, 0, 0, 1), Counts(list.Where("p").Where("q").Cohort("x", "y")));
        Assert.Equal((1, 1, 2, 2, 1), Counts(list.Cohort(Column("p").And("q"), "y")));
        Assert.Equal((3, 3, 0, 0, 1), Counts(list.Cohort(Column("p").Or("q"), "y")));
        Assert.Equal((1, 1, 1, 1, 2), Counts(list.Cohort(Column("q").Not(), "y")));
    }

    [Fact]
    public void Nothing_is_guessed()
    {
        var list = Scratch.ListOf("code,typo,y\n1,yes,y\n\n2,yse,n\n1,no,n\n");
        Assert.Contains("Column(\"code\").Is(\"1\")", Expect.Fails(list.Cohort("code", "y"), "unclear-values"));
        Expect.Fails(list.Where(Column("code").Is(1)).Prevalence("code"), "unclear-values");
        Assert.Contains("\"yse\" in row 4", Expect.Fails(list.Cohort("typo", "y"), "unclear-values"));
        Assert.Contains("never holds \"3\"", Expect.Fails(list.Cohort(Column("code").Is(3), "y"), "unclear-values"));
        Expect.Fails(list.Cohort(Column("typo").AtLeast(1), "y"), "unclear-values");
        Assert.Equal((1, 1, 0, 1, 0), Counts(list.Where(Column("code").Is(1.0)).Cohort("typo", "y")));
    }

    [Fact]
    public void Each_unknown_column_is_named_with_the_nearest()
    {
        var text = Expect.Fails(Repository.Oswego.Cohort("vanila.ice.cream", "il"), "unknown-column", "unknown-column");
        Assert.Contains("Did you mean \"vanilla.ice.cream\"?", text);
        Assert.Contains("Did you mean \"ill\"?", text);
    }

    [Theory]
    [InlineData("-1", "negative")]
    [InlineData("0.5", "unclear-values")]
    [InlineData("many", "unclear-values")]
    [InlineData("2e12", "too-large")]
    public void A_weight_is_a_count(string weight, string code) =>
        Assert.Contains("row 2", Expect.Fails(Scratch.ListOf($"ill,n\ny,{weight}\n").WeightedBy("n").Prevalence("ill"), code));

    [Fact]
    public void Person_time_is_summed_in_its_unit()
    {
        var table = Scratch.ListOf("x,y,t\ny,y,1.5\ny,n,2\nn,y,4\nn,y,\n").RateCohort("x", "y", "t", Weeks(2)).OrThrow();
        Assert.Equal(
            (1, Weeks(7), 1, Weeks(8), 1),
            (table.ExposedCases, table.ExposedTime, table.UnexposedCases, table.UnexposedTime, Expect.Some(table.LeftOut))
        );
    }

    [Fact]
    public void Attack_rates_take_every_yes_no_column_strongest_first()
    {
        var rows = Repository.Oswego.AttackRates("ill").OrThrow().Rows;
        Assert.Equal((14, "vanilla.ice.cream", "chocolate.ice.cream"), (rows.Count, rows[0].Exposure, rows[^1].Exposure));
        Assert.Equal(
            ["cakes", "milk"],
            Repository.Oswego.AttackRates("ill", "milk", "cakes").OrThrow().Rows.Select(row => row.Exposure)
        );
        Assert.Equal(0.9, Repository.Oswego.AttackRates("ill", level: 0.9).OrThrow().Rows[0].RiskRatio.OrThrow().Level);
    }

    [Fact]
    public void Attack_rates_put_a_zero_cell_first_and_tell_of_a_column_passed_over()
    {
        var table = Scratch
            .ListOf("ill,ham,egg,tea,all\ny,y,y,yes,y\ny,n,y,no,y\nn,y,n,yse,y\nn,n,n,no,y\n")
            .AttackRates("ill")
            .OrThrow();
        Assert.Equal(["egg", "ham", "all"], table.Rows.Select(row => row.Exposure));
        Assert.Equal(
            (double.PositiveInfinity, Method.Score),
            (table.Rows[0].RiskRatio.Value.OrThrow(), table.Rows[0].RiskRatio.OrThrow().Method)
        );
        Assert.Equal(["sparse", "skipped-column"], table.Warnings.Select(warning => warning.Code));
        Assert.Contains("\"tea\"", table.Warnings[1].Message);
    }

    [Fact]
    public void Describe_gives_kinds_levels_and_missing_values()
    {
        var columns = Repository.Oswego.Describe().OrThrow().Columns.ToDictionary(column => column.Name);
        Assert.Equal(
            (ColumnKind.Number, 3.0, 77.0),
            (columns["age"].Kind, Expect.Some(columns["age"].Minimum), Expect.Some(columns["age"].Maximum))
        );
        Assert.Equal([new ValueCount("F", 44), new ValueCount("M", 31)], columns["sex"].Levels);
        Assert.Equal((ColumnKind.YesNo, 1), (columns["mashed.potato"].Kind, columns["mashed.potato"].Missing));
        Expect.FitsScreen(Repository.Oswego.OrThrow().ToString());
    }

    [Fact]
    public void A_column_of_very_many_values_keeps_every_row()
    {
        var list = Scratch.ListOf(
            "id,even\n" + string.Concat(Enumerable.Range(0, 100_000).Select(i => $"{i % 90_000},{1 - (i % 2)}\n"))
        );
        Assert.Equal((5_000, 10_000, 45_000, 90_000, 0), Counts(list.Cohort(Column("id").AtLeast(80_000), "even")));
    }

    private static (long, long, long, long, long) Counts(LanguageExt.Validation<Problem, CohortTable> result) =>
        result.OrThrow() is var t
            ? (t.ExposedCases, t.ExposedTotal, t.UnexposedCases, t.UnexposedTotal, Expect.Some(t.LeftOut))
            : default;
}
