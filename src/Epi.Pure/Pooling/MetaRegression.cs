namespace Epi;

/// <summary>The rows behind some studies: those of each group by these variables, or with none a row for each study in order.</summary>
internal sealed record StudyRows(LineList List, Variable[]? By);

/// <summary>How the studies' values vary with what is known of each: a model of mixed effects.</summary>
public sealed partial record MetaRegression : Finding, IHasParts, IHasSentences
{
    private readonly MetaAnalysis meta;
    private readonly ModelTerms terms;
    private readonly StudyFit fit;

    private MetaRegression(MetaAnalysis meta, ModelTerms terms, BetweenStudies model, Context context)
    {
        (this.meta, this.terms, Context, TauSquared) = (meta, terms, context, model.Variance());
        fit = model.At(TauSquared);
    }

    /// <summary>τ², the variance of the studies' true values that the terms leave unexplained, by REML.</summary>
    public double TauSquared { get; }

    /// <summary>Each term's ratio of ratios, or its difference.</summary>
    public IReadOnlyList<NamedEstimate> Terms => Table.Rows;

    internal EstimateTable Table => new(Title, new(Measure, Method.HartungKnapp, Level.Usual), Keyed, Context);

    internal override IEnumerable<EstimateRow> Keyed =>
        terms.Predictors.Select((each, place) => each.Row(Measure, Of(place, Level.Usual)));

    Part[] IHasParts.Parts => [.. Keyed.Select(row => row.Part)];

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        Interpretation.OfStrongest(Keyed.Select(row => row.Result), "term");

    private Measure Measure => meta.Measure.IsRatio() ? Measure.RatioOfRatios : Measure.DifferenceBetweenStudies;

    private int Df => meta.Studies.Count - fit.Beta.Length;

    private string Title => $"Meta-regression of the {meta.Measure.Name()}{Context.Subject}";

    internal static Validation<Problem, MetaRegression> Of(
        Validation<Problem, MetaAnalysis> studies,
        IEnumerable<Variable>? given
    ) =>
        (studies, Variable.Several(given, "terms")).Then(
            (meta, variables) =>
            {
                if (meta.Rows is not { } from)
                    return Problems.Unsupported(
                        "These studies were typed in, and have no columns for terms.",
                        "Make them from a line list, with list.Meta(…) or list.By(…)."
                    );
                if (
                    meta.Pooling.Scale != (meta.Measure.IsRatio() ? Scale.Log : Scale.Linear)
                    || variables.Any(term => term.Uses<Spline>())
                )
                    return Problems.Unsupported(
                        "A meta-regression is of ratios or of differences, and takes no spline.",
                        "Give numbers and categories as its terms."
                    );
                return Selection
                    .For(from.List with { MayRepeat = true }, [.. variables, .. from.By ?? []])
                    .Then(rows =>
                        rows.Read(
                            TermValues.Of(rows, variables),
                            from.By is null ? new Levels([], []) : Levels.Crossed(from.By, rows),
                            (read, values, groups) =>
                                Fitted(
                                    meta,
                                    read,
                                    values,
                                    from.By is null
                                        ? [.. read.InOrder.Select(row => new[] { row })]
                                        : RowsOfEach(meta, read, groups)
                                )
                        )
                    );
            }
        );

    internal Validation<Problem, Estimate> Effect(string? term, string? category, double level) =>
        (Check.Text(term).Then(name => terms.Find(meta.Rows!.List, name)), Level.Of(level)).Then(
            (places, asked) =>
                Array.FindAll(places, place =>
                    category is null || Sameness.Means(category, terms.Predictors[place].Category ?? "yes")
                )
                    is [var only]
                    ? Of(only, asked)
                    : Problems.UnclearValues(
                        $"Which category of {term} is meant is not clear.",
                        $"Give one of {Words.SomeQuoted(places.Select(place => terms.Predictors[place].Category ?? "yes"), 12)} as well."
                    )
        );

    private protected override IEnumerable<Block> Body() =>
        [
            new Heading($"{Title}: {meta.Studies.Count} studies") { HoldsFacts = true },
            Keyed.Grid(
                new(GridColumn.Words("Term"), row => Context.Labeled(row.Name)),
                RowColumn.Value(Measure.Title()),
                RowColumn.Limits(Level.Usual.Value),
                RowColumn.P
            ),
            new Paragraph(
                $"τ² = {Digits.Of(TauSquared)} (REML), against {Digits.Of(meta.TauSquared)} with no terms. Hartung-Knapp intervals and tests, by t on {Df} df."
            ),
        ];

