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
[EqualByValue]
public sealed partial record SideBySideTable : Finding, IHasParts, IHasSentences
{
    private readonly TermRow[] rows;

    private SideBySideTable(Column[] columns)
    {
        All = columns;

        // A term keeps its categories together, though a later column brings another of them.
        rows = [.. columns.SelectMany(column => column.Lines.Keys).Distinct().GroupBy(row => row.Term).SelectMany(term => term)];
        var outcomes = columns.Select(column => column.Table.Context.Outcome).Distinct().ToArray();
        Context = new(Outcome: outcomes is [var shared] ? shared : null);
        OwnWarnings =
        [
            .. columns
                .SelectMany(column => column.Warnings.Select(warning => (column.Name, Warning: warning)))
                .GroupBy(each => each.Warning, each => Words.Quote(each.Name))
                .Select(same =>
                    same.Count() == columns.Length ? same.Key : new(same.Key.Code, $"In {Words.List(same)}: {same.Key.Message}")
                ),
        ];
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

    internal string Kind =>
        All.Select(column => column.Table.Request.Measure).Distinct().ToArray() is [var one] ? $"{one.Title()}s" : "Estimates";

    // The last column is most often the fullest model.
    Part[] IHasParts.Parts => ((IHasParts)All[^1].Table).Parts;

    Validation<Problem, Interpretation> IHasSentences.Interpretation => ((IHasSentences)All[^1].Table).Interpretation;

    internal static Validation<Problem, SideBySideTable> Of(IEnumerable<(string Name, EstimateColumn Estimates)>? columns) =>
        Check
            .Each(columns, column =>
                (Check.Text(column.Name, "A column's name"), column.Estimates.Table).Then(
                    (name, table) => Checked.Ok(new Column(name, table))
                )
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
        yield return new Grid(columns, [.. rows.GroupBy(row => row.Term).SelectMany(Lines)])
        {
            InFull = () => new(columns, Array.ConvertAll(rows, row => Line(row.Name, row))),
        };
        foreach (var column in All)
        {
            var leftOut = column.Table.Context.LeftOut > 0 ? " " + ((Note)column.Table.Context.LeftOutNote.Single()).Text : "";
            yield return new Note(NoteKind.Remark, $"{column.Name}: {column.Table.Basis}{leftOut}");
            foreach (var (row, line) in column.Lines.Where(each => each.Value?.Problem is not null))
                yield return line!.Estimate is { } instead
                    ? new Note(
                        NoteKind.Remark,
                        $"{column.Name}, {row.Name}: a zero cell breaks the usual method, so this is by the {instead.Method.Name()} method."
                    )
                    : line.Problem!.Note with
                    {
                        Text = $"{column.Name}, {row.Name}: {line.Problem.Note.Text}",
                    };
        }
    }

    internal sealed class Column
    {
        public Column(string name, EstimateTable table)
        {
            (Name, Table) = (name, table);
            foreach (var (row, line) in table.WithReferences)
                Lines.TryAdd(row with { Reference = null }, line);
        }

        public string Name { get; }

        public EstimateTable Table { get; }

        /// <summary>Each row that it has, with null for a reference.</summary>
        public OrderedDictionary<TermRow, AnalysisLine?> Lines { get; } = [];

        public IEnumerable<Warning> Warnings => Table.Warnings.Union(Estimates.SelectMany(estimate => estimate.Warnings));

        private IEnumerable<Estimate> Estimates => Lines.Values.Select(line => line?.Estimate).OfType<Estimate>();

        public GridColumn[] Titles(bool isNarrow)
        {
            var measure = Table.Request.Measure;
            var title =
                isNarrow && measure is Measure.OddsRatio or Measure.RiskRatio or Measure.HazardRatio
                    ? measure.Symbol()
                    : measure.Title();
            return
            [
                new(EstimateLayout.WithUnit(title, Estimates.FirstOrDefault()), Group: Name),
                new(EstimateLayout.IntervalTitle(Table.Request.Level.Value), Group: Name),
            ];
        }

        public Cell[] CellsOf(TermRow row)
        {
            if (!Lines.TryGetValue(row, out var line))
                return ["", ""];
            return line is null ? [Cell.Short(Table.Request.Measure.Neutral() ?? 0), "reference"] : line.Row("")[1..3];
        }
    }
}
