using LanguageExt;
using static Epi.Properties.LineLists.Lists;

namespace Epi.Properties.LineLists;

/// <summary>Tables of counts that hold their own totals, as those of vital statistics do.</summary>
public class TotalDoubtTests
{
    private const string Code = "overlapping-rows";

    [Theory]
    [InlineData("Total")]
    [InlineData("Both")]
    [InlineData("Both sexes")]
    [InlineData("Persons")]
    [InlineData("Ogółem")]
    [InlineData("0")]
    public void Totals_among_their_parts_warn_whatever_they_are_called_and_either_remedy_mends_it(string label)
    {
        var table = Csv(
            $"age,sex,deaths,pop / young,1,10,50100 / young,2,6,52300 / old,1,400,12200 / old,2,380,16500"
                + $" / young,{label},16,102400 / old,{label},780,28700"
        );
        var isTotal = Column("sex").Is(label);
        Assert.Contains($"Where(Column(\"sex\").Is(\"{label}\").Not())", ByAge(table).Standardize([1, 1]).Said(Code));
        Assert.Contains(Code, table.Poisson("deaths", "pop", Years(1), [Column("age").Is("old")]).Doubts());
        Assert.Contains(Code, table.RateCohort(Column("sex").Is("1"), "deaths", "pop", Years(1)).RateRatio().Doubts());
        Assert.Empty(ByAge(table.Where(isTotal)).Doubts());
        Assert.Empty(ByAge(table.Where(isTotal.Not())).Doubts());
    }

    [Theory]
    [InlineData(true, "Total", 100, 60, 30)]
    [InlineData(true, "Total", 100, 90, 80)]
    [InlineData(false, "Total", 100, 60, 29)]
    [InlineData(true, "Both", 100, 60, 39)]
    [InlineData(false, "Both", 100, 60, 37)]
    [InlineData(false, "ALL", 100, 90, 80)]
    [InlineData(true, "England", 12345, 12000, 345)]
    [InlineData(false, "England", 12345, 12000, 346)]
    [InlineData(false, "England", 1234, 1200, 34)]
    [InlineData(false, "placebo", 200_000, 100_000, 100_000)]
    public void The_plainer_the_label_the_less_is_asked_of_the_sums(bool warns, string label, int whole, int one, int other) =>
        Assert.Equal(
            warns,
            Csv($"n,ill,g / {one},1,x / {whole},0,{label} / {other},1,y")
                .WeightedBy("n")
                .Prevalence("ill")
                .Doubts()
                .Contains(Code)
        );

    [Theory]
    [InlineData(true, "M,100,52400 / P,187,103900 / F,87,51600")]
    [InlineData(false, "M,100,52400 / P,187,103900 / F,87,51900")]
    [InlineData(true, "M,7,52400 / Both,0,104000 / F,8,51600")]
    [InlineData(true, "Male,50,2000 / BOTH,90,4000 / both,9,1000 / Female,49,3000")]
    [InlineData(false, "Total,90,4000 / Partial,90,3900")]
    public void Rounded_populations_and_totals_of_people_alone_are_seen(bool warns, string rows) =>
        Assert.Equal(warns, ByAge(Csv($"sex,deaths,pop / {rows}").With("age", 1)).Doubts().Contains(Code));

    [Fact]
    public void Each_column_with_totals_is_named_and_the_counts_themselves_are_not()
    {
        var table = Csv(
            "n,age,sex / 10001,young,M / 20002,young,F / 30003,young,T / 30003,old,M / 40004,old,F / 70007,old,T"
                + " / 40004,any,M / 60006,any,F / 100010,any,T"
        );
        Assert.Equal([Code, Code], table.WeightedBy("n").Frequencies("age").OrThrow().Warnings.Select(warning => warning.Code));
        Assert.Contains("\"any\"", table.Where(Column("sex").Is("F")).WeightedBy("n").Frequencies("age").Said(Code));
    }

    [Theory]
    [InlineData("Totaal")]
    [InlineData("Συνολικά")]
    public void The_reader_and_the_rules_know_the_same_words(string word)
    {
        Assert.Equal(2, Csv($"town,deaths,pop / A,3,100 / B,4,200 / {word},7,300").RowCount().OrThrow());
        var crossed = Csv($"sex,age,deaths,pop / {word},1,9,310 / M,1,3,100 / F,1,4,200");
        Assert.Contains(Code, ByAge(crossed).Doubts());
    }

    [Fact]
    public void Totals_are_found_from_a_sample_of_a_large_file()
    {
        var padding = new string('x', 100);
        var rows = Enumerable
            .Range(0, 15_000)
            .SelectMany(i => new[] { $"{i},M,{(i % 7) + 1}", $"{i},F,3", $"{i},T,{(i % 7) + 4}" });
        using var scratch = new Scratch();
        var list = Script.Effects.Read(
            scratch.Write("large.csv", $"area,sex,n,note\n{string.Concat(rows.Select(row => $"{row},{padding}\n"))}")
        );
        Assert.Contains("\"T\"", list.WeightedBy("n").Prevalence(Column("area") < 100).Said(Code));
    }

    private static Validation<Problem, RateTable> ByAge(Validation<Problem, LineList> table) =>
        table.By("age").Rates("deaths", "pop", Years(1));
}
