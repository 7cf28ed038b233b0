namespace Epi.Host.Files.Statistical;

/// <summary>A variable of a Stata, SPSS or SAS file. Its texts are <see cref="ByteReader.Raw"/>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Offset">Where it starts in a record.</param>
/// <param name="Width">How many bytes it takes there.</param>
/// <param name="Cell">Those bytes as the text of a cell, which is blank if the value is missing.</param>
internal sealed record StoredColumn(string Name, int Offset, int Width, Func<ReadOnlySpan<byte>, string> Cell)
{
    public bool IsText { get; init; }

    /// <summary>What the variable holds, in words; blank if the file does not say.</summary>
    public string Label { get; init; } = "";

    /// <summary>The label of each code that has one, by the code's cell.</summary>
    public IEnumerable<(string Code, string Label)> Labels { get; init; } = [];
}

/// <summary>
/// A statistical program's file: a dictionary of variables, and then a record of one length for each person. No .NET library
/// reads these.
/// </summary>
internal abstract class RecordFile
{
    public IReadOnlyList<StoredColumn> Columns { get; protected set; } = [];

    /// <summary>How many records the file says that it has, if it says.</summary>
    public long? Rows { get; protected set; }

    /// <summary>The encoding that the file names, if any.</summary>
    public Encoding? Encoding { get; protected set; }

    /// <summary>The variable that its program weights every analysis by, if any.</summary>
    public string? Weight { get; protected set; }

    /// <summary>Each record in turn, in one buffer.</summary>
    public abstract IEnumerable<byte[]> Records();

    /// <summary>The records of a file that has them one after another, as they are.</summary>
    protected IEnumerable<byte[]> Records(InputFile file, long start, int length)
    {
        using var reader = new ByteReader(file.Unpacked(file.OpenStored()));
        reader.Skip(start);
        var record = new byte[length];
        for (var row = 0L; row < Rows; row++)
        {
            ByteReader.Require(reader.TryFill(record));
            yield return record;
        }
    }

    protected static string NumberText(double number)
    {
        if (!double.IsFinite(number))
            return "";
        var isWhole = double.IsInteger(number) && Math.Abs(number) < 1e19;
        return (number + 0.0).ToString(isWhole ? "F0" : "R", CultureInfo.InvariantCulture);
    }

    /// <summary>The date so many seconds after another, with any time of day; or null if the calendar has none.</summary>
    protected static string? DateText(DateTime start, double seconds)
    {
        var sinceYearOne = Moment.WholeSeconds(seconds) + (start.Ticks / TimeSpan.TicksPerSecond);
        return sinceYearOne >= 0 && sinceYearOne < DateTime.MaxValue.Ticks / TimeSpan.TicksPerSecond
            ? CellText.Of(new DateTime((long)sinceYearOne * TimeSpan.TicksPerSecond))
            : null;
    }

    /// <summary>A time of day or a duration, as 21:30:00; or null if it can be neither.</summary>
    protected static string? TimeText(double seconds) => Math.Abs(seconds) < 1e12 ? Duration.Text(seconds) : null;

    protected static void CheckSize(string name, long columns, long recordLength)
    {
        if (columns > FileLimits.Columns || recordLength > FileLimits.RowBytes)
        {
            throw new UnreadableException(
                $"{name} is damaged, or has more than {FileLimits.Columns} variables or 64 MB in a row.",
                "Save a copy with only the variables that you need."
            );
        }
    }
}
