namespace Epi;

/// <summary>A model's mean prediction over its own rows, and how that changes with each coefficient.</summary>
internal sealed record Average(Expr Value, double[] Slopes);

/// <summary>A model's mean predictions with everyone exposed, with nobody, and as they were (Robins 1986).</summary>
internal sealed record Averages(Fit Fit, Average Exposed, Average Unexposed, Average Actual, Context Context)
{
    private const string Source = "Robins 1986; Greenland 2004";

    public static Validation<Problem, Averages> Of<T>(Validation<Problem, T> model, Variable? exposure)
        where T : Regression => model.Then(m => Exposure(m.Fit, Variable.OrUnnamed(exposure)).Then(factor => Of(m.Fit, factor)));

    /// <summary>The delta method: a function of the averages, given its slopes on the scale where it is taken to be normal.</summary>
    public Validation<Problem, Estimate> Estimate(
        Measure measure,
        Expr value,
        double[] slopes,
        Scale scale,
        Interval range,
        Level level,
        Context context
    )
    {
        var point = value.Called(measure);
        var of = scale == Scale.Linear ? $"the {measure.Name()}" : $"the {measure.Name()} on the {scale.Name} scale";
        var wald = Fit.Covariance.WaldOf(
            scale.To(point),
            slopes,
            scale,
            range,
            Source,
            of,
            "gᵀ V g, where g holds its slopes in the coefficients, and V is"
        );
        if (!wald.Works || !double.IsFinite(wald.Center.Value))
            return Problems.NoInformation(
                $"The predictions are too near their bounds for the {measure.Name()} to have a standard error.",
                "Use fewer terms."
            );
        return Epi
            .Estimate.Of(new(measure, wald.Df is null ? Method.Wald : Method.T, level), point, wald, context)
            .To(estimate =>
                estimate with
                {
                    AlsoAssumes = "The other columns stay as they are in these rows.",
                    InDetail = $" {Caveats.Standardized}",
                    Caveat = Caveats.Standardized,
                }
            );
    }

    public Validation<Problem, Estimate> Difference(Measure measure, Interval range, Level level) =>
        Estimate(
            measure,
            Exposed.Value - Unexposed.Value,
            Vectors.Plus(Exposed.Slopes, -1, Unexposed.Slopes),
            Scale.Linear,
            range,
            level,
            Context
        );

    /// <summary>The context of the average with everyone exposed, or with nobody.</summary>
    public Context If(bool exposed) =>
        Context with
        {
            Exposure = null,
            If = $"{(exposed ? "everyone" : "nobody")} had {Context.Exposure}",
        };

    /// <summary>The row of the average with everyone exposed, or with nobody.</summary>
    public static EstimateRow Row(Measure measure, bool exposed, Validation<Problem, Estimate> average)
    {
        var who = exposed ? "everyone exposed" : "nobody exposed";
        return EstimateRow.Of(measure, average).Called($"{measure.Title()}, {who}", new KeyValue("group", who));
    }

    public IEnumerable<Block> Blocks(IEnumerable<EstimateRow> rows) =>
        [
            new Heading($"Standardized by a model{Context.Subject}"),
            rows.Where(row => row.Estimate is not null).Grid(RowColumn.Measures.AndEstimates(Level.Usual.Value)),
            .. rows.Select(row => row.Problem?.Note).OfType<Note>(),
            new Remark($"Predictions are averaged over the model's {Fit.Count} rows. {Caveats.Standardized}"),
        ];

    private static Validation<Problem, Factor> Exposure(Fit fit, Variable exposure) =>
        Check
            .Text(exposure.Label, nameof(exposure))
            .Then<string, Factor>(name =>
            {
                var columns = fit.List.ColumnsOf(exposure).Match(found => found, _ => []);
                var found = fit
                    .Terms.Factors.Where(factor => Notation.Same(factor.Variable.Label, name))
                    .MaxBy(factor => factor.Variable.Label == name);
                if (found is null && exposure is NamedColumn)
                    found = fit
                        .Terms.Using(fit.List, columns)
                        .FirstOrDefault(factor => ModelTerms.ColumnsOf(fit.List, factor).Length == 1);
                if (found is null)
                    return fit.Terms.Unknown(name);
                return found is YesNoFactor or CategoryFactor { Width: 1 }
                    ? found
                    : Problems.Unsupported(
                        $"{Words.Capital(found.Label)} is not a yes or a no, so it does not say who is exposed.",
                        $"Fit the model with a condition in its place, such as {found.Variable.Code}.AtLeast(x) or .Is(…), and standardize that."
                    );
            });

