using Epi.Properties.Files;
using Epi.Script;
using LanguageExt;

namespace Epi.Properties.Saving;

public sealed class ListLaws : IDisposable
{
    private static readonly string[][] Pools =
    [
        ["1", "2", "3", "6", "-4.25", "1.234", "1e-7", ""],
        ["007", "042", "0042", "123456789012345678", ""],
        ["yes", "no", ""],
        ["2020-03-01", "2020-03-01 21:30", "2020-03-29 08:00:15+02:00", ""],
        ["=1+1", "'=1", "@SUM(A1)", "-", "+++", "+30 2 10", "'tis", "=\"007\"", "NA", ""],
        [
            "Total",
            "ALL",
            "Source: the registry",
            "* two left early",
            "-----",
            "(years)",
            "kg",
            "b",
            "Nobody came to the last visit",
            "",
        ],
        ["a,b", "a;b", "a|b", "a\tb", "say \"no\"", "\"", "two\r\nlines", "x\n1,y", "back\\", "Αθήνα", "1,5,7", ""],
    ];

    private readonly Scratch scratch = new();

    private string Target => Path.Combine(scratch.Folder, "saved.csv");

    public void Dispose() => scratch.Dispose();

    [Law(MaxTest = 1500)]
    public void Save_and_then_Read_is_the_identity(Dice random)
    {
        var pools = random.GetItems(Pools, random.Next(1, 6));
        string[] names = [.. pools.Select((_, i) => $"{(char)('a' + i)}")];
        var rows = Enumerable
            .Range(0, random.Next(1, 9))
            .Select(_ => Array.ConvertAll(pools, pool => pool[random.Next(pool.Length)]))
            .ToArray();
        var list = LineListOf(
            rows.Select(row => names.Zip(row, (name, cell) => KeyValuePair.Create(name, (object)cell)).ToDictionary())
        );

        var path = Path.Combine(scratch.Folder, $"{Guid.NewGuid()}.csv");
        var (saved, told) = Heard.While(() => list.Save(path));
        var (back, toldOnReading) = Heard.While(() =>
            Effects.Read(saved.OrThrow(), headerRow: told.Contains("headerRow") ? 1 : null)
        );
        var text = File.ReadAllText(path);
        Assert.True(back.IsSuccess && Written(list) == Written(back) && toldOnReading == "", $"{text}{toldOnReading}{back}");
    }

    [Fact]
    public void No_cell_can_run_as_a_formula()
    {
        LineListOf([new { Note = "=1+1", Change = -2.5 }, new { Note = "@x", Change = 1.0 }]).Save(Target).OrThrow();
        Assert.Equal("Note,Change\r\n'=1+1,-2.5\r\n'@x,1\r\n", File.ReadAllText(Target));
    }

    [Fact]
    public void Values_are_written_so_that_they_need_no_options()
    {
        var path = scratch.Write(
            "raw.csv",
            "id;kg;seen;age\n007;70,5;01/02/2020;99\n008;1.250,5;03/02/2020;41\n009;60;04/02/2020;7\n"
        );
        var list = Effects.Read(path, missing: [Column("age").Is(99)], dateOrder: DateOrder.DayMonthYear);
        list.Where(Column("kg") > 65).With("double", Column("kg") * 2).Save(Target).OrThrow();
        Assert.Equal(
            "id,kg,seen,age,double\r\n007,70.5,2020-02-01,,141\r\n008,1250.5,2020-02-03,41,2501\r\n",
            File.ReadAllText(Target)
        );
    }

    [Fact]
    public void A_weighted_list_keeps_its_counts_and_says_how_to_use_them()
    {
        var (_, told) = Heard.While(() => Scratch.ListOf("ill,n\nyes,3\nno,7\n").WeightedBy("n").Save(Target));
        Assert.Contains("WeightedBy(\"n\")", told);
        Assert.Equal(0.3, Effects.Read(Target).WeightedBy("n").Prevalence("ill").Value.OrThrow());
    }

    [Fact]
    public void The_middle_of_a_long_list_is_vouched_for_too()
    {
        var list = LineListOf(
            Enumerable
                .Range(0, 40_000)
                .Select(i => new { Id = i % 9000 == 8999 ? "Total" : $"{i}", Age = i % 9000 == 8999 ? "" : "1" })
        );
        Assert.Equal(40_000, Effects.Read(list.Save(Target).OrThrow()).Describe().OrThrow().Rows);
    }

    private static string Written(Validation<Problem, LineList> list) => Effects.Json(list.Head(100));
}
