namespace Epi;

/// <summary>One observer's measurements, summed up.</summary>
public sealed record ObserverSummary
{
    internal ObserverSummary(int count, double mean, Option<double> standardDeviation, Option<double> bias) =>
        (Count, Mean, StandardDeviation, Bias) = (count, mean, standardDeviation, bias);

    /// <summary>How many there are.</summary>
    public int Count { get; }

    /// <summary>Their mean.</summary>
    public double Mean { get; }

    /// <summary>Their standard deviation, if there are two or more.</summary>
    public Option<double> StandardDeviation { get; }

    /// <summary>The mean less the known value, if one was given.</summary>
    public Option<double> Bias { get; }
}

/// <summary>
/// One thing measured again and again by several observers, with its variation split by one-way analysis of variance.
/// </summary>
public sealed partial record ObserverVariation : Printable, IHasParts
{
    private static readonly Grounds OneWay = new(
        "The observers stand for observers in general, and all are equally precise.",
        "Fisher 1925; Searle and others 1992"
    );

    private readonly Repeats[] repeats;
    private readonly double origin;
    private readonly double? known;

    private ObserverVariation(double[][] all, double? known)
    {
        // Measured from the first value, so that a large offset costs no digits.
        (origin, this.known) = (all[0][0], known);
        repeats = Array.ConvertAll(all, own =>
        {
            var mean = own.Average(x => x - origin);
            return new Repeats(own.Length, mean, own.Sum(x => Math.Pow(x - origin - mean, 2)));
        });
    }

    /// <summary>Each observer's own results.</summary>
    public IReadOnlyList<ObserverSummary> Observers =>
        Array.ConvertAll(repeats, t => new ObserverSummary(
            t.Count,
            origin + t.Mean,
            t.Count > 1 ? Math.Sqrt(t.Squares / (t.Count - 1)) : Option<double>.None,
            (origin - known + t.Mean).ToOption()
        ));

    /// <summary>The mean of all measurements.</summary>
    public double Mean => origin + Shift;

    /// <summary>The mean less the known value, if one was given.</summary>
    public Option<Number> Bias =>
        known is { } truth
            ? new Number(
                (Grand - Expr.Input("μ", "known value", truth)).Exactly(origin - truth + Shift).Called("B", "bias"),
                Relations.ByDefinition
            )
            : Option<Number>.None;

    /// <summary>The standard deviation of one observer's repeats.</summary>
    public Validation<Problem, Number> WithinSd =>
        Total.Value > Raters.Value
            ? new Number(WithinSquare.Sqrt().Called("SDw", "standard deviation within observers"), OneWay)
            : Problems.NoInformation(
                "Nobody measured twice, so variation within observers cannot be told from that between them.",
                "Give repeats."
            );

    /// <summary>
    /// The standard deviation of the observers' own long-run means. It is 0 if they differ less than chance would have
    /// them.
    /// </summary>
    public Validation<Problem, Number> BetweenSd =>
        WithinSd.Then<Number, Number>(_ =>
        {
            if (repeats.Length < 2)
                return Problems.NoInformation("There is one observer, so nothing varies between observers.", "Give two or more.");
            var between = (
                Expr.Sum(repeats, t =>
                    Size(t) * (Expr.Input("m", "that observer's mean", origin + t.Mean) - Grand).Exactly(t.Mean - Shift).Squared()
                ) / (Raters - 1)
            ).Called("MSb", "mean square between observers");
            var usual = ((Total - (Expr.Sum(repeats, t => Size(t).Squared()) / Total)) / (Raters - 1)).Called(
                "n₀",
                "typical number of repeats"
            );
            return new Number(
                Interval
                    .Ratios.Clip((between - WithinSquare) / usual)
                    .Sqrt()
                    .Called("SDb", "standard deviation between observers"),
                OneWay
            );
        });

    private double Shift => repeats.Sum(t => t.Count * t.Mean) / Total.Value;

    private Expr Grand => Expr.Input("x̄", "mean of all measurements", Mean);

    private Expr Total => Expr.Input("N", "measurements", repeats.Sum(t => t.Count));

    private Expr Raters => Expr.Input("k", "observers", repeats.Length);

    private Expr WithinSquare =>
        (
            Expr.Sum(repeats, t => Expr.Input("SS", "an observer's sum of squares about their own mean", t.Squares))
            / (Total - Raters)
        ).Called("MSw", "mean square within observers");

    internal static Validation<Problem, ObserverVariation> Of(IEnumerable<IEnumerable<double>>? observers, double? knownValue) =>
        (
            Check.Each(observers, own =>
                Check
                    .Numbers(own, "an observer's list")
                    .Then(x => x is [] ? Problems.Missing("An observer's list") : Checked.Ok(x))
            ),
            Check.Numbers(knownValue is { } value ? [value] : [], nameof(knownValue))
        ).To((all, _) => new ObserverVariation(all, knownValue));

    Part[] IHasParts.Parts => [Part.Of(WithinSd), Part.Of(BetweenSd)];

    internal override IEnumerable<Block> Blocks()
    {
        static Cell Maybe(Option<double> value) => value.Match(Cell.Short, () => Cell.Blank);
        Cell[] Row(string name, ObserverSummary s) =>
            [name, s.Count, Cell.Short(s.Mean), Maybe(s.StandardDeviation), .. known is null ? [] : new[] { Maybe(s.Bias) }];
        Block Line(string where, Validation<Problem, Number> sd) =>
            sd.IsSuccess ? new Paragraph($"Standard deviation {where} observers: {sd.Unwrap()}") : sd.Faults()[0].Note;
        return
        [
            new Heading("Repeated measurements" + (known is { } truth ? $" of a known {Digits.Short(truth)}" : "")),
            new Grid(
                [
                    GridColumn.Words("Observer"),
                    new("Count"),
                    new("Mean"),
                    new("SD"),
                    .. known is null ? [] : new[] { new GridColumn("Bias") },
                ],
                [
                    .. Observers.Select((own, i) => Row(Digits.Count(i + 1), own)),
                    Row("All", new((int)Total.Value, Mean, default, Bias.Map(bias => bias.Value))),
                ]
            ),
            .. new[] { Line("within", WithinSd), Line("between", BetweenSd) }.Distinct(),
        ];
    }

    private static Expr Size(Repeats t) => Expr.Input("n", "an observer's measurements", t.Count);

    private readonly record struct Repeats(int Count, double Mean, double Squares);
}
