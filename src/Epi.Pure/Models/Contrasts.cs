namespace Epi;

/// <summary>The ratio or difference that a model gives between two kinds of people.</summary>
internal static class Contrasts
{
    private const string Held = ", with what it is multiplied by at 0 or at its reference";

    /// <summary>That of one predictor: for a yes against a no, a category against its reference, or one unit more.</summary>
    public static Validation<Problem, Estimate> Of(Fit fit, int place, Level level)
    {
        var predictor = fit.Terms.Predictors[place];
        if (predictor.IsSpline)
        {
            var spline = predictor.Parts.Select(part => part.Factor).OfType<SplineFactor>().First();
            return Problems.Unsupported(
                $"{Words.Capital(spline.Label)} is a curve, so no one {fit.Family.Measure.Name()} describes it.",
                $"Compare two of its values, as in Compare({Literal.Of(spline.Label).Code}, {Literals.Number(spline.Knots[^1])}, {Literals.Number(spline.Knots[0])})."
            );
        }

        var term = predictor.Term;
        var (one, other) = Compared(predictor, fit.Family.Measure.IsRatio());
        var held = predictor.Only is { } factor && fit.Terms.IsMultiplied(factor) ? Held : "";
        var context = About(fit, predictor.Label, one, other, held, each => each.Term == term);
        return Estimate(fit, Coefficient(fit, place, "β"), "β", fit.SlopesOf(place), level, context, "its entry in");
    }

    /// <summary>In words, the two that a coefficient compares. A number has only the first.</summary>
    public static (string One, string? Other) Compared(Predictor predictor, bool isRatio) =>
        predictor.Only switch
        {
            null => (
                $"for each unit of the product \"{predictor.Name}\"",
                $"its parts' own {(isRatio ? "ratios" : "differences")} predict"
            ),
            NumberFactor => ($"for each unit more of \"{predictor.Term}\"", null),
            CategoryFactor categories => (
                $"where \"{predictor.Term}\" is \"{predictor.Category}\"",
                $"where it is \"{categories.Names[0]}\""
            ),
            _ => ($"among those with \"{predictor.Term}\"", "among those without"),
        };

    /// <summary>That of one value of a number against another, through every term that is worked out from it.</summary>
    public static Validation<Problem, Estimate> Compare(Fit fit, string term, double value, double reference, Level level) =>
        Settings(fit, term, [value, reference])
            .Then(settings =>
            {
                double[] Row(int i) => fit.Terms.For(factor => settings.TryGetValue(factor, out var numbers) ? numbers[i] : 0);
                var gaps = Vectors.Plus(Row(0), -1, Row(1));
                if (!gaps.All(gap => Math.Abs(gap) < 1e100))
                    return NoPrediction(term);
                int[] moved = [.. Enumerable.Range(0, gaps.Length).Where(j => gaps[j] != 0)];
                var slopes = fit.Likelihood.X.Slopes(gaps);
                if (!(fit.Covariance.Of(slopes) > 0))
                    return Problems.NoInformation(
                        $"The model does not tell {term} = {Digits.Short(value)} from {Digits.Short(reference)}.",
                        "Give two values that differ."
                    );

                var sum = Expr.Sum(moved, j =>
                    Expr.Input("β", "a coefficient", fit.Value(fit.SlopesOf(j)))
                    * Expr.Input("Δx", "the change in its column", gaps[j])
                );
                var context = About(
                    fit,
                    $"{term} ({Digits.Short(value)} against {Digits.Short(reference)})",
                    $"where \"{term}\" is {Digits.Short(value)}",
                    $"where it is {Digits.Short(reference)}",
                    settings.Keys.Any(factor => fit.Terms.IsMultiplied(factor)) ? Held : "",
                    predictor => predictor.Parts.Any(part => settings.ContainsKey(part.Factor))
                );
                var outside = settings.Any(setting =>
                    setting.Key is NumberFactor number && !setting.Value.All(number.Seen.Holds)
                );

                return Estimate(
                    fit,
                    sum.Called("Δ", "change in the linear predictor"),
                    "Δ",
                    slopes,
                    level,
                    context.Warned([
                        outside ? Warnings.Extrapolated(term) : null,
                        .. ModelWarnings.HeldFixed(fit, settings.Keys),
                    ]),
                    null
                );
            });

    /// <summary>What a model's result is adjusted for, apart from some of its predictors.</summary>
    public static string? Adjusted(Fit fit, Func<Predictor, bool> isOwn)
    {
        var others = fit
            .Terms.Predictors.Where(predictor => !isOwn(predictor))
            .Select(predictor => predictor.Term)
            .Distinct()
            .ToArray();
        string?[] parts = [others.Length == 0 ? null : Words.Some(others, 6), fit.Rows.Sets, fit.Rows.Design?.Confounders];
        return parts.All(part => part is null) ? null : string.Join(", and ", parts.OfType<string>());
    }

