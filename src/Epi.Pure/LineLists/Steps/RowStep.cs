namespace Epi;

/// <summary>Which of its origin's rows a list holds, and in what order. No step removes a row; it only marks it.</summary>
/// <param name="Count">All rows of the origin.</param>
internal sealed record RowState(int Count)
{
    /// <summary>For each row, whether it is in the list: Missing if a filter could not tell. Null if all are.</summary>
    public Truth[]? Chosen { get; init; }

    /// <summary>The rows' positions in the list's order. Null if that is the origin's.</summary>
    public int[]? Order { get; init; }

    /// <summary>What every result from these rows should warn of.</summary>
    public Provenance Provenance { get; init; } = Provenance.None;

    /// <summary>A copy of <see cref="Chosen"/> for a step to narrow.</summary>
    public Truth[] CopyOfChosen()
    {
        if (Chosen is not null)
            return [.. Chosen];
        var all = new Truth[Count];
        Array.Fill(all, Truth.Yes);
        return all;
    }
}

/// <summary>One step in the making of a line list. It works out its rows, and each column, only when an analysis asks.</summary>
internal abstract class RowStep(ColumnNames names)
{
    private RowState? state;

    public ColumnNames Names => names;

    /// <summary>The step at which these rows began.</summary>
    public abstract RowOrigin Origin { get; }

    public Validation<Problem, RowState> State => state ?? FindState().To(found => state = found);

    /// <summary>A column, with a value for every row of the origin.</summary>
    /// <param name="position">Its place among <see cref="Names"/>.</param>
    /// <param name="needed">The rows in which a wrong value matters; null for all.</param>
    public abstract Validation<Problem, ColumnData> Column(int position, Truth[]? needed);

    /// <summary>Where the user would find a row, or one cell of it, to follow the word "row".</summary>
    public abstract string Cite(int row, int? position = null);

    /// <summary>Reads all that these columns and the steps before them need, so that a large file is gone through once.</summary>
    public Validation<Problem, RowStep> ReadSources(int[] positions)
    {
        var wanted = new Dictionary<RowSource, List<int>>();
        var pending = new Stack<(RowStep Step, int[] Positions)>([(this, positions)]);
        while (pending.TryPop(out var next))
        {
            if (next.Step is SourceRows { Source: { } source })
            {
                wanted.TryAdd(source, []);
                wanted[source].AddRange(next.Positions);
            }
            foreach (var (step, inputs) in next.Step.Inputs(next.Positions))
                pending.Push((step, [.. inputs.Distinct()]));
        }
        return wanted.Select(each => each.Key.Columns(each.Value)).Every().To(_ => this);
    }

    protected abstract Validation<Problem, RowState> FindState();

    /// <summary>The columns of earlier steps that this one needs for its rows, and for these columns of its own.</summary>
    protected abstract IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions);
}

/// <summary>A step over the rows of one list. Unless it says otherwise, it passes on that list's rows and columns.</summary>
internal abstract class NextStep(LineList before, ColumnNames? names = null) : RowStep(names ?? before.Step.Names)
{
    public LineList Before => before;

    public sealed override RowOrigin Origin { get; } = before.Step.Origin;

    /// <summary>For a step that can drop rows: what those that are left have in common, and why the others went.</summary>
    public virtual (string Kept, string Dropped)? Narrows => null;

    /// <summary>The columns of the list before that decide its rows.</summary>
    protected virtual int[] Own => [];

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) => before.Step.Column(position, needed);

    public override string Cite(int row, int? position = null) =>
        position is null ? Origin.Cite(row) : before.Step.Cite(row, position);

    protected override Validation<Problem, RowState> FindState() => before.Step.State;

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) =>
        [(before.Step, [.. positions, .. Own])];
}
