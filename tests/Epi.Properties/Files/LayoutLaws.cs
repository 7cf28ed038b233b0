using System.IO.Compression;
using System.Text;
using Epi.Host.Files;
using Epi.Script;

namespace Epi.Properties.Files;

/// <summary>A clean table with awkward but real values, in any layout that the manual claims, is read whole or refused.</summary>
public class LayoutLaws
{
    private static readonly (string Name, string[] Values)[] Columns =
    [
        ("age", ["0", "4", "30", "41", "67", "99", "unknown", ""]),
        ("ill", ["yes", "no", "no", "yes", "pending", ""]),
        ("died", ["0", "1", "0", ""]),
        ("lead", ["<0.5", "3.0", "12.75", "0.4", ">100", "ND"]),
        ("onset", ["2020-03-01", "2020-03-14", "2021-12-31", ""]),
        ("procedure", ["Total hip replacement", "Bypass", "total", "Hernia repair", "partial"]),
        ("diagnosis", ["ALL", "AML", "Hepatitis: type A", "Influenza", "Fever of no known cause", ""]),
        ("protein", ["+", "++", "+++", "-", "+/-"]),
        ("signs", ["fever;cough", "rash;cough", "fever;rash;cough", "fever|rash"]),
        ("remark", ["said \"no\"", "moved, then back", "5\" cut", "two\nlines", "n/a", "", "(twin)"]),
        ("town", ["Málaga", "Zürich", "L’Aquila", "Sum", "Media", "NA"]),
        ("code", ["007", "042", "0042", "123456789012345678", "1.10"]),
    ];

    [Law(MaxTest = 1500)]
    public void Every_row_and_value_comes_back(Dice random)
    {
        bool Sometimes() => random.OneIn(4);
        var chosen = Columns.OrderBy(_ => random.Next()).Take(random.Next(2, 6)).ToArray();
        var hasId = random.Next(3) > 0;
        var prefix = Sometimes() ? "P" : "";
        string[] Row(string id, IEnumerable<string> cells) => hasId ? [id, .. cells] : [.. cells];
        var names = Row("id", chosen.Select(column => column.Name));
        var people = Enumerable
            .Range(1, random.Next(5, 30))
            .Select(id => Row($"{prefix}{id}", chosen.Select(column => column.Values[random.Next(column.Values.Length)])))
            .Where(cells => cells.Any(cell => cell != ""))
            .ToArray();

        var (separator, quotesAll, pads) = (",;\t|"[random.Next(4)], Sometimes(), Sometimes());
        string Field(string cell) =>
            quotesAll || cell.AsSpan().ContainsAny($"{separator}\"\n") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell;
        string Line(params string[] cells) =>
            string.Join(separator, cells.Select(Field)) + new string(separator, pads ? names.Length - cells.Length : 0);
        var lines = people.Select(Line).ToList();
        if (Sometimes())
            lines.InsertRange(random.Next(1, lines.Count), Sometimes() ? [Line("")] : [Line(""), Line(names)]);
        lines.Insert(0, Line(names));
        if (Sometimes())
            lines.InsertRange(0, [Line("Outbreak at the fair"), Line("")]);
        if (hasId && prefix == "" && Sometimes())
            lines.Add(Line("Total"));
        if (Sometimes())
            lines.AddRange([Line(""), Line("Source: the registry")]);

        var encoding = random.GetItems([new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, CodePages.Named("1252")!], 1)[
            0
        ];
        var text = string.Join(Sometimes() ? "\r\n" : "\n", lines);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        var list = Sample.Read(Sometimes() ? Packed(bytes) : bytes);
        if (list.IsFail)
        {
            Expect.Fails(list, "unreadable-file");
            return;
        }

        var head = list.Head(100).OrThrow();
        var isWhole = names.SequenceEqual(head.Columns) && Effects.Json(people) == Effects.Json(head.Rows);
        Assert.True(isWhole, $"{text}\n\n{list.Describe().OrThrow()}");
    }

    [Theory]
    [InlineData("Outbreak at the fair,\n,\n")]
    [InlineData("Outbreak at the fair\n")]
    public void A_title_gives_way_to_names_that_could_be_values(string title) =>
        Assert.Equal(["died", "lead"], Scratch.ListOf($"{title}died,lead\n0,<0.5\n0,<0.5\n1,<0.5\n0,<0.5\n").OrThrow().Columns);

    private static byte[] Packed(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
            zip.Write(bytes);
        return packed.ToArray();
    }
}
