using System.Globalization;
using ExcelDataReader;

namespace Epi.Host.Files;

/// <summary>The rows of the reader's current sheet, as text.</summary>
internal sealed class SheetReader(IExcelDataReader reader, bool fromLibreOffice)
{
    private static readonly DateTime DayZero = new(1899, 12, 30),
        FirstDay = new(1900, 1, 1);

    // A value merged down over several rows is shown for them all, but stored only in the first.
    private readonly ILookup<int, CellRange> merged = (reader.MergeCells ?? [])
        .Where(range => range.FromColumn == range.ToColumn && range.ToRow > range.FromRow)
        .ToLookup(range => range.FromRow);

    private readonly Dictionary<int, (string Value, int LastRow)> carried = [];
    private int number;

    public double Share => number / Math.Max(1.0, reader.RowCount);

    public SheetRow? Next()
    {
        if (!reader.Read())
            return null;
        var cells = new string[reader.FieldCount];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = Notation.Trimmed(Cell(i)).ToString();
        foreach (var (column, (value, lastRow)) in carried)
            if (number <= lastRow && cells[column] == "")
                cells[column] = value;
        foreach (var range in merged[number].Where(range => range.FromColumn < cells.Length))
            carried[range.FromColumn] = (cells[range.FromColumn], range.ToRow);
        return new(++number, cells);
    }

    /// <summary>
    /// How much the sheet is like a table: 0 if empty, 1 for lone cells, 2 for words in columns, 3 for values too.
    /// </summary>
    public int Merit()
    {
        var (any, wide, valued) = (false, 0, 0);
        while (number < 200 && valued < 3 && Next() is { } row)
        {
            any |= row.Filled > 0;
            if (row.Filled > 1 && ++wide > 1 && row.Count(CellKind.Text) < row.Filled)
                valued++;
        }

        return valued > 0 && (valued > 2 || valued == wide - 1) ? 3
            : wide > 1 ? 2
            : any ? 1
            : 0;
    }

    private string Cell(int column) =>
        reader.GetValue(column) switch
        {
            DateTime time when time >= DayZero && time < FirstDay && time.TimeOfDay != default => time.ToString(
                "HH:mm:ss",
                CultureInfo.InvariantCulture
            ),

            // Excel's days count a 29 February 1900 that never was. Programs that write earlier dates count on from there, and
            // the library does not; LibreOffice does not either.
            DateTime time when time < DayZero && !fromLibreOffice => CellText.Of(time.AddDays(1)),

            // Excel shows 15 digits, and the rest is left over from its arithmetic.
            double value => value.ToString("G15", CultureInfo.InvariantCulture),
            var value => CellText.Of(value),
        };
}
