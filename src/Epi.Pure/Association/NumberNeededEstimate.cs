namespace Epi;

/// <summary>Which way an exposure moves the risk.</summary>
public enum Direction
{
    /// <summary>The exposed have the lower risk.</summary>
    Benefit,

    /// <summary>The risks are equal, so the number needed is ∞.</summary>
    Neither,

    /// <summary>The exposed have the higher risk.</summary>
    Harm,
}

/// <summary>
/// How many people must be exposed for one case more (to harm) or one fewer (to benefit): 1/|risk difference|. If the
/// difference's interval holds 0, this one runs from the benefit limit up through ∞ and down to the harm limit (Altman 1998).
/// </summary>
public sealed partial record NumberNeededEstimate : Finding, IHasDerivation, IHasSentences
{
    internal NumberNeededEstimate(Estimate difference) =>
        (Difference, Context) = (difference.Renamed(Measure.RiskDifference), difference.Context);

    /// <summary>Always <see cref="Measure.NumberNeeded"/>.</summary>
    public Measure Measure { get; } = Measure.NumberNeeded;

    /// <summary>1/|risk difference|.</summary>
    public double Value => Point.Value;

    /// <summary>Whether <see cref="Value"/> is to harm or to benefit.</summary>
    public Direction Direction => Of(Difference.Value);

    /// <summary>The smaller limit; or, when the interval runs through ∞, the limit to benefit.</summary>
    public double Lower => Limits.Lower.Value;

    /// <summary>Whether <see cref="Lower"/> is to harm or to benefit.</summary>
    public Direction LowerDirection => Of(Ends.Lower.Value);

    /// <summary>The larger limit; or, when the interval runs through ∞, the limit to harm.</summary>
    public double Upper => Limits.Upper.Value;

    /// <summary>Whether <see cref="Upper"/> is to harm or to benefit.</summary>
    public Direction UpperDirection => Of(Ends.Upper.Value);

    /// <summary>Whether the interval holds both benefit and harm, and so runs through ∞.</summary>
    public bool ThroughInfinity => Difference.Lower < 0 && Difference.Upper > 0;

    /// <summary>The confidence level, such as 0.95.</summary>
    public double Level => Difference.Level;

    /// <summary>How the interval of the risk difference was made.</summary>
    public Method Method => Difference.Method;

    /// <summary>What to know before relying on this estimate.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    internal Estimate Difference { get; }

    /// <summary>An interval that runs through ∞ is no pair of numbers, and a table leaves it to a sentence.</summary>
    internal EstimateRow Row =>
        new(Measure, Difference)
        {
            Name = Title,
            Written = new(Cell.Of(Value), ThroughInfinity ? "see below" : new Cell(LimitsText, Lower, Upper), new(Lower, Upper)),
        };

    internal override IEnumerable<EstimateRow> Keyed => [Row];

    private protected override IEnumerable<Warning> Doubts => Difference.Warnings;

    internal string Title =>
        Direction == Direction.Neither
            ? "Number needed"
            : $"Number needed to {(Direction == Direction.Harm ? "harm" : "benefit")}";

    internal string LimitsText =>
        ThroughInfinity
            ? $"{Digits.Of(Lower)} to benefit, through ∞, to {Digits.Of(Upper)} to harm"
            : $"{Digits.Of(Lower)} to {Digits.Of(Upper)}";

    internal Expr Point => (1 / Difference.Point.Abs()).Called(Measure);

    internal Limits Limits => new Limits(1 / Ends.Lower.Abs(), 1 / Ends.Upper.Abs()).Called(Measure.Symbol(), Measure.Name());

    private Limits Ends => Difference.Lower >= 0 ? new(Difference.Limits.Upper, Difference.Limits.Lower) : Difference.Limits;

    Derivation IHasDerivation.Derivation =>
        new(
            Title,
            [.. Difference.Formulas, Point, Limits.Lower, Limits.Upper],
            Difference.Renamed(Measure).Grounds,
            [.. Blocks()]
        );

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            var say = new Phrases(Difference);
            static string Way(Direction direction) => direction == Direction.Harm ? "more" : "fewer";
            var far = double.IsFinite(Upper) ? $"one for every {Digits.Of(Upper)}" : "equal risks";
            var range = ThroughInfinity
                ? $"one case fewer for every {Digits.Of(Lower)}, through equal risks, to one case more for every {Digits.Of(Upper)}"
                : $"one case {Way(LowerDirection)} for every {Digits.Of(Lower)} to {far}";
            return new Interpretation(
                Direction == Direction.Neither
                    ? $"The risk{say.OfOutcome}{say.Over} was the same in both groups, so the number needed is infinite."
                    : $"There was one {Way(Direction)} case{say.OfOutcome}{say.Over} for every {Digits.Of(Value)} people {say.Exposed}.",
                $"The data are compatible with anything from {range} ({Phrases.Interval(Difference)}).",
                "The exposure makes that difference only if the link is causal, and the number holds only for this period and baseline risk."
            );
        }
    }

    private protected override IEnumerable<Block> Body() =>
        [
            View.Statement(
                $"{Title}{(Context.Subject == "" ? "" : $", for the risk{Context.Subject}")}: {Digits.Of(Value)} "
                    + $"({EstimateLayout.IntervalTitle(Level)} {LimitsText}, {Method.Name()})",
                () =>
                    Keyed
                        .Select(row =>
                            row with
                            {
                                Name = Title + Context.Subject,
                                Written = ThroughInfinity ? row.Written! with { Limits = LimitsText } : row.Written,
                            }
                        )
                        .Grid(RowColumn.Measures.AndEstimates(Level))
            ),
            .. EstimateLayout.Origin(Difference),
        ];

    private static Direction Of(double difference) =>
        difference switch
        {
            > 0 => Direction.Harm,
            < 0 => Direction.Benefit,
            _ => Direction.Neither,
        };
}
