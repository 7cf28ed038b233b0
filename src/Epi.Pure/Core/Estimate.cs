namespace Epi;

/// <summary>A measure with its two-sided, equal-tailed confidence interval.</summary>
public sealed record Estimate : Finding
{
    private Estimate(Request request, Inference inference) => (Request, Inference) = (request, inference);

    /// <summary>What was estimated.</summary>
    public Measure Measure => Request.Measure;

    /// <summary>The point estimate. It is 0 or ∞ where that is the right answer, and never NaN.</summary>
    public double Value { get; private init; }

    /// <summary>The lower confidence limit.</summary>
    public double Lower => Limits.Lower;

    /// <summary>The upper confidence limit.</summary>
    public double Upper => Limits.Upper;

    /// <summary>The confidence level, such as 0.95.</summary>
    public double Level => Request.Level.Value;

    /// <summary>How the interval was made.</summary>
    public Method Method => Request.Method;

    /// <summary>For a rate or a difference of rates: its unit, such as <c>per 1000 years</c>.</summary>
    public Option<string> Unit => PerUnit?.Per;

    /// <summary>The standard error on <see cref="Scale"/>, if the method uses one.</summary>
    public Option<double> StandardError => (Inference.StandardError?.Value).ToOption();

    /// <summary>The scale of the standard error: <c>linear</c>, <c>log</c>, or <c>log-complement</c> for ln(1 − x).</summary>
    public Option<string> Scale => Inference.StandardError?.Scale.Name;

    /// <summary>What to know before relying on this estimate.</summary>
    public IReadOnlyList<Warning> Warnings { get; private init; } = [];

    internal Request Request { get; private init; }

    internal Inference Inference { get; private init; }

    internal Interval Limits { get; init; }

    internal TimeUnit? PerUnit { get; init; }

    /// <summary>The one way to make an estimate: the limits are read from the inference, and cut to its range.</summary>
    internal static Validation<Problem, Estimate> Of(
        Request request, double value, Inference inference, Context context, Warning[]? warnings = null, TimeUnit? per = null)
    {
        var (raw, range) = (inference.Limits(request.Level), inference.Range);
        if (double.IsNaN(value) || double.IsNaN(raw.Lower) || double.IsNaN(raw.Upper))
            return Problems.NoConvergence($"the {request.Measure.Name()} and its limits");

        var limits = new Interval(range.Clip(raw.Lower), range.Clip(raw.Upper));
        return new Estimate(request, inference)
        {
            Value = value,
            Limits = limits,
            Context = context,
            PerUnit = per,
            Warnings = limits == raw ? warnings ?? [] : [Epi.Warnings.Clipped, .. warnings ?? []],
        };
    }

    /// <summary>Another measure that is a monotone function of this one, with the limits carried along.</summary>
    internal Estimate As(Measure measure, Conversion conversion) => this with
    {
        Request = Request with { Measure = measure },
        Inference = Inference.Through(conversion),
        Value = conversion.Forward(Value),
        Limits = conversion.Of(Limits),
    };

    internal Estimate Warn(Warning warning) => this with { Warnings = [.. Warnings, warning] };

    internal Estimate Per(TimeUnit from, TimeUnit to) => As(Measure, Conversion.Times(to.Convert(1, from))) with { PerUnit = to };

    internal override IEnumerable<Block> Blocks() => EstimateLayout.Alone(this);
}
