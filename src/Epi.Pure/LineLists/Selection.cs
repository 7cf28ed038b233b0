namespace Epi;

/// <summary>A row's answer to a condition. The order makes "and" the lesser of two, and "or" the greater.</summary>
internal enum Truth : byte
{
    No,
    Missing,
    Yes,
}

/// <summary>
/// A line list made ready for one analysis: the columns that it names are read, and its filters and weights applied. It
/// never changes: <c>Read</c> gives another, which knows what reading some values found. Only the chosen rows can give a problem or a warning.
/// </summary>
internal sealed record Selection
{
    private readonly Dictionary<int, ColumnData> columns;

    private Selection(LineList list, RowState state, Truth[]? chosen, Dictionary<int, ColumnData> columns)
    {
        (List, State, Filter, this.columns) = (list, state, chosen, columns);
        Provenance = columns.Values.Aggregate(state.Provenance, (sum, column) => sum.And(column.Provenance)).Concluded;
    }

    public LineList List { get; }

    public RowState State { get; }

    /// <summary>All rows of the source, chosen or not.</summary>
    public int RowCount => State.Count;

    public Provenance Provenance { get; private init; }

    /// <summary>The variables of the analysis.</summary>
    public Variable[] Variables { get; private init; } = [];

    /// <summary>Where two groups are compared: what tells them apart, and what tells the cases.</summary>
    public (Variable Exposure, Variable Outcome)? Compared { get; init; }

    /// <summary>The groups that summaries are of, if not the whole list.</summary>
    public RowKeys? Groups { get; init; }

    /// <summary>Whether the analysis only describes a variable, so that those to whom it does not apply are no loss.</summary>
    public bool Describes { get; init; }

    /// <summary>The list's rows, for a step to go on from.</summary>
    public RowState Next => State with { Provenance = Provenance };

    /// <summary>The rows that are chosen or are left out, each counted by its weight.</summary>
    public long Total
    {
        get
        {
            var total = 0L;
            for (var row = 0; row < RowCount; row++)
                total += Chosen(row) == Truth.No ? 0 : Weight(row);
            return total;
        }
    }

    /// <summary>The positions of the columns that were read.</summary>
    public IEnumerable<int> Positions => columns.Keys;

    /// <summary>The chosen rows that count at all, in the list's order.</summary>
    public int[] InOrder => [.. (State.Order ?? Enumerable.Range(0, RowCount)).Where(Counts)];

    /// <summary>The same columns for all of the list's rows, where this is for only some of them.</summary>
    public Selection Everyone => this with { Filter = State.Chosen };

    private Truth[]? Filter { get; init; }

    private double[]? Weights { get; init; }

    public static Validation<Problem, Selection> Of(LineList list, IEnumerable<string?> names) =>
        For(list, names.Select(name => new NamedColumn(name)));

    public static Validation<Problem, Selection> Of(LineList list, int[] positions) =>
        list.WeightPosition is { } weight
            ? Unweighted(list, [.. positions, weight]).Then(rows => rows.Weighted(list.Weight!))
            : Unweighted(list, positions);

    public static Validation<Problem, Selection> For(LineList list, params IEnumerable<Variable> variables) =>
        list.ColumnsOf(variables)
            .Then(positions => Of(list, positions))
            .To(rows => rows.Labeling(variables) with { Variables = [.. variables] });

    /// <summary>For a step, which has no use for weights. Later filters may yet remove the rows whose weights are wrong.</summary>
    public static Validation<Problem, Selection> Unweighted(LineList list, int[] positions) =>
        Prepared(list, positions).Then(state => Loaded(list, state, positions, state.Chosen));

    /// <summary>For a step that gives a later analysis a column: only the rows that it needs are chosen, or all if null.</summary>
    public static Validation<Problem, Selection> Needing(LineList list, int[] positions, Truth[]? needed) =>
        Prepared(list, positions).Then(state => Loaded(list, state, positions, needed));

    public ColumnData Column(int position) => columns[position];

    public ColumnData Column(string? name) => columns[List.Find(name).Unwrap()];

    public Selection And(Provenance more) => this with { Provenance = Provenance.And(more) };

    /// <summary>The same rows, knowing the labels of these variables' columns. A name that the user gave a variable stays.</summary>
    public Selection Labeling(IEnumerable<Variable> variables)
    {
        IEnumerable<(string, string)> Pairs(Variable variable) =>
            variable switch
            {
                NamedColumn column => [(column.Label, Column(column.Name).Title ?? column.Label)],
                Renamed => [(variable.Label, variable.Label)],
                _ => variable.Parts.SelectMany(Pairs),
            };
        return columns.Values.Any(column => column.Title is not null)
            ? And(new() { Naming = Naming.Of(variables.SelectMany(Pairs)) })
            : this;
    }

