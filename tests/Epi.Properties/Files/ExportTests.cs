using Epi.Script;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.Files;

/// <summary>Made-up people, laid out as survey tools and statistical offices export theirs. Every expected value is by hand.</summary>
public class ExportTests
{
    private const string Questions = "StartDate,Progress,Q1 / Start Date,Progress,Were you ill? / ",
        Imports =
            "\"{\"\"ImportId\"\":\"\"startDate\"\"}\",\"{\"\"ImportId\"\":\"\"progress\"\"}\",\"{\"\"ImportId\"\":\"\"QID1\"\"}\" / ",
        Answers = "2024-03-01,100,Yes / 2024-03-02,80,No / 2024-03-02,100,No / 2024-03-04,100,No",
        Ticks = "11,2024-03-01,Yes,Rice,Fish / 12,2024-03-01,No,,Fish / 13,2024-03-02,No,Rice, / 14,2024-03-02,No,Rice,Fish";

    [Theory]
    [InlineData(Questions + Imports + Answers, 2, 3)]
    [InlineData(Questions + Answers, 2)]
    [InlineData("StartDate,Progress,Q1 / " + Imports + Answers, 2)]
    [InlineData("Day,Done,Q1 / #date +start,,#indicator+ill / " + Answers, 2)]
    [InlineData("Q1,Site / #status,#adm1+name / Yes,North / No,North / No,South / No,South", 2)]
    [InlineData("Day,Done,Q1 / of the visit,in percent,at any time / #date,#meta,#status / " + Answers, 2, 3)]
    [InlineData("ID,Date,Q1,Foods, / ,,Response,Rice,Fish / " + Ticks, 2)]
    [InlineData("ID,Date,Q1,Foods, / ,,Antwort,Rice,Fish / " + Ticks, 2)]
    [InlineData("Q1,Age / Response,Open-Ended Response / Yes,30 / No,41 / No,52 / No,63", 2)]
    public void Further_rows_of_headings_are_not_people(string text, params int[] rows)
    {
        var described = Csv(text).Describe();
        Assert.Equal(
            rows.Select(row => ((long)row, "heading")),
            described.OrThrow().SetAside.Select(row => (row.Row, row.Reason))
        );
        Assert.Empty(described.Doubts());
        Assert.Equal(0.25, Csv(text).Prevalence("Q1").OrThrow().Value);
    }

    [Fact]
    public void Headings_are_set_aside_in_a_long_file_and_a_workbook_and_can_be_kept()
    {
        Assert.Equal(
            0.25,
            Csv(Questions + Imports + string.Join(" / ", Enumerable.Repeat(Answers, 5000))).Prevalence("Q1").OrThrow().Value
        );
        var sheet = Sheets.Read(
            Sheets.Row(1, "Age", "Ill") + Sheets.Row(2, "#age", "#status") + Sheets.Row(3, 30, "yes") + Sheets.Row(4, 41, "no")
        );
        Assert.Equal(["30", "41"], Sample.Cells(sheet, "age"));
        using var sample = new Sample("Age,Ill\n#age,#status\n30,yes\n");
        Assert.Equal(["#age", "30"], Sample.Cells(Effects.Read(sample.Path, keepRows: [2]), "age"));
    }

    [Fact]
    public void A_column_with_no_name_goes_by_its_choice()
    {
        Assert.Equal(
            ["ID", "Date", "Q1", "Foods", "Fish"],
            Csv("ID,Date,Q1,Foods, / ,,Response,Rice,Fish / " + Ticks).OrThrow().Columns
        );
        Assert.Equal(
            ["ID", "Q1", "Lunch", "Lunch - Fish", "Dinner", "Dinner - Fish"],
            Csv("ID,Q1,Lunch,,Dinner, / ,Response,Rice,Fish,Rice,Fish / 1,No,Rice,,,Fish / 2,Yes,,Fish,Rice,").OrThrow().Columns
        );
    }

    [Theory]
    [InlineData("eye,hair / #ff0000,#abcdef / #aa0000,#bbcdef / #aa0000,#bbcdef")]
    [InlineData("id,result,age / ,Response,50 / 2,Response,41 / 3,None,52")]
    [InlineData("group,result / group,Response / other,None / other,Response")]
    public void People_who_look_a_little_like_headings_are_kept(string text) => Assert.Equal(3, Csv(text).RowCount().OrThrow());

    [Theory]
    [InlineData("Q1,Q2 / Were you ill at all?,Where do you live? / Yes,North / No,South / No,North")]
    [InlineData("ID,Ill,Food / ,Antwort,Rice / 1,Yes,Rice / 2,No,Rice / 3,No,Fish")]
    public void A_row_that_may_be_headings_is_doubted(string text) =>
        Assert.Equal(["possible-notes"], Csv(text).Describe().Doubts());

