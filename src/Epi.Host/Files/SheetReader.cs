using ExcelDataReader;

namespace Epi.Host.Files;

/// <summary>The rows of the reader's current sheet, as text. Without a survey they are good only for a first look.</summary>
internal sealed class SheetReader(IExcelDataReader reader, bool fromLibreOffice, SheetSurvey? survey = null)
{
    private static readonly DateTime DayZero = new(1899, 12, 30),
        FirstDay = new(1900, 1, 1),
        MacDayZero = new(1904, 1, 1);

    // A merged cell is shown over all that it covers, but stored only in the first.
    private readonly ILookup<int, CellRange> mergesByRow = (survey?.Merges ?? []).ToLookup(range => range.FromRow);
    private readonly List<(CellRange Range, string Value)> open = [];
    private int number;

    public double Share => number / Math.Max(1.0, survey?.Rows ?? 1);

    public SheetRow? Next()
    {
        if ((number >= survey?.Rows && open is []) || !reader.Read())
            return null;
        var stored = Math.Min(reader.FieldCount, survey?.Columns ?? int.MaxValue);
        var end = stored;
        while (end > 0 && reader.GetValue(end - 1) is null)
            end--;

        // A blank row needs no cells, and a stray far corner makes a million of them.
        var cells = end == 0 && open is [] ? [] : new string[survey?.Columns ?? stored];
        for (var i = 0; i < cells.Length; i++)
            cells[i] = i >= end || survey?.Uncalculated.Contains((number, i)) == true ? "" : Notation.Trimmed(Cell(i)).ToString();

        foreach (var range in mergesByRow[number].Where(range => range.FromColumn >= 0 && range.FromColumn < cells.Length))
            if (cells[range.FromColumn] != "")
                open.Add((range, cells[range.FromColumn]));
        foreach (
            var (range, value) in open.Where(merge =>
                merge.Range.FromColumn < cells.Length && cells[merge.Range.FromColumn] == ""
            )
        )
            cells[range.FromColumn] = value;
        var row = new SheetRow(++number, cells)
        {
            Merged = [.. open.Select(merge => (merge.Range.FromColumn, merge.Range.ToColumn))],
        };
        open.RemoveAll(merge => merge.Range.ToRow < number);
        return row;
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

        if (valued > 2 || (valued > 0 && valued == wide - 1))
            return 3;
        if (wide > 1)
            return 2;
        return any ? 1 : 0;
    }

    // Times are stored as fractions of a day, so that 13:00 may come as 12:59:59.9999.
    private static object? ToTheSecond(object? value) =>
        value is DateTime { Year: < 9999 } time ? time.Date.AddSeconds(Moment.WholeSeconds(time.TimeOfDay.TotalSeconds)) : value;

    private string Cell(int column) =>
        ToTheSecond(reader.GetValue(column)) switch
        {
            DateTime time when IsTimeOfDay(time, column) => time.ToString("HH:mm:ss", CultureInfo.InvariantCulture),

            // Excel's days count a 29 February 1900 that never was. Programs that write earlier dates count on from there, and
            // the library does not; LibreOffice does not either.
            DateTime time when time < DayZero && !fromLibreOffice => CellText.Of(time.AddDays(1)),

            // Excel shows 15 digits, and the rest is left over from its arithmetic. A long identifier keeps all that it has.
            double value when Math.Abs(value) is >= 1e15 and < 1e19 => value.ToString("F0", CultureInfo.InvariantCulture),
            double value => value.ToString("G15", CultureInfo.InvariantCulture),
            var value => CellText.Of(value),
        };

    // A time alone is stored as a part of day zero. Only its format tells midnight from that date.
    private bool IsTimeOfDay(DateTime time, int column)
    {
        var isDayZero = time >= DayZero && time < FirstDay;
        if (isDayZero && time.TimeOfDay != default)
            return true;
        if (!isDayZero && time.Date != MacDayZero)
            return false;

        // The codes are what stands outside quotes and brackets.
        var codes = (reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "y")
            .Split('"', '[', ']')
            .Where((_, i) => i % 2 == 0);
        return !codes.Any(code => code.AsSpan().ContainsAny("yYdD"));
    }
}
