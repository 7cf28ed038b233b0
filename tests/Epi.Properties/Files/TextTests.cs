using System.IO.Compression;
using System.Text;
using Epi.Host.Files;
using Epi.Script;
using Epi.Script.Terminals;

namespace Epi.Properties.Files;

public class TextTests
{
    private const string Greek = "Κάπνισμα;Νόσος\r\nΝαι;Όχι\r\nΌχι;Όχι\r\nΝΑΙ;ναι\r\n";
    private const string French = "Fumée;Décès\roui;non\rnon;non\roui;oui\r";

    [Theory]
    [InlineData(Greek, "windows-1253", false)]
    [InlineData(Greek, "utf-16", true)]
    [InlineData(Greek, "utf-16", false)]
    [InlineData(Greek, "utf-16BE", true)]
    [InlineData(Greek, "utf-32", true)]
    [InlineData(Greek, "utf-8", true)]
    [InlineData("ΚΑΠΝΙΣΜΑ\tΝΟΣΟΣ\nΝ\tΟ\nΟ\tΟ\nΝ\tΝ\n", "windows-1253", false)]
    [InlineData("smoker,ill\nΝ,Ο\nΟ,Ο\nΝ,Ν\n", "windows-1253", false)]
    [InlineData("smoker|ill\nΝαι|Όχι\nΌχι|Όχι\nΝαι|Ναι\n", "windows-1253", false)]
    [InlineData(French, "windows-1252", false)]
    [InlineData(French, "macintosh", false)]
    [InlineData(French, "utf-16BE", false)]
    [InlineData("exposição;doença\nsim;não\nNÃO;nao\nS;Sim\n", "windows-1252", false)]
    public void An_encoding_is_found_and_shown(string text, string name, bool marked)
    {
        var encoding = CodePages.Named(name)!;
        var list = Sample.Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        var names = text.Split('\r', '\n')[0].Split(';', ',', '\t', '|');
        Assert.Equal(names, list.OrThrow().Columns);
        Assert.Equal((1, 2, 0, 1, 0), Sample.Table(list, names[0], names[1]));
        Assert.Contains(new ReadOption("encoding", $"\"{encoding.WebName}\""), list.Describe().OrThrow().Options);
    }

    [Theory]
    [InlineData("patient’s age,band\n1,0–4\n2,“15–19”", "windows-1252", true)]
    [InlineData("town\nMálaga\nSão Paulo\nZürich\nL’Aquila", "windows-1252", true)]
    [InlineData("dose µg,temp °C\n1,2", "windows-1252", true)]
    [InlineData("όνομα,πόλη\nΆννα,Άρτα\nΝίκος,Πάτρα", "iso-8859-7", true)]
    [InlineData("όνομα,πόλη\nΆννα,Άρτα\nΝίκος,Πάτρα", "windows-1253", true)]
    [InlineData("name\nΆρτα", "iso-8859-7", true)]
    [InlineData("性別,発症\n男,はい\n女,いいえ", "shift_jis", false)]
    [InlineData("氏名,年齢\n山田,30\n佐藤,41", "shift_jis", false)]
    [InlineData("性別,発症\n男,はい\n女,いいえ", "euc-jp", false)]
    [InlineData("성별,발병\n남,예\n여,아니오", "ks_c_5601-1987", false)]
    [InlineData("性别,发病\n男,是\n女,否", "gb2312", false)]
    [InlineData("性別,發病\n男,是\n女,否", "big5", false)]
    [InlineData("пол,болен\nмуж,да\nжен,нет", "windows-1251", false)]
    [InlineData("miasto,płeć\nŁódź,mężczyzna", "windows-1250", false)]
    [InlineData("şehir,yaş\nİzmir,30\nMuğla,41", "windows-1254", false)]
    [InlineData("país,niño\nEspaña,María", "macintosh", false)]
    public void A_few_words_tell_a_code_page_and_an_unsure_guess_says_so(string text, string name, bool isSure)
    {
        var bytes = CodePages.Named(name)!.GetBytes(text);
        var (page, seemsSure) = CodePages.Guess(bytes);
        Assert.Equal(text, page.GetString(bytes));
        Assert.True(seemsSure || !isSure);
        var (description, told) = Heard.Read(() => Sample.Read(bytes));
        Assert.Equal(!seemsSure, description.OrThrow().Warnings.Any(warning => warning.Code == "unsure-encoding"));
        Assert.Equal(!seemsSure, told.Contains("only a guess"));
    }

