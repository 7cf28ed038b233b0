namespace Epi;

/// <summary>
/// A step that looks for rows with the same key. With no key named, every column but the weights is part of it, and one blank
/// matches another.
/// </summary>
internal abstract class KeyedStep(LineList before, Variable[] named) : NextStep(before)
{
    protected bool IsWholeRow => named is [];

    /// <summary>The columns that the key is made of.</summary>
    protected int[] Keys { get; } =
        named is []
            ? [.. before.Step.Names.Positions.Where(position => position != before.WeightPosition)]
            : before.ColumnsOf(named).Unwrap();

    protected string KeyNames =>
        Words.List(IsWholeRow ? Keys.Select(position => Before.Columns[position]) : named.Select(key => key.Label));

    protected override int[] Own => Before.WeightPosition is { } weight ? [.. Keys, weight] : Keys;

    /// <summary>The same keys as arguments of a call.</summary>
    protected string KeyCode => string.Join(", ", named.Select(key => key.KeyCode));

    /// <summary>The keys, with each plain column under the list's own spelling of its name.</summary>
    protected static Validation<Problem, Variable[]> Named(LineList list, IEnumerable<Variable>? keys) =>
        keys is null
            ? Problems.Missing("A key")
            : keys.Select(Variable.OrUnnamed)
                .Select(key =>
                    list.ColumnsOf(key).To(found => key is NamedColumn ? new NamedColumn(list.Columns[found[0]]) : key)
                )
                .Every();

    protected Validation<Problem, RowState> WithKeys(Func<Selection, RowKeys, Validation<Problem, RowState>> narrow) =>
        Selection
            .Of(Before, Keys)
            .Then(rows =>
            {
                var each = IsWholeRow
                    ? Keys.Select(position =>
                        RowKeys
                            .Of(new NamedColumn(Before.Columns[position]), (rows, rows.Column(position)))
                            .To(keys => keys.WithBlanks())
                    )
                    : named.Select(key => RowKeys.Of(key, rows));

                // R writes its row names as a first column with no name.
                return rows.Warned(IsWholeRow && Before.Columns is ["", _, ..] ? Warnings.RowNames(Before.Source) : null)
                    .Read(IsWholeRow && Keys is [] ? new RowKeys(new int[rows.RowCount], 1) : RowKeys.Together(each), narrow);
            });
}

/// <summary>Keeps every row whose key repeats. A row that stands for several repeats itself.</summary>
internal sealed class Duplicated(LineList before, Variable[] named) : KeyedStep(before, named)
{
    public override (string Kept, string Dropped)? Narrows =>
        IsWholeRow ? ("has a copy", "has no copy") : ($"{KeyNames} repeated", $"{KeyNames} not repeated");

    public static Validation<Problem, LineList> Of(Validation<Problem, LineList> list, IEnumerable<Variable>? keys) =>
        list.Then(l => Named(l, keys).To(found => l with { Step = new Duplicated(l, found) }));

    protected override Validation<Problem, RowState> FindState() =>
        WithKeys(
            (rows, keys) =>
            {
                var chosen = rows.State.CopyOfChosen();
                var times = new long[keys.Count];
                for (var row = 0; row < chosen.Length; row++)
                {
                    if (rows.Counts(row) && keys.Codes[row] >= 0)
                        times[keys.Codes[row]] += rows.Weight(row);
                }
                for (var row = 0; row < chosen.Length; row++)
                {
                    if (rows.Chosen(row) == Truth.Yes && (keys.Codes[row] < 0 || times[keys.Codes[row]] < 2))
                        chosen[row] = Truth.No;
                }
                return rows.Next with { Chosen = chosen };
            }
        );
}

/// <summary>Checks that no key repeats. A row that stands for several people is still one row.</summary>
internal sealed class OnePerKey(LineList before, Variable[] named) : KeyedStep(before, named)
{
    public static Validation<Problem, LineList> Of(Validation<Problem, LineList> list, IEnumerable<Variable>? keys) =>
        (list, Variable.Several(keys)).Then(
            (l, all) => Named(l, all).To(found => l with { Step = new OnePerKey(l, found), MayRepeat = true })
        );

    protected override Validation<Problem, RowState> FindState() =>
        WithKeys(
            (rows, keys) =>
                keys.Repeating(rows, _ => true) is { } where
                    ? Problems.DuplicateKeys(
                        $"{Before.Source} should have one row for each {KeyNames}, but one repeats in {where}.",
                        $"See them with Duplicates({KeyCode}). Before OnePer, keep the first of each with Distinct({KeyCode}), or choose with Where."
                    )
                    : rows.State
        );
}

/// <summary>Keeps the first row of each key. In a weighted list, that row then counts once.</summary>
internal sealed class Deduplicated(LineList before, Variable[] named) : KeyedStep(before, named)
{
    // With under one row in this many repeated, the source is asked for those rows alone.
    private const int FewRepeats = 30;

