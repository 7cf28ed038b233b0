namespace Epi.Host.Files.Statistical;

/// <summary>
/// A SAS transport file (.xpt) of version 5 or 8. It is a run of cards of 80 bytes, in which a header card starts each part.
/// It may hold several data sets, and only the next header or the file's end tells how many records one has.
/// </summary>
internal sealed partial class SasFile : RecordFile
{
    private const int CardLength = 80;

    private readonly InputFile file;
    private readonly int recordLength;
    private readonly long dataStart;

    public SasFile(InputFile file, string? wanted)
    {
        this.file = file;
        using var reader = new ByteReader(file.Unpacked(file.OpenStored()));
        reader.Skip(3 * CardLength);
        var sets = new List<DataSet>();
        for (var card = reader.Bytes(CardLength); card is not null; )
            sets.Add(ReadSet(reader, ref card));

        var names = Words.SomeQuoted(sets.Select(set => set.Name), 20);
        if (sets.FindAll(set => wanted is null || Notation.Same(set.Name, wanted)) is not [var chosen])
        {
            throw new UnreadableException(
                $"{file.Name} holds the data set{(sets.Count == 1 ? "" : "s")} {names}.",
                $"Give Read the name of one, as in sheet: {Words.Quote(sets[0].Name)}."
            );
        }

        (Columns, Rows, dataStart) = (chosen.Columns, chosen.Rows, chosen.Start);
        recordLength = Columns.Sum(column => column.Width);
    }

    public static bool Starts(ReadOnlySpan<byte> start) => IsHeader(start, "LIBRARY") || IsHeader(start, "LIBV8");

    public override IEnumerable<byte[]> Records() => Records(file, dataStart, recordLength);

    private static bool IsHeader(ReadOnlySpan<byte> card, string part) =>
        card.StartsWith("HEADER RECORD*******"u8)
        && card is { Length: >= 48 }
        && card[28..].StartsWith("HEADER RECORD!!!!!!!"u8)
        && ByteReader.Raw(card[20..28]).StartsWith(part, StringComparison.Ordinal);

    private static int NumberIn(ReadOnlySpan<byte> digits) =>
        int.TryParse(digits, NumberStyles.AllowLeadingWhite, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InvalidDataException();

    private static int Short(ReadOnlySpan<byte> bytes, int at) => (int)ByteReader.Unsigned(bytes.Slice(at, 2), isBigEndian: true);

    /// <summary>Reads the data set that this card starts, and leaves the card that starts the next, or null.</summary>
    private DataSet ReadSet(ByteReader reader, ref byte[]? card)
    {
        ByteReader.Require(IsHeader(card, "MEMB"));
        var (isLong, entryLength) = (IsHeader(card, "MEMBV8"), NumberIn(card.AsSpan(74, 4)));
        ByteReader.Require(entryLength is 136 or 140);
        var about = reader.Bytes(3 * CardLength);
        var name = ByteReader.Raw(about.AsSpan(CardLength + 8, isLong ? 32 : 8));

        var header = reader.Bytes(CardLength);
        ByteReader.Require(IsHeader(header, "NAM"));
        var count = NumberIn(header.AsSpan(53, 5));
        CheckSize(file.Name, count, 0);
        var (columns, length) = (new List<StoredColumn>(), 0);
        for (var i = 0; i < count; i++)
        {
            columns.Add(ColumnOf(reader.Bytes(entryLength), length, isLong));
            length += columns[i].Width;
            CheckSize(file.Name, count, length);
        }

        ByteReader.Require(length > 0);
        reader.Skip((CardLength - (reader.Position % CardLength)) % CardLength);
        ReadLongLabels(reader, columns);
        var start = reader.Position;
        return new(name, columns, start, CountRecords(reader, length, out card));
    }

    // Version 8 has a part for the labels that pass 40 bytes. An entry is its variable's number, some lengths, and the texts.
    private static void ReadLongLabels(ByteReader reader, List<StoredColumn> columns)
    {
        var header = reader.Bytes(CardLength);
        if (IsHeader(header, "OBS"))
            return;
        ByteReader.Require(IsHeader(header, "LABELV"));
        var part = new MemoryStream();
        for (var card = reader.Bytes(CardLength); !IsHeader(card, "OBS"); card = reader.Bytes(CardLength))
        {
            ByteReader.Require(part.Length < FileLimits.RowBytes);
            part.Write(card);
        }

        var (bytes, texts) = (part.ToArray(), IsHeader(header, "LABELV9") ? 4 : 2);
        var end = bytes.AsSpan().TrimEnd((byte)' ').Length;
        using var entries = new ByteReader(new MemoryStream(bytes)) { IsBigEndian = true };
        while (entries.Position < end)
        {
            var index = (int)entries.Count(2) - 1;
            ByteReader.Require(index >= 0 && index < columns.Count);
            long[] lengths = [.. Enumerable.Range(0, texts).Select(_ => entries.Count(2))];
            columns[index] = columns[index] with { Label = Array.ConvertAll(lengths, entries.Text)[1] };
        }
    }

    // The last card is filled up with spaces, which may be longer than a record.
    private static long CountRecords(ByteReader reader, int length, out byte[]? next)
    {
        var (card, last, size) = (new byte[CardLength], new byte[CardLength], 0L);
        bool isFilled;
        while ((isFilled = reader.TryFill(card)) && !IsHeader(card, "MEMB"))
            (card, last, size) = (last, card, size + CardLength);
        next = isFilled ? card : null;

        var spaces = size == 0 ? 0 : Math.Min(CardLength - 1, CardLength - last.AsSpan().TrimEnd((byte)' ').Length);
        var rows = (size - spaces + length - 1) / length;
        ByteReader.Require(rows * length <= size && rows <= FileLimits.Rows);
        return rows;
    }

    private sealed record DataSet(string Name, List<StoredColumn> Columns, long Start, long Rows);
}
