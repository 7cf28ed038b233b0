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
    public override string ToString() => Cells.Safe($"row {Digits.Count(Row)} ({Reason}: {Words.Quote(Text)})");
}

/// <summary>A line list in brief: its size, and each column's kind, values and missing values.</summary>
public sealed record Description : Finding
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
    public IReadOnlyList<Warning> Warnings { get; private init; } = [];

    internal static Validation<Problem, Description> Of(LineList list) =>
        Selection.Of(list, Enumerable.Range(0, list.Columns.Count).ToArray()).To(rows => Of(rows).WithGuesses(rows));

    internal static Description Of(Selection rows)
    {
        long Count(Truth chosen) => Enumerable.Range(0, rows.RowCount).Where(row => rows.Chosen(row) == chosen).Sum(rows.Weight);
        var narrowed = rows.List.Filters.Length > 0 || rows.List.Weight is not null;
        return new(
            rows.List.Source,
            Count(Truth.Yes),
            [.. rows.List.Columns.Select((_, position) => ColumnSummary.Of(rows, position))]
        )
        {
            Context = Tally.ContextOf(rows, null, null) with { LeftOut = narrowed ? Count(Truth.Missing) : null },
        };
    }

    internal override IEnumerable<Block> Blocks() =>
        [
            new Heading($"{Source}{Context.Subject}: {Words.Counted(Rows, "row")}, {Words.Counted(Columns.Count, "column")}"),
            new Grid(
                [GridColumn.Words("Column"), GridColumn.Words("Kind"), new("Missing"), GridColumn.Words("Values")],
                [.. Columns.Select(column => column.Row)]
            ),
            .. Remark("Read with", [.. Options.Select(option => $"{option.Name}: {option.Value}")], Options.Count),
            .. Remark("Not counted:", [.. SetAside.Select(row => row.ToString())], MostListed),
            .. Warnings.Select(warning => warning.Note),
            .. Context.LeftOutNote,
        ];

    private static Block[] Remark(string start, string[] items, int most) =>
        items is [] ? [] : [new Note(NoteKind.Remark, $"{start} {Words.Some(items, most)}.")];

    private Description WithGuesses(Selection rows)
    {
        var (source, given) = (rows.List.Rows, rows.List.Rows.Conventions);
        var (options, warnings) = (new List<ReadOption>(source.Options), new List<Warning>(source.Warnings));
        void Warn(IEnumerable<Problem> problems) =>
            warnings.AddRange(problems.Select(p => new Warning(p.Code, $"{p.Message} {p.Remedy}")));
        for (var i = 0; i < Columns.Count; i++)
        {
            var (column, name) = (rows.Column(i), Columns[i].Name);
            if (Columns[i].Kind == ColumnKind.Number)
            {
                if (!given.Typed)
                    options.AddRange(column.AsNumbers.DecimalMarks.Select(mark => new ReadOption("decimalMark", $"\"{mark}\"")));
                if (!column.AsNumbers.AllRead && rows.List.Find(name).IsSuccess)
                    Warn(rows.Numbers(name).Faults());
            }
            else if (Columns[i].Kind == ColumnKind.Date)
            {
                var order = column.AsDates.Order(rows.Place(name));
                Warn(order.Faults());
                if (order.IsSuccess && column.AsDates.NeedsOrder)
                    options.Add(new("dateOrder", $"DateOrder.{order.Unwrap()}"));
                if (column.AsDates.Written.Any(date => date.ShortYear))
                    options.Add(new("lastYear", Digits.Count(given.LastYear)));
            }
        }

        var codes = given.Missing.Select(code =>
            code.Column is null ? Words.Quote(code.Code) : $"Column({Words.Quote(code.Column)}).Is({Words.Quote(code.Code)})"
        );
        if (given.Missing.Length > 0)
            options.Add(new("missing", $"[{string.Join(", ", codes)}]"));
        return this with { Options = [.. options.Distinct()], SetAside = source.SetAside, Warnings = warnings };
    }
}
