using System.IO.Compression;
using System.Xml;
using ExcelDataReader;

namespace Epi.Host.Files;

/// <summary>
/// What a look through a sheet tells before its rows are read. The library's own look takes every formatted cell for part of
/// the table, however far off, and cannot tell a formula's result from the 0 that stands in for one.
/// </summary>
internal sealed class SheetSurvey
{
    private readonly List<CellRange> merges = [];
    private readonly HashSet<(int Row, int Column)> uncalculated = [];

    /// <summary>For the sheet that the library is at, in a format that only it can look through.</summary>
    public SheetSurvey(IExcelDataReader reader)
    {
        merges.AddRange(reader.MergeCells ?? []);
        (Rows, Columns) = (reader.RowCount, reader.FieldCount);
    }

    /// <param name="sheet">The XML of a sheet of an .xlsx file.</param>
    /// <param name="awaitsCalculation">Whether the workbook asks to be calculated when it is opened.</param>
    public SheetSurvey(ZipArchiveEntry sheet, bool awaitsCalculation)
    {
        var zeros = new List<(int Row, int Column)>();
        var calculatedColumns = new HashSet<int>();
        var (row, column) = (-1, -1);
        using var xml = WorkbookArchive.Xml(sheet);
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "row")
            {
                row = int.TryParse(xml.GetAttribute("r"), out var number) ? number - 1 : row + 1;
                column = -1;
            }
            else if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [var from, var to])
            {
                merges.Add(new(ColumnOf(from), RowOf(from), ColumnOf(to), RowOf(to)));
            }
            else if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                if (xml.IsEmptyElement)
                    continue;
                (Rows, Columns) = (Math.Max(Rows, row + 1), Math.Max(Columns, column + 1));
                var isText = xml.GetAttribute("t") == "str";
                switch (FormulaResult(xml))
                {
                    case null:
                        break;
                    case "" when !isText || awaitsCalculation:
                        uncalculated.Add((row, column));
                        break;
                    case "0" when awaitsCalculation:
                        zeros.Add((row, column));
                        break;
                    default:
                        calculatedColumns.Add(column);
                        break;
                }
            }
        }

        // Libraries that cannot calculate write 0 for every result.
        uncalculated.UnionWith(zeros.Where(cell => !calculatedColumns.Contains(cell.Column)));
    }

    /// <summary>How many rows there are, to the last that holds anything.</summary>
    public int Rows { get; }

    /// <summary>The same for columns.</summary>
    public int Columns { get; }

    public IReadOnlyList<CellRange> Merges => merges;

    /// <summary>The formulas that have no result, by their places from 0.</summary>
    public IReadOnlySet<(int Row, int Column)> Uncalculated => uncalculated;

    private static int ColumnOf(string address) =>
        address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (number, letter) => (26 * number) + letter - 'A' + 1) - 1;

    private static int RowOf(string address) =>
        int.TryParse(address.AsSpan(Math.Max(0, address.AsSpan().IndexOfAnyInRange('0', '9'))), out var number) ? number - 1 : 0;

    // Reads to the end of a cell. Null if it has no formula, and empty if no result is stored.
    private static string? FormulaResult(XmlReader xml)
    {
        var depth = xml.Depth;
        string? result = null;
        var isInValue = false;
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                isInValue = xml.LocalName is "v" or "t";
                if (xml.LocalName == "f")
                    result = "";
            }
            else if (xml.NodeType == XmlNodeType.Text && isInValue && result is not null)
            {
                result = xml.Value;
            }
        }

        return result;
    }
}
