namespace Epi;

/// <summary>Sums up a line list's variables for a Table 1.</summary>
internal sealed class TableOneRows
{
    private const int MostGroups = 100;
    private const int MostCategories = 200;

    private readonly Selection rows;
    private readonly Levels groups;
    private readonly SampleWeights? sample;

    // The same rows as one group, for the total column.
    private readonly Levels everyone;

    private TableOneRows(Selection rows, Levels groups, SampleWeights? sample)
    {
        (this.rows, this.groups, this.sample) = (rows, groups, sample);
        everyone = new(Array.ConvertAll(groups.Codes, code => Math.Min(code, 0)), [""]);
    }

    public static Validation<Problem, TableOne> Of(
        Validation<Problem, LineList> list,
        IEnumerable<Variable>? variables,
        SampleWeights? sample = null
    ) => (list, Variable.Several(variables)).Then((l, all) => Of(l, [], null, all, sample));

    public static Validation<Problem, TableOne> Of(
        Validation<Problem, GroupedLineList> list,
        IEnumerable<Variable>? variables,
        SampleWeights? sample = null
    ) => (list, Variable.Several(variables)).Then((l, all) => Of(l.List, l.Variables, l.By, all, sample));

    private static Validation<Problem, TableOne> Of(
        LineList list,
        Variable[] by,
        string? byName,
        Variable[] variables,
        SampleWeights? sample
    ) =>
        Selection
            .For(list, [.. variables, .. by])
            .Then(rows =>
                rows.Read(GroupsOf(rows, by, byName, sample), (read, groups) =>
                    new TableOneRows(read, groups, sample).Table(variables, by, byName)
                )
            );

    private static Traced<Levels> GroupsOf(Selection rows, Variable[] by, string? byName, SampleWeights? sample)
    {
        var crossed = by is [] ? new Levels(new int[rows.RowCount], ["all"]) : Levels.Crossed(by, rows);
        return crossed.Then<Levels, Levels>(all =>
        {
            var groups = Occurring(rows, sample?.Inside(all) ?? all);
            if (groups.Names is [])
                return Problems.EmptyGroup(
                    $"{rows.List.Source} has no rows{rows.ContextOf().Subject}{(by is [] ? "" : $" with a value of {byName}")}."
                );
            return groups.Names.Length > MostGroups ? TooMany($"groups by {byName}", groups.Names.Length, MostGroups) : groups;
        });
    }

    private static Problem TooMany(string what, int count, int most) =>
        Problems.TooLarge(
            $"There are {count} {what}, above the limit of {most}.",
            "Put them in fewer categories, with Bands, Recode, Month or Year."
        );

    // Only the categories that a chosen row holds.
    private static Levels Occurring(Selection rows, Levels all)
    {
        var held = new bool[all.Names.Length];
        for (var row = 0; row < rows.RowCount; row++)
        {
            if (all.Codes[row] >= 0 && rows.Counts(row))
                held[all.Codes[row]] = true;
        }
        var (next, keysOf, kept) = (0, all.KeysOf, Enumerable.Range(0, held.Length).Where(code => held[code]).ToArray());
        var places = Array.ConvertAll(held, isHeld => isHeld ? next++ : -1);
        return new(
            Array.ConvertAll(all.Codes, code => code < 0 ? -1 : places[code]),
            Array.ConvertAll(kept, code => all.Names[code])
        )
        {
            KeysOf = place => keysOf(kept[place]),
        };
    }

    // A measurement with a word or two in it is a slip to name, and not a variable of a hundred categories.
    private static bool IsNumber(ColumnData column)
    {
        var values = column.Values;
        if (
            column.Reference is not null
            || values.Listed > 0
            || values is WrittenValues { AsNumbers.HasCodes: true } or WrittenValues { Rules.Exact: true }
        )
            return false;
        if (values.Kind != ColumnKind.Text)
            return values.Kind is ColumnKind.Number or ColumnKind.Empty;
        var numbers = values.Present.Count(value => values.Label(value) is null && !double.IsNaN(values.Numbers[value]));
        return numbers >= 10 && numbers > 2 * (values.Present.Count() - numbers);
    }

    private Validation<Problem, TableOne> Table(Variable[] variables, Variable[] by, string? byName)
    {
        var described = variables.Select(variable => variable.Evaluate(rows).Then(column => RowsOf(variable, column))).Every();
        return rows.Read<TableOneRow[][], TableOne>(described, (read, each) =>
        {
            var sizes = Sizes(groups);
            var (used, columns) = (sizes.Sum(), rows.List.ColumnsOf(by).Unwrap());
            var about = read.ContextOf().Warned(sample?.Provenance.Warnings.AsEnumerable() ?? []) with { Exposure = byName };
            var context = rows.LeavingOut(about, used, rows.Total - used, row => groups.Codes[row] >= 0, columns);
            var heads = groups.Names.Zip(sizes, (name, size) => new TableOneGroup(name, size));
            return new TableOne([.. heads], [.. each.SelectMany(own => own)], context)
            {
                IsWeighted = sample is not null,
                KeysOf = groups.KeysOf,
            };
        });
    }

