namespace Epi;

/// <summary>The way in from a follow-up to Cox regression, and the test of its proportional hazards.</summary>
internal static class CoxRows
{
    /// <param name="study">The follow-up. Its records' groups are the strata, if <paramref name="by"/> is given.</param>
    /// <param name="terms">The terms, which are read from the list that the follow-up came from.</param>
    /// <param name="by">What the strata are made by.</param>
    /// <param name="design">The design of a sample.</param>
    public static Validation<Problem, CoxModel> Fit(
        FollowUpStudy study,
        IEnumerable<Variable>? terms,
        string? by = null,
        SampleDesign? design = null
    )
    {
        var records = study.Records.Unjoined ?? study.Records;
        if (records.List is not { } list)
            return Problems.Unsupported(
                "These records were typed in, and have no columns for terms.",
                "Make the follow-up from a line list, as in Read(…).FollowUp(…).Cox(terms)."
            );
        var selection = TermValues
            .Given(terms)
            .Then(variables => Selection.For(list, variables).To(all => (Variables: variables, All: all)));
        return selection.Then(read =>
        {
            var recordOf = RecordOfEachRow(records, read.All.RowCount);
            var rows = read.All.Within(row => recordOf[row] >= 0);

            Validation<Problem, CoxModel> FitTo(ModelRows complete, TermValues values)
            {
                var kept = complete.Used.Length == records.Count ? records : records.Only(Vectors.Pick(recordOf, complete.Used));
                var context = study.Context.With(complete.Context);
                if (study.Recurs && design is null)
                    context = context.Warned(Warnings.RecurrentInModel);
                return Fit(kept, complete with { Context = context }, values, by);
            }

            return rows.Read(TermValues.Of(rows, read.Variables), (known, values) =>
                new ModelSource(list, design).Complete(known, values.Has, null).Then(complete => FitTo(complete, values))
            );
        });
    }

    /// <summary>Grambsch and Therneau's score test of adding each term times 1 − Kaplan-Meier survival just before.</summary>
    public static Validation<Problem, TestResult> ProportionalHazards(CoxModel model)
    {
        var fit = model.Fit;
        if (fit.Rows.Design is not null)
            return Problems.Unsupported(
                "This test takes the rows to be independent and of equal weight, so it cannot honor the design.",
                "For a rough check, fit the model to the plain list, and test that."
            );
        var (likelihood, size) = ((CoxLikelihood)fit.Likelihood, fit.Beta.Length);
        var failed = FailedBefore(model.Spells, likelihood.Sets);
        var g = Vectors.Plus(failed, -failed.Average(), Vectors.Ones(failed.Length));
        var (once, twice) = (likelihood.At(fit.Beta, g), likelihood.At(fit.Beta, Vectors.Product(g, g)));

        // What is left of the new terms' information once the old ones are allowed for.
        double[][] across = [.. Enumerable.Range(0, size).Select(j => Matrices.Times(once.Information, Vectors.Unit(size, j)))];
        var explained = Matrices.Between(fit.Covariance.Matrix, across);
        double? ChiSquare(int[] places) =>
            places.Length > 0 && places.All(j => twice.Information[j, j] - explained[j, j] > 1e-10 * fit.Best.Information[j, j])
                ? Matrices.Distance(
                    Matrices.Symmetric(places.Length, (j, k) =>
                        twice.Information[places[j], places[k]] - explained[places[j], places[k]]
                    ),
                    Vectors.Pick(once.Score, places)
                )
                : null;
        if (ChiSquare([.. Enumerable.Range(0, size)]) is not { } global)
            return Problems.NoInformation(
                "There is no term, or there are too few times of events, to see a ratio change with time.",
                "Give the model a term, or use fewer of them."
            );

        var each = Enumerable
            .Range(0, size)
            .GroupBy(j => fit.Terms.Predictors[j].Term)
            .Select(term => new NamedValue(term.Key, Gamma.ChiSquareAbove(ChiSquare([.. term]) ?? 0, term.Count())));
        var statistic = Expr.Call("Uᵀ V⁻¹ U, for the scores U of {0} columns times g(t) = 1 − survival before t", global, size);
        return TestResult.OfChiSquare("Proportional-hazards", statistic, size, "Grambsch and Therneau 1994") with
        {
            Context = fit.Context,
            Hypothesis = "hazard ratios that stay the same throughout follow-up",
            Rows = new("Term", "p", [.. each], Cell.P),
        };
    }

