namespace Epi;

/// <summary>Four cells as textbooks print them. They have no measures until a design is chosen.</summary>
public sealed partial record TwoByTwoTable : Finding
{
    private TwoByTwoTable(long a, long b, long c, long d) => (A, B, C, D) = (a, b, c, d);

    /// <summary>Exposed, or test positive, and ill.</summary>
    public long A { get; }

    /// <summary>Exposed, or test positive, and not ill.</summary>
    public long B { get; }

    /// <summary>Unexposed, or test negative, and ill.</summary>
    public long C { get; }

    /// <summary>Unexposed, or test negative, and not ill.</summary>
    public long D { get; }

    internal static Validation<Problem, TwoByTwoTable> Of(long a, long b, long c, long d) =>
        (Check.Count(a), Check.Count(b), Check.Count(c), Check.Count(d)).To((_, _, _, _) => new TwoByTwoTable(a, b, c, d));

    /// <summary>The table under a design, with what is known of its rows.</summary>
    internal Validation<Problem, T> As<T>(Validation<Problem, T> design)
        where T : Finding => design.To(table => table with { Context = Context });

    private protected override IEnumerable<Block> Body() =>
        [
            new Heading($"2×2 table{Context.Subject}"),
            new Grid(
                [GridColumn.Words(), new("Ill"), new("Not ill"), new("Total")],
                [Row("Exposed, or test positive", A, B), Row("Unexposed, or test negative", C, D), Row("Total", A + C, B + D)]
            ),
            new Remark("Next, the design: .Cohort(), .CrossSectional(), .CaseControl() or .Diagnostic()."),
        ];

    private static Cell[] Row(string title, long ill, long well) => [title, ill, well, ill + well];
}
