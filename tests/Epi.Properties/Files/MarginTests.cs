using Epi.Script;

namespace Epi.Properties.Files;

public class MarginTests
{
    private const string Names = "id,smoker,age,ill\n",
        People = "1,yes,30,no\n2,no,41,no\n3,yes,52,yes\n4,,63,yes\n";

    [Theory]
    [InlineData("Outbreak\n\n" + Names + People)]
    [InlineData("Outbreak, Athens, June, 2015\n\n" + Names + People)]
    [InlineData("Exported,2024-01-31,,\nRows,4,,\nBy,the registry,,\n,,,\n" + Names + People)]
    [InlineData("Person,,Health,\n" + Names + People)]
    [InlineData("Person,Person,Health,Health\n" + Names + People)]
    [InlineData(Names + ",,years,\n" + People)]
    [InlineData(Names + ",,-,\n" + People)]
    [InlineData(Names + People + "Total,2,186,2\n")]
    [InlineData(Names + People + ",,186,\n")]
    [InlineData(Names + People + "\nΣύνολο:,,,2\n* one did not answer\nSource: the registry, 2015\n")]
    [InlineData(Names + People + ",Total,186,2\n\nIll,2\nWell,2\n")]
    [InlineData(Names + "1,yes,30,no\n2,no,41,no\nSubtotal,1,71,0\nSecond village\n" + Names + "3,yes,52,yes\n4,,63,yes\n")]
    [InlineData("```csv\n" + Names + People + "```\n")]
    [InlineData(",,,,\n,id,smoker,,ill,\n,1,yes,,no,\n,2,no,,no,\n,3,yes,,yes,\n,4,,,yes,\n")]
    [InlineData("code,smoker,ill\nA1,1,0\nA2,0,0\nA3,1,1\nA4,,1\nTOTAL,2,2\n")]
    [InlineData("Made by,the registry\nStudy,smoking\n\nsmoker,ill\nyes,no\nno,no\nyes,yes\n,yes\nData as of 3 June\n")]
    public void Titles_totals_and_notes_are_not_people(string text) =>
        Assert.Equal((1, 2, 0, 1, 1), Sample.Table(Scratch.ListOf(text)));

    [Theory]
    [InlineData("surgery,age,ill\npartial,30,1\ntotal,41,0\npartial,52,1\ntotal,63,1\n")]
    [InlineData("code,age,ill\nAb,30,1\nCd,41,0\nEf,52,1\nSum,63,1\n")]
    [InlineData("code,age,ill\nP1,30,1\nP2,41,0\nP3,52,1\n\nP4,,\n")]
    [InlineData("ill,age,x\nunknown,,\nyes,30,1\nno,41,0\nyse,,\n")]
    public void People_who_look_a_little_like_them_are_kept(string text) =>
        Assert.Equal(4, Scratch.ListOf(text).Describe().OrThrow().Rows);

    [Fact]
    public void Subtotals_of_grouped_data_are_set_aside_or_else_warned_of()
    {
        const string Grouped = "town,ill,n\nA,yes,3\nA,no,7\nA,Total,10\nB,yes,4\nB,no,6\nB,Total,10\n";
        Assert.Equal(0.35, Scratch.ListOf(Grouped).WeightedBy("n").Prevalence("ill").Value.OrThrow());
        var unsure = Scratch.ListOf("town,ill,n\nA,yes,3\nB,yes,4\nTotal,yes,8\nA,no,7\n").Describe().OrThrow();
        Assert.Equal("possible-totals", Assert.Single(unsure.Warnings).Code);
    }

    [Fact]
    public void The_middle_and_end_of_a_long_file_are_sifted_as_a_short_one_is()
    {
        var half = string.Concat(Enumerable.Repeat(People, 5000));
        var list = Scratch.ListOf(
            $"Title\n{Names}{half}Total,1,2,3\n,,,\n{Names}North\n{half}9,yse,1,no\n,,1860001,\nSource: the registry\n"
        );
        Assert.Equal(
            [
                (1, "title"),
                (20_003, "totals"),
                (20_005, "repeated header"),
                (20_006, "note"),
                (40_008, "totals"),
                (40_009, "note"),
            ],
            list.Describe().OrThrow().SetAside.Select(row => (row.Row, row.Reason))
        );
        Assert.Contains("\"yse\" in row 40007", Expect.Fails(list.Cohort("smoker", "ill"), "unclear-values"));
    }

    [Fact]
    public void Each_guess_about_rows_can_be_overruled()
    {
        using var sample = new Sample(Names + People + "Total,1,186,1\n");
        Assert.Equal(["1", "2", "3", "4", "Total"], Sample.Cells(Effects.Read(sample.Path, keepRows: [6]), "id"));
        Assert.Equal(["1", "3"], Sample.Cells(Effects.Read(sample.Path, skipRows: [3], lastRow: 4), "id"));
        Assert.Equal(["1", "yes", "30", "no"], Effects.Read(sample.Path, headerRow: 2).OrThrow().Columns);
        Assert.Equal(["1", "2"], Sample.Cells(Effects.Read(sample.Path, headerRow: 0, skipRows: [1], lastRow: 3), "column1"));
        Assert.Contains("row 99", Expect.Fails(Effects.Read(sample.Path, headerRow: 99), "unreadable-file"));
    }

    [Fact]
    public void A_name_matches_in_any_case_and_spacing_and_twins_matter_only_when_used()
    {
        var list = Scratch.ListOf("\"Ate\n ice\u00A0cream\",Νόσος,x,x,q1.1\nyes,no,1,2,1\n");
        Assert.Equal((0, 1, 0, 0, 0), Sample.Table(list, "ate ice cream", "ΝΟΣΟΣ"));
        Assert.Equal((0, 1, 0, 0, 0), Sample.Table(list, "ate_ice.cream", "νοσος"));
        Assert.Contains("3 and 4", Expect.Fails(list.Prevalence("x"), "unclear-values"));
        Expect.Fails(list.Prevalence("q11"), "unknown-column");
    }
}
