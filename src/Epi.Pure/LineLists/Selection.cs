namespace Epi;

/// <summary>A row's answer to a condition. The order makes "and" the lesser of two, and "or" the greater.</summary>
internal enum Truth : byte
{
    No,
    Missing,
    Yes,
}

/// <summary>
/// A line list made ready for one analysis: the columns that it needs are read, its filters and weights applied.
/// </summary>
internal sealed record Selection
{
    public const string IfMissing = "If it stands for a missing value, say so with Read(…, missing: […]).";

    private const int MostQuoted = 5;

    private readonly Dictionary<int, ColumnData> columns;

    private Selection(LineList list, Dictionary<int, ColumnData> columns) =>
        (List, this.columns, RowCount) = (list, columns, columns.Values.FirstOrDefault()?.RowCount ?? 0);

    public LineList List { get; }

    /// <summary>All rows of the source, chosen or not.</summary>
    public int RowCount { get; }

    private Truth[]? Filter { get; init; }

    private double[]? Weights { get; init; }

    public static Validation<Problem, Selection> Of(LineList list, IEnumerable<string?> names) =>
        names.Select(list.Find).Every().Then(positions => Of(list, positions));

    public static Validation<Problem, Selection> Of(LineList list, int[] positions)
    {
        var ownNames = list.Filters.SelectMany(filter => filter.ColumnNames).Concat(list.Weight is null ? [] : [list.Weight]);
        int[] wanted = [.. positions.Concat(ownNames.Select(name => list.Find(name).Unwrap())).Distinct()];
        var all = list.Rows.Columns(wanted).To(data => new Selection(list, wanted.Zip(data).ToDictionary()));
        return list.Filters.Aggregate(all, (rows, filter) => rows.Then(r => r.Narrowed(filter))).Then(rows => rows.Weighted());
    }

    public ColumnData Column(int position) => columns[position];

    public ColumnData Column(string? name) => columns[List.Find(name).Unwrap()];

    /// <summary>Whether a row passed the filters and has a weight: Missing if that cannot be told.</summary>
    public Truth Chosen(int row) =>
        (Filter is null ? Truth.Yes : Filter[row]) is var passed
        && passed == Truth.Yes
        && Weights is not null
        && double.IsNaN(Weights[row])
            ? Truth.Missing
            : passed;

    /// <summary>How many times a row counts. With its weight missing it counts once, as a row left out.</summary>
    public long Weight(int row) => Weights is null || double.IsNaN(Weights[row]) ? 1 : (long)Weights[row];

    /// <summary>Each row's number, or NaN where it is missing.</summary>
    public Validation<Problem, double[]> Numbers(string? name)
    {
        var column = Column(name);
        var numbers = column.Numbers;
        if (column.AsNumbers.AllRead)
            return column.ForEachRow(numbers);
        if (Stray(name, column.AsNumbers.IsOpen) is { } open)
        {
            return Problems.UnclearValues(
                $"{Place(name)} has {open}, and nothing tells whether that mark is before decimals or between thousands.",
                "Say which mark is the decimal one, as in Read(…, decimalMark: \",\") or decimalMark: \".\"."
            );
        }

        return Stray(name, value => double.IsNaN(numbers[value]) && !column.IsMissing(value)) is { } found
            ? Problems.UnclearValues(
                $"{Place(name)} should hold numbers, but has {found}.",
                column.AsDates.LooksLikeDates
                    ? "These are dates. Compare them with one, as in AtLeast(\"2024-06-30\")."
                    : $"Correct each such cell. {IfMissing}"
            )
            : column.ForEachRow(numbers);
    }

    /// <summary>Each row's count, or NaN where it is missing.</summary>
    public Validation<Problem, double[]> Counts(string? name) =>
        Numbers(name)
            .Then<double[], double[]>(counts =>
            {
                var numbers = Column(name).Numbers;
                return Stray(name, value => numbers[value] < 0) is { } negative
                        ? Problems.Negative($"A count in {Words.Quote(name)}", negative)
                    : Stray(name, value => numbers[value] > Check.LargestCount) is { } large
                        ? Problems.TooLarge($"A count in {Words.Quote(name)}", large, "10^12")
                    : Stray(name, value => numbers[value] % 1 > 0) is { } fraction
                        ? Problems.UnclearValues(
                            $"{Place(name)} should hold counts, but has {fraction}.",
                            "Give whole numbers. Sampling weights need survey methods, which Epi does not have."
                        )
                    : counts;
            });

    /// <summary>"In oswego.csv, the column "age"", to start a message with.</summary>
    public string Place(string? name) => $"In {List.Source}, the column {Words.Quote(name)}";

    /// <summary>
    /// Quotes the first few such values among the chosen rows, each with its row, or gives null if there is none.
    /// </summary>
    public string? Stray(string? name, Func<int, bool> isStray)
    {
        var column = Column(name);
        var stray = column.ForEachValue(isStray);
        if (!stray.Contains(true))
            return null;
        var (codes, quotes, rows) = (column.Codes(), new List<string>(), 0L);
        for (var row = 0; row < RowCount; row++)
        {
            if (Chosen(row) != Truth.Yes || column.IsMissing(codes[row]) || !isStray(codes[row]))
                continue;
            rows++;
            if (!stray[codes[row]] || quotes.Count == MostQuoted)
                continue;
            stray[codes[row]] = false;
            quotes.Add($"{Words.Quote(column[codes[row]])} in row {Digits.Count(List.Rows.RowNumber(row))}");
        }

        return rows == 0
            ? null
            : Words.List(quotes) + (rows > quotes.Count ? $" ({Words.Counted(rows, "such row")} in all)" : "");
    }

    private Validation<Problem, Selection> Narrowed(Condition condition) =>
        Answers
            .To(condition, this)
            .To(answers => this with { Filter = Filter is null ? answers : Answers.Join(answers, Filter, both: true) });

    private Validation<Problem, Selection> Weighted() =>
        List.Weight is null
            ? this
            : Counts(List.Weight)
                .Then<double[], Selection>(weights =>
                {
                    var weighted = this with { Weights = weights };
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
                        ? Problems.TooLarge($"The sum of {Words.Quote(List.Weight)}", Digits.Exact(total), "10^12")
                        : weighted;
                });
}