    private ColumnData? weights;

    public override (string Kept, string Dropped)? Narrows =>
        IsWholeRow ? ("distinct", "copies") : ($"one for each {KeyNames}", $"repeated {KeyNames}");

    // To sort by more than the key is to say which row of each is wanted.
    private bool IsChosenByOrder =>
        Before.Steps.OfType<Sorted>().Any(step => step.Columns.Except(Keys.Select(key => Before.Columns[key])).Any());

    public static Validation<Problem, LineList> Of(Validation<Problem, LineList> list, IEnumerable<Variable>? keys) =>
        list.Then(l => Named(l, keys).To(found => l with { Step = new Deduplicated(l, found) }));

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        position == Before.WeightPosition ? State.To(_ => weights!) : base.Column(position, needed);

    protected override Validation<Problem, RowState> FindState() =>
        WithKeys(
            (rows, keys) =>
            {
                var chosen = rows.State.CopyOfChosen();
                var firstOf = new int[keys.Count];
                Array.Fill(firstOf, -1);
                var repeats = new List<(int Row, int First)>();
                for (var i = 0; i < chosen.Length; i++)
                {
                    var row = rows.State.Order?[i] ?? i;
                    var key = keys.Codes[row];
                    if (key < 0 || !rows.Counts(row))
                        continue;
                    if (firstOf[key] < 0)
                    {
                        firstOf[key] = row;
                        continue;
                    }
                    chosen[row] = Truth.No;
                    repeats.Add((row, firstOf[key]));
                }
                if (Before.WeightPosition is { } position)
                    weights = CountingOnce(rows.Column(position), row => keys.Codes[row] >= 0 && rows.Counts(row));
                return Differences(IsChosenByOrder ? [] : repeats)
                    .To(warnings => rows.Warned(warnings).Next with { Chosen = chosen });
            }
        );

    private static ColumnData CountingOnce(ColumnData weights, Func<int, bool> countsOnce)
    {
        var counts = weights.Codes.Look(weights.Values.Numbers, extra: 1);
        for (var row = 0; row < weights.RowCount; row++)
            counts[row] = countsOnce(row) ? 1 : counts[row];
        return ColumnData.OfNumbers(counts);
    }

    // The other columns are read only if some row was dropped.
    private Validation<Problem, Warning[]> Differences(List<(int Row, int First)> repeats)
    {
        int[] others = [.. Before.Step.Names.Positions.Except(Own)];
        if (repeats.Count == 0 || others is [])
            return Checked.Ok<Warning[]>([]);
        var count = Before.Step.State.Unwrap().Count;
        if (Before.Step is SourceRows { Source: var source } && repeats.Count < count / FewRepeats)
        {
            int[] rows = [.. repeats.Select(pair => pair.Row).Union(repeats.Select(pair => pair.First))];
            Array.Sort(rows);
            if (source.InRows(others, rows) is { } few)
            {
                var places = repeats.ConvertAll(pair =>
                    (Array.BinarySearch(rows, pair.Row), Array.BinarySearch(rows, pair.First))
                );
                return few.To(columns => Differences(repeats, others, columns, places));
            }
        }

        // None of their rows is needed, so a wrong value is no problem.
        return Selection
            .Needing(Before, others, new Truth[count])
            .To(rows => Differences(repeats, others, Array.ConvertAll(others, rows.Column), repeats));
    }

    // The places are those of the repeats among the rows of these columns.
    private Warning[] Differences(
        List<(int Row, int First)> repeats,
        int[] positions,
        ColumnData[] columns,
        List<(int, int)> places
    )
    {
        var (differs, names) = (new bool[repeats.Count], new List<string>());
        foreach (var (position, column) in positions.Zip(columns, (position, column) => (position, column)))
        {
            if (MarkDifferent(column, places, differs))
                names.Add(Before.Columns[position]);
        }
        var where = RowList.Of(differs.Length, i => differs[i], "row", i => Before.Step.Cite(repeats[i].Row));
        return where is null ? [] : [Warnings.DuplicatesDiffer(Before.Source, where, KeyNames, names, KeyCode)];
    }

    // Most repeats are copies to the letter, and then the column's values need not be classed.
    private static bool MarkDifferent(ColumnData column, List<(int Row, int First)> repeats, bool[] differs)
    {
        var (classes, any) = (default(int[]), false);
        for (var i = 0; i < repeats.Count; i++)
        {
            var (value, first) = (column.Codes[repeats[i].Row], column.Codes[repeats[i].First]);
            if (value == first || column.Values.Text(value) == column.Values.Text(first))
                continue;
            classes ??= Sameness.Of(identifying: false, column.Values).Classes[0];
            if (classes[value] != classes[first])
                differs[i] = any = true;
        }
        return any;
    }
}
