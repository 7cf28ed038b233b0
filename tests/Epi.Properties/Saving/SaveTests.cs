using System.Globalization;
using System.Net;
using System.Xml.Linq;
using Epi.Host.Storage;
using Epi.Properties.Plots;
using Epi.Script;
using nietras.SeparatedValues;

namespace Epi.Properties.Saving;

public sealed class SaveTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_CSV_file_is_one_table_with_every_digit()
    {
        var analysis = Cohort(5, 10, 0, 10).Analyze();
        var rows = Rows(analysis).ToDictionary(row => row["Name"]);
        var ratio = Cohort(5, 10, 0, 10).RiskRatio(Method.Score).OrThrow();
        Assert.Equal(("Infinity", ratio.Lower), (rows["Risk ratio"]["Value"], Number(rows["Risk ratio"]["95% CI lower"])));
        Assert.Equal(analysis.OrThrow().ExactTest.OrThrow().P, Number(rows["Exact test"]["p"]));
        Assert.Contains(rows.Values, row => row["Notes"].Contains("Warning (zero-cell)"));
    }

    [Fact]
    public void Strata_that_are_too_many_to_show_are_all_in_the_file()
    {
        var rows = Rows(Stratify([.. Enumerable.Range(1, 40).Select(i => Cohort(i, 100, 10, 100))]).Analyze());
        var last = rows.FindAll(row => row["Name"] == "40");
        Assert.Equal("40", last[0]["Exposed: Cases"]);
        Expect.Close(4, Number(last[1]["Value"]));
    }

    [Fact]
    public void A_list_is_one_row_to_an_item_and_a_failure_in_it_keeps_its_row()
    {
        var rows = Rows(new[] { 3, 0 }.Select(cases => new { Cases = cases, Ratio = Cohort(5, 10, cases, 10).RiskRatio() }));
        Assert.Equal(["3", "0"], rows.Select(row => row["Cases"]));
        Expect.Close(5 / 3.0, Number(rows[0]["Ratio: Value"]));
        Assert.Contains("zero-cell", rows[1]["Notes"]);
        Assert.Equal(
            ["Prevalence", "Rate (per person-year)"],
            Rows(new[] { Prevalence(1, 4), Rate(2, Years(8)) }).Select(row => row["Measure"])
        );
    }

    [Theory]
    [InlineData("<b>x</b>", @"\<b\>x\</b\>", "<b>x</b>")]
    [InlineData("[red]", @"\[red\]", "[red]")]
    [InlineData("=1+1", "=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "@SUM(A1)", "'@SUM(A1)")]
    [InlineData("a|b, \"c\"", "a\\|b, \"c\"", "a|b, \"c\"")]
    [InlineData("x_{1}^{2}", @"x\_{1}^{2}", "x_{1}^{2}")]
    [InlineData("\e[31m\nνόσος", @"\\u001B\[31m νόσος", @"\u001B[31m νόσος")]
    public void A_label_stays_text_everywhere(string label, string markdown, string csv)
    {
        var (strata, shown) = (Stratify((label, Cohort(5, 10, 2, 10))), Cells.Safe(label));
        Assert.Contains($"\n| {markdown} | 5 |", Saved(strata, "a.md"));
        Assert.Equal(csv, Rows(strata)[0]["Stratum"]);
        Assert.Contains($"<td>{WebUtility.HtmlEncode(shown)}</td>", Saved(strata, "a.html"));
        Assert.Equal(Effects.Json(strata) + "\n", Saved(strata, "a.json"));
        Assert.Contains(shown, strata.Plot().OrThrow().ToString());
        Assert.Contains(XElement.Parse(Saved(strata.Plot(), "a.svg")).Descendants(), node =>
            node.Name.LocalName == "text" && node.Value == shown
        );
    }

    [Fact]
    public void A_category_stays_set_in_under_its_variable() =>
        Assert.Contains("\n| &emsp;F | 44 ", Saved(Repository.Oswego.TableOne("sex"), "a.md"));

    [Law(MaxTest = 40)]
    public void Any_text_can_title_a_picture(FsCheck.UnicodeString text, byte times)
    {
        var label = "x\uFFFF\uD800" + string.Concat(Enumerable.Repeat(text.Get, times % 8));
        PictureLaws.IsWhole(PictureMethods.Plot((label, Reported(2, 1, 4))).Titled(label, label).OrThrow());
        PictureLaws.IsWhole(PictureMethods.Plot([1, 2], [3, 4]).Titled(label, label, label).OrThrow());
    }

    [Fact]
    public void A_failed_save_says_why_and_leaves_the_file_whole()
    {
        var (path, result) = (scratch.Write("old.csv", "a,b\n1,2\n"), Prevalence(1, 4));
        Expect.Fails(Prevalence(5, 4).Save(path), "exceeds-total");
        Expect.Fails(result.Plot().Save(Path.ChangeExtension(path, "png")), "unsupported");
        Expect.Fails(Repository.Oswego.Save(Path.ChangeExtension(path, "md")), "unsupported");
        Expect.Fails(result.Save(Path.ChangeExtension(path, "pdf")), "unsupported");
        Assert.Contains("no folder", Expect.Fails(result.Save(Path.Combine(scratch.Folder, "none", "a.csv")), "unwritable-file"));
        using (new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.None))
            Expect.Fails(result.Save(path), "unwritable-file");
        Assert.Contains("read as input", Expect.Fails(Effects.Read(path).Describe().Save(path), "unwritable-file"));
        Assert.Equal("a,b\n1,2\n", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void A_failure_that_the_code_ignores_is_still_told_and_only_once()
    {
        var ignored = Tool.Run(
            ["run", scratch.Write("a.csx", "Prevalence(1, 4).Save(\"none/a.csv\");\n0")],
            folder: scratch.Folder
        );
        Assert.Contains("none/a.csv was not written", ignored.Error);
        Assert.Equal(1, ignored.ExitCode);
        var shown = Tool.Run(["eval", "Prevalence(1, 4).Save(\"none/a.csv\")"], folder: scratch.Folder);
        Assert.Equal((1, ""), (shown.ExitCode, shown.Error));
    }

    [LinuxFact]
    public void An_input_is_known_through_any_link()
    {
        var path = scratch.Write("real/deep/a.csv", "a,b\n1,2\n");
        string In(string name) => Path.Combine(scratch.Folder, name);
        Directory.CreateSymbolicLink(In("door"), "real/deep");
        File.CreateSymbolicLink(In("real/deep/back.csv"), "../deep/a.csv");
        var description = Effects.Read(In("door/a.csv")).Describe();
        Assert.All([path, In("door/a.csv"), In("door/back.csv")], name =>
            Assert.Contains("read as input", Expect.Fails(description.Save(name), "unwritable-file"))
        );
        Assert.Equal("a,b\n1,2\n", File.ReadAllText(path));
        Assert.True(description.Save(In("door/b.csv")).IsSuccess && File.Exists(In("real/deep/b.csv")));
    }

    [Fact]
    public void A_write_that_fails_halfway_leaves_nothing_even_over_an_empty_file()
    {
        var path = scratch.Write("empty.csv", "");
        static void Halfway(Stream file)
        {
            file.Write(new byte[100_000]);
            throw new IOException("The disk is full.");
        }

        Expect.Fails(OutputFile.Write(path, Halfway, new()), "unwritable-file");
        Assert.Empty(File.ReadAllBytes(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [LinuxFact]
    public void A_closed_pipe_stops_the_script()
    {
        using var process = Tool.Start(["eval", "while (true) Show(1);"]);
        Assert.Equal("1", process.StandardOutput.ReadLine());
        process.StandardOutput.Close();
        var ended = process.WaitForExit(TimeSpan.FromMinutes(2));
        process.Kill();
        Assert.True(ended);
        Assert.Equal(141, process.ExitCode);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private string Saved(object value, string name) => File.ReadAllText(value.Save(Path.Combine(scratch.Folder, name)).OrThrow());

    private List<Dictionary<string, string>> Rows(object value)
    {
        using var reader = Sep.New(',').Reader(options => options with { Unescape = true }).FromText(Saved(value, "a.csv"));
        var rows = new List<Dictionary<string, string>>();
        while (reader.MoveNext())
            rows.Add(reader.Header.ColNames.ToDictionary(name => name, name => reader.Current[name].ToString()));
        return rows;
    }
}
