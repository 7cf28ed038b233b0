using System.Buffers.Binary;
using Epi.Script;

namespace Epi.Properties.Files;

/// <summary>The stored workbooks, and so their expected values, are written by make.py.</summary>
public class WorkbookTests
{
    [Theory]
    [InlineData("village.xlsx")]
    [InlineData("village.xls")]
    public void The_sheet_with_the_table_is_read_with_its_own_types(string name)
    {
        var list = Effects.Read(PathOf(name));
        Assert.Equal((2, 2, 1, 2, 0), Sample.Table(list, "Κάπνισμα"));
        Assert.Equal([1.234, 12.5, 0.3, double.NaN], Sample.Numbers(list, "dose").OrThrow());
        Assert.Equal("2020-02-01 2020-03-04 1899-06-01 2020-12-25", Sample.Days(list, "onset").OrThrow());
        Assert.Equal(["north", "north", "south", "south"], Sample.Cells(list, "village"));
        Assert.Contains(new ReadOption("sheet", "\"Cases\""), list.Describe().OrThrow().Options);
        Assert.Equal(0.5, Effects.Read(PathOf(name), sheet: "staff").Prevalence("ill").Value.OrThrow());
        Assert.Contains("\"Staff\"", Expect.Fails(Effects.Read(PathOf(name), sheet: "Stuff"), "unreadable-file"));
    }

    [Fact]
    public void A_workbook_that_would_unpack_past_the_limit_is_refused_by_its_stated_size()
    {
        var bytes = File.ReadAllBytes(PathOf("village.xlsx"));
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(bytes.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24), 3_000_000_000);
        Assert.Contains("2 GB", Expect.Fails(Sample.Read(bytes), "unreadable-file"));
    }

    [Theory]
    [InlineData("village.xlsx")]
    [InlineData("village.xls")]
    public void A_workbook_cut_short_is_a_problem(string name) =>
        Expect.Fails(Sample.Read(File.ReadAllBytes(PathOf(name))[..1500]), "unreadable-file");

    [Theory]
    [InlineData("", false, 43891)]
    [InlineData("", true, 43891)]
    [InlineData("<workbookPr date1904='true'/>", false, 42429)]
    public void Dates_and_times_are_read_in_each_system_and_dialect(string settings, bool strict, int firstOfMarch2020)
    {
        var list = Sheets.Read(
            Sheets.Row(1, "day", "time", "stamp")
                + Sheets.Row(2, $" s='1'><v>{firstOfMarch2020}</v>", " s='2'><v>0</v>", $" s='3'><v>{firstOfMarch2020}.25</v>")
                + Sheets.Row(3, null, " s='2'><v>0.7499999</v>"),
            settings: settings,
            strict: strict
        );
        Assert.Equal(
            """[["2020-03-01","00:00:00","2020-03-01 06:00:00"],["","18:00:00",""]]""",
            Effects.Json(list.Head(5).OrThrow().Rows)
        );
    }

    [Theory]
    [InlineData(" ><f>A2</f><v>0</v>", "<calcPr fullCalcOnLoad='1'/>", "")]
    [InlineData(" ><f>A2</f><v/>", "", "")]
    [InlineData(" ><f>A2</f><v>0</v>", "", "0")]
    [InlineData(" ><f>A2</f><v>1</v>", "<calcPr fullCalcOnLoad='1'/>", "1")]
    public void A_formula_that_was_never_calculated_is_missing_and_that_is_said(string cell, string settings, string value)
    {
        var rows = Sheets.Row(1, "id", "ill") + Sheets.Row(2, 1, cell) + Sheets.Row(3, 2, 0);
        Assert.Equal([value, "0"], Sample.Cells(Sheets.Read(rows, settings: settings), "ill"));
        Assert.Equal(
            value == "",
            Heard.Read(() => Sheets.Read(rows, settings: settings)).Told.Contains("\"ill\" were never calculated")
        );
    }

    [Fact]
    public void A_merged_cell_counts_for_every_cell_that_it_covers()
    {
        var rows =
            Sheets.Row(1, "id", "fever", "cough") + Sheets.Row(2, 1, "yes") + Sheets.Row(3, 2) + Sheets.Row(4, 3, "no", "no");
        var list = Sheets.Read(rows, "<mergeCells><mergeCell ref='B2:C3'/></mergeCells>");
        Assert.All(["fever", "cough"], name => Assert.Equal(["yes", "yes", "no"], Sample.Cells(list, name)));
    }

    [Theory]
    [InlineData("s='1'/>")]
    [InlineData("t='inlineStr'><is><t> </t></is></c>")]
    public void A_stray_cell_in_the_far_corner_is_no_part_of_the_table(string cell)
    {
        var rows = Sheets.Row(1, "id") + Sheets.Row(2, 1234567890123456) + $"<row r='1048576'><c r='XFD1048576' {cell}</row>";
        Assert.Equal(["1234567890123456"], Sample.Cells(Sheets.Read(rows), "id"));
    }

    private static string PathOf(string name) => Repository.PathOf($"tests/Epi.Properties/Files/Workbooks/{name}");
}
