using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Epi.Host.Saving.Office;
using Epi.Script;
using Excel = DocumentFormat.OpenXml.Spreadsheet;
using Word = DocumentFormat.OpenXml.Wordprocessing;

namespace Epi.Properties.Saving;

/// <summary>Word and Excel files are opened, and held to their schemas, by Microsoft's own library.</summary>
public sealed class OfficeTests : IDisposable
{
    private const string Hostile = "=1+1 <b> _x0041_ \e[31m \uFFFF νόσος [a]:*?/\\'";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_document_has_real_tables_with_their_notes_beneath_and_pictures()
    {
        var list = Repository.Oswego;
        var table = list.By("ill").TableOne("age", "sex");
        var wide = Crosstab([
            [.. Enumerable.Range(1, 70).Select(i => 1000L * i)],
            [.. Enumerable.Repeat(1L, 70)],
        ]);
        using var file = WordprocessingDocument.Open(
            Saved(
                (
                    table,
                    list.AttackRates("ill").Plot(),
                    list.Where("ill").Flow().Plot(),
                    Proportion(1, 9).Explain(),
                    Stratify((Hostile, Cohort(5, 10, 0, 10))).Analyze(),
                    wide
                ),
                "a.docx"
            ),
            isEditable: false
        );
        IsValid(file);

        var body = file.MainDocumentPart!.Document!.Body!;
        var rows = body.Elements<Word.Table>()
            .First()
            .Elements<Word.TableRow>()
            .Select(row => row.Elements<Word.TableCell>().Select(cell => cell.InnerText).ToArray())
            .ToArray();
        Assert.Equal(["", "n = 29", "n = 46", "n = 75", "SMD"], rows[1]);
        Assert.Equal(["F", "14 (48.3%)", "30 (65.2%)", "44 (58.7%)", "0.35"], rows[^2]);
        Assert.Matches(
            "(?s)Table 1 by ill.*Percentages are of those.*Risk ratio for each exposure.*=1\\+1 <b> _x0041_.*70000",
            body.InnerText
        );
        Assert.Equal(
            ["image/svg+xml", "image/x-emf", "image/svg+xml", "image/x-emf"],
            file.MainDocumentPart.ImageParts.Select(part => part.ContentType)
        );
        Assert.All(body.Elements<Word.Table>(), each =>
            Assert.InRange(
                each.Descendants<Word.GridColumn>().Sum(column => int.Parse(column.Width!, CultureInfo.InvariantCulture)),
                1,
                9306
            )
        );
    }

    [Fact]
    public void A_metafile_is_a_whole_chain_of_records_that_holds_the_pictures_words()
    {
        using var stream = new MemoryStream();
        var picture = PictureMethods.Plot([1, 2], [3, 4]).Titled("t", "Ηλικία", "Cases").OrThrow();
        Metafile.Write(stream, System.Xml.Linq.XElement.Parse(Host.Drawing.Svg.Of(picture.Graphic)));
        var (bytes, texts, records, at) = (stream.ToArray(), new List<string>(), 0, 0);
        int Field(int offset) => BitConverter.ToInt32(bytes, offset);
        for (; at < bytes.Length; (at, records) = (at + Field(at + 4), records + 1))
        {
            if (Field(at) == 84)
                texts.Add(System.Text.Encoding.Unicode.GetString(bytes, at + Field(at + 48), 2 * Field(at + 44)));
        }

        Assert.Equal((bytes.Length, bytes.Length, records, 14), (at, Field(48), Field(52), Field(at - 20)));
        Assert.Superset(new HashSet<string> { "Ηλικία", "Cases", "3.2" }, texts.ToHashSet());
    }

    [Fact]
    public void A_report_can_be_a_document()
    {
        var script = scratch.Write(
            "a.csx",
            "Console.WriteLine(\"First words\"); Show(Cohort(5, 10, 2, 10)); Prevalence(1, 4).Plot()"
        );
        var run = Tool.Run(["run", script, "--report", "out.docx"], folder: scratch.Folder);
        Assert.Equal((0, ""), (run.ExitCode, run.Error));
        using var file = WordprocessingDocument.Open(Path.Combine(scratch.Folder, "out.docx"), isEditable: false);
        IsValid(file);
        Assert.Matches(
            "First words.*Cohort study.*P-value function.*Made with Epi.*a\\.csx[0-9a-f]{64}",
            file.MainDocumentPart!.Document!.InnerText
        );
    }