    private static Validation<Problem, CoxModel> Fit(Records records, ModelRows complete, TermValues values, string? by)
    {
        if (!records.Endings.Contains(Ending.Event))
            return Problems.NoInformation(
                "Nobody had the event, so there is nothing for a model to explain.",
                "Check the outcome."
            );
        var (entries, exits, order) = Moments(records);
        int[] starts = [0, order.Length];
        if (by is not null)
        {
            (var byStratum, starts) = MatchedSets.Gathered(Vectors.Pick(records.Groups!, order), records.Groups!.Max() + 1);
            order = Vectors.Pick(order, byStratum);
        }

        var rows = new ModelRows(complete.Selection, Vectors.Pick(records.Rows!, order), complete.Context, complete.Design)
        {
            Starts = starts,
            Sets = by is null ? null : $"the strata of {by}",
        };
        var events = Array.ConvertAll(Vectors.Pick(records.Endings, order), ending => ending == Ending.Event ? 1.0 : 0);
        var spells = new CoxSpells(Vectors.Pick(entries, order), Vectors.Pick(exits, order), events, rows.Counts);
        var sets = new RiskSets(spells.Entries, spells.Exits, events, starts);
        return new Recipe(
            Family.Cox,
            rows,
            x => new CoxLikelihood(x, sets, rows.Counts, rows.Weights()),
            fit => fit.Designed().To(ModelWarnings.OfEvents)
        )
            .Fit(values)
            .To(fit => new CoxModel(fit, spells));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] RecordOfEachRow(Records records, int rowCount)
    {
        var recordOf = new int[rowCount];
        Array.Fill(recordOf, -1);
        for (var i = 0; i < records.Count; i++)
            recordOf[records.Rows![i]] = i;
        return recordOf;
    }

    // Times become numbered moments, so that those that differ only by rounding are ties, as in Kaplan-Meier.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int[] Entries, int[] Exits, int[] Order) Moments(Records records)
    {
        var (ties, entries, exits, order) = (
            new Ties(records),
            new int[records.Count],
            new int[records.Count],
            new int[records.Count]
        );
        Array.Fill(entries, -1);
        for (int start = 0, moment = 0, ended = 0; start < ties.Count; moment++)
        {
            var items = ties.Moment(start, out _);
            start += items.Length;
            foreach (var item in items)
            {
                if (item < 0)
                    entries[~item] = moment;
                else
                    exits[order[ended++] = item] = moment;
            }
        }

        return (entries, exits, order);
    }

    // The curve is that of all strata together, as in R's cox.zph.
    private static double[] FailedBefore(CoxSpells spells, RiskSets sets)
    {
        var count = spells.Exits.Max() + 1;
        var (joining, events, failed) = (new double[count + 1], new double[count], new double[count]);
        for (var i = 0; i < spells.Exits.Length; i++)
        {
            joining[spells.Entries[i] + 1] += spells.Counts[i];
            joining[spells.Exits[i] + 1] -= spells.Counts[i];
            events[spells.Exits[i]] += spells.Events[i] * spells.Counts[i];
        }

        var (atRisk, survival) = (0.0, 1.0);
        for (var moment = 0; moment < count; moment++)
        {
            atRisk += joining[moment];
            failed[moment] = 1 - survival;
            survival *= 1 - Precise.ZeroOr(events[moment], atRisk);
        }

        return Vectors.Pick(failed, sets.Moments);
    }
}

/// <summary>A Cox model's spells, with their times as numbered moments. An entry of −1 is at the start.</summary>
internal sealed record CoxSpells(int[] Entries, int[] Exits, double[] Events, double[] Counts);