    private static Validation<Problem, Averages> Of(Fit fit, Factor exposure)
    {
        var tangled = fit
            .Terms.Using(fit.List, ModelTerms.ColumnsOf(fit.List, exposure))
            .Where(factor => factor != exposure)
            .ToArray();
        return fit
            .Terms.Factors.Select(factor => factor.Read(fit.Rows.Selection).Result)
            .Every()
            .Then(all =>
            {
                var seen = fit
                    .Terms.Factors.Zip(all, (factor, numbers) => (factor, Vectors.Pick(numbers, fit.Rows.Used)))
                    .ToDictionary();
                Validation<Problem, Average> Had(double answer, string mark, string who) =>
                    Reworked(fit, exposure, tangled, fit.Rows.Used[Array.IndexOf(seen[exposure], answer)])
                        .To(changed =>
                        {
                            changed[exposure] = Vectors.Times(answer, Vectors.Ones(fit.Rows.Used.Length));
                            return AverageOf(
                                fit,
                                factor => changed.GetValueOrDefault(factor, seen[factor]),
                                mark,
                                $"with {who} exposed"
                            );
                        });
                var context = fit.Context.Warned(ModelWarnings.HeldFixed(fit, [exposure, .. tangled])) with
                {
                    Exposure = exposure is CategoryFactor two ? $"{two.Label} = {two.Names[1]}" : exposure.Label,
                    Adjusted = Contrasts.Adjusted(fit, predictor =>
                        predictor.Parts.Any(part => part.Factor == exposure || tangled.Contains(part.Factor))
                    ),
                };
                return (Had(1, "₁", "everyone"), Had(0, "₀", "nobody")).To(
                    (exposed, unexposed) =>
                        new Averages(
                            fit,
                            exposed,
                            unexposed,
                            AverageOf(fit, factor => seen[factor], "", "as the rows are"),
                            context
                        )
                );
            });
    }

    // Other terms that are worked out from the exposure's column are worked out again, with one row's value of it in every row.
    private static Validation<Problem, Dictionary<Factor, double[]>> Reworked(
        Fit fit,
        Factor exposure,
        Factor[] tangled,
        int example
    )
    {
        if (tangled.Length == 0)
            return new Dictionary<Factor, double[]>();
        var refused = Problems.Unsupported(
            $"The term {tangled[0].Label} shares a column with {exposure.Label}, and Epi cannot tell what it would be with everyone exposed.",
            "Write any product of the exposure with Times, and leave out other terms of its column."
        );
        if (exposure.Variable.Underlying is not NamedColumn named)
            return refused;
        var column = fit.Rows.Selection.Column(named.Name);
        var changed = Derived
            .With(fit.List, named.Name, Constant.Of(column.Values.Plain(column.Codes[example])))
            .Then(list => Selection.For(list, tangled.Select(factor => factor.Variable)))
            .Then(rows =>
                tangled.Select(factor => factor.Read(rows).Result.To(numbers => Vectors.Pick(numbers, fit.Rows.Used))).Every()
            );
        return changed.IsSuccess && changed.Unwrap().All(numbers => numbers.All(double.IsFinite))
            ? tangled.Zip(changed.Unwrap()).ToDictionary()
            : refused;
    }

    private static Average AverageOf(Fit fit, Func<Factor, double[]> numbers, string mark, string when)
    {
        var (columns, weights) = (fit.Columns(numbers), fit.Likelihood.Weights);
        var shares = Vectors.Times(1 / weights.Sum(), weights);
        var eta = fit.Predict(columns, weights.Length);
        var predicted = Array.ConvertAll(eta, own => fit.Family.Mean(own));
        var isRisk = fit.Likelihood is LogisticLikelihood;
        var pulls = isRisk ? Vectors.Product(shares, [.. eta.Select((own, i) => predicted[i] * fit.Family.Mean(-own))]) : shares;
        var mean = new Expr.Series(Vectors.Dot(shares, predicted), isProduct: false, weights.Length, i =>
            Expr.Input("s", "a row's share of the weight", shares[i])
            * Expr.Input("ŷ" + mark, $"its prediction {when}", predicted[i])
        );
        return new(
            mean.Called((isRisk ? "R" : "m") + mark, $"mean prediction {when}"),
            fit.Likelihood.X.Slopes(Array.ConvertAll(columns, column => Vectors.Dot(column, pulls)), ones: pulls.Sum())
        );
    }
}
