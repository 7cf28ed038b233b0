namespace Epi;

/// <summary>A term, or one category of it, across the columns of <c>SideBySide</c>.</summary>
public sealed record SideBySideRow
{
    internal SideBySideRow(TermRow row, Option<Estimate>[] estimates) =>
        (Row, Estimates) = (row, new Items<Option<Estimate>>(estimates));

    /// <summary>The term's or the group's name.</summary>
    public string Term => Row.Term;

    /// <summary>The category, for a term that has several.</summary>
    public Option<string> Category => Row.Category;

    /// <summary>One for each column. There is none where the column lacks this row, or has it as its reference.</summary>
    public IReadOnlyList<Option<Estimate>> Estimates { get; }

    internal TermRow Row { get; }
}

/// <summary>Models or tables of estimates in columns, with their rows matched by term.</summary>
public sealed partial record SideBySideTable : Finding, IHasParts, IHasSentences
{
    private readonly TermRow[] rows;

    private SideBySideTable(Column[] columns)
    {
        All = columns;

        // A term keeps its categories together, though a later column brings another of them.
        rows = [.. columns.SelectMany(column => column.Lines.Keys).Distinct().GroupBy(row => row.Term).SelectMany(term => term)];
        var outcomes = columns.Select(column => column.Table.Context.Outcome).Distinct().ToArray();
        Context = new Context(Outcome: outcomes is [var shared] ? shared : null).Warned(
            columns
                .SelectMany(column => column.Warnings, (column, warning) => (column.Name, Warning: warning))
                .GroupBy(each => each.Warning, each => Words.Quote(each.Name))
                .Select(same => same.Count() == columns.Length ? same.Key : same.Key.In(Words.List(same)))
        );
    }

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns => Array.ConvertAll(All, column => column.Name);

    /// <summary>The rows, in the order in which the columns first have them.</summary>
    public IReadOnlyList<SideBySideRow> Rows =>
        Array.ConvertAll(rows, row => new SideBySideRow(
            row,
            Array.ConvertAll(All, Option<Estimate> (column) => column.Lines.GetValueOrDefault(row)?.Estimate)
        ));

    internal Column[] All { get; }

    internal override IEnumerable<EstimateRow> Keyed =>
        from term in rows
        from column in All
        let row = column.Lines.GetValueOrDefault(term)
        where row is not null
        select row with
        {
            Term = term,
            Keys =
            [
                new("column", column.Name, Array.IndexOf(All, column)),
                new("term", term.Term),
                new("category", term.Category ?? ""),
            ],
        };

    internal string Kind =>
        All.Select(column => column.Table.Request.Measure).Distinct().ToArray() is [var one] ? $"{one.Title()}s" : "Estimates";

    // The last column is most often the fullest model.
    Part[] IHasParts.Parts => ((IHasParts)All[^1].Table).Parts;

    Validation<Problem, Interpretation> IHasSentences.Interpretation => ((IHasSentences)All[^1].Table).Interpretation;

    internal static Validation<Problem, SideBySideTable> Of(IEnumerable<(string Name, EstimateColumn Estimates)>? columns) =>
        Check
            .Each(columns, column =>
                (Check.Text(column.Name, "A column's name"), column.Estimates.Table).To((name, table) => new Column(name, table))
            )
            .Then<Column[], SideBySideTable>(all =>
                all.CountBy(column => column.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
                    ? Problems.UnclearValues($"Two columns are called {Words.Quote(twice)}.", "Give each a name of its own.")
                    : new SideBySideTable(all)
            );

    private protected override IEnumerable<Block> Body()
    {
        GridColumn[] columns = [GridColumn.Words(), .. All.SelectMany(column => column.Titles(isNarrow: All.Length > 2))];
        Cell[] Line(string name, TermRow row) => [name, .. All.SelectMany(column => column.CellsOf(row))];
        IEnumerable<Cell[]> Lines(IGrouping<string, TermRow> term)
        {
            foreach (var row in term.Where(row => row.Category is null))
                yield return Line(row.Name, row);
            if (term.Key != "" && term.Any(row => row.Category is not null))
                yield return [term.Key, .. Enumerable.Repeat<Cell>("", columns.Length - 1)];
            foreach (var row in term.Where(row => row.Category is not null))
                yield return Line($"  {row.Category}", row);
        }

        yield return new Heading(Kind + Context.Subject);
        yield return new View(medium => new Grid(
            columns,
            [.. medium == Medium.File ? rows.Select(row => Line(row.Name, row)) : rows.GroupBy(row => row.Term).SelectMany(Lines)]
        ));
        foreach (var column in All)
        {
            yield return new Remark(
                ((Phrase)$"{column.Name}: {column.Table.Basis ?? column.Table.Title + "."}").Then(
                    column.Table.Context.Provenance.LeftOutText
                )
            );
            foreach (var (row, line) in column.Lines.Where(each => each.Value.Problem is not null))
                yield return line.Estimate is { } instead
                    ? new Remark(
                        $"{column.Name}, {row.Name}: a zero cell breaks the usual method, so this is by the {instead.Method.Name()} method."
                    )
                    : line.Problem!.After($"{column.Name}, {row.Name}:").Note;
        }
    }

    internal sealed class Column
    {
        public Column(string name, EstimateTable table)
        {
            (Name, Table) = (name, table);
            foreach (var row in table.Readable)
                Lines.TryAdd(row.Term ?? new(row.Name), row);
        }

        public string Name { get; }

        public EstimateTable Table { get; }

        public OrderedDictionary<TermRow, EstimateRow> Lines { get; } = [];

        public IEnumerable<Warning> Warnings =>
            Table.Concerns.Union(Lines.Values.Estimates().SelectMany(estimate => estimate.Warnings));

        public GridColumn[] Titles(bool isNarrow)
        {
            var measure = Table.Request.Measure;
            var title =
                isNarrow && measure is Measure.OddsRatio or Measure.RiskRatio or Measure.HazardRatio
                    ? measure.Symbol()
                    : measure.Title();
            return
            [
                new(EstimateLayout.WithUnit(title, Lines.Values.Estimates().FirstOrDefault()), Group: Name),
                new(EstimateLayout.IntervalTitle(Table.Request.Level.Value), Group: Name),
            ];
        }

        public Cell[] CellsOf(TermRow term) =>
            Lines.TryGetValue(term, out var row)
                ? [RowColumn.Value().Of(row), RowColumn.Limits(Table.Request.Level.Value).Of(row)]
                : ["", ""];
    }
}