    // The totals include a row that is not shown, as they do when few deaths are suppressed.
    [Theory]
    [InlineData("\t")]
    [InlineData(",")]
    public void A_query_s_totals_and_its_long_footer_are_not_people(string separator)
    {
        var table =
            "\"Notes\"|\"State\"|\"Sex\"|Deaths|People / |\"A\"|\"Female\"|10|1000 / |\"A\"|\"Male\"|20|1000 / \"Total\"|\"A\"||34|2500 / "
            + "|\"B\"|\"Female\"|30|1000 / |\"B\"|\"Male\"|40|2000 / \"Total\"|\"B\"||70|3000 / \"Total\"|||104|5500 / ";
        var footer =
            "\"---\" / \"Dataset: Made up, 2020\" / "
            + string.Concat(Enumerable.Repeat("\"Group By: State; Sex, in all\" / ", 60))
            + "Caveats:";
        var list = Csv(table.Replace("|", separator) + footer);
        var rate = list.By("Sex").Rates("Deaths", "People", Years(1)).Crude();
        Assert.Equal(0.02, rate.OrThrow().Value);
        Assert.Empty(list.Describe().Doubts());
        Assert.Equal(4, list.RowCount().OrThrow());
    }

    [Fact]
    public void Tabs_part_the_columns_and_a_colon_is_missing()
    {
        var list = Csv(
            "freq,unit,sex,geo\\TIME_PERIOD\t2020 \t2021  / A,NR,F,AA\t10 \t104 p / A,NR,F,BB\t: c\t26  / A,NR,F,CC\t20 \t:  / A,NR,M,AA\t60 \t90 ep"
        );
        Assert.Equal(30, list.Mean("2020").OrThrow().Value);
        Assert.Contains("AsNumber()", Expect.Fails(list.Mean("2021"), "unclear-values"));
        var women = list.Where(Column("freq,unit,sex,geo\\TIME_PERIOD").Part(",", 3).Is("F"));
        Assert.Equal(65, women.Mean(Column("2021").AsNumber()).OrThrow().Value);
        Assert.Equal(["sex,geo", "2021"], Csv("sex,geo\t2021 / F,AA\t104 p / F,BB\t26 / F,CC\t: / M,AA\t90 e").OrThrow().Columns);
        Assert.Equal(["a", "b", "c"], Csv("a,\tb,\tc / 1,\t2,\t3 / 4,\t5,\t6").OrThrow().Columns);
    }

    // pandas.read_sas gives the first spelling for the 0 in Statistical/exam-5.xpt.
    [Theory]
    [InlineData("5.397605346934028e-79")]
    [InlineData("5.397605e-79")]
    [InlineData("5.40E-79")]
    public void What_pandas_makes_of_a_SAS_zero_is_zero(string zero)
    {
        var list = Csv($"drinks,ill,p / {zero},{zero},1e-79 / 2.0,1.0,1e-78");
        Assert.Equal(0.5, list.Prevalence(Column("drinks") > 0).OrThrow().Value);
        Assert.Equal(0.5, list.Prevalence("ill").OrThrow().Value);
        Assert.Equal(1, list.Prevalence(Column("p") > 0).OrThrow().Value);
        Assert.Equal("0 2", list.Values(Column("drinks").Recode((5.397605346934028e-79, 0)) + 0));
    }

    [Fact]
    public void A_workbook_may_name_its_parts_with_backslashes() =>
        Assert.Equal(
            ["30", "41"],
            Sample.Cells(Sheets.Read(Sheets.Row(1, "age") + Sheets.Row(2, 30) + Sheets.Row(3, 41), slash: '\\'), "age")
        );

    // 45292 is 1 January 2024, and 0.999996 of a day is 23:59:59.65.
    [Fact]
    public void The_last_second_of_a_workbook_s_day_stays_in_it()
    {
        var list = Sheets.Read(
            Sheets.Row(1, "seen") + Sheets.Row(2, " s='3'><v>45292.999996</v>") + Sheets.Row(3, " s='3'><v>45292.99999999999</v>")
        );
        Assert.Equal(["2024-01-01 23:59:59", "2024-01-02"], Sample.Cells(list, "seen"));
    }

    [Fact]
    public void Names_that_differ_only_in_case_are_told_apart_by_their_spelling()
    {
        var list = Csv("Nh,nh,y / 100,1,3 / 300,5,4 / 200,2,9 / 400,4,7");
        Assert.Equal((250, 3), (list.Mean("Nh").OrThrow().Value, list.Mean("nh").OrThrow().Value));
        Assert.Contains("\"Nh\" or \"nh\"", Expect.Fails(list.Mean("NH"), "unclear-values"));
        Assert.Equal("100 300 200 400", list.With("nh", 0).Values("Nh"));
        Assert.Equal("7 1 5 2 4", Csv("nh / 7").AddRows(list).Values("nh"));
        var renamed = list.Rename("nh", "small").Linear("y", ["Nh", "small"]).Difference("small");
        Assert.Equal(renamed.OrThrow().Value, list.Linear("y", ["Nh", "nh"]).Difference("nh").OrThrow().Value);
    }
}
