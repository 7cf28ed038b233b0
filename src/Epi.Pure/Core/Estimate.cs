namespace Epi;

/// <summary>A measure with its two-sided, equal-tailed confidence interval.</summary>
public sealed partial record Estimate : Finding, IHasDerivation, IHasSentences
{
    private Estimate(Request request, Expr point, Inference inference) =>
        (Request, Point, Inference) = (request, point, inference);

    /// <summary>What was estimated.</summary>
    public Measure Measure => Request.Measure;

    /// <summary>The point estimate. It is 0 or ∞ where that is the right answer, and never NaN.</summary>
    public double Value => Point.Value;

    /// <summary>The lower confidence limit.</summary>
    public double Lower => Limits.Lower.Value;

    /// <summary>The upper confidence limit.</summary>
    public double Upper => Limits.Upper.Value;

    /// <summary>The confidence level, such as 0.95.</summary>
    public double Level => Request.Level.Value;

    /// <summary>How the interval was made.</summary>
    public Method Method => Request.Method;

    /// <summary>Its unit, if it has one: <c>per 1000 years</c> for a rate, or <c>per 1000</c> for a proportion after <c>Per</c>.</summary>
    public Option<string> Unit => PerUnit?.Per ?? PerText;

    /// <summary>The standard error on <see cref="Scale"/>, if the method uses one.</summary>
    public Option<double> StandardError => (Inference.StandardError?.Value).ToOption();

    /// <summary>
    /// The scale of the standard error: <c>linear</c>, <c>log</c>, <c>log-complement</c>, <c>log-log</c> and so on.
    /// </summary>
    public Option<string> Scale => Inference.StandardError?.Scale.Name;

    /// <summary>What to know before relying on this estimate.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    /// <summary>For an SMR: the cases observed.</summary>
    public Option<double> Observed => (Counts?.Observed).ToOption();

    /// <summary>For an SMR: the cases expected at the reference rates.</summary>
    public Option<double> Expected => (Counts?.Expected).ToOption();

    /// <summary>For a bias analysis: the value before correction.</summary>
    public Option<double> Uncorrected => Before.ToOption();

    /// <summary>For a standardized result: each stratum with its share of the standard or, for an SMR, its reference rate.</summary>
    public Option<IReadOnlyList<NamedValue>> StratumWeights => Strata?.Values;

    internal double? Before { get; init; }

    internal Request Request { get; private init; }

    internal Inference Inference { get; init; }

    internal Expr Point { get; private init; }

    internal Limits Limits { get; init; }

    internal TimeUnit? PerUnit { get; init; }

    /// <summary>For a proportion: the number of people that it is counted per.</summary>
    internal double PerPeople { get; private init; } = 1;

    /// <summary>The unit as it is printed: "per 1000 person-years", or "per 1000".</summary>
    internal string? PerText => PerUnit?.PerPerson ?? (PerPeople == 1 ? null : $"per {Digits.Exact(PerPeople)}");

    /// <summary>The table's counts in words, so that numbers given in the wrong order are seen at once.</summary>
    internal Func<string>? From { get; init; }

    internal Sizes Sizes { get; init; }

    internal override IEnumerable<EstimateRow> Keyed => [EstimateRow.Of(this)];

    private protected override IEnumerable<Warning> Doubts => Flaws;

    private Warning[] Flaws { get; init; } = [];

    internal (double Observed, double Expected)? Counts { get; init; }

    /// <summary>What was taken for granted on the way here, beyond the interval's own grounds.</summary>
    internal string? AlsoAssumes { get; init; }

    /// <summary>The particulars of that, which only the working gives.</summary>
    internal string? InDetail { get; init; }

    /// <summary>What a reader should beware of, where the way that it was reached matters more than the measure.</summary>
    internal string? Caveat { get; init; }

    /// <summary>Whether the limits are for the value in a new setting, and not for the average.</summary>
    internal bool IsPrediction { get; init; }

    /// <summary>The strata behind it, each beside its weight, to be shown below it.</summary>
    internal Pairing? Strata { get; init; }

    // A reported ratio's limits are given, and its standard error is all that was worked out.
    internal Expr[] Formulas =>
        Inference is Wald { Error: Expr.Named error }
            ? [Point, error, Limits.Lower, Limits.Upper]
            : [Point, Limits.Lower, Limits.Upper];

    internal Grounds[] Grounds
    {
        get
        {
            string?[] premises = [Measure.Definition().Premise(Context), AlsoAssumes is null ? null : AlsoAssumes + InDetail];
            return [.. premises.OfType<string>().Select(text => new Grounds(text, "")), Inference.Grounds];
        }
    }

    /// <summary>
    /// The one way to make an estimate, from a point that is a named step. The limits are read from the inference, and cut
    /// to its range.
    /// </summary>
    internal static Validation<Problem, Estimate> Of(
        Request request,
        Expr point,
        Inference inference,
        Context context,
        Warning[]? warnings = null,
        TimeUnit? per = null
    )
    {
        var (raw, range) = (inference.Limits(request.Level), inference.Range);
        if (double.IsNaN(point.Value) || double.IsNaN(raw.Lower.Value) || double.IsNaN(raw.Upper.Value))
            return Problems.NoConvergence($"the {request.Measure.Name()} and its limits");

        var (limits, name) = (new Limits(range.Clip(raw.Lower), range.Clip(raw.Upper)), (Expr.Named)point);
        Warning[] own = limits == raw ? warnings ?? [] : [Epi.Warnings.Clipped, .. warnings ?? []];
        return new Estimate(request, point, inference)
        {
            Limits = limits.Called(name.Symbol, name.Meaning),
            Context = context,
            PerUnit = per,
            Flaws = own,
        };
    }

    /// <summary>Another measure that is a monotone function of this one, with the limits carried along.</summary>
    internal Estimate As(Measure measure, Conversion conversion, string? meaning = null)
    {
        var before = (Expr.Named)Point;
        var symbol = before.Symbol.TrimEnd('′') == measure.Symbol() ? before.Symbol + "′" : measure.Symbol();
        return this with
        {
            Request = Request with { Measure = measure },
            Before = null,
            Inference = Inference.Through(conversion, before.Symbol, before.Meaning),
            Point = conversion.Forward(Point).Called(symbol, meaning ?? measure.Name()),
            Limits = conversion.Of(Limits).Called(symbol, meaning ?? measure.Name()),
        };
    }

    /// <summary>The same numbers under another name, as a likelihood ratio is a risk ratio.</summary>
    internal Estimate Renamed(Measure measure) => this with { Request = Request with { Measure = measure } };

    internal Estimate Warn(Warning? warning) => warning is null ? this : this with { Flaws = [.. Flaws, warning] };

    internal Estimate Per(TimeUnit from, TimeUnit to) =>
        from == to
            ? this
            : As(Measure, Conversion.Times(to.Convert(1, from)), $"{Measure.Name()} {to.PerPerson}") with
            {
                PerUnit = to,
            };

    internal Estimate Among(double people) =>
        people == PerPeople
            ? this
            : As(Measure, Conversion.Times(people / PerPeople), $"{Measure.Name()} per {Digits.Exact(people)}") with
            {
                PerPeople = people,
                Before = Before * people / PerPeople,
            };

    Derivation IHasDerivation.Derivation => new(Measure.Title() + Context.SubjectOf(Measure), Formulas, Grounds, [.. Blocks()]);

    Validation<Problem, Interpretation> IHasSentences.Interpretation => new Interpretation(Sentences.Of(this).All);

    private protected override IEnumerable<Block> Body() => EstimateLayout.Alone(this);
}
