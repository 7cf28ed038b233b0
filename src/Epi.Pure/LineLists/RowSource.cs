namespace Epi;

/// <summary>
/// Where a line list's rows come from. A source hands over whole columns, and only those asked for, so that an
/// analysis of three columns of a large file holds three columns.
/// </summary>
internal abstract class RowSource(string name, IReadOnlyList<string> columnNames, Conventions conventions)
{
    private readonly ColumnData?[] loaded = new ColumnData?[columnNames.Count];
    private readonly Lock gate = new();

    /// <summary>What to call the source in a message, such as a file's name.</summary>
    public string Name => name;

    public IReadOnlyList<string> ColumnNames => columnNames;

    public Conventions Conventions => conventions;

    /// <summary>The first rows of every column, or all of them, to tell how the source writes its numbers and dates.</summary>
    public abstract IReadOnlyList<ColumnData> Preview { get; }

    /// <summary>How the source was taken to be encoded and laid out.</summary>
    public virtual IReadOnlyList<ReadOption> Options => [];

    /// <summary>The rows that were taken for something other than a person. Complete once a column has been read.</summary>
    public virtual IReadOnlyList<RowSetAside> SetAside => [];

    /// <summary>What else the user should know about how the source was read.</summary>
    public virtual IReadOnlyList<Warning> Warnings => [];

    /// <summary>Which guess to doubt when a column is not found: sentences, each after a space.</summary>
    public virtual string Doubts => "";

    private string[] Keys => field ??= [.. columnNames.Select(column => Notation.Key(column))];

    /// <summary>
    /// The columns of this name; failing that, those that differ from it only in accents and in how words are joined.
    /// </summary>
    public int[] PositionsOf(string column)
    {
        var (key, found) = (Notation.Key(column), new List<int>());
        for (var i = 0; i < Keys.Length; i++)
            if (Keys[i] == key)
                found.Add(i);
        return found.Count > 0 || Notation.Joined(column) is not ([_, ..] and var joined)
            ? [.. found]
            : [.. Enumerable.Range(0, Keys.Length).Where(i => Notation.Joined(columnNames[i]) == joined)];
    }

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

    /// <summary>The number by which the user would find a row, given its position among the rows from 0.</summary>
    public virtual long RowNumber(int row) => row + 1;

    /// <summary>Reads these columns, given in rising order, all of one length.</summary>
    protected abstract Validation<Problem, ColumnData[]> Read(int[] columns);
}
