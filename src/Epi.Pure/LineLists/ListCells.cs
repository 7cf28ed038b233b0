namespace Epi;

/// <summary>All of a line list's cells, to be shown, saved or gone through: its chosen rows, in its order.</summary>
internal sealed class ListCells
{
    private ListCells(Selection rows) => (Selection, Rows) = (rows, rows.InOrder);

    public Selection Selection { get; }

    /// <summary>The positions of the rows that count at all.</summary>
    public int[] Rows { get; }

    public IReadOnlyList<string> Names => Selection.List.Columns;

    public static Validation<Problem, ListCells> Of(LineList list) =>
        Selection.Of(list, list.Step.Names.Positions).To(rows => new ListCells(rows));

    /// <summary>
    /// A value spelled so that it means the same in another file: blank if it is missing, a date year first, a number with a
    /// decimal point, a category by its label, and a measurement by its number even where that has a label.
    /// </summary>
    public static string Stored(ColumnValues values, int value) =>
        values.IsMissing(value) || values.Kind == ColumnKind.Number
            ? values.Plain(value)
            : values.Label(value) ?? values.Plain(value);

    /// <summary>A cell as <see cref="Stored(ColumnValues, int)"/> spells it.</summary>
    public string Stored(int row, int position) =>
        Stored(Selection.Column(position).Values, Selection.Column(position).Codes[row]);
}
