using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Epi.Host.Saving.Office;
using Epi.Script;
using Excel = DocumentFormat.OpenXml.Spreadsheet;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Epi.Properties.Saving;

/// <summary>What makes a document fit to send on: its titles, its rounding and its tables.</summary>
public sealed class PaperTests : IDisposable
{
    private readonly Scratch scratch = new();

    private static object Paper =>
        (
            ReportMethods.Heading("# <b>Results"),
            ReportMethods.Title("Our *study*"),
            "One sentence.  And another.",
            ReportMethods.Heading("Foods", 2),
            Cohort(5, 10, 2, 10).Titled("Table 2"),
            Cohort(5, 10, 2, 10).RiskRatio()
        );

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Word_has_a_style_for_each_rank_and_none_of_them_for_a_lone_estimate()
    {
        using var file = WordprocessingDocument.Open(Saved(Paper, "a.docx"), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(file).Select(error => error.Description));
        var paragraphs = file.MainDocumentPart!.Document!.Body!.Elements<Word.Paragraph>().Where(each => each.InnerText != "");
        Assert.Equal(
            [
                "Title: Our *study*",
                "Heading1: # <b>Results",
                "Normal: One sentence.  And another.",
                "Heading2: Foods",
                "Caption: Table 2",
                "Result: Risk ratio: 2.50 (95% CI 0.63 to 10.00, Wald)",
            ],
            paragraphs.Take(6).Select(each => $"{each.ParagraphProperties!.ParagraphStyleId!.Val}: {each.InnerText}")
        );
        var styles = file.MainDocumentPart.StyleDefinitionsPart!.Styles!.Elements<Word.Style>();
        Assert.Null(styles.Single(style => style.StyleId == "Result").StyleRunProperties!.Bold);
    }

    [Theory]
    [InlineData(
        "a.html",
        @"<title>Our \*study\*</title>.*<h2 [^>]*># &lt;b&gt;Results</h2>.*<p>One.*<h3 [^>]*>Foods.*<h4>Table 2</h4>"
    )]
    [InlineData(
        "a.md",
        @"^## \\# \\<b\\>Results\n\n# Our \\\*study\\\*\n\nOne sentence.*\n### Foods\n\n#### Table 2\n.*\nRisk ratio: "
    )]
    [InlineData("a.csv", "Our \\*study\\*.*Foods.*Table 2")]
    public void Headings_nest_and_stay_text(string name, string pattern) =>
        Assert.Matches($"(?s){pattern}", File.ReadAllText(Saved(Paper, name)));

    [Fact]
    public void A_workbook_has_one_sheet_for_the_words_and_names_a_table_by_its_title()
    {
        using var file = SpreadsheetDocument.Open(Saved(Paper, "a.xlsx"), isEditable: false);
        Excel.Sheet[] sheets = [.. file.WorkbookPart!.Workbook!.Descendants<Excel.Sheet>()];
        Assert.Equal(["Text", "Table 2", "Risk ratio"], sheets.Select(sheet => sheet.Name!.Value));
        Assert.Contains(
            "ResultsOur *study*One",
            ((WorksheetPart)file.WorkbookPart.GetPartById(sheets[0].Id!)).Worksheet!.InnerText
        );
    }

    [Fact]
    public void A_title_changes_no_number_and_loses_no_count_or_unit()
    {
        var model = Repository.Oswego.Logistic("ill", ["cakes"]);
        Assert.Equal(Effects.Json(model), Effects.Json(model.Titled("Mine")));
        Assert.Matches("(?s)^Mine\n.*75 rows, 46 cases", Text(model.Titled("Mine")));
        Assert.StartsWith("Mine\nOdds ratio of ill", Text(model.OddsRatio("cakes").Titled("Mine")));
        Assert.StartsWith(
            "Mine\n",
            Text(
                Crosstab([
                        [1, 2],
                        [3, 4],
                    ])
                    .Expected()
                    .Titled("Mine")
            )
        );
        Assert.Equal("Mine", model.Plot().Titled("Mine").OrThrow().Title);
        var rates = Repository.Oswego.By("sex").FollowUp("age", Years(1), "ill").Rate().Per(Years(1000));
        Assert.Matches(@"(?s)per 1000 person-years.*\nF +30 ", Text(rates.Titled("Mine")));
        Assert.True(model.Titled(" ").IsFail && ReportMethods.Heading("x", 4).IsFail);
    }

    [Fact]
    public void A_report_takes_its_title_and_its_rounding_from_the_script()
    {
        var script = scratch.Write("a.csx", """Show(Title("Mine")); Show(Heading("Part")); Cohort(90, 100, 10, 100).Test()""");
        var run = Tool.Run(["run", script, "--report", "out.html"], folder: scratch.Folder);
        Assert.Matches(@"(?s)^Mine\n════\n\nPart\n────\n.*p = 1\.\de-29", run.Out);
        var page = File.ReadAllText(Path.Combine(scratch.Folder, "out.html"));
        Assert.Matches("(?s)<h1>Mine</h1>.*Part</h2>.*p &lt; 0.001.*p &lt; 0.001 for greater", page);
        Assert.DoesNotContain("e-29", page);
    }

