using System.Text;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Files;

/// <summary>The files, and so the expected values, are written by Statistical/make.R with haven and by make.py with pandas.</summary>
public class StatisticalTests
{
    private static readonly string Folder = Repository.PathOf("tests/Epi.Properties/Files/Statistical");

    public static TheoryData<string> FromHaven => [.. Names("haven-*")];

    public static TheoryData<string> FromPandas => [.. Names("pandas-*")];

    public static TheoryData<string> All => [.. Names("*.dta"), .. Names("*.sav")];

    [Theory]
    [MemberData(nameof(FromHaven))]
    public void What_haven_wrote_is_read(string name)
    {
        var list = Read(name);
        Holds(list, "id", "007", "042", "");
        Holds(list, "bmi", "22.5", "0.30000000000000004", "");
        Holds(list, "seen", "2020-02-29", "1931-05-01", "");
        Holds(list, "onset", "2020-03-01 21:30:15", "2020-03-02", "");
        Holds(list, "smoker", "current", "never", "");
        Assert.Equal(0.5, list.Prevalence(Column("smoker").Is(2)).Value.OrThrow());
        if (name is "haven-14.dta" or [.., 'v'])
            Holds(list, "a_rather_long_name", "Αθήνα", string.Join(' ', Enumerable.Repeat("αβγ", 150)), "");
        if (name.EndsWith(".dta", StringComparison.Ordinal))
            return;
        Holds(list, "age", "41", "", "");
        Holds(list, "sex", "female", "male", "");
        Holds(list, "ward", "North", "south-wing", "");
        Holds(list, "meal", "00:00:00", "21:30:00", "");
    }

    [Theory]
    [MemberData(nameof(FromPandas))]
    public void What_pandas_wrote_is_read_in_both_byte_orders(string name)
    {
        var list = Read(name);
        Holds(list, "small", "-127", "100", "");
        Holds(list, "medium", "-32767", "32740", "");
        Holds(list, "large", "-2147483647", "2147483620", "");
        Holds(list, "hba1c", "5.7", "-0.25", "");
        Holds(list, "smoker", "never", "current", "");
        Holds(list, "town", "Málaga", "Zürich", "");
        Holds(list, "story", string.Join(' ', Enumerable.Repeat("long", 20)), "", "short");
        Holds(list, "td", "2020-08-14", "1959-12-24", "");
        Holds(list, "tc", "2020-08-14 21:30:00", "1959-12-24", "");
        Holds(list, "tw", "2020-08-12", "1959-12-24", "");
        Holds(list, "tm", "2020-08-01", "1959-12-01", "");
        Holds(list, "tq", "2020-07-01", "1959-10-01", "");
        Holds(list, "th", "2020-07-01", "1959-07-01", "");
        Holds(list, "ty", "2020", "1959", "");
    }

    [Theory]
    [InlineData("greek.dta")]
    [InlineData("greek.sav")]
    public void An_old_file_has_its_code_page_guessed_or_given(string name)
    {
        Holds(Read(name), "ill", "Ναι", "Όχι", "");
        Holds(Read(name), "town", "Άρτα", "Πάτρα", "Βόλος");
        Holds(Effects.Read(Path.Combine(Folder, name), encoding: "windows-1252"), "ill", "Íáé", "¼÷é", "");
    }

    [Theory]
    [InlineData("exam-5.xpt")]
    [InlineData("exam-8.xpt")]
    public void A_SAS_transport_file_is_read(string name)
    {
        var list = Read(name);
        Holds(list, "drinks", "0", "-2.75", "");
        Holds(list, "hba1c", "5.7", "1E-05", "");
        Holds(list, "town", "Málaga", "", "007");
        Holds(list, "seen", "2020-02-29", "1931-05-01", "");
        Holds(list, "onset", "2020-03-01 21:30:15", "2020-03-02", "");
        Holds(list, "meal", "00:00:00", "21:30:00", "");
        Expect.Fails(Sample.Read(File.ReadAllBytes(Path.Combine(Folder, name))[..^80]), "unreadable-file");
        Expect.Fails(Sample.Read(File.ReadAllBytes(Path.Combine(Folder, name))[..^1]), "unreadable-file");
    }

