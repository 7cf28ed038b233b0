using System.Buffers;
using System.Text;
using LanguageExt;
using nietras.SeparatedValues;

namespace Epi.Script.Files;

/// <summary>A CSV file as a source of columns. The first row that is not blank names them.</summary>
internal sealed class CsvSource : RowSource
{
    private static readonly SearchValues<char> Boundaries = SearchValues.Create("\r\n,;\t|");

    private readonly string path;
    private readonly (long Length, DateTime Written) version;

    // Row numbers run on by one except after a blank row, so only the jumps are kept.
    private List<(int Row, long Number)> jumps = [];

    private CsvSource(FileInfo file, string[] names) : base(file.Name, names) => (path, version) = (file.FullName, VersionOf(file));

    public static Validation<Problem, CsvSource> Open(FileInfo file)
    {
        using var reader = Rows(file.FullName);
        while (reader.MoveNext())
        {
            var row = reader.Current;
            if (IsBlank(row, 0)) continue;
            if (QuoteFault(row, file.Name) is { } fault) return fault;
            var names = new string[row.ColCount];
            for (var i = 0; i < names.Length; i++) names[i] = Unquoted(row[i].Span).Trim().ToString();
            return new CsvSource(file, names);
        }

        return Problems.UnreadableFile($"{file.Name} is empty.", "Put the columns' names in the first row, and one person in each row below.");
    }

    public override long RowNumber(int row) => jumps.FindLast(jump => jump.Row <= row) is var last ? last.Number + row - last.Row : 0;

    protected override Validation<Problem, ColumnData[]> Read(int[] columns) => LineListFile.Guarded(Name, () =>
        VersionOf(new FileInfo(path)) == version
            ? Scan(columns)
            : Problems.UnreadableFile($"{Name} has changed since it was opened.", "Read it again."));

    private static (long, DateTime) VersionOf(FileInfo file) => (file.Length, file.LastWriteTimeUtc);

    private static SepReader Rows(string path) =>
        Sep.Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).From(new StreamReader(
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0),
            new UTF8Encoding(false, throwOnInvalidBytes: true), detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16));

    private static bool IsBlank(SepReader.Row row, int from)
    {
        for (var i = from; i < row.ColCount; i++)
            if (!Unquoted(row[i].Span).IsWhiteSpace()) return false;
        return true;
    }

    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> field) => field.Trim() is ['"', .. var inner, '"']
        ? inner.Contains('"') ? inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : inner
        : field;

    // Sep lets any quote open a field, so a stray one swallows separators and rows until the next. That must not pass.
    private static Problem? QuoteFault(SepReader.Row row, string name)
    {
        for (var i = 0; i < row.ColCount; i++)
        {
            var field = row[i].Span.Trim();
            var enclosed = field is ['"', .. var inner, '"'] && inner.Count('"') == 2 * inner.Count("\"\"");
            if (!enclosed && field.Contains('"') && (field.Count('"') % 2 == 1 || field.ContainsAny(Boundaries)))
            {
                return Problems.UnreadableFile($"In {name}, row {Digits.Count(row.RowIndex + 1)} has a quote that is not closed: {Words.Quote(field)}.",
                    "Close it or remove it. A quote inside a field is written twice, with the whole field in quotes.");
            }
        }

        return null;
    }

    private Validation<Problem, ColumnData[]> Scan(int[] columns)
    {
        var builders = Array.ConvertAll(columns, _ => new ColumnBuilder());
        var (width, count, expected, found) = (ColumnNames.Count, -1, -1, new List<(int, long)>());
        using var reader = Rows(path);
        while (reader.MoveNext())
        {
            var row = reader.Current;
            if (IsBlank(row, 0) || ++count == 0) continue;
            if (row.Span.Contains('"') && QuoteFault(row, Name) is { } fault) return fault;
            if (row.ColCount > width && !IsBlank(row, width))
            {
                return Problems.UnreadableFile(
                    $"In {Name}, row {Digits.Count(row.RowIndex + 1)} has {Words.Counted(row.ColCount, "field")} and the header has {Digits.Count(width)}: {Words.Quote(row.Span)}.",
                    "Remove the extra field, or put quotes around a value that holds the separator.");
            }

            if (row.RowIndex != expected) found.Add((count - 1, row.RowIndex + 1));
            expected = row.RowIndex + 1;
            for (var i = 0; i < columns.Length; i++) builders[i].Add(columns[i] < row.ColCount ? Unquoted(row[columns[i]].Span) : []);
        }

        jumps = found;
        return Array.ConvertAll(builders, builder => builder.Build());
    }
}
