using System.Globalization;
using System.Text;
using Epi.Host.Files;
using Epi.Script;
using nietras.SeparatedValues;

namespace Epi.Properties.Files;

/// <summary>Seeded fuzzing of the scanner and of the readers of numbers and dates, against Sep and .NET's own formats.</summary>
public class ReaderLaws
{
    private static readonly string[] Pieces =
    [
        ",",
        ",",
        ",",
        ";",
        "\t",
        "|",
        "\n",
        "\n",
        "\n",
        "\r\n",
        "\r",
        "\"",
        "\"\"",
        " ",
        "\\",
        "\0",
        "yes",
        "no",
        "Ναι",
        "é",
        "1",
        "0",
        "1,234",
        "1.234",
        "-",
        ".",
        "e9",
        "01/02/2020",
        "13/1/20",
        "Jul",
        "Total",
        "Note: a b",
        "sep=",
        "\uFEFF",
        "\uFFFE",
        "NA",
        "a",
        "99999999999999999999",
    ];

    [Law(MaxTest = 60)]
    public void The_scanner_splits_what_Sep_wrote_into_the_same_cells(Dice random, bool large)
    {
        var (separator, width) = (",;\t|"[random.Next(4)], random.Next(2, 90));
        string Cell() => $"x{string.Concat(random.GetItems(Pieces, random.OneIn(500) ? 3000 : random.Next(4)))}x";
        var rows = Enumerable
            .Range(0, large ? 30_000 / width : 5)
            .Select(_ => Enumerable.Range(0, width).Select(_ => Cell()).ToArray())
            .ToArray();
        var text = new StringWriter { NewLine = random.GetItems(["\n", "\r\n", "\r"], 1)[0] };
        using (var writer = Sep.New(separator).Writer(options => options with { WriteHeader = false, Escape = true }).To(text))
        {
            foreach (var cells in rows)
            {
                using var row = writer.NewRow();
                for (var i = 0; i < width; i++)
                    row[i].Set(cells[i]);
            }
        }

        using var sample = new Sample(text.ToString());
        var file = InputFile.Find(sample.Path, null).OrThrow();
        var (scanner, coding) = (new CsvScanner(file.OpenStored(), (byte)separator, ""), new TextCoding(file, Encoding.UTF8));
        Assert.All(rows, cells => Assert.True(scanner.Next() && cells.SequenceEqual(CsvText.Row(scanner, coding).Cells)));
        Assert.False(scanner.Next());
    }

    [Law(MaxTest = 15)]
    public void The_quick_way_through_a_long_file_keeps_every_cell(Dice random)
    {
        string Cell() => new(random.GetItems("ab01".AsSpan(), random.Next(random.Next(2) == 0 ? 3 : 20)));
        var cells = Enumerable.Range(0, 70_000).Select(_ => Cell()).ToArray();
        var text = "id,x\r\n" + string.Concat(cells.Select((cell, i) => i % 3 == 0 ? $"{i},\"{cell}\"\n" : $"{i},{cell}\r\n"));
        Assert.True(cells.SequenceEqual(Sample.Cells(Scratch.ListOf(text), "x")));
    }

    [Law(MaxTest = 1500)]
    public void Any_bytes_give_a_description_or_a_problem_with_a_remedy(Dice random, byte[] noise)
    {
        var text = Encoding.UTF8.GetBytes(string.Concat(random.GetItems(Pieces, random.Next(60))));
        using var sample = new Sample([.. text, .. random.OneIn(4) ? noise : []]);
        var described = Effects.Read(sample.Path, missing: random.Next(2) == 0 ? [1234, "a"] : null).Describe();
        Assert.All(described.Problems, problem =>
            Assert.True(
                problem is { Code: "unreadable-file", Remedy: not "" } && !problem.Message.Contains("cannot be read"),
                problem.Message
            )
        );
        Assert.DoesNotContain("\":\"NaN\"", Effects.Json(described));
    }

    [Law(MaxTest = 2000)]
    public void A_number_is_read_to_the_last_bit_in_each_style(Dice random)
    {
        var x = (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-5, 14));
        var format = random.GetItems(["R", "G15", "F2", "N2", "N4", "E5", "N0"], 1)[0];
        var (point, group) = random.GetItems([(".", ","), (",", "."), (",", "\u202F"), (".", "'")], 1)[0];
        var numeral = Numeral.Of(
            x.ToString(format, new NumberFormatInfo { NumberDecimalSeparator = point, NumberGroupSeparator = group })
        );
        Assert.Equal(
            double.Parse(x.ToString(format, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            numeral.Doubtful && format == "N0" ? Math.Round(1000 * numeral.Value) : numeral.Value
        );
    }

    [Law(MaxTest = 2000)]
    public void A_date_is_read_as_each_language_writes_it(Dice random)
    {
        var time = new DateTime(1950, 1, 1).AddMinutes(random.Next(50_000_000));
        var culture = new CultureInfo(
            random.GetItems(["en-US", "en-GB", "el-GR", "fr-FR", "de-DE", "es-ES", "it-IT", "pt-BR"], 1)[0]
        );
        var text = time.ToString(
            random.GetItems(["d", "D", "g", "G", "s", "O", "d-MMM-yyyy", "ddMMMyyyy", "MMMM d, yyyy", "yyyyMMdd"], 1)[0],
            culture
        );
        var order = culture.Name == "en-US" ? DateOrder.MonthDayYear : DateOrder.DayMonthYear;
        Assert.True(DateOnly.FromDateTime(time).DayNumber == WrittenDate.Of(text, 2049).In(order), text);
    }
}
