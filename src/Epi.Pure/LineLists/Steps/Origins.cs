namespace Epi;

/// <summary>A step at which rows begin: a source, two lists put together, or a tally.</summary>
internal abstract class RowOrigin(string name, ColumnNames names) : RowStep(names)
{
    /// <summary>What to call the rows in a message, such as a file's name.</summary>
    public string Name => name;

    /// <summary>The file or query that was read, if the rows are just its own.</summary>
    public virtual RowSource? Source => null;

    /// <summary>A number that two reads of the same rows share, and other rows all but never.</summary>
    public abstract long Fingerprint { get; }

    public sealed override RowOrigin Origin => this;

    /// <summary>FNV-1a, a number at a time.</summary>
    protected static long Mix(long hash, long next) => unchecked((hash ^ next) * 1099511628211);

    protected static long Mix(long hash, string text) =>
        text.Aggregate(Mix(hash, text.Length), (sum, letter) => Mix(sum, letter));

    protected static long Mix(long hash, ColumnData column) =>
        column.ForEachRow(column.Values.ForEach(value => Mix(0, column.Values.Text(value)))).Aggregate(hash, Mix);
}

/// <summary>The rows of a file, a query or some records, as they were read.</summary>
internal sealed class SourceRows(RowSource source) : RowOrigin(source.Name, source.Names)
{
    private long? fingerprint;

    public override RowSource Source => source;

    public override long Fingerprint =>
        fingerprint ??= source.Preview.Aggregate(Mix(State.Match(state => state.Count, _ => 0), Name), Mix);

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        source.Columns([position]).To(columns => source.Described(position, columns[0]));

    public override string Cite(int row, int? position = null) => Digits.Count(source.RowNumber(row));

    protected override Validation<Problem, RowState> FindState() =>
        source.AnyColumn().To(column => new RowState(column.RowCount) { Provenance = source.Provenance });

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) => [];
}

/// <summary>Rows whose columns Epi has already made, as a tally's.</summary>
internal sealed class MadeRows(string name, string[] names, ColumnData[] columns, RowState state) : RowOrigin(name, new(names))
{
    /// <summary>Where the user would find a row, if it stands for one of an earlier list.</summary>
    public Func<int, string?>? Citation { get; init; }

    /// <summary>Whether it is a table of groups, which is made to be looked at, and so prints its rows.</summary>
    public bool IsSummary { get; init; }

    public override long Fingerprint => columns.Aggregate(Mix(0, Name), Mix);

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) => columns[position];

    public override string Cite(int row, int? position = null) => Citation?.Invoke(row) ?? Digits.Count(row + 1);

    protected override Validation<Problem, RowState> FindState() => state;

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) => [];
}
