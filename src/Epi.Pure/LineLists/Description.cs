namespace Epi;

/// <summary>An option of <c>Read</c>, with the value that was guessed for it or given.</summary>
public sealed record ReadOption
{
    internal ReadOption(string name, string value) => (Name, Value) = (name, value);

    /// <summary>The option's name, such as <c>separator</c>.</summary>
    public string Name { get; }

    /// <summary>Its value as it would be written in a call, such as <c>";"</c> with the quotes.</summary>
    public string Value { get; }
}

/// <summary>A row of a file that was not taken for a person.</summary>
/// <param name="Row">Its number, as a spreadsheet shows it.</param>
/// <param name="Reason">What it was taken for, such as <c>title</c>, <c>totals</c> or <c>note</c>.</param>
/// <param name="Text">What it holds.</param>
public sealed record RowSetAside(long Row, string Reason, string Text)
{
    /// <inheritdoc/>
    public override string ToString() => Cells.Safe($"row {Row} ({Reason}: {Words.Quote(Text)})");
}

/// <summary>A line list in brief: its size, and each column's kind, values and missing values.</summary>
public sealed partial record Description : Finding
{
    private const int MostListed = 8;

    private Description(string source, long rows, ColumnSummary[] columns) => (Source, Rows, Columns) = (source, rows, columns);

    /// <summary>Where the rows come from.</summary>
    public string Source { get; }

    /// <summary>How many rows there are, each counted by its weight.</summary>
    public long Rows { get; }

    /// <summary>The columns, in order.</summary>
    public IReadOnlyList<ColumnSummary> Columns { get; }

    /// <summary>How the rows were read. To overrule a guess, give <c>Read</c> the option of that name.</summary>
    public IReadOnlyList<ReadOption> Options { get; private init; } = [];

    /// <summary>The titles, totals and notes that were not counted as people.</summary>
    public IReadOnlyList<RowSetAside> SetAside { get; private init; } = [];

    /// <summary>What may need a second look, such as dates whose order is not known.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    internal static Validation<Problem, Description> Of(LineList list) => Selection.Of(list, list.Step.Names.Positions).To(Of);

    private protected override IEnumerable<Block> Body() =>
        [
            new Heading($"{Source}{Context.Subject}: {Words.Counted(Rows, "row")}, {Words.Counted(Columns.Count, "column")}"),
            new Grid(
                [GridColumn.Words("Column"), GridColumn.Words("Kind"), new("Missing"), GridColumn.Words("Values")],
                [.. Columns.Select(column => column.Row)]
            ),
            .. Remark("Read with", [.. Options.Select(option => $"{option.Name}: {option.Value}")], Options.Count),
            .. Remark("Not counted:", [.. SetAside.Select(row => row.ToString())], MostListed),
        ];

    private static Block[] Remark(string start, string[] items, int most) =>
        items is [] ? [] : [new Remark($"{start} {Words.Some(items, most)}.")];

    private static Description Of(Selection rows)
    {
        long Count(Truth chosen) => Enumerable.Range(0, rows.RowCount).Where(row => rows.Chosen(row) == chosen).Sum(rows.Weight);
        var (list, source) = (rows.List, rows.List.Step.Origin.Source);
        var summaries = Array.ConvertAll(list.Step.Names.Positions, position => ColumnSummary.Of(rows, position));
        ReadOption[] guesses =
        [
            .. list.Step.Names.Positions.SelectMany(position => Guesses(rows.Column(position).Values, source)),
        ];
        var read = Array.ConvertAll(list.Step.Names.Positions, position => Trial(rows, position));
        var context = read.Aggregate(rows, (all, next) => all.And(next.Provenance)).ContextOf();
        var own = Provenance.None.Warned([
            .. source?.Warnings ?? [],
            .. read.SelectMany(each => each.Result.Faults()).Select(problem => Epi.Warnings.Of(problem)),
        ]);
        var narrowed = list.Filters.Length > 0 || list.Weight is not null || Count(Truth.Missing) > 0;
        return new(list.Source, Count(Truth.Yes), summaries)
        {
            Options = source is null ? [] : [.. source.Options.Union(guesses).Concat(MissingOption(source.Conventions))],
            SetAside = source?.SetAside ?? [],
            Context = context with
            {
                Provenance = own.And(context.Provenance) with
                {
                    Filters = context.Provenance.Filters,
                    LeftOut = narrowed ? Count(Truth.Missing) : null,
                },
            },
        };
    }

    // What was settled from the values of one of the source's own columns.
    private static IEnumerable<ReadOption> Guesses(ColumnValues values, RowSource? source)
    {
        if (values is not WrittenValues written || written.Source != source)
            yield break;
        if (values.Kind == ColumnKind.Number && !source.Conventions.Typed)
        {
            foreach (var mark in written.AsNumbers.DecimalMarks)
                yield return new("decimalMark", $"\"{mark}\"");
        }
        if (values.Kind != ColumnKind.Date)
            yield break;
        var order = written.AsDates.Order("");
        if (order.IsSuccess && written.AsDates.NeedsOrder)
            yield return new("dateOrder", $"DateOrder.{order.Unwrap()}");
        if (written.AsDates.Written.Any(date => date.ShortYear))
            yield return new("lastYear", Digits.Count(source.Conventions.LastYear));
    }

    // A column read as what it seems to be, for the problems and the doubts that using it would give.
    private static Traced<bool> Trial(Selection rows, int position)
    {
        var (column, named) = (rows.Column(position), new NamedColumn(rows.List.Columns[position]));
        return column.Values.Kind switch
        {
            _ when rows.List.Find(named.Name).IsFail => true,
            ColumnKind.Number => rows.AsNumbers(named, column).To(_ => true),
            ColumnKind.Date => rows.AsDates([named], [column]).To(_ => true),
            _ => true,
        };
    }

    private static ReadOption[] MissingOption(Conventions given)
    {
        var codes = given.Missing.Select(code =>
            code.Column is null ? Words.Quote(code.Code) : $"Column({Words.Quote(code.Column)}).Is({Words.Quote(code.Code)})"
        );
        return given.Missing is [] ? [] : [new("missing", $"[{string.Join(", ", codes)}]")];
    }
}