    private static int[][] RowsOfEach(MetaAnalysis meta, Selection rows, Levels groups)
    {
        var byName = rows.InOrder.Where(row => groups.Codes[row] >= 0).ToLookup(row => groups.Names[groups.Codes[row]]);
        return [.. meta.Studies.Select(study => byName[study.Name].ToArray())];
    }

    private static Validation<Problem, MetaRegression> Fitted(
        MetaAnalysis meta,
        Selection rows,
        TermValues values,
        int[][] studies
    )
    {
        var known = Array.ConvertAll(studies, own => Array.FindAll(own, values.Has));
        if (Array.FindIndex(known, own => own is []) is >= 0 and var blank)
            return Problems.UnclearValues(
                $"A term is blank for {Words.Quote(meta.Studies[blank].Name)}.",
                "Fill it in, or leave that study out with Where."
            );
        if (Array.FindIndex(known, own => !values.AreAlike(own)) is >= 0 and var mixed)
            return Problems.UnclearValues(
                $"A term differs among the rows of {Words.Quote(meta.Studies[mixed].Name)}, and must have one value for each study.",
                "Use its mean in each, as with By(study).With(name, Column(…).Mean())."
            );
        return values
            .For(Array.ConvertAll(known, own => own[0]))
            .Then<(ModelTerms Terms, double[][] Columns), MetaRegression>(read =>
            {
                if (studies.Length - read.Columns.Length < 2)
                    return Problems.NoInformation(
                        $"{studies.Length} studies are too few for {Words.Counted(read.Columns.Length, "coefficient")}.",
                        "Use fewer terms."
                    );
                var model = new BetweenStudies(meta.Pooling.Values, meta.Pooling.Variances, read.Columns);
                var constant = Array.FindIndex(read.Columns, column => column.Max() - column.Min() < 1e-30);
                if (constant >= 0 || model.At(0).Information.IsSingular)
                    return Problems.Collinear(
                        $"The term {read.Terms.Predictors[constant >= 0 ? constant : Math.Max(0, model.At(0).Information.Rank - 1)].Name} is the same in every study, or follows from the others.",
                        "Leave it out."
                    );
                var fitted = new MetaRegression(
                    meta,
                    read.Terms,
                    model,
                    meta.Context with
                    {
                        Provenance = meta.Context.Provenance.And(rows.Provenance.Concluded),
                    }
                );
                return fitted.fit.Information.IsSingular
                    ? Problems.Collinear("The terms all but follow from each other.", "Leave one out.")
                    : fitted;
            });
    }

    private Validation<Problem, Estimate> Of(int place, Level level)
    {
        var (predictor, scale) = (terms.Predictors[place], meta.Pooling.Scale);
        var (one, other) = Contrasts.Compared(predictor, Measure.IsRatio());
        var slope = Expr.Input(
            "β",
            $"weighted least-squares coefficient of {predictor.Name}, with weights w = 1 / (v + τ²)",
            fit.Beta[place + 1]
        );
        var df = Expr.Input("df", "studies less coefficients", Df);
        var spread = Expr.Input("Q", "Σ[w × residual²]", fit.Squares) / df;
        var factor = Expr.Call("max(1, {0})", Math.Max(1, spread.Value), spread).Called("q", "Hartung and Knapp's factor");
        var error = (
            factor * Expr.Input("V", "its entry in the inverse of Σ[w x xᵀ]", fit.Information.Inverse()[place + 1, place + 1])
        ).Sqrt();
        var range = Measure.IsRatio() ? Interval.Ratios : new(double.NegativeInfinity, double.PositiveInfinity);
        var wald = new Wald(slope, error.Called("SE", "its standard error"), scale, range, "Knapp and Hartung 2003")
        {
            Df = df,
            Assumes = "The studies are independent, and their true values are normal around what the terms predict.",
        };
        string[] others = [.. terms.Predictors.Select(each => each.Term).Distinct().Where(term => term != predictor.Term)];
        var context = Context with
        {
            Exposure = predictor.Label,
            Contrast = other is null ? one : $"{one} as {other}",
            Than = other is null ? one : $"{one} than {other}",
            Adjusted = others is [] ? null : Words.List(others),
        };
        return Estimate.Of(new(Measure, Method.HartungKnapp, level), scale.From(slope).Called(Measure), wald, context);
    }
}