    [Fact]
    public void A_transport_file_may_have_narrow_records_short_numbers_or_several_data_sets()
    {
        Holds(Read("narrow.xpt"), "ill", "Y", "", "N");
        Holds(Read("short.xpt"), "x", "5.7", "1200", "-0.1");
        Holds(Read("exam-8.xpt"), "a_rather_long_name", "1", "0", "1");
        Assert.Contains("\"NARROW\" and \"EXAM\"", Expect.Fails(Read("two.xpt"), "unreadable-file"));
        Holds(Effects.Read(Path.Combine(Folder, "two.xpt"), sheet: "narrow"), "ill", "Y", "", "N");
        Holds(Effects.Read(Path.Combine(Folder, "two.xpt"), sheet: "exam"), "seqn", "1", "2", "3");
    }

    [Theory]
    [InlineData("exam-5.xpt", 0, null)]
    [InlineData("exam-5.xpt", 1, "Drinks a day")]
    [InlineData("exam-8.xpt", 7, "Whether the person had ever been told of high blood pressure")]
    [InlineData("stays.sav", 0, "Διάρκεια νοσηλείας")]
    [InlineData("stays.sav", 1, null)]
    [InlineData("stays.sav", 2, "Born in")]
    [InlineData("stays.dta", 1, "Ηλικία")]
    public void A_variable_keeps_its_label(string name, int column, string? label) =>
        Assert.Equal(label, Read(name).OrThrow().Step.Origin.Source!.Label(column));

    [Theory]
    [InlineData("stays.sav")]
    [InlineData("stays.dta")]
    public void The_last_second_of_a_day_stays_in_it(string name) =>
        Holds(Read(name), "left", "2024-01-01 23:59:59", "2024-01-01 10:00:01", "2024-01-02");

    [Fact]
    public void Lengths_of_time_are_hours_when_asked_and_a_labeled_NA_is_a_value()
    {
        var list = Read("stays.sav");
        Holds(list, "stay", "84:00:00", "-00:30:00", "23:59:59");
        Assert.Contains("AsNumber()", Expect.Fails(list.Mean("stay"), "unclear-values"));
        Expect.Close((84 - 0.5 + (86_399 / 3600.0)) / 3, list.Mean(Column("stay").AsNumber()).OrThrow().Value);
        Assert.Equal(0.5, list.Prevalence(Column("country").Is("Namibia")).OrThrow().Value);
    }

    [Fact]
    public void Labels_give_order_and_answers_and_a_doubt_is_said()
    {
        var list = Read("labels.dta");
        Assert.Equal(["mild", "moderate", "critical"], list.Frequencies("grade").OrThrow().Rows.Select(row => row.Name));
        Assert.Equal(0.25, list.Prevalence("ill").Value.OrThrow());
        Assert.StartsWith("Prevalence of male = man: 0.750", list.Prevalence("male").OrThrow().ToString());
        Assert.Equal("doubtful-codes", Assert.Single(list.Mean("age").OrThrow().Warnings).Code);
        Assert.Equal(41, list.Mean(Column("age").Recode((-1, null))).Value.OrThrow());
        Assert.Contains("AsWritten()", Assert.Single(list.Mean("children").OrThrow().Warnings).Message);
        Assert.Empty(list.Mean(Column("children").AsWritten()).OrThrow().Warnings);
        Assert.Equal("unclear-values", Assert.Single(list.Prevalence(Column("children").Is(2)).Problems).Code);
        Assert.Equal(
            list.Frequencies("grade").OrThrow().Rows[0].Share,
            list.Prevalence(Column("grade").Is("mild")).Value.OrThrow()
        );
    }

