namespace Epi;

/// <summary>Turns the complete rows of a line list into the columns of a regression.</summary>
internal static class ModelRows
{
    private const int MostColumns = 300;
    private const long MostNumbers = 500_000_000;

    public static Validation<Problem, LogisticModel> Logistic(
        Validation<Problem, LineList> list,
        Condition? outcome,
        IEnumerable<Variable>? terms
    ) =>
        Of(list, Condition.OrUnnamed(outcome), [], terms, (rows, y) => ((Condition)y).Answer(rows).To(Answers.AsNumbers), 1)
            .Then(Regression.Fit)
            .To(fit => new LogisticModel(fit));

    public static Validation<Problem, PoissonModel> Poisson(
        Validation<Problem, LineList> list,
        Condition? cases,
        string? time,
        Given<TimeAmount> unit,
        IEnumerable<Variable>? terms
    ) =>
        (
            Of(
                list,
                Condition.OrUnnamed(cases),
                [time],
                terms,
                Cases,
                TimeAmount.CheckPositive(unit).Match(each => each.Value, _ => 1)
            ),
            TimeAmount.CheckPositive(unit)
        )
            .Then((design, _) => Checked.Ok(design))
            .Then(Regression.Fit)
            .To(fit => new PoissonModel(fit));

    private static Validation<Problem, double[]> Cases(Selection rows, Variable cases) =>
        rows.Cases((Condition)cases, warnOnly: true);

    private static Validation<Problem, Design> Of(
        Validation<Problem, LineList> list,
        Variable outcome,
        string?[] time,
        IEnumerable<Variable>? terms,
        Func<Selection, Variable, Validation<Problem, double[]>> response,
        double unit
    ) =>
        (list, Checked.Present(terms?.Select(Variable.OrUnnamed).ToArray(), nameof(terms))).Then(
            (l, variables) =>
                Selection
                    .Of(l, [.. outcome.ColumnNames, .. time, .. variables.SelectMany(variable => variable.ColumnNames)])
                    .Then(rows =>
                    {
                        var factors = variables.SelectMany(Factors).Distinct().ToArray();
                        return (
                            response(rows, outcome),
                            time.Select(name => rows.Times(name)).Every(),
                            factors.Select(factor => Read(factor, rows)).Every()
                        ).Then(
                            (y, times, read) =>
                                Build(rows, y, times.FirstOrDefault(), unit, variables, factors.Zip(read).ToDictionary(), outcome)
                        );
                    })
        );

    private static IEnumerable<Variable> Factors(Variable variable) =>
        variable is Product product ? [.. Factors(product.Left), .. Factors(product.Right)] : [variable];

    private static Validation<Problem, Factor> Read(Variable variable, Selection rows) =>
        variable.Evaluate(rows).Then(column => Read(variable, column, rows));

    private static Validation<Problem, Factor> Read(Variable variable, ColumnData column, Selection rows)
    {
        if (column.Reference is not null || column.Values is { Listed: > 0, Kind: not ColumnKind.YesNo })
            return new Factor(null, Levels.Of(variable, column, rows), HasReference: column.Reference is not null);
        if (column.Values.IsMeasured)
        {
            return rows.AsNumbers(variable, column)
                .To(read => read.ForEachRow(read.Values.Numbers))
                .Then<double[], Factor>(numbers =>
                    Array.Exists(numbers, x => Math.Abs(x) > 1e30)
                        ? Problems.TooLarge(
                            $"A number in {Words.Quote(variable.Label)}",
                            Digits.Exact(numbers.Where(double.IsFinite).MaxBy(Math.Abs)),
                            "10^30"
                        )
                        : new Factor(numbers, null, PerUnit: true)
                );
        }
        var answers = Answers.Of(rows, variable, column);
        return answers.IsSuccess
            ? new Factor(Answers.AsNumbers(answers.Unwrap()), null)
            : Checked.Fail<Factor>(
                answers
                    .Faults()
                    .Select(problem =>
                        Problems.UnclearValues(
                            problem.Message,
                            $"{problem.Remedy} For a term with several categories, use {variable.Code}.Categories(reference)."
                        )
                    )
            );
    }

