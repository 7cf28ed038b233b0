namespace Epi.Host.Files;

/// <summary>What text files and workbooks share as sources of rows: a header, and an account of how they were read.</summary>
internal abstract class FileSource(string name, Header header, ReadChoices choices, Conventions conventions)
    : RowSource(name, header.Names, conventions)
{
    private Gatherer? pass;

    public override IReadOnlyList<RowSetAside> SetAside =>
        [.. header.Above.Select(row => new RowSetAside(row.Number, "title", row.Text)), .. pass?.SetAside ?? []];

    public override IReadOnlyList<Warning> Warnings => [.. OwnDoubts, .. pass?.Warnings ?? []];

    public override Provenance Provenance => base.Provenance.Warned(pass?.Doubts ?? []);

    public override string Doubts =>
        header.Above.Count > 0 || header.Row.Count(CellKind.Text) < header.Row.Filled
            ? $" Row {header.Number} was taken for the header; if it is not, give Read headerRow."
            : "";

    /// <summary>What may have been misread in some columns. It is told when the file is read, and by the results that use one.</summary>
    protected abstract IEnumerable<Warning> OwnDoubts { get; }

    protected Header Header => header;

    protected ReadChoices Choices => choices;

    protected int[] AllColumns => [.. Enumerable.Range(0, header.Names.Length)];

    protected IEnumerable<ReadOption> RowOptions
    {
        get
        {
            yield return new("headerRow", Digits.Count(header.Number));
            if (choices.LastRow is { } last)
                yield return new("lastRow", Digits.Count(last));
            if (choices.SkipRows is { } skipped)
                yield return new("skipRows", $"[{string.Join(", ", skipped)}]");
            if (choices.KeepRows is { } kept)
                yield return new("keepRows", $"[{string.Join(", ", kept)}]");
        }
    }

    public override long RowNumber(int row) => pass?.RowNumber(row) ?? 0;

    protected sealed override Warning? DoubtAbout(int position, ColumnData column) =>
        OwnDoubts.FirstOrDefault() is { } doubt && IsInDoubt(position, (WrittenValues)column.Values) ? doubt : null;

    protected abstract bool IsInDoubt(int position, WrittenValues values);

    /// <summary>
    /// The columns that a pass gathered. After the first pass, the user is told of rows that may not be what they seem.
    /// </summary>
    protected ColumnData[] Built(Gatherer gathered, int[] columns)
    {
        if (pass is null)
            Tell(gathered);
        pass = gathered;
        var data = new ColumnData[columns.Length];
        for (var i = 0; i < data.Length; i++)
            data[i] = gathered.Builders[i].Build(this, columns[i]);
        return data;
    }

    private void Tell(Gatherer gathered)
    {
        var frontEnd = Surroundings.Current.FrontEnd;
        if (gathered.SetAside.Count > 0)
        {
            frontEnd.Remark(
                new Remark(
                    $"In {Name}, not counted as people: {Words.Some(gathered.SetAside.ConvertAll(row => row.ToString()), 5)}. "
                        + $"Read takes keepRows to count a row, and skipRows to drop it without this note."
                )
            );
        }

        foreach (var doubt in OwnDoubts.Concat(gathered.Doubts))
            frontEnd.Remark(doubt.Note);
    }
}
