using System.Globalization;
using Epi.Host.Files;

namespace Epi.Host.Saving;

/// <summary>
/// A table as RFC 4180 CSV, with every digit of its numbers. The quoting is one line, too little for a library.
/// </summary>
internal static class Csv
{
    public static string Of(Grid grid)
    {
        var paired = grid.Columns.Select((_, i) => grid.Rows.Any(row => row[i].Second is not null)).ToArray();
        var header = grid
            .Columns.SelectMany(
                (column, i) =>
                    paired[i]
                        ? [$"{column.Name} {column.Pair.First}".Trim(), $"{column.Name} {column.Pair.Second}".Trim()]
                        : new[] { column.Name }
            )
            .Select(Text);
        var rows = grid.Rows.Select(row =>
            row.SelectMany((cell, i) => paired[i] ? [First(cell), Number(cell.Second)] : new[] { First(cell) })
        );
        var text = string.Concat(rows.Prepend(header).Select(fields => string.Join(',', fields) + "\r\n"));

        // Without the mark, Excel takes UTF-8 for its own code page.
        return text.All(char.IsAscii) ? text : "\uFEFF" + text;
    }

    /// <summary>Text as a field. A spreadsheet would run text that starts like a formula, and does not if an apostrophe comes first.</summary>
    public static string Field(string text)
    {
        if (CsvText.LooksLikeFormula(text) && double.IsNaN(Notation.Number(text)) && text != "-Infinity")
            text = "'" + text;
        return text.AsSpan().ContainsAny(",;|\"\t\r\n") ? Quoted(text) : text;
    }

    public static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string First(Cell cell) =>
        cell.First is not null ? Number(cell.First)
        : cell == Cell.Blank ? ""
        : Text(cell.Text);

    private static string Number(double? value) => (value + 0.0)?.ToString("R", CultureInfo.InvariantCulture) ?? "";

    private static string Text(string raw) => Field(Cells.Safe(raw));
}
