namespace Epi;

/// <summary>A term of a model, or one category of it.</summary>
[EqualByValue]
public sealed partial record ModelTerm : Printable, IHasParts
{
    internal ModelTerm(Fit fit, int index, Measure measure) => (Fit, Index, Measure) = (fit, index, measure);

    /// <summary>The term's name.</summary>
    public string Term => Predictor.Term;

    /// <summary>The category, for a term that has several.</summary>
    public Option<string> Category => Predictor.Category;

    /// <summary>β, the log of the ratio.</summary>
    public double Coefficient => Fit.Coefficients[Index];

    /// <summary>The standard error of β.</summary>
    public double StandardError => Fit.Errors[Index];

    /// <summary>e^β, with its 95% Wald interval.</summary>
    public Validation<Problem, Estimate> Ratio => At(Level.Usual);

    /// <summary>The two-sided Wald p-value for β = 0.</summary>
    public double P => Numerics.Normal.TwoSided(Coefficient / StandardError);

    internal Predictor Predictor => Fit.Predictors[Index];

    internal string Label => Predictor.Note is { } note ? $"{Predictor.Name} ({note})" : Predictor.Name;

    private Fit Fit { get; }

    private int Index { get; }

    private Measure Measure { get; }

    // A term that is also part of a product has its own ratio only where the rest of that product is 0.
    private string Contrast =>
        Predictor.Note switch
        {
            _ when Term.Contains(" × ", StringComparison.Ordinal) =>
                $"for each unit of the product \"{Predictor.Name}\" as its parts' own ratios predict",
            null => $"among those with \"{Term}\" as among those without",
            "per unit" => $"for each unit more of \"{Term}\"",
            var against => $"where \"{Term}\" is \"{Predictor.Category}\" as where it is \"{against["against ".Length..]}\"",
        }
        + (
            Fit.Predictors.Any(other => other.Term != Term && other.Term.Split(" × ").Contains(Term))
                ? ", with what it is multiplied by at 0 or at its reference"
                : ""
        );

    internal Validation<Problem, Estimate> At(Level level)
    {
        var beta = new Expr.Solved(Coefficient, _ =>
            new(
                "All coefficients are found together, by Newton's method: at the best fit, each term's values x times the "
                    + "residuals sum to 0.",
                "Σ[x × (observed − fitted)] = 0",
                $"Σ[x × (observed − fitted)] = {ExprText.Number(Math.Round(Fit.Scores[Index], 3))}"
            )
        ).Called("β", $"coefficient of {Predictor.Name}");
        var error = Expr.Input(
                "v",
                "its entry in the inverse of the information matrix, Σ[x xᵀ × variance]",
                StandardError * StandardError
            )
            .Sqrt()
            .Exactly(StandardError)
            .Called("SE", "standard error of β");
        var others = Fit.Predictors.Select(predictor => predictor.Term).Where(term => term != Term).Distinct().ToArray();
        return Estimate
            .Of(
                new(Measure, Method.Wald, level),
                beta.Exp().Called(Measure),
                new Wald(beta, error, Scale.Log, Interval.Ratios, "Nelder and Wedderburn 1972"),
                Fit.Context with
                {
                    Exposure = Label,
                    Contrast = Contrast,
                    Adjusted = others is [] ? null : Words.Some(others, 6),
                }
            )
            .To(estimate =>
                estimate with
                {
                    AlsoAssumes = "The model is right: the terms' ratios multiply, and each unit of a number has the same ratio.",
                }
            );
    }

    Part[] IHasParts.Parts => [Part.Of(Ratio)];

    internal override IEnumerable<Block> Blocks() => Ratio.Match(estimate => estimate.Blocks(), problems => [problems.Head.Note]);
}

/// <summary>A regression fitted by maximum likelihood.</summary>
public abstract record Model : Finding, IHasParts, IHasSentences
{
    private protected Model(Fit fit, Measure measure) =>
        (Fit, Measure, Context, Terms) = (
            fit,
            measure,
            fit.Context,
            [.. fit.Predictors.Select((_, i) => new ModelTerm(fit, i, measure))]
        );

    /// <summary>The terms, with a row for each category but the reference.</summary>
    public IReadOnlyList<ModelTerm> Terms { get; }

    /// <summary>The log odds, or log rate in the unit given, with every term at 0 or at its reference.</summary>
    public double Intercept => Fit.Intercept;

    /// <summary>−2 × the log-likelihood, less that of a perfect fit.</summary>
    public double Deviance => Fit.Deviance;

    /// <summary>The deviance of the model with no terms.</summary>
    public double NullDeviance => Fit.NullDeviance;

    /// <summary>The rows that were fitted, each counted by its weight.</summary>
    public double Rows => Fit.Rows;

    /// <summary>The cases among them.</summary>
    public double Cases => Fit.Cases;

    /// <summary>What to know before relying on this model.</summary>
    public new IReadOnlyList<Warning> Warnings =>
        Terms.Count > 0 && (this is LogisticModel ? Math.Min(Cases, Rows - Cases) : Cases) < 5 * Terms.Count
            ? [Epi.Warnings.FewEvents]
            : [];

    internal Fit Fit { get; }

    internal Measure Measure { get; }

    internal static Validation<Problem, Estimate> Ratio<T>(
        Validation<Problem, T> model,
        string term,
        string? category,
        double level
    )
        where T : Model =>
        (model, Check.Text(term), Level.Of(level)).Then(
            (m, _, l) => m.Find(term, category).Then(found => found.At(l)).To(m.Warned)
        );

    internal static Validation<Problem, EstimateTable> Ratios<T>(Validation<Problem, T> model, double level)
        where T : Model => (model, Level.Of(level)).Then((m, l) => Checked.Ok(m.Ratios(l)));