    private Traced<TableOneRow[]> RowsOf(Variable variable, ColumnData column)
    {
        TableOneRow[] OfNumbers(double[] numbers) =>
            [new(variable.Label, null, Figures(groups, numbers), Figures(everyone, numbers)[0])];
        TableOneRow[] OfAnswers(Truth[] answers)
        {
            var levels = new Levels(
                Array.ConvertAll(answers, answer => answer == Truth.Missing ? -1 : Answers.OneIfYes(answer)),
                ["no", "yes"]
            );
            return [new(variable.Label, null, Counts(groups, levels)[1], Counts(everyone, levels)[1][0])];
        }

        if (column.Reference is null && column.Values.Kind == ColumnKind.YesNo)
            return Answers.Of(rows, variable, column).To(OfAnswers);
        if (IsNumber(column))
            return GroupedNumbers.Read(rows, variable, column).To(OfNumbers);

        return Levels
            .Of(variable, column, rows)
            .Then<Levels, TableOneRow[]>(levels =>
            {
                var categories = Occurring(rows.Within(row => groups.Codes[row] >= 0), levels);
                if (categories.Names.Length > MostCategories)
                    return TooMany($"values of {variable.Label}", categories.Names.Length, MostCategories);
                if (categories.Names is [])
                    return OfNumbers(Array.ConvertAll(categories.Codes, _ => double.NaN));
                var (each, overall) = (Counts(groups, categories), Counts(everyone, categories));
                return categories
                    .Names.Select((name, i) => new TableOneRow(variable.Label, name, each[i], overall[i][0]))
                    .ToArray();
            });
    }

    private long[] Sizes(Levels by) =>
        Array.ConvertAll(Totals(by, new(new int[rows.RowCount], [""]), null)[0], size => (long)size);

    // For each category, each group's rows, or the sum of their weights.
    private double[][] Totals(Levels by, Levels categories, double[]? weights)
    {
        var totals = Array.ConvertAll(categories.Names, _ => new double[by.Names.Length]);
        for (var row = 0; row < rows.RowCount; row++)
        {
            if (by.Codes[row] >= 0 && categories.Codes[row] >= 0 && rows.Counts(row))
                totals[categories.Codes[row]][by.Codes[row]] += rows.Weight(row) * (weights?[row] ?? 1);
        }
        return totals;
    }

    private TableOneCell[][] Counts(Levels by, Levels categories)
    {
        var (counts, sizes) = (Totals(by, categories, null), Sizes(by));
        var weights = sample is null ? counts : Totals(by, categories, sample.Weights);
        double[] Known(double[][] totals) => [.. sizes.Select((_, group) => totals.Sum(category => category[group]))];
        var (known, whole) = (Known(counts), Known(weights));
        TableOneCell Cell(int category, int group) =>
            TableOneCell.OfCount(
                (long)counts[category][group],
                weights[category][group] / whole[group],
                sizes[group] - (long)known[group]
            );
        return [.. counts.Select((each, category) => each.Select((_, group) => Cell(category, group)).ToArray())];
    }

    private TableOneCell[] Figures(Levels by, double[] numbers)
    {
        if (sample is not null)
        {
            var members = Enumerable
                .Range(0, rows.RowCount)
                .Where(row => rows.Counts(row) && !double.IsNaN(numbers[row]))
                .ToLookup(row => by.Codes[row]);
            return
            [
                .. Sizes(by)
                    .Select(
                        (size, group) => sample.Figures(rows, members[group], numbers, size - members[group].Sum(rows.Weight))
                    ),
            ];
        }

        var grouped = new GroupedNumbers(rows, numbers, by);
        var (spreads, ranked, sizes) = (grouped.Spreads(), grouped.InOrder(), Sizes(by));
        TableOneCell Cell(Spread spread, int group)
        {
            var values = ranked[group];
            (double, double, double)? quartiles =
                values.Total == 0 ? null : (values.Quantile(1, 4), values.Quantile(2, 4), values.Quantile(3, 4));
            return TableOneCell.OfNumbers(spread.Mean, spread.Variance, quartiles, sizes[group] - spread.Count);
        }
        return [.. spreads.Select(Cell)];
    }
}