    [Theory]
    [InlineData("שם,עיר\nדוד,חיפה", "windows-1255")]
    [InlineData("الاسم,المدينة\nأحمد,دمشق", "windows-1256")]
    [InlineData("пол,болен\nмуж,да\nжен,нет", "koi8-r")]
    [InlineData("ชื่อ,เมือง\nสมชาย,เชียงใหม่", "windows-874")]
    public void A_page_that_is_missed_is_never_called_sure(string text, string name)
    {
        var bytes = CodePages.Named(name)!.GetBytes(text);
        var (page, isSure) = CodePages.Guess(bytes);
        Assert.True(page.GetString(bytes) == text || !isSure, page.WebName);
    }

    [Fact]
    public void A_code_page_is_found_though_it_first_shows_far_into_a_large_file()
    {
        var text = "smoker,ill\n" + string.Concat(Enumerable.Repeat("yes,no\n", 700_000)) + "Ναι,Ναι\nΌχι,Όχι\n";
        using var sample = new Sample(CodePages.Named("1253")!.GetBytes(text));
        var list = Effects.Read(sample.Path);
        Assert.Equal((1, 700_001, 0, 1, 0), Sample.Table(list));
        Assert.Contains("windows-1253", Assert.Single(list.Describe().OrThrow().Warnings).Message);
    }

    [Fact]
    public void A_large_file_is_read_once_for_all_the_columns_of_an_analysis_and_never_after_it_changes()
    {
        using var sample = new Sample("a,b,ill\n" + string.Concat(Enumerable.Repeat("yes,no,yes\nno,yes,no\n", 250_000)));
        var (read, unread) = (Effects.Read(sample.Path), Effects.Read(sample.Path));
        Assert.Equal(2, read.AttackRates("ill").OrThrow().Rows.Count);
        File.AppendAllText(sample.Path, "no,no,no\n");
        Assert.Equal((250_000, 250_000, 0, 250_000, 0), Sample.Table(read, "a"));
        Assert.Contains("has changed", Expect.Fails(unread.Prevalence("ill"), "unreadable-file"));
    }

    [Theory]
    [InlineData("sep=:\nsmoker:ill\nyes:no\nno:no\nyes:yes")]
    [InlineData("smoker;weight, kg;ill\nyes;70,5;no\nno;80,1;no\nyes;66,2;yes\n")]
    [InlineData("smoker,signs,ill\nyes,a;b;c;d,no\nno,a;b;c;e,no\nyes,a;c;d;e,yes\n")]
    [InlineData("smoker,note,ill\nyes,5\" cut,no\nno,\"big\" man,no\nyes,7\" cut,yes\n")]
    [InlineData("smoker, note, ill\nyes, \"a, b\" , no\nno, , no\nyes, \"\", yes\n")]
    [InlineData(
        "\"smoker\" \"note\" \"ill\"\n\"1\" \"yes\" \"said \\\"no\\\"\" \"no\"\n\"2\" \"no\" NA "
            + "\"no\"\n\"3\" \"yes\" \"a b\" \"yes\"\n"
    )]
    [InlineData(",smoker,ill\n0,1.0,False\n1,0.0,False\n2,1.0,True\n")]
    [InlineData("| smoker | ill |\n|---|---|\n| yes | no |\n| no | no |\n| yes | yes |\n")]
    public void Separators_and_quotes_are_read_as_their_writers_meant(string text) =>
        Assert.Equal((1, 2, 0, 1, 0), Sample.Table(Scratch.ListOf(text)));