    [Fact]
    public void Documents_round_as_journals_do_and_files_of_numbers_do_not()
    {
        string OnPaper(object result) => File.ReadAllText(Saved(result, "a.md"));
        Assert.Contains("0.55 (95% CI 0.30 to 0.998,", OnPaper(Reported(0.55, 0.303, 0.998)));
        Assert.Contains("1.0030 (95% CI 1.0010 to 1.0050,", OnPaper(Reported(1.003, 1.001, 1.005)));
        Assert.Contains("50.0% (95% CI 23.7% to 76.3%,", OnPaper(Proportion(5, 10)));
        Assert.Contains("500.0 per 1000", OnPaper(Proportion(5, 10).Per(1000)));
        var foods = Repository.Oswego.AttackRates("ill", "vanilla.ice.cream");
        Assert.Contains(@"| \<0.001 |", OnPaper(foods));
        Assert.Matches(@"\dE-0\d", File.ReadAllText(Saved(foods, "a.csv")));
        Assert.DoesNotContain("No row", OnPaper(Repository.Oswego.Prevalence("ill")));
        Assert.Contains("1 row left out", OnPaper(Repository.Oswego.Prevalence("chocolate.ice.cream")));
    }

    [Fact]
    public void Table_1_is_broken_only_for_a_terminal()
    {
        var people = Repository.Oswego.With("height of the body", (Column("age") / 10) + 1700).By("ill");
        var table = people.TableOne("height of the body");
        Assert.Contains("\n  (IQR)", Text(table));
        Assert.Contains("median (IQR)", File.ReadAllText(Saved(table, "a.html")));
        Assert.DoesNotContain("IQR", Text(people.TableOne("sex")));
    }

    [Fact]
    public void Tables_by_group_show_their_counts_and_reference_and_files_keep_their_columns()
    {
        var ratios = Repository.Oswego.Crosstab("sex", "ill").RiskRatios();
        Assert.Matches(@"\nF +30 +44 +68\.2% +1 +reference\nM +16 +31 +51\.6% +0\.757 ", Text(ratios));
        Assert.Matches(@"\nF +30 +14 +1 +reference\n", Text(Repository.Oswego.Crosstab("sex", "ill").OddsRatios()));
        Assert.Matches(@"sex +Cases +Total +Risk +95% CI\n.*\nF +30 +44 ", Text(Repository.Oswego.By("sex").AttackRate("ill")));
        Assert.StartsWith(
            "Name,Value,95% CI lower,95% CI upper,Method,Cases,Total,Risk,Table,Notes\r\nM,0.756",
            File.ReadAllText(Saved(ratios, "a.csv"))
        );

        var sample = Repository.Oswego.Survey("age").By("sex").Prevalence("ill");
        Assert.Matches(@"(?s)\nF +44 .*From 75 rows, allowing for weights by age", Text(sample));

        // R: prop.test(30, 44, correct = FALSE) gives 0.534 to 0.800.
        Assert.Matches(@"\nF +30 +44 +68\.2% +53\.4% to 80\.0%", Text(Repository.Oswego.By("sex").Risks("ill")));
    }

    [Fact]
    public void Min_and_Max_give_the_range_and_count_the_rows_left_out()
    {
        var list = LineListOf(new double?[] { 3, null, -1.5, 8, 0, 1 }.Select((x, id) => new { id, x }));
        Assert.Equal((-1.5, 8), (list.Min("x").OrThrow().Value, list.Max("x").OrThrow().Value));
        Assert.Equal(3, list.Where(Column("id") < 3).Max("x").OrThrow().Value);
        Assert.Equal(
            ["Largest value of x: 8", "1 row left out for a missing value."],
            Host.Display.ValueLines.Of(list.Max("x"), 80).Select(line => line.Text)
        );
        Assert.Contains("the largest of 5 values", Text(list.Max("x").Explain()));
        Assert.True(list.Where(Column("id") > 9).Min("x").IsFail);
    }

    [Theory]
    [InlineData(20.04, 20.04, 20)]
    [InlineData(19.6, 20, 20)]
    [InlineData(23, 23, 20)]
    public void A_time_axis_ends_near_the_end_of_follow_up(double end, double max, double lastTick)
    {
        var axis = Host.Drawing.Axis.Time(new(Calendar.Year), 0, end);
        Assert.Equal((max, lastTick), (axis.Max, axis.Ticks[^1].At));
    }

    [Fact]
    public void Three_bands_in_a_metafile_have_a_color_for_each_overlap()
    {
        const int CreateBrush = 39;
        string[] fills = ["#FF0000", "#00FF00", "#0000FF"];
        var bands = fills.Select(fill => $"""<polygon points="0,0 9,0 9,9" style="fill:{fill};fill-opacity:0.2"/>""");
        using var stream = new MemoryStream();
        Metafile.Write(stream, XElement.Parse($"""<svg width="9" height="9">{string.Concat(bands)}</svg>"""));
        var (bytes, colors) = (stream.ToArray(), new List<int>());
        for (var at = 0; at < bytes.Length; at += BitConverter.ToInt32(bytes, at + 4))
        {
            if (BitConverter.ToInt32(bytes, at) == CreateBrush)
                colors.Add(BitConverter.ToInt32(bytes, at + 16));
        }

        // By hand, as blue, green and red: each band moves what is under it a fifth of the way to its own color.
        Assert.Equal([0xCCCCFF, 0xCCFFCC, 0xA3D6CC, 0xFFCCCC, 0xD6A3CC, 0xD6CCA3, 0xB5ABA3], colors);
    }

    private static string Text<T>(LanguageExt.Validation<Problem, T> result) => $"{result.OrThrow()}";

    private string Saved(object value, string name) => value.Save(Path.Combine(scratch.Folder, name)).OrThrow();
}
