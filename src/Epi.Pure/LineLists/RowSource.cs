namespace Epi;

/// <summary>
/// Where a line list's rows come from. A source hands over whole columns, and only those asked for, so that an
/// analysis of three columns of a large file holds three columns.
/// </summary>
internal abstract class RowSource(string name, IReadOnlyList<string> columnNames, Conventions conventions) : IValueSource
{
    private readonly ColumnData?[] loaded = new ColumnData?[columnNames.Count];
    private readonly Lock gate = new();

    /// <summary>What to call the source in a message, such as a file's name.</summary>
    public string Name => name;

    public IReadOnlyList<string> ColumnNames => columnNames;

    public ColumnNames Names { get; } = new(columnNames);

    public Conventions Conventions => conventions;

    /// <summary>The first rows of every column, or all of them, to tell how the source writes its numbers and dates.</summary>
    public abstract IReadOnlyList<ColumnData> Preview { get; }

    /// <summary>How the source was taken to be encoded and laid out.</summary>
    public virtual IReadOnlyList<ReadOption> Options => [];

    /// <summary>The rows that were taken for something other than a person. Complete once a column has been read.</summary>
    public virtual IReadOnlyList<RowSetAside> SetAside => [];

    /// <summary>What else the user should know about how the source was read.</summary>
    public virtual IReadOnlyList<Warning> Warnings => [];

    /// <summary>Its name, with those of the warnings that could make a number wrong.</summary>
    public virtual Provenance Provenance => new() { Source = name };

    /// <summary>Which guess to doubt when a column is not found: sentences, each after a space.</summary>
    public virtual string Doubts => "";

    IReadOnlyList<WrittenValues> IValueSource.Sample => field ??= ValuesOf(Preview);

    /// <summary>What the source says that the column at this position holds, as a Stata, SPSS or SAS file does.</summary>
    public virtual string? Label(int column) => null;

    /// <summary>These columns. Any that were not read before are read together, in one pass.</summary>
    public Validation<Problem, ColumnData[]> Columns(IReadOnlyList<int> wanted)
    {
        lock (gate)
        {
            var unread = wanted.Where(index => loaded[index] is null).Distinct().Order().ToArray();
            return (unread.Length == 0 ? Checked.Ok<ColumnData[]>([]) : Read(unread)).To(columns =>
            {
                for (var i = 0; i < unread.Length; i++)
                    loaded[unread[i]] = columns[i];
                return wanted.Select(index => loaded[index]!).ToArray();
            });
        }
    }

    /// <summary>These columns in just a few rows, given in rising order, if that is quicker than reading them whole.</summary>
    public virtual Validation<Problem, ColumnData[]>? InRows(int[] columns, int[] rows) => null;

    /// <summary>A column that has been read already, or else the first; any of them tells how many rows there are.</summary>
    public Validation<Problem, ColumnData> AnyColumn() =>
        Columns([Math.Max(0, Array.FindIndex(loaded, column => column is not null))]).To(columns => columns[0]);

    /// <summary>The number by which the user would find a row, given its position among the rows from 0.</summary>
    public virtual long RowNumber(int row) => row + 1;

    Validation<Problem, WrittenValues[]> IValueSource.Whole(int[] columns) => Columns(columns).To(ValuesOf);

    /// <summary>Reads these columns, given in rising order, all of one length.</summary>
    protected abstract Validation<Problem, ColumnData[]> Read(int[] columns);

    private static WrittenValues[] ValuesOf(IReadOnlyList<ColumnData> columns) =>
        [.. columns.Select(column => (WrittenValues)column.Values)];
}
