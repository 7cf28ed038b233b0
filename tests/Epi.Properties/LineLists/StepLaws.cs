using Epi.Script;
using FsCheck;
using FsCheck.Fluent;
using LanguageExt;

namespace Epi.Properties.LineLists;

public class StepLaws
{
    private static readonly Variable[] Variables =
    [
        Column("x") * 2 - Column("id"),
        1 / Column("x"),
        Column("x").Quantiles(3),
        Column("x").Bands(1, 50),
        Column("x").OrElse(7),
        Column("x") >= Column("id"),
        CountOf("ill", Column("x") > 1),
        When("ill", Column("x")).When(Column("kind").IsMissing(), 0).Otherwise(-1),
        When(Column("x") > 1, "high").Otherwise(Column("kind")),
        Column("kind").AsWritten(),
    ];

    private static readonly Func<Validation<Problem, LineList>, Validation<Problem, LineList>>[] Steps =
    [
        list => list.Where("ill"),
        list => list.Where(Column("x") < 50),
        list => list.Distinct("id"),
        list => list.Distinct(),
        list => list.Duplicates("id"),
        list => list.SortBy("x"),
        list => list.With("x", Column("x") + 1),
        list => list.With("kind", Column("x").Quantiles(2)),
        list => list.AddRows(list),
        list => list.Join(LineListOf([new { Id = 1 }, new { Id = 2 }]), "id"),
    ];

    [Law(typeof(StepLaws))]
    public void With_and_then_an_analysis_is_the_analysis_of_the_variable(People people, byte pick)
    {
        var (list, variable) = (people.Weighted, Variables[pick % Variables.Length].Named("v"));
        Assert.Equal(Results(list, variable), Results(list.With("v", variable), "v"));
    }

    [Law(typeof(StepLaws))]
    public void A_weighted_list_is_its_expanded_one(People people, byte pick, byte[] steps)
    {
        var (weighted, expanded) = (Apply(people.Weighted, steps), Apply(people.Expanded, steps));
        var variable = Variables[pick % Variables.Length];
        Assert.Equal(Results(expanded, variable), Results(weighted, variable));
        Assert.Equal(expanded.Flow().OrThrow().Steps, weighted.Flow().OrThrow().Steps);
    }

    [Fact]
    public void A_row_that_stands_for_nobody_cannot_be_at_fault() =>
        Assert.Equal(3, Scratch.ListOf("x,n\n1,1\n4,2\n2,0\nabout 3,0\n").WeightedBy("n").Mean("x").OrThrow().Value);

    [Law(typeof(StepLaws))]
    public void The_flow_adds_up(People people, byte[] steps)
    {
        var list = Apply(people.Weighted, steps);
        var flow = list.Flow().OrThrow().Steps;
        Assert.All(flow.Zip(flow.Skip(1)), pair =>
            Assert.Equal(pair.First.Rows, pair.Second.Rows + pair.Second.Excluded + pair.Second.Missing)
        );
        Assert.All(flow, step => Assert.True(step.Excluded >= 0));
        Assert.Equal(list.Rows().OrThrow().Count, flow[^1].Rows);
    }

    [Law(typeof(StepLaws))]
    public void A_tally_weighted_by_its_counts_is_the_list(People people)
    {
        var list = people.Weighted.Where(Column("x") < 50);
        Assert.Equal(Results(list, "kind"), Results(list.By("kind", "ill").Tally().WeightedBy("count"), "kind"));
    }

    [Law]
    public void Huge_weights_change_neither_a_mean_nor_a_share(Table counts)
    {
        var list = LineListOf([new { X = 1, N = counts.A }, new { X = 0, N = counts.B }, new { X = 1, N = counts.C }])
            .WeightedBy("n");
        if (counts.A + counts.B + counts.C is < 2 or > 1_000_000_000_000)
            return;
        Expect.Close((counts.A + counts.C) / (double)(counts.A + counts.B + counts.C), list.Mean("x").OrThrow().Value);
        var median = list.Median("x").OrThrow();
        Assert.Equal(0.5 + (0.5 * Math.Sign(counts.A + counts.C - counts.B)), median.Value);
        Assert.True(median.Lower <= median.Value && median.Value <= median.Upper);
    }

    public static Arbitrary<People> Lists()
    {
        var person =
            from id in Gen.Elements("", "1", "2", "3", "4")
            from x in Gen.Elements("", "0", "1", "1", "2.5", "64", "1e9")
            from ill in Gen.Elements("", "yes", "no")
            from kind in Gen.Elements("", "a", "b", "c")
            from weight in Gen.Elements(0, 1, 1, 2, 5)
            select ($"{id},{x},{ill},{kind}", weight);
        return person
            .ListOf()
            .Select(rows => new People([("1,1,yes,a", 1), ("2,2.5,no,b", 1), .. rows.Take(12)]))
            .Shrinking(people => Smaller.Lists(people.Rows[2..]).Select(rest => new People([.. people.Rows[..2], .. rest])));
    }

    private static Validation<Problem, LineList> Apply(Validation<Problem, LineList> list, byte[] steps) =>
        steps.Take(4).Aggregate(list, (sofar, pick) => Steps[pick % Steps.Length](sofar));

    // What several analyses give, to ten digits. Messages cite rows by their numbers, so of a problem only the code counts.
    private static string[] Results(Validation<Problem, LineList> list, Variable variable)
    {
        static string Of<T>(Validation<Problem, T> result, Func<T, string> show)
            where T : Finding =>
            result.Match(
                found => $"{show(found)} {found.LeftOut}",
                problems => string.Join(' ', problems.Select(problem => problem.Code).Distinct())
            );
        static string Limits(Estimate e) => $"{e.Value:G10} {e.Lower:G10} {e.Upper:G10}";
        return
        [
            Of(list.Mean(variable), Limits),
            Of(list.Median(variable), Limits),
            Of(list.Frequencies(variable), table => Effects.Json(table.Rows)),
            Of(list.Crosstab(variable, "ill"), table => Effects.Json(table.Counts)),
            Of(list.By("ill").TableOne(variable), table =>
                string.Join(
                    ' ',
                    table.Rows.SelectMany(row => row.Cells).Select(cell => $"{cell.Count} {cell.Median} {cell.Missing}")
                )
            ),
        ];
    }

    public sealed record People((string Cells, int Weight)[] Rows)
    {
        public Validation<Problem, LineList> Weighted =>
            Scratch
                .ListOf("id,x,ill,kind,n\n" + string.Concat(Rows.Select(row => $"{row.Cells},{row.Weight}\n")))
                .WeightedBy("n");

        public Validation<Problem, LineList> Expanded =>
            Scratch.ListOf(
                "id,x,ill,kind,n\n" + string.Concat(Rows.SelectMany(row => Enumerable.Repeat($"{row.Cells},1\n", row.Weight)))
            );

        public override string ToString() => string.Join(" / ", Rows);
    }
}