    public Selection Warned(params IEnumerable<Warning?> warnings) => this with { Provenance = Provenance.Warned(warnings) };

    /// <summary>The same rows for an analysis that these doubts about rows do not apply to.</summary>
    public Selection Settling(params Code[] codes) => And(new() { Settled = codes });

    /// <summary>Goes on with what was read, and with rows that know of the doubts that it raised.</summary>
    public Validation<Problem, TOut> Read<T, TOut>(Traced<T> a, Func<Selection, T, Validation<Problem, TOut>> next) =>
        a.Result.Then(value => next(And(a.Provenance), value));

    public Validation<Problem, TOut> Read<T1, T2, TOut>(
        Traced<T1> a,
        Traced<T2> b,
        Func<Selection, T1, T2, Validation<Problem, TOut>> next
    ) => (a.Result, b.Result).Then((x, y) => next(And(a.Provenance).And(b.Provenance), x, y));

    public Validation<Problem, TOut> Read<T1, T2, T3, TOut>(
        Traced<T1> a,
        Traced<T2> b,
        Traced<T3> c,
        Func<Selection, T1, T2, T3, Validation<Problem, TOut>> next
    ) => (a.Result, b.Result, c.Result).Then((x, y, z) => next(And(a.Provenance).And(b.Provenance).And(c.Provenance), x, y, z));

    /// <summary>Whether a row passed the filters and has a weight: Missing if that cannot be told.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Truth Chosen(int row)
    {
        var passed = Filter is null ? Truth.Yes : Filter[row];
        return passed == Truth.Yes && Weights is not null && double.IsNaN(Weights[row]) ? Truth.Missing : passed;
    }

    /// <summary>How many times a row counts. With its weight missing it counts once, as a row left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Weight(int row) => Weights is null || double.IsNaN(Weights[row]) ? 1 : (long)Weights[row];

    /// <summary>Whether a row is chosen, and stands for anyone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Counts(int row) => Chosen(row) == Truth.Yes && Weight(row) > 0;

    /// <summary>The same columns and warnings, for only some of the chosen rows.</summary>
    public Selection Within(Func<int, bool> isNeeded)
    {
        var needed = new Truth[RowCount];
        for (var row = 0; row < needed.Length; row++)
            needed[row] = Chosen(row) == Truth.Yes && isNeeded(row) ? Truth.Yes : Truth.No;
        return this with { Filter = needed };
    }

    /// <summary>For each value of a column, how many of the chosen rows hold it.</summary>
    public long[] Held(ColumnData column)
    {
        var counts = new long[column.Values.Count];
        for (var row = 0; row < RowCount; row++)
        {
            if (Chosen(row) == Truth.Yes)
                counts[column.Codes[row]] += Weight(row);
        }
        return counts;
    }

    /// <summary>What to call a variable in the result: its own label, or more once it is known which value counted as yes.</summary>
    public string LabelOf(Variable variable) =>
        Array.Find(Provenance.Answers, answer => answer.Variable == variable.Label).Yes is { } yes
            ? $"{variable.Label} = {yes}"
            : variable.Label;

    /// <summary>In oswego.csv, the column "age": to start a message with.</summary>
    public Place Place(Variable variable) =>
        new(
            List.Source,
            (variable.Underlying as NamedColumn)?.Name ?? variable.Label,
            variable.Underlying is NamedColumn,
            variable.Code
        )
        {
            Columns = [.. variable.ColumnNames.OfType<string>()],
        };

    private static Validation<Problem, RowState> Prepared(LineList list, int[] positions)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return Problems.Unsupported("The list was made in too many steps.", "Save it partway, and Read that file.");
        return list.Step.ReadSources(positions).Then(_ => list.Step.State);
    }

    private static Validation<Problem, Selection> Loaded(LineList list, RowState state, int[] positions, Truth[]? chosen)
    {
        int[] wanted = [.. positions.Distinct()];
        return wanted
            .Select(position => list.Step.Column(position, chosen))
            .Every()
            .To(data => new Selection(list, state, chosen, wanted.Zip(data).ToDictionary()));
    }

    private Validation<Problem, Selection> Weighted(string column) =>
        Read<double[], Selection>(this.CountsOf(column), (rows, weights) =>
        {
            var weighted = rows with { Weights = weights };
            var total = 0.0;
            for (var row = 0; row < RowCount; row++)
            {
                // Unchosen rows were not checked, so they may hold anything.
                if (!(weights[row] is >= 0 and <= Check.LargestCount))
                    weights[row] = double.NaN;
                if (weighted.Chosen(row) != Truth.No)
                    total += weighted.Weight(row);
            }

            return total > Check.LargestCount
                ? Problems.TooLarge($"The sum of {Words.Quote(column)}", Digits.Exact(total), "10^12")
                : weighted.Warned(Rules.Of(new AsWeight(weighted, weights)));
        });
}
