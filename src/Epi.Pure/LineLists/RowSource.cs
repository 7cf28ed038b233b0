namespace Epi;

/// <summary>
/// Where a line list's rows come from. A source hands over whole columns, and only those asked for, so that an
/// analysis of three columns of a large file holds three columns.
/// </summary>
internal abstract class RowSource(string name, IReadOnlyList<string> columnNames)
{
    private readonly ColumnData?[] loaded = new ColumnData?[columnNames.Count];
    private readonly Lock gate = new();

    /// <summary>What to call the source in a message, such as a file's name.</summary>
    public string Name => name;

    public IReadOnlyList<string> ColumnNames => columnNames;

    /// <summary>These columns. Any that were not read before are read together, in one pass.</summary>
    public Validation<Problem, ColumnData[]> Columns(IReadOnlyList<int> wanted)
    {
        lock (gate)
        {
            var unread = wanted.Where(index => loaded[index] is null).Distinct().Order().ToArray();
            return (unread.Length == 0 ? Checked.Ok<ColumnData[]>([]) : Read(unread)).To(columns =>
            {
                for (var i = 0; i < unread.Length; i++) loaded[unread[i]] = columns[i];
                return wanted.Select(index => loaded[index]!).ToArray();
            });
        }
    }

    /// <summary>The number by which the user would find a row, given its position among the rows from 0.</summary>
    public virtual long RowNumber(int row) => row + 1;

    /// <summary>Reads these columns, given in rising order, all of one length.</summary>
    protected abstract Validation<Problem, ColumnData[]> Read(int[] columns);
}
