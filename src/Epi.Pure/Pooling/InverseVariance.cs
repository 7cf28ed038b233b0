namespace Epi;

/// <summary>The weighted averages of a meta-analysis, on the scale of the studies' standard errors.</summary>
internal sealed class InverseVariance
{
    private const int EnoughStudies = 5;

    private const string Independent =
        "The studies are independent, each estimate is normal, and its variance is taken as known.";
    private const string Scattered = Independent + " Their true values are normal around one average.";
    private const string OnlyAsGood =
        "it is no better than its studies, and too strong if those that found little went unpublished.";

    private readonly Measure measure;
    private readonly Estimate first;
    private readonly Context context;
    private readonly Scale scale;
    private readonly (Expr Y, Expr V)[] studies;

    public InverseVariance(Measure measure, Estimate[] estimates, Context context)
    {
        (this.measure, this.context, first, scale) = (
            measure,
            context,
            estimates[0],
            estimates[0].Inference.StandardError!.Value.Scale
        );
        var values = Array.ConvertAll(estimates, estimate => scale.To(estimate.Value).Value);
        var variances = Array.ConvertAll(estimates, estimate => Math.Pow(estimate.Inference.StandardError!.Value.Value, 2));
        (Values, Variances) = (values, variances);
        var meaning = $"a study's {measure.Name()}" + (scale == Scale.Linear ? "" : $", on the {scale.Name} scale");
        studies = [.. values.Zip(variances, (y, v) => (Expr.Input("y", meaning, y), Expr.Input("v", "its variance", v)))];

        var between = new BetweenStudies(values, variances);
        var tauSquared = between.Variance();
        TauSquared = new Expr.Solved(tauSquared, symbol =>
            tauSquared == 0
                ? new("The restricted likelihood is highest with no spread at all.", $"{symbol} = the end of the range", "0")
                : new(
                    "Restricted maximum likelihood, with weights w = 1 / (v + τ²) and their mean μ.",
                    "Σ[w² × ((y − μ)² + 1 / Σw)] / Σw = 1",
                    $"Σ[w² × ((y − μ)² + 1 / Σw)] / Σw = {ExprText.Number(1 + between.Slope(tauSquared))}"
                )
        ).Called("τ²", "variance between the studies' true values");
    }

    /// <summary>Each study's estimate, on the scale of its standard error.</summary>
    public double[] Values { get; }

    public double[] Variances { get; }

    public Scale Scale => scale;

    public Expr TauSquared { get; }

    public Expr Q => Spread(random: false);

    public Warning[] FewStudies => studies.Length < EnoughStudies ? [Warnings.FewStudies(studies.Length)] : [];

    private Expr Count => Expr.Input("k", "studies", studies.Length);

    public double[] Shares(bool random)
    {
        var total = Total(random).Value;
        return Array.ConvertAll(studies, study => Weight(study.V, random).Value / total);
    }

    public Validation<Problem, Estimate> Fixed(Level level)
    {
        var wald = Around(Mean(random: false), 1 / Total(random: false), "Cochran 1954") with
        {
            Assumes = Independent + " All estimate one value.",
        };
        return Pooled(Method.Wald, level, wald, [], $"This takes every study to estimate the same value; {OnlyAsGood}");
    }

    public Validation<Problem, Estimate> Random(Method method, Level level)
    {
        var caveat = $"This is the average of values that may differ from one setting to the next; {OnlyAsGood}";
        if (method == Method.Wald)
            return Pooled(
                method,
                level,
                Around(Mean(random: true), 1 / Total(random: true), "Viechtbauer 2005"),
                FewStudies,
                caveat
            );

        var spread = Spread(random: true) / (Count - 1);
        var factor = Expr.Call("max(1, {0})", Math.Max(1, spread.Value), spread).Called("q", "Hartung and Knapp's factor");
        var wald = Around(Mean(random: true), factor / Total(random: true), "Viechtbauer 2005; Knapp and Hartung 2003") with
        {
            Df = Count - 1,
        };
        return Pooled(method, level, wald, [], caveat);
    }