    private static Validation<Problem, Design> Build(
        Selection rows,
        double[] y,
        double[]? times,
        double unit,
        Variable[] terms,
        Dictionary<Variable, Factor> factors,
        Variable outcome
    )
    {
        var missing = Array.ConvertAll(y, double.IsNaN);
        foreach (var numbers in factors.Values.Select(factor => factor.Numbers).Append(times).OfType<double[]>())
            for (var row = 0; row < missing.Length; row++)
                missing[row] |= double.IsNaN(numbers[row]);
        foreach (var codes in factors.Values.Select(factor => factor.Levels?.Codes).OfType<int[]>())
            for (var row = 0; row < missing.Length; row++)
                missing[row] |= codes[row] < 0;
        var (used, context) = rows.Complete(row => !missing[row], outcome: outcome);
        if (times is not null)
        {
            if (Array.FindIndex(used, row => times[row] == 0 && y[row] > 0) is var at and >= 0)
                return Problems.OutOfRange(
                    $"Row {rows.List.Step.Cite(used[at])} has a case but no person-time.",
                    "Give it the time that it was at risk, however short."
                );
            used = Array.FindAll(used, row => times[row] > 0);
        }

        if (used is [])
            return Problems.EmptyGroup($"No row of {rows.List.Source} has all of the values that this model needs.");
        return terms
            .Select(term => Expand(term, factors, used))
            .Every()
            .Then<Predictor[][], Design>(columns =>
                columns.Sum(term => term.Length) is var count && TooMany(count, used) is { } problem
                    ? problem
                    : new Design(
                        rows.List.Source,
                        Pick(y, used),
                        Array.ConvertAll(used, row => (double)rows.Weight(row)),
                        times is null ? null : Array.ConvertAll(used, row => Math.Log(times[row]) + Math.Log(unit)),
                        [.. columns.SelectMany(term => term)],
                        context
                    )
            );
    }

    private static Problem? TooMany(long columns, int[] used) =>
        columns > MostColumns || columns * used.Length > MostNumbers
            ? Problems.TooLarge(
                "The number of coefficients",
                Digits.Count(columns),
                Digits.Count(Math.Min(MostColumns, MostNumbers / used.Length))
            )
            : null;

    // Each predictor gets an array of its own, since the fit rescales them in place.
    private static double[] Pick(double[] values, int[] rows)
    {
        var picked = GC.AllocateUninitializedArray<double>(rows.Length);
        for (var i = 0; i < rows.Length; i++)
            picked[i] = values[rows[i]];
        return picked;
    }

    private static Validation<Problem, Predictor[]> Expand(Variable term, Dictionary<Variable, Factor> factors, int[] used)
    {
        if (term is Product product)
        {
            return (Expand(product.Left, factors, used), Expand(product.Right, factors, used)).Then<
                Predictor[],
                Predictor[],
                Predictor[]
            >(
                (left, right) =>
                    TooMany((long)left.Length * right.Length, used) is { } problem
                        ? problem
                        : left.SelectMany(a =>
                                right.Select(b => new Predictor(
                                    term.Label,
                                    a.Category is null || b.Category is null
                                        ? a.Category ?? b.Category
                                        : $"{a.Category} × {b.Category}",
                                    null,
                                    [.. a.Values.Zip(b.Values, (u, v) => u * v)]
                                ))
                            )
                            .ToArray()
            );
        }

        var factor = factors[term];
        var name = term.ColumnNames.ToArray() is [var only] ? only : null;
        if (factor.Levels is not { } levels)
            return new[]
            {
                new Predictor(term.Label, null, factor.PerUnit ? "per unit" : null, Pick(factor.Numbers!, used))
                {
                    Column = name,
                },
            };

        var present = used.Select(row => levels.Codes[row]).Distinct().Order().ToArray();
        var reference = factor.HasReference ? levels.Reference : present[0];
        if (!present.Contains(reference))
            return Problems.EmptyGroup($"No complete row has {term.Label} = {levels.Names[reference]}, which is the reference.");
        if (present.Length == 1)
            return Problems.Collinear($"The term {term.Label} is the same in every row.", "Leave it out.");
        return TooMany(present.Length - 1, used) is { } many
            ? many
            : present
                .Where(level => level != reference)
                .Select(level => new Predictor(
                    term.Label,
                    levels.Names[level],
                    $"against {levels.Names[reference]}",
                    Array.ConvertAll(used, row => levels.Codes[row] == level ? 1.0 : 0)
                )
                {
                    Cuts = (term as Banded)?.Cuts?.ToArray() ?? [],
                })
                .ToArray();
    }

    private sealed record Factor(double[]? Numbers, Levels? Levels, bool PerUnit = false, bool HasReference = false);
}
