using System.Buffers;
using Epi.Host.Files;

namespace Epi.Host.Saving;

/// <summary>
/// A table as RFC 4180 CSV, with every digit of its numbers. The quoting is one line, too little for a library.
/// </summary>
internal static class Csv
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;|\"\t\r\n");

    public static string Of(Grid grid)
    {
        var flat = Sheet.Flat(grid);
        var (header, rows) = (flat.Columns.Select(column => Text(column.Name)), flat.Rows.Select(row => row.Select(Written)));
        var text = string.Concat(rows.Prepend(header).Select(fields => string.Join(',', fields) + "\r\n"));

        // Without the mark, Excel takes UTF-8 for its own code page.
        return text.All(char.IsAscii) ? text : "\uFEFF" + text;
    }

    /// <summary>Text as a field. A spreadsheet would run text that starts like a formula, and does not if an apostrophe comes first.</summary>
    public static string Field(string text)
    {
        if (CsvText.LooksLikeFormula(text) && double.IsNaN(Notation.Number(text)) && text != "-Infinity")
            text = "'" + text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? Quoted(text) : text;
    }

    public static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string Written(Cell cell)
    {
        if (cell.First is { } number)
            return (number + 0.0).ToString("R", CultureInfo.InvariantCulture);
        return cell == Cell.Blank ? "" : Text(cell.Text);
    }

    private static string Text(string raw) => Field(Cells.Safe(raw));
}