    [Theory]
    [InlineData("smoker,ill,note\nyes,no,\"\nno,no,\"\nyes,yes,\n", "row 2")]
    [InlineData("smoker,ill,note\nyes,no,\"left\nno,no,\nyes,yes,\"a, b\"\n", "\"left\"")]
    [InlineData("id,bmi,ill,note\n1,22.5,1,\n2,31,1,0,\n3,20.1,0,\n4,25.0,1,\n", "row 3")]
    [InlineData("smoker,ill,\nyes,no,\nyes,a,no,\nno,no,\n", "row 3")]
    [InlineData("smoker,ill\nyes,no,yes\nno,no,no\n", "row 2")]
    [InlineData("%PDF-1.7\n", "a PDF")]
    [InlineData("PK\u0003\u0004 and no more", "damaged")]
    public void What_could_be_misread_is_refused(string text, string said) =>
        Assert.Contains(said, Expect.Fails(Scratch.ListOf(text), "unreadable-file"));

    [Fact]
    public void Each_limit_is_stated_when_it_is_passed()
    {
        Assert.Equal(
            FileLimits.FieldBytes - 9,
            Sample.Cells(Scratch.ListOf($"a,b\n1,\"{new string('x', FileLimits.FieldBytes - 9)}\"\n"), "b")[0].Length
        );
        Assert.Contains(
            "1 MB",
            Expect.Fails(Scratch.ListOf("a,b\n1," + new string('x', FileLimits.FieldBytes + 1)), "unreadable-file")
        );
        Assert.Contains(
            "1 MB",
            Expect.Fails(Scratch.ListOf("a,b\n1,\"" + new string('x', 3 * FileLimits.FieldBytes)), "unreadable-file")
        );
        Assert.Contains("32767", Expect.Fails(Scratch.ListOf("a" + new string(',', 40_000)), "unreadable-file"));
    }

    [Fact]
    public void A_packed_file_is_read_and_one_cut_short_is_refused()
    {
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
            zip.Write(
                Encoding.UTF8.GetBytes(
                    "id,smoker,ill\n" + string.Concat(Enumerable.Range(0, 90_000).Select(i => $"{i},{i % 2},1\n"))
                )
            );
        Assert.Equal((45_000, 45_000, 45_000, 45_000, 0), Sample.Table(Sample.Read(packed.ToArray())));
        using var cut = new Sample(packed.ToArray()[..^999]);
        Assert.Contains("cut short", Tool.Run(["eval", $"Read(@\"{cut.Path}\").Prevalence(\"ill\")"]).Out);
    }

    [Fact]
    public void The_tool_matches_names_in_any_Unicode_form_and_tells_of_a_row_set_aside()
    {
        using var sample = new Sample("id,De\u0301ce\u0300s\n1,si\u0300\n2,no\nTotal,1\n");
        var run = Tool.Run(["eval", "--json", $"Read(@\"{sample.Path}\").Prevalence(\"DÉCÈS\").Value"]);
        Assert.Equal("0.5\n", run.Out);
        Assert.Contains("row 4 (totals", run.Error);
    }

    [Fact]
    public void A_wrong_option_is_a_problem_and_they_accumulate() =>
        Expect.Fails(
            Effects.Read(
                "x.csv",
                missing: [null!],
                decimalMark: ";",
                dayZero: "1960",
                separator: "ab",
                encoding: "greek-ish",
                headerRow: -1
            ),
            "unsupported",
            "out-of-range",
            "out-of-range",
            "out-of-range",
            "unsupported",
            "out-of-range"
        );

    [Fact]
    public void Progress_shows_after_a_second_and_is_wiped()
    {
        var (terminal, time) = (new StringWriter(), TimeSpan.FromSeconds(0.9));
        using (var progress = new ReadProgress("a.csv", terminal, () => time))
        {
            progress.At(0.2);
            time = TimeSpan.FromSeconds(1.1);
            progress.At(0.25);
        }

        Assert.Equal($"\rReading a.csv: 25%\r{new string(' ', 18)}\r", terminal.ToString());
    }
}