    [Fact]
    public void The_weights_of_an_SPSS_file_are_not_dropped_in_silence()
    {
        Holds(Read("greek.sav"), "n", "2.5", "3", "1");
        Assert.Contains(Read("greek.sav").Prevalence("ill").OrThrow().Warnings, warning => warning.Code == "unused-weights");
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_file_cut_short_in_its_data_or_before_is_a_problem(string name)
    {
        var bytes = File.ReadAllBytes(Path.Combine(Folder, name));

        // An old Stata file may end with its data, and so after any whole set of labels.
        var lengths = Enumerable.Range(1, bytes.Length / 31).Select(i => bytes.Length - (31 * i)).Where(length => length > 12);
        var read = lengths.Where(length => Sample.Read(bytes[..length]).IsSuccess);
        Assert.All(read, length =>
            Assert.True(name == "greek.sav" || Sample.Read(bytes[..length]).Describe().OrThrow().Rows == 3)
        );
    }

    [Law(MaxTest = 3000)]
    public void Damage_gives_a_list_or_a_problem_in_little_memory(Dice random)
    {
        var names = Names("*.dta").Concat(Names("*.sav")).Concat(Names("*.xpt")).ToArray();
        var bytes = File.ReadAllBytes(Path.Combine(Folder, names[random.Next(names.Length)]));
        byte[][] harms =
        [
            [0],
            [255],
            [127],
            [255, 255, 255, 127],
            [127, 255, 255, 255],
            [255, 255, 255, 255],
            [0, 0, 0, 4],
        ];
        for (var count = random.Next(1, 4); count > 0; count--)
        {
            // Most of a dictionary is padding, so half of the harm is done beside a byte that means something.
            var at = random.Next(4, bytes.Length - 4);
            while (count % 2 == 1 && at < bytes.Length - 4 && bytes[at] is 0 or 32)
                at++;
            (random.Next(2) == 0 ? harms[random.Next(harms.Length)] : [(byte)random.Next(256)]).CopyTo(bytes, at);
        }

        var before = GC.GetAllocatedBytesForCurrentThread();
        var described = Sample.Read(bytes).Describe();
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 30_000_000);
        Assert.All(described.Problems, problem =>
            Assert.True(problem.Code == "unreadable-file" && !problem.Message.Contains("cannot be read"), problem.Message)
        );
    }

    [Theory]
    [InlineData("RDX3\nX\n", "write.csv")]
    [InlineData("X\n\0\0\0\u0003", "an R data file")]
    [InlineData("\0\0\0\0\0\0\0\0\0\0\0\0\u00C2\u00EA\u0081`", "a SAS file")]
    [InlineData("**COMPRESSED** **COMPRESSED**", "PROC CIMPORT")]
    [InlineData("\0\u0001\0\0Standard Jet DB\0", "an Access database")]
    [InlineData("\0\u0001\0\0Standard ACE DB\0", "an Access database")]
    [InlineData("n\u0002\u0001\0", "Stata 7")]
    public void Another_programs_file_is_named_with_a_remedy(string start, string said) =>
        Assert.Contains(said, Expect.Fails(Sample.Read(Encoding.Latin1.GetBytes(start)), "unreadable-file"));

    [Fact]
    public void An_OpenDocument_spreadsheet_is_named() =>
        Assert.Contains(
            ".ods",
            Expect.Fails(
                Sample.Read(Sheets.Zipped(new() { ["mimetype"] = "application/vnd.oasis.opendocument.spreadsheet" })),
                "unreadable-file"
            )
        );

    private static IEnumerable<string> Names(string pattern) =>
        Directory.GetFiles(Folder, pattern).Select(path => Path.GetFileName(path)).Order();

    private static Validation<Problem, LineList> Read(string name) => Effects.Read(Path.Combine(Folder, name));

    private static void Holds(Validation<Problem, LineList> list, string name, params string[] shown)
    {
        var column = Selection.Of(list.OrThrow(), [name]).OrThrow().Column(name);
        Assert.Equal(shown, column.ForEachRow(column.Values.ForEach(column.Values.Shown)));
    }
}
