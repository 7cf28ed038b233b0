namespace Epi;

/// <summary>The accuracy of several tests used as one.</summary>
public sealed partial record CombinedTest : Printable, IHasParts, IHasSentences
{
    private static readonly Grounds Independent = new(
        "The tests err independently, among those with the disease and among those without.",
        "By the rules of probability"
    );

    private readonly bool inSeries;
    private readonly (Expr Se, Expr Sp)[] tests;

    private CombinedTest(bool inSeries, (Expr Se, Expr Sp)[] tests) => (this.inSeries, this.tests) = (inSeries, tests);

    /// <summary>The share of the diseased who are called positive.</summary>
    public Number Sensitivity => Of(test => test.Se, inSeries, Measure.Sensitivity);

    /// <summary>The share of the healthy who are called negative.</summary>
    public Number Specificity => Of(test => test.Sp, !inSeries, Measure.Specificity);

    internal static Validation<Problem, CombinedTest> Of(
        bool inSeries,
        IEnumerable<(double Sensitivity, double Specificity)>? tests
    ) =>
        Check
            .Each(tests, test => Bayes.Accuracies(test.Sensitivity, test.Specificity))
            .To(all => new CombinedTest(inSeries, all));

    Part[] IHasParts.Parts => [Part.Of(Sensitivity), Part.Of(Specificity)];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        new Interpretation(
            $"Together the tests find {Digits.Percent(Sensitivity)} of those with the disease, and clear "
                + $"{Digits.Percent(Specificity)} of those without.",
            "This holds only if they err independently, which tests of the same sign or sample seldom do."
        );

    internal override IEnumerable<Block> Blocks() =>
        [
            new Heading(inSeries ? "Tests in series: positive if all are" : "Tests in parallel: positive if any is"),
            new Grid(
                [GridColumn.Words(), new("Sensitivity"), new("Specificity")],
                [
                    .. tests.Select(Cell[] (test, i) => [$"Test {i + 1}", Cell.Short(test.Se.Value), Cell.Short(test.Sp.Value)]),
                    ["Together", Cell.Short(Sensitivity), Cell.Short(Specificity)],
                ]
            ),
            new Remark("This assumes that the tests err independently."),
        ];

    private Number Of(Func<(Expr Se, Expr Sp), Expr> rightShare, bool allMustBeRight, Measure measure) =>
        new(
            (allMustBeRight ? Expr.Product(tests, rightShare) : 1 - Expr.Product(tests, test => 1 - rightShare(test))).Called(
                measure.Symbol() + "′",
                measure.Name() + " of them together"
            ),
            Independent
        );
}
