namespace Epi;

/// <summary>The way in from a line list to each model whose rows are independent, or are so but for a design.</summary>
internal static class RowModels
{
    public static Validation<Problem, LogisticModel> Logistic(
        Validation<Problem, ModelSource> source,
        Condition? outcome,
        IEnumerable<Variable>? terms
    ) =>
        YesOrNo(source, outcome, terms)
            .Then(data =>
            {
                // Firth's method, the usual remedy for separation, cannot honor a design.
                var family = data.Rows.Design is null
                    ? Family.Logistic
                    : Family.Logistic with
                    {
                        IfSeparated = Family.Poisson.IfSeparated,
                    };
                RegressionLikelihood Likelihood(ModelMatrix x) => new LogisticLikelihood(x, data.Outcome, data.Rows.Weights());
                return Logistic(data, new(family, data.Rows, Likelihood, fit => fit.Designed().To(ModelWarnings.OfYesOrNo)));
            });

    public static Validation<Problem, LogisticModel> Firth(
        Validation<Problem, ModelSource> source,
        Condition? outcome,
        IEnumerable<Variable>? terms
    ) =>
        YesOrNo(source, outcome, terms)
            .Then(data =>
            {
                static Validation<Problem, Fit> Finish(Fit fit)
                {
                    var information = ((FirthLikelihood)fit.Likelihood).PlainInformation(fit.Beta);
                    return ModelWarnings.OfYesOrNo(fit with { Covariance = Covariance.OfModel(information, fit.Family) });
                }

                return Logistic(
                    data,
                    new(Family.Firth, data.Rows, x => new FirthLikelihood(x, data.Outcome, data.Rows.Counts), Finish)
                );
            });

    public static Validation<Problem, ModifiedPoissonModel> ModifiedPoisson(
        Validation<Problem, ModelSource> source,
        Condition? outcome,
        IEnumerable<Variable>? terms
    ) =>
        YesOrNo(source, outcome, terms)
            .Then(data =>
            {
                RegressionLikelihood Likelihood(ModelMatrix x) =>
                    new PoissonLikelihood(x, data.Outcome, data.Rows.Weights(), null);
                return new Recipe(Family.ModifiedPoisson, data.Rows, Likelihood, fit =>
                    fit.Robust().To(ModelWarnings.OfYesOrNo)
                ).Fit(data.Terms);
            })
            .To(fit => new ModifiedPoissonModel(fit));

    public static Validation<Problem, PoissonModel> Poisson(
        Validation<Problem, ModelSource> source,
        Condition? cases,
        string? time,
        Given<TimeAmount> unit,
        IEnumerable<Variable>? terms
    )
    {
        var outcome = Condition.OrUnnamed(cases);
        var read = Read(source, outcome, terms, rows => rows.Cases(outcome, warnOnly: true), new TimeColumn(time, unit));
        return (read, TimeAmount.CheckPositive(unit))
            .Then(
                (data, each) =>
                {
                    if (data.Outcome.Max() == 0)
                        return NoVariation("Nobody");
                    var logTimes = Array.ConvertAll(data.Times!, own => Math.Log(own) + Math.Log(each.Value));
                    RegressionLikelihood Likelihood(ModelMatrix x) =>
                        new PoissonLikelihood(x, data.Outcome, data.Rows.Weights(), logTimes);
                    return new Recipe(Family.Poisson, data.Rows, Likelihood, fit =>
                        fit.Designed().To(ModelWarnings.OfCounts)
                    ).Fit(data.Terms);
                }
            )
            .To(fit => new PoissonModel(fit));
    }

    public static Validation<Problem, LinearModel> Linear(
        Validation<Problem, ModelSource> source,
        Variable? outcome,
        IEnumerable<Variable>? terms
    )
    {
        var measured = Variable.OrUnnamed(outcome);
        return Read(source, measured, terms, rows => rows.Numbers(measured).Then(numbers => TermValues.Usual(measured, numbers)))
            .Then(data =>
                data.Outcome.Max() - data.Outcome.Min() < 1e-60
                    ? Problems.NoInformation(
                        $"{Words.Capital(measured.Label)} is the same in every row, so there is nothing for a model to explain.",
                        "Check the outcome."
                    )
                    : new Recipe(
                        Family.Linear,
                        data.Rows,
                        x => new LinearLikelihood(x, data.Outcome, data.Rows.Weights()),
                        WithScatter
                    ).Fit(data.Terms)
            )
            .To(fit => new LinearModel(fit));
    }