    // For each factor that depends on the number, its own numbers at the two values.
    private static Validation<Problem, Dictionary<Factor, double[]>> Settings(Fit fit, string term, double[] values)
    {
        var (list, terms) = (fit.List, fit.Terms);
        var named = Array.FindAll(terms.Factors, factor =>
            factor is NumberFactor && factor.Variable is not NamedColumn && Notation.Same(factor.Label, term)
        );
        var column = list.Find(term).Match(position => position, _ => -1);
        var affected = terms.Using(list, named.Length > 0 ? ModelTerms.ColumnsOf(list, named[0]) : [column]);
        if (affected.Length == 0)
            return terms.Unknown(term);
        if (affected.All(factor => factor is NumberFactor && Notation.Same(factor.Label, term)))
            return affected.ToDictionary(factor => factor, _ => values);
        var tangled = affected
            .Except(named)
            .FirstOrDefault(factor =>
                named.Length > 0 || factor.Variable.UsesAllRows || ModelTerms.ColumnsOf(list, factor).Length > 1
            );
        if (tangled is not null)
        {
            return Problems.Unsupported(
                $"The term {tangled.Label} depends on {term}, but cannot be worked out from that alone.",
                "Write a product with Times, and cuts with Bands. Or compare by the name of the column that the terms share."
            );
        }

        var records = values.Select(value => new Dictionary<string, object?> { [list.Columns[column]] = value });
        return MemorySource
            .Of(records, Conventions.Of(null))
            .Then(two => Selection.For(two, affected.Select(factor => factor.Variable)))
            .Then(rows => affected.Select(factor => factor.Read(rows).Result).Every())
            .Then<double[][], Dictionary<Factor, double[]>>(numbers =>
                numbers.Any(own => own.Contains(double.NaN)) ? NoPrediction(term) : affected.Zip(numbers).ToDictionary()
            );
    }

    private static Problem NoPrediction(string term) =>
        Problems.OutOfRange(
            $"The model has no prediction for one of these values of {term}.",
            "Give values like those that it was fitted to."
        );

    private static Context About(Fit fit, string exposure, string one, string? other, string held, Func<Predictor, bool> isOwn) =>
        fit.Context with
        {
            Exposure = exposure,
            Contrast = (other is null ? one : $"{one} as {other}") + held,
            Than = (other is null ? one : $"{one} than {other}") + held,
            Adjusted = Adjusted(fit, isOwn),
        };

    private static Expr Coefficient(Fit fit, int place, string symbol)
    {
        var equation = $"Σ{(fit.Rows.Design is null ? "" : "w")}[{fit.Family.Summand}]";
        var weights = fit.Rows.Design is null ? "" : " Each row counts by its weight w.";
        return new Expr.Solved(fit.Value(fit.SlopesOf(place)), _ =>
            new(
                $"All coefficients are found together, by Newton's method: at the best fit, {fit.Family.Balance}.{weights}",
                $"{equation} = 0",
                $"{equation} = {ExprText.Number(Math.Round(fit.Likelihood.X.OwnScore(fit.Best.Score, place), 3))}"
            )
        ).Called(symbol, $"coefficient of {fit.Terms.Predictors[place].Name}");
    }

    private static Validation<Problem, Estimate> Estimate(
        Fit fit,
        Expr center,
        string symbol,
        double[] slopes,
        Level level,
        Context context,
        string? given
    )
    {
        var measure = fit.Family.Measure;
        var (scale, range) = measure.IsRatio() ? (Scale.Log, Interval.Ratios) : (Scale.Linear, Interval.Anything);
        Inference inference =
            fit.Method == Method.Profile
                ? new Profile(fit, slopes)
                : fit.Covariance.WaldOf(center, slopes, scale, range, fit.Family.Source, symbol, given);
        var competing =
            fit.Family == Family.Cox && context.Competes
                ? " The hazard is cause-specific: a competing event ends follow-up, and the ratio says nothing of how many have the outcome in the end."
                : "";
        return Epi
            .Estimate.Of(new(measure, fit.Method, level), scale.From(center).Called(measure), inference, context)
            .To(estimate =>
                estimate with
                {
                    AlsoAssumes = fit.Family.Assumes + competing,
                    Caveat = fit.Rows.Design?.Confounders is null ? null : Caveats.Weighted,
                }
            );
    }
}