    /// <summary>The likelihood-ratio test of two models of the same rows, one with all the terms of the other and more.</summary>
    internal static Validation<Problem, TestResult> Compare<T>(Validation<Problem, T> model, Validation<Problem, T> other)
        where T : Model =>
        (model, other).Then<T, T, TestResult>(
            (one, two) =>
            {
                var (large, small) = one.Terms.Count >= two.Terms.Count ? (one.Fit, two.Fit) : (two.Fit, one.Fit);
                if (
                    (large.Rows, large.Cases) != (small.Rows, small.Cases)
                    || Math.Abs(large.NullDeviance - small.NullDeviance) > 1e-9 * (1 + large.NullDeviance)
                    || !Notation.Same(large.Context.Outcome, small.Context.Outcome)
                )
                {
                    return Problems.LengthMismatch(
                        $"The models are not of the same rows and outcome: one has {Digits.Short(large.Rows)} rows and the other "
                            + $"{Digits.Short(small.Rows)}.",
                        "Fit both to the same rows. If a term has missing values, first keep the rows that have it, with Where."
                    );
                }

                // A number lies within the categories of its own values; so do bands, and within finer bands.
                bool Within(Predictor p) =>
                    large.Predictors.Any(q =>
                        Notation.Same(p.Term, q.Term)
                        && (
                            (p.Cuts, q.Cuts) is ({ } coarse, { } fine)
                                ? fine is [] || (coarse is not [] && coarse.All(fine.Contains))
                                : p.Category == q.Category
                                    || (p.Category is null && q.Cuts is [] && Words.AsNumber(q.Category!) is not null)
                        )
                    );
                var extra = large.Predictors.Length - small.Predictors.Length;
                if (extra == 0 || !small.Predictors.All(Within))
                    return Problems.Unsupported(
                        "Neither model is the other with terms added, so they are not nested.",
                        "Compare a model with one that has all of its terms and more."
                    );
                var drop =
                    Expr.Input("D₀", "deviance of the smaller model", small.Deviance)
                    - Expr.Input("D₁", "deviance of the larger model", large.Deviance);
                return TestResult.OfChiSquare("Likelihood-ratio", Interval.Ratios.Clip(drop), extra, "Wilks 1938") with
                {
                    Context = large.Context,
                    Hypothesis = "no effect of the added terms",
                };
            }
        );

    internal Estimate Warned(Estimate estimate) => Warnings.Aggregate(estimate, (all, warning) => all.Warn(warning));

    internal EstimateTable Ratios(Level level) =>
        new Request(Measure, Method.Wald, level) is var request
            ? new(
                $"{Measure.Title()}s{Context.Subject}",
                request,
                [.. Terms.Select(term => new NamedEstimate(term.Label, AnalysisLine.Of(request, _ => term.At(level))))],
                Context
            )
            : null!;

    Part[] IHasParts.Parts => [.. Terms.Select(term => Part.Of(term.Ratio.To(Warned)))];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        Interpretation.OfStrongest(Terms.Select(term => term.Ratio.To(Warned)), "term");

    internal sealed override IEnumerable<Block> Blocks() =>
        [
            new Heading(
                $"{(this is LogisticModel ? "Logistic" : "Poisson")} regression{Context.Subject}: {Digits.Short(Rows)} rows, "
                    + $"{Digits.Short(Cases)} cases"
            ),
            new Grid(
                [GridColumn.Words("Term"), new(Measure.Title()), new(EstimateLayout.IntervalTitle(Level.Usual.Value)), new("p")],
                [
                    .. Terms.Select(
                        Cell[] (term) =>
                            [
                                .. AnalysisLine.Of(new(Measure, Method.Wald, Level.Usual), _ => term.Ratio).Row(term.Label)[..3],
                                Cell.P(term.P),
                            ]
                    ),
                ]
            ),
            new Paragraph(
                $"Deviance {Digits.Of(Deviance, 1)}, against {Digits.Of(NullDeviance, 1)} with no terms. Wald "
                    + "intervals and tests."
            ),
            .. Warnings.Select(warning => warning.Note),
            .. Context.LeftOutNote,
        ];

    private Validation<Problem, ModelTerm> Find(string term, string? category)
    {
        var spelled = term.Replace(" * ", " × ", StringComparison.Ordinal);
        var rows = Terms.Where(t => Notation.Same(t.Term, spelled)).ToArray() is [_, ..] named
            ? named
            : [.. Terms.Where(t => Notation.Same(t.Predictor.Column, term))];
        if (rows is [])
            return Problems.UnknownColumn(
                $"The model has no term {Words.Quote(term)}.",
                Terms.Count == 0
                    ? "Add it to the model."
                    : $"Its terms are {Words.Some([.. Terms.Select(t => Words.Quote(t.Term)).Distinct()], 12)}."
            );
        return rows.Where(t => category is null || Sameness.Means(category, t.Predictor.Category ?? "yes")).ToArray() is [var one]
            ? one
            : Problems.UnclearValues(
                category is null
                    ? $"The term {term} has several ratios."
                    : $"The term {term} has no ratio for {Words.Quote(category)}.",
                $"Its ratios are for {Words.Some([.. rows.Select(t => Words.Quote(t.Predictor.Category ?? t.Term))], 12)}."
            );
    }
}

/// <summary>A logistic regression: each term multiplies the odds.</summary>
[EqualByValue]
public sealed partial record LogisticModel : Model
{
    internal LogisticModel(Fit fit)
        : base(fit, Measure.OddsRatio) { }
}

/// <summary>A Poisson regression: each term multiplies the rate.</summary>
[EqualByValue]
public sealed partial record PoissonModel : Model
{
    internal PoissonModel(Fit fit)
        : base(fit, Measure.RateRatio) { }
}