    /// <summary>The rows of a model of a yes/no outcome, which must have both answers.</summary>
    public static Validation<Problem, Data> YesOrNo(
        Validation<Problem, ModelSource> source,
        Condition? given,
        IEnumerable<Variable>? terms,
        string what = "a case"
    )
    {
        var outcome = Condition.OrUnnamed(given);
        return Read(source, outcome, terms, rows => outcome.Answer(rows).To(Answers.AsNumbers))
            .Then<Data, Data>(data =>
                data.Outcome.AsSpan().ContainsAnyExcept(data.Outcome[0])
                    ? data
                    : NoVariation(data.Outcome[0] == 0 ? "Nobody" : "Everyone", what)
            );
    }

    private static Problem NoVariation(string who, string what = "a case") =>
        Problems.NoInformation($"{who} is {what}, so there is nothing for a model to explain.", "Check the outcome.");

    private static Validation<Problem, LogisticModel> Logistic(Data data, Recipe recipe)
    {
        var fit = recipe.Fit(data.Terms);
        if (data.Terms.SmallSets(data.Rows.Used, data.Rows.Counts.Sum()) is not { } sets)
            return fit.To(found => new LogisticModel(found));
        var doubt = Warnings.SmallSets(sets.Label, Literal.Of(sets.Label).Code);
        return fit.IsSuccess
            ? new LogisticModel(fit.Unwrap().Warned(doubt))
            : Checked.Fail<LogisticModel>(fit.Faults().Select(problem => problem.Advising(doubt.Remedy.Then(problem.Advice))));
    }

    private static Validation<Problem, Fit> WithScatter(Fit found)
    {
        // The search's last step comes after its last look at the residuals.
        var fit = found with { Best = found.Likelihood.At(found.Beta) };
        var (df, squares) = (fit.Count - fit.Beta.Length, fit.Best.Deviance);
        var rounding = (1e-24 * fit.NullDeviance) + (fit.Count * Math.Pow(4e-16 * fit.Likelihood.Unit, 2));
        if (df < 1 || squares <= rounding)
            return Problems.NoInformation(
                "The terms give the outcome exactly, so nothing shows how much the fit could vary.",
                "Use fewer terms, or more rows."
            );
        if (fit.Rows.Design is not null)
            return fit.Robust(dispersion: squares / fit.Count);
        var inverse = fit.Covariance.Matrix;
        var covariance = new Covariance(
            Matrices.Symmetric(fit.Beta.Length, (j, k) => inverse[j, k] * squares / df),
            "the inverse of Σ[x xᵀ], times the sum of the squared residuals over df",
            "The rows are independent, and scatter equally and about normally around their means."
        );
        return fit with { Covariance = covariance with { Df = df } };
    }

    private static Validation<Problem, Data> Read(
        Validation<Problem, ModelSource> source,
        Variable outcome,
        IEnumerable<Variable>? terms,
        Func<Selection, Traced<double[]>> response,
        TimeColumn? time = null
    )
    {
        Validation<Problem, Data> Gather(ModelSource from, Selection rows, Variable[] variables)
        {
            var responses = time?.Read(rows, outcome, response(rows)) ?? response(rows).To(y => new RateRows(y, []));
            return rows.Read(responses, TermValues.Of(rows, variables), (read, own, values) =>
            {
                var y = own.Cases;
                if (time is not null)
                    return WithTimes(from, read, outcome, time, y, own.Times, values);
                var complete = from.Complete(read, row => values.Has(row) && !double.IsNaN(y[row]), outcome);
                return complete.To(used => new Data(used, values, Vectors.Pick(y, used.Used)));
            });
        }

        Variable[] own = time is null ? [outcome] : [outcome, time.Column];
        return (source, TermValues.Given(terms)).Then(
            (from, variables) => Selection.For(from.List, [.. own, .. variables]).Then(rows => Gather(from, rows, variables))
        );
    }

    private static Validation<Problem, Data> WithTimes(
        ModelSource from,
        Selection rows,
        Variable outcome,
        TimeColumn time,
        double[] y,
        double[] times,
        TermValues values
    )
    {
        bool IsComplete(int row) => values.Has(row) && !double.IsNaN(y[row]) && !double.IsNaN(times[row]);
        if (RowList.Of(rows, row => times[row] == 0 && y[row] > 0 && IsComplete(row)) is { } where)
            return Problems.OutOfRange(
                $"There is a case but no person-time in {where}.",
                $"Give it the time that it was at risk, however short; or drop it with Where({time.Column.Code} > 0)."
            );
        return from.Complete(rows, IsComplete, outcome, isUsed: row => times[row] > 0)
            .To(used => new Data(used, values, Vectors.Pick(y, used.Used), Vectors.Pick(times, used.Used)));
    }

    /// <summary>A model's rows and terms, with each used row's outcome and person-time.</summary>
    internal sealed record Data(ModelRows Rows, TermValues Terms, double[] Outcome, double[]? Times = null);
}
