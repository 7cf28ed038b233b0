namespace Epi;

/// <summary>A fitted regression of any kind.</summary>
public abstract record Regression : Finding, IHasParts, IHasSentences, IHasUnshown
{
    private protected Regression(Fit fit)
    {
        (Fit, Context) = (fit, fit.Context);
        Coefficients = [.. fit.Terms.Predictors.Select((_, place) => new Coefficient(fit, place))];
    }

    /// <summary>The rows that were fitted, each counted by its <c>WeightedBy</c> count.</summary>
    public double Rows => Fit.Count;

    internal Fit Fit { get; }

    private protected Coefficient[] Coefficients { get; }

    /// <summary>What follows the rows in the heading.</summary>
    private protected virtual string Counted => $", {Digits.Short(Fit.Cases)} cases";

    /// <summary>How well it fits, where the likelihood is a true one.</summary>
    private protected virtual string Goodness =>
        $"Deviance {Digits.Of(Math.Max(0, Fit.Best.Deviance - Fit.Best.Penalty), 1)}, against {Digits.Of(Fit.NullDeviance, 1)} with no terms.";

    private string Title =>
        $"{Fit.Family.Name}{Context.Subject}{(Fit.Rows.Sets is { } sets ? $", within {sets}" : "")}: {Digits.Short(Rows)} rows{Counted}";

    // A spline's own coefficients mean nothing by themselves.
    private Coefficient[] Plain => Array.FindAll(Coefficients, coefficient => !coefficient.Predictor.IsSpline);

    object?[] IHasUnshown.Unshown => [Fit.Covariance.Matrix];

    Part[] IHasParts.Parts =>
        [
            .. Plain.Select(coefficient => Part.Of(coefficient.Usual)),
            .. SplineTests.Select(test => Part.Of(test.Result, test.Term)),
        ];

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            var told = Plain.Length > 0 ? Plain : Coefficients;
            return Fit.Family.Measure.IsRatio() || Plain.Length == 0
                ? Interpretation.OfStrongest(told.Select(coefficient => coefficient.Usual), "term")
                : told.MinBy(coefficient => coefficient.P)!
                    .Usual.To(best => Interpretation.OfOne(best, told.Length, "term", "is the most clearly apart from 0"));
        }
    }

    private IEnumerable<(string Term, Validation<Problem, TestResult> Result)> SplineTests =>
        Coefficients
            .Except(Plain)
            .Select(coefficient => coefficient.Predictor.Term)
            .Distinct()
            .Select(term => (term, ModelTests.Wald(Fit, [term])));

    // Why each spline has no one ratio or difference.
    private IEnumerable<Problem> SplineFaults => Coefficients.Except(Plain).SelectMany(each => each.Usual.Faults()).Distinct();

    internal EstimateTable UsualTable => Ratios(Level.Usual);

    internal override IEnumerable<EstimateRow> Keyed => Plain.Select(each => each.Row);

    internal static Validation<Problem, Estimate> One<T>(
        Validation<Problem, T> model,
        string term,
        string? category,
        double level
    )
        where T : Regression =>
        (model, Check.Text(term), Level.Of(level)).Then((m, _, l) => m.Find(term, category).Then(found => found.At(l)));

    internal static Validation<Problem, EstimateTable> All<T>(Validation<Problem, T> model, double level)
        where T : Regression => (model, Level.Of(level)).To((m, l) => m.Ratios(l));

    /// <summary>Every term's ratio or difference, but for those of splines.</summary>
    private EstimateTable Ratios(Level level)
    {
        var request = new Request(Fit.Family.Measure, Fit.Method, level);
        var rows = Plain.SelectMany(each => each.Predictor.Rows(request.Measure, each.At(level)));
        return Table(request, rows, $"{request.Measure.Title()}s", $"{Title}.", Context);
    }

    /// <summary>Each term's estimate from a model of that term alone, on the same rows. A product has none.</summary>
    internal EstimateTable Univariable(Level level)
    {
        var request = new Request(Fit.Family.Measure, Fit.Method, level);
        IEnumerable<EstimateRow> Rows(IGrouping<Factor, Predictor> term)
        {
            var alone = Fit.Alone(term.Key);
            return term.SelectMany(
                (predictor, j) => predictor.Rows(request.Measure, alone.Then(fit => Contrasts.Of(fit, j, level)))
            );
        }

        var terms = Plain
            .Select(each => each.Predictor)
            .Where(predictor => predictor.Only is not null)
            .GroupBy(predictor => predictor.Only!);
        // What is doubtful about all of the terms together need not be so of one.
        return Table(
            request,
            terms.SelectMany(Rows),
            $"Crude {request.Measure.Name()}s",
            $"{Title}, with one term at a time.",
            Fit.Rows.Context
        );
    }

    private EstimateTable Table(Request request, IEnumerable<EstimateRow> rows, string kind, string basis, Context context) =>
        new(
            kind + Context.Subject,
            request,
            rows,
            context.Warned(SplineFaults.Select(why => Epi.Warnings.Of(why, Code.SkippedColumn)))
        )
        {
            Kind = kind,
            Basis = Fit.Rows.Design is null ? basis : $"{basis} {Footer()}",
        };

    private protected sealed override IEnumerable<Block> Body()
    {
        var curves = SplineTests.Select(test => new EstimateRow(Fit.Family.Measure)
        {
            Name = $"{test.Term} (spline)",
            P = test.Result.IsSuccess ? test.Result.Unwrap().P : null,
        });
        yield return new Heading(Title) { HoldsFacts = true };
        yield return Keyed
            .Concat(curves)
            .Grid(
                RowColumn.Name("Term"),
                RowColumn.Value(Fit.Family.Measure.Title()),
                RowColumn.Limits(Level.Usual.Value),
                RowColumn.P
            );
        yield return new Paragraph(Footer());
        foreach (var why in SplineFaults)
            yield return new Remark($"{why.Note.Text} Its p is for the whole curve, which PlotCurve(term) draws.");
    }

    private string Footer()
    {
        if (Fit.Rows.Design is { } design)
            return $"Intervals and tests allow for {design.Name}, by t on {Digits.Short(design.Df)} df.";
        if (Fit.Covariance.IsRobust)
            return "Wald intervals and tests, with sandwich standard errors.";
        return Goodness
            + Fit.Method switch
            {
                Method.Profile => " Intervals and tests are by the penalized profile likelihood.",
                Method.T => $" Intervals and tests are by t on {Digits.Short(Fit.Covariance.Df ?? 0)} df.",
                _ => " Wald intervals and tests.",
            };
    }

    private Validation<Problem, Coefficient> Find(string term, string? category) =>
        Fit
            .Terms.Find(Fit.List, term)
            .Then<int[], Coefficient>(places =>
            {
                var rows = Array.ConvertAll(places, place => Coefficients[place]);
                var meant = Array.FindAll(rows, row => category is null || row.Predictor.Category == category.Trim());
                if (meant.Length == 0)
                    meant = Array.FindAll(rows, row => Sameness.Means(category!, row.Predictor.Category ?? "yes"));
                if (meant.Length == 1 || rows[0].Predictor.IsSpline)
                    return meant.FirstOrDefault(rows[0]);
                var noun = Fit.Family.Measure.IsRatio() ? "ratio" : "difference";
                return Problems.UnclearValues(
                    category is null
                        ? $"The term {term} has several {noun}s."
                        : $"The term {term} has no {noun} for {Words.Quote(category)}.",
                    $"Its {noun}s are for {Words.Some([.. rows.Select(row => Words.Quote(row.Predictor.Category ?? row.Predictor.Term))], 12)}."
                );
            });
}
