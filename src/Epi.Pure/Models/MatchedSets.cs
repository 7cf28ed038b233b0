namespace Epi;

/// <summary>The way in from a line list's matched sets to conditional logistic regression.</summary>
internal static class MatchedSets
{
    public static Validation<Problem, ConditionalLogisticModel> Fit(
        Validation<Problem, GroupedLineList> grouped,
        Condition? given,
        IEnumerable<Variable>? terms
    )
    {
        var outcome = Condition.OrUnnamed(given);
        return (grouped, TermValues.Given(terms)).Then(
            (sets, variables) =>
                Selection
                    .For(sets.List, [outcome, .. sets.Variables, .. variables])
                    .Then(rows => Read(rows, sets, outcome, variables))
        );
    }

    /// <summary>The places of some keys in order of key, with those of one key as they were; and where each key starts.</summary>
    public static (int[] Order, int[] Starts) Gathered(int[] keys, int count)
    {
        var next = new int[count + 1];
        foreach (var key in keys)
            next[key + 1]++;
        for (var key = 0; key < count; key++)
            next[key + 1] += next[key];
        var (order, starts) = (new int[keys.Length], next.Distinct().ToArray());
        for (var i = 0; i < keys.Length; i++)
            order[next[keys[i]]++] = i;
        return (order, starts);
    }

    private static Validation<Problem, ConditionalLogisticModel> Read(
        Selection rows,
        GroupedLineList sets,
        Condition outcome,
        Variable[] terms
    )
    {
        var answers = outcome.Answer(rows);
        var keys = RowKeys.Together(sets.Variables.Select(by => RowKeys.Of(by, rows)));
        return rows.Read(answers, keys, TermValues.Of(rows, terms), (read, ill, setOf, values) =>
        {
            bool IsComplete(int row) => values.Has(row) && ill[row] != Truth.Missing && setOf.Codes[row] >= 0;
            var complete = new ModelSource(sets.List).Complete(read, IsComplete, outcome);
            return complete.Then(used => Fit(used, values, ill, setOf, sets.By));
        });
    }

    private static Validation<Problem, ConditionalLogisticModel> Fit(
        ModelRows complete,
        TermValues values,
        Truth[] ill,
        RowKeys sets,
        string by
    )
    {
        var (hasCase, hasControl) = (new bool[sets.Count], new bool[sets.Count]);
        foreach (var row in complete.Used)
        {
            hasCase[sets.Codes[row]] |= ill[row] == Truth.Yes;
            hasControl[sets.Codes[row]] |= ill[row] == Truth.No;
        }
        var telling = Array.FindAll(complete.Used, row => hasCase[sets.Codes[row]] && hasControl[sets.Codes[row]]);
        if (telling.Length == 0)
            return Problems.NoInformation(
                $"No set of {by} has both a case and a control, so there is nothing to compare.",
                "Check the outcome, and that By names the column of matched sets."
            );

        var (order, starts) = Gathered(Vectors.Pick(sets.Codes, telling), sets.Count);
        var all = hasCase.Where((has, set) => has || hasControl[set]).Count();
        var idle = Warnings.IdleSets(all - (starts.Length - 1), all, areAlike: false);
        var lost = idle is null ? null : Warnings.IdleCategories(values.CategoriesLost(complete.Used, telling));
        var context = complete.Context.Warned(idle).Warned(lost);
        var rows = new ModelRows(complete.Selection, Vectors.Pick(telling, order), context, null)
        {
            Starts = starts,
            Sets = $"the sets of {by}",
        };
        var outcome = Answers.AsNumbers(Vectors.Pick(ill, rows.Used));
        Validation<Problem, Fit> Finish(Fit fit) => ModelWarnings.OfYesOrNo(fit).Warned(Concordant(fit, starts));
        var fit = new Recipe(
            Family.Conditional,
            rows,
            x => new ConditionalLikelihood(x, outcome, rows.Counts, starts),
            Finish
        ).Fit(values);
        return fit.IsSuccess || lost is null
            ? fit.To(found => new ConditionalLogisticModel(found))
            : Checked.Fail<ConditionalLogisticModel>(fit.Faults().Select(problem => problem.After(lost.Says)));
    }

    // Sets that tell nothing are no flaw, until too few are left to carry the coefficients.
    private static Warning? Concordant(Fit fit, int[] starts)
    {
        var columns = fit.Likelihood.X.Columns;
        bool AreAlike(int set) =>
            columns.All(column => !column.AsSpan(starts[set]..starts[set + 1]).ContainsAnyExcept(column[starts[set]]));
        var (all, alike) = (starts.Length - 1, Enumerable.Range(0, starts.Length - 1).Count(AreAlike));
        var fewLeft = 2 * alike > all || all - alike < 5 * columns.Length;
        return columns.Length > 0 && fewLeft ? Warnings.IdleSets(alike, all, areAlike: true) : null;
    }
}