    [Fact]
    public void A_workbook_has_a_sheet_for_each_table_with_every_digit()
    {
        var strata = Stratify((Hostile, Cohort(5, 10, 0, 10)), ("old", Cohort(7, 30, 3, 31)));
        var sheets = Sheets(
            Saved(
                (strata.Analyze(), strata.RiskRatio(), Repository.Oswego.Where("ill").EpidemicCurve("onset.date", year: 1940)),
                "a.xlsx"
            )
        );
        Assert.Equal(
            ["Cohort study, in 2 strata", "Risk ratio", "Risk difference", "Odds ratio", "Results"],
            sheets.Keys.Take(5)
        );
        var (adjusted, ratio) = (sheets["Risk ratio"][4], strata.RiskRatio().OrThrow());
        Assert.Equal(
            [ratio.Value, ratio.Lower, ratio.Upper],
            adjusted[1..4].Select(cell => double.Parse(cell.CellValue!.Text, CultureInfo.InvariantCulture))
        );
        Assert.Equal(
            ("∞", Excel.CellValues.InlineString),
            (sheets["Risk ratio"][1][1].InnerText, sheets["Risk ratio"][1][1].DataType!.Value)
        );

        // 18 April 1940 is day 14719 of Excel's calendar.
        Assert.Equal("14719", sheets["Cases by date of onset"][1][0].InnerText);
    }

    [Fact]
    public void Sheets_take_the_names_that_they_are_given_made_legal()
    {
        var table = Cohort(5, 10, 2, 10);
        Assert.Equal(["Baseline", "People"], Sheets(Saved(new { Baseline = table, People = Repository.Oswego }, "a.xlsx")).Keys);
        var names = new[]
        {
            Hostile + "1",
            Hostile + "2",
            "history",
            "",
            new string('e', 40),
            string.Concat(Enumerable.Repeat("e\u0301", 40)),
        };
        var sheets = Sheets(Saved(names.ToDictionary(name => name, _ => table), "b.xlsx"));
        Assert.Equal(names.Length, sheets.Count);
        Assert.All(sheets.Keys, name => Assert.Matches(@"^(?!(?i:history)$)[^\[\]:*?/\\']{1,31}$", name));
    }

    [Fact]
    public void A_line_list_keeps_numbers_dates_and_codes_and_reads_back_the_same()
    {
        var list = Scratch.ListOf(
            "code,long,weight,born,seen,zoned,twin,note,ill\n"
                + "007,123456789012345678,0.123456789012345,1899-12-31,2024-03-01 08:30,2024-03-31T01:30+01:00,1.1,=1+1,1\n"
                + "12,123456789012345679,-1e-300,1950-02-03,2024-03-02 00:00,2024-03-31T03:30+02:00,1.10,\"_x0041_\nνόσος\",0\n"
                + "13,1,,1900-03-01,,,2.5,17,1\n"
        );
        var path = Saved(list, "a.xlsx");
        var rows = Sheets(path)["Data"];
        Assert.Equal("TTNTNTTTN", string.Concat(rows[1].Select(cell => cell.DataType is null ? 'N' : 'T')));
        Assert.Equal(["0.123456789012345", "18297", "61"], [rows[1][2].InnerText, rows[2][3].InnerText, rows[3][2].InnerText]);

        var again = Effects.Read(path);
        Assert.Equal(
            list.Describe().OrThrow().Columns.Select(column => column.Kind),
            again.Describe().OrThrow().Columns.Select(column => column.Kind)
        );
        string Text(object rows) => File.ReadAllText(Saved(rows, "back.csv")).Replace(" 00:00", "").ToUpperInvariant();
        Assert.Equal(Text(list), Text(again));
    }

    [Fact]
    public void A_table_that_no_sheet_can_hold_is_a_problem_and_writes_nothing()
    {
        var path = Path.Combine(scratch.Folder, "a.xlsx");
        var list = Effects.Read(scratch.Write("long.csv", "a,b\n" + string.Concat(Enumerable.Repeat("1,2\n", 1_048_576))));
        Assert.Contains(".csv", Expect.Fails(list.Save(path), "too-large"));
        Expect.Fails(LineListOf([new { note = new string('x', 32_768) }]).Save(path), "too-large");
        Assert.False(File.Exists(path));
    }

    private static void IsValid(OpenXmlPackage file) =>
        Assert.Empty(
            new OpenXmlValidator(FileFormatVersions.Office2019)
                .Validate(file)
                .Select(error => $"{error.Description} {error.Path?.XPath}")
        );

    private static OrderedDictionary<string, Excel.Cell[][]> Sheets(string path)
    {
        using var file = SpreadsheetDocument.Open(path, isEditable: false);
        IsValid(file);
        var sheets = new OrderedDictionary<string, Excel.Cell[][]>(StringComparer.OrdinalIgnoreCase);
        foreach (var sheet in file.WorkbookPart!.Workbook!.Descendants<Excel.Sheet>())
        {
            var cells = ((WorksheetPart)file.WorkbookPart.GetPartById(sheet.Id!)).Worksheet!;
            Assert.Empty(cells.Descendants<Excel.CellFormula>());
            sheets.Add(sheet.Name!, [.. cells.Descendants<Excel.Row>().Select(row => row.Elements<Excel.Cell>().ToArray())]);
        }

        return sheets;
    }

    private string Saved(object value, string name) => value.Save(Path.Combine(scratch.Folder, name)).OrThrow();
}
