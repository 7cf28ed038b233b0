namespace Epi;

/// <summary>Gathers a column from the typed values of a database or of records.</summary>
internal sealed class MemoryColumn
{
    private readonly ColumnBuilder builder = new();

    // A driver hands over an instant, such as PostgreSQL's timestamptz, in UTC and without the zone that it was entered in.
    private DateTime? instant;

    public void Add(object? value)
    {
        if (instant is null && value is DateTime { Kind: DateTimeKind.Utc } time && time.TimeOfDay != default)
            instant = time;
        builder.Add(CellText.Of(value));
    }

    public ColumnData Build(RowSource source, int position)
    {
        var name = source.ColumnNames[position];
        var place = new Place(source.Name, name, IsColumn: true, new NamedColumn(name).Code);
        return builder.Build(source, position) with
        {
            Provenance = Provenance.None.Warned(instant is null ? null : Warnings.InUtc(place, CellText.Of(instant))),
        };
    }
}