    public Validation<Problem, Estimate> Prediction(Level level)
    {
        if (studies.Length < 3)
            return Problems.NoInformation(
                "Two studies say nothing of where a third might lie.",
                "Give three or more, or use Random()."
            );
        var wald = Around(
            Mean(random: true),
            TauSquared + (1 / Total(random: true)),
            "Higgins, Thompson and Spiegelhalter 2009"
        ) with
        {
            Df = Count - 2,
        };
        return Pooled(
                Method.T,
                level,
                wald,
                FewStudies,
                "That is a range for one new setting like these, so it is wider than the interval of the average."
            )
            .To(estimate => estimate with { IsPrediction = true });
    }

    /// <summary>Egger's line of value over error on 1 over error is that of value on error, weighted. Its intercept is this slope.</summary>
    public Validation<Problem, TestResult> Egger()
    {
        const int Enough = 10;
        var (fit, df) = (new BetweenStudies(Values, Variances, Array.ConvertAll(Variances, Math.Sqrt)).At(0), studies.Length - 2);
        var isFlat = Variances.Max() - Variances.Min() < 1e-10 * Variances.Max();
        if (
            df < 1
            || isFlat
            || fit.Information.IsSingular
            || !(fit.Squares > 1e-20 * Vectors.Dot(fit.Weights, Vectors.Product(Values, Values)))
        )
            return Problems.NoInformation(
                "Egger's test needs three or more studies that differ in size, and do not lie exactly on a line.",
                "Look at PlotFunnel() instead."
            );
        var (intercept, error) = (
            Expr.Input("a", "intercept of the line of y/SE on 1/SE", fit.Beta[1]),
            Expr.Input("SE", "its standard error", Math.Sqrt(fit.Information.Inverse()[1, 1] * fit.Squares / df))
        );
        var grounds = new Grounds(
            Independent + " Small studies may differ for other reasons than that some went unpublished.",
            "Egger and others 1997"
        );
        return TestResult.OfF("Egger", (intercept / error).Called("t", "Student's t").Squared(), 1, df, grounds) with
        {
            Context = context,
            Hypothesis = "the same value in small studies as in large ones",
            Warnings = studies.Length < Enough ? [Warnings.FewForEgger(studies.Length)] : [],
        };
    }

    public TestResult Homogeneity() =>
        TestResult.OfChiSquare("Cochran's Q", Q, studies.Length - 1, "Cochran 1954") with
        {
            Context = context,
            Hypothesis = $"one {measure.Name()} in every study",
        };

    private Expr Variance(Expr own, bool random) => random ? own + TauSquared : own;

    private Expr Weight(Expr own, bool random) => 1 / Variance(own, random);

    private Expr Total(bool random) =>
        Expr.Sum(studies, study => Weight(study.V, random)).Called(random ? "W′" : "W", "sum of the weights");

    private Expr Mean(bool random) =>
        (Expr.Sum(studies, study => study.Y / Variance(study.V, random)) / Total(random)).Called(
            random ? "μ" : "ȳ",
            "weighted mean"
        );

    private Expr Spread(bool random)
    {
        var mean = Mean(random);
        return Expr.Sum(studies, study => (study.Y - mean).Squared() / Variance(study.V, random)).Using(mean);
    }

    private Wald Around(Expr mean, Expr variance, string source) =>
        new(mean, variance.Sqrt().Called("SE", "its standard error"), scale, first.Inference.Range, source)
        {
            Assumes = Scattered,
        };

    private Validation<Problem, Estimate> Pooled(Method method, Level level, Wald wald, Warning[] warnings, string caveat) =>
        Estimate
            .Of(new(measure, method, level), scale.From(wald.Center).Called(measure), wald, context, warnings, first.PerUnit)
            .To(estimate => estimate with { Caveat = caveat });
}
