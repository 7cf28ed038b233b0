using System.Buffers.Binary;
using Epi.Script;

namespace Epi.Properties.Files;

/// <summary>The workbooks, and so the expected values, are written by Workbooks/make.py.</summary>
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

    private static string PathOf(string name) => Repository.PathOf($"tests/Epi.Properties/Files/Workbooks/{name}");
}
