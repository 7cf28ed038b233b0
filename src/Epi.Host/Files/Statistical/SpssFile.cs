using System.Buffers.Binary;
using System.IO.Compression;

namespace Epi.Host.Files.Statistical;

/// <summary>A .sav or .zsav file, as the "System File Format" of GNU PSPP's developers' guide describes it.</summary>
internal sealed class SpssFile : RecordFile
{
    private const double SystemMissing = double.MinValue;

    private static readonly DateTime DayZero = new(1582, 10, 14);

    private readonly InputFile file;
    private readonly bool isBigEndian;
    private readonly Compression compression;
    private readonly double bias;
    private readonly int recordLength;
    private readonly long dataStart;
    private readonly List<(long Unpacked, long Packed)> blocks = [];

    public SpssFile(InputFile file)
    {
        this.file = file;
        using var reader = new ByteReader(file.Unpacked(file.OpenStored()));
        reader.Skip(64);

        // The layout is 2 or 3, in the file's own byte order.
        reader.IsBigEndian = isBigEndian = reader.Integer() is not (2 or 3);
        reader.Skip(4);
        compression = (Compression)reader.Integer();
        ByteReader.Require(Enum.IsDefined(compression));
        var (weight, rows) = (reader.Integer(), reader.Integer());
        bias = ByteReader.Real(reader.Bytes(8), isBigEndian);
        reader.Skip(84);

        var dictionary = new SpssDictionary(reader);
        CheckSize(file.Name, dictionary.Variables.Count, dictionary.RecordLength);
        (Rows, Encoding, Weight) = (rows < 0 ? null : rows, dictionary.Encoding, dictionary.At(weight)?.Name);
        Columns = dictionary.Variables.ConvertAll(variable =>
            (variable.TextLength == 0 ? NumberColumn(variable) : TextColumn(variable)) with
            {
                Label = variable.Label,
            }
        );
        recordLength = dictionary.RecordLength;
        dataStart = reader.Position + (compression == Compression.Zlib ? 24 : 0);
        if (compression == Compression.Zlib)
            ReadBlockSizes(reader);
    }

    private enum Compression
    {
        None,
        Bytecode,
        Zlib,
    }

    public static bool Starts(ReadOnlySpan<byte> start) => start.StartsWith("$FL2"u8) || start.StartsWith("$FL3"u8);

    public override IEnumerable<byte[]> Records()
    {
        using var reader = new ByteReader(file.Unpacked(file.OpenStored()));
        reader.Skip(dataStart);
        var stored = compression == Compression.Zlib ? Unzipped(reader) : Slots(reader);
        var (record, filled, count) = (new byte[recordLength], 0, 0L);
        foreach (var slot in compression == Compression.None ? stored : Expanded(stored))
        {
            slot.CopyTo(record, filled);
            filled += slot.Length;
            if (filled < recordLength)
                continue;
            filled = 0;
            ByteReader.Require(++count <= (Rows ?? FileLimits.Rows));
            yield return record;
        }

        ByteReader.Require(filled == 0 && count == (Rows ?? count));
    }

    // Everything in the data takes a slot of 8 bytes, or several.
    private static IEnumerable<byte[]> Slots(ByteReader reader)
    {
        var slot = new byte[8];
        while (reader.TryFill(slot))
            yield return slot;
    }

    private static string TextOf(ReadOnlySpan<byte> bytes, int length)
    {
        if (bytes.Length <= 256)
            return ByteReader.Raw(bytes[..Math.Min(bytes.Length, length)]);

        // Each segment of a longer text holds 255 of its bytes, and one to spare.
        var joined = new List<byte>(bytes.Length);
        for (var start = 0; start < bytes.Length; start += 256)
            joined.AddRange(bytes.Slice(start, Math.Min(255, bytes.Length - start)));
        return ByteReader.Raw([.. joined.Take(length)]);
    }

    private static StoredColumn TextColumn(SpssVariable variable)
    {
        var missing = variable.MissingCodes.ConvertAll(code => ByteReader.Raw(code));
        string Cell(ReadOnlySpan<byte> bytes)
        {
            var text = TextOf(bytes, variable.TextLength);
            return missing.Contains(text) ? "" : text;
        }

        return new(variable.Name, variable.Offset, variable.Width, Cell)
        {
            IsText = true,
            Labels = variable.Labels.Select(label => (Cell(label.Code), label.Label)),
        };
    }

    private StoredColumn NumberColumn(SpssVariable variable)
    {
        var missing = variable.MissingCodes.ConvertAll(code => ByteReader.Real(code, isBigEndian));
        string Cell(ReadOnlySpan<byte> bytes)
        {
            var number = ByteReader.Real(bytes, isBigEndian);
            var isInRange = number >= variable.MissingRange?.Low && number <= variable.MissingRange?.High;
            if (number == SystemMissing || isInRange || missing.Contains(number))
                return "";
            var written = variable.Display switch
            {
                // DATE, DATETIME, ADATE, JDATE, MOYR, QYR, WKYR, EDATE, SDATE and YMDHMS; then TIME, DTIME and MTIME.
                20 or 22 or 23 or 24 or 28 or 29 or 30 or 38 or 39 or 41 => DateText(DayZero, number),
                21 or 25 or 40 => TimeText(number),
                _ => null,
            };
            return written ?? NumberText(number);
        }

        return new(variable.Name, variable.Offset, variable.Width, Cell)
        {
            Labels = variable.Labels.Select(label => (Cell(label.Code), label.Label)),
        };
    }

    // A slot of eight codes, each for a slot of the data, and then those slots that no code can stand for.
    private IEnumerable<byte[]> Expanded(IEnumerable<byte[]> stored)
    {
        const byte Padding = 0,
            End = 252,
            Stored = 253,
            Spaces = 254,
            Missing = 255;
        byte[][] meanings = [.. Enumerable.Range(0, 256).Select(code => SlotOf(code == Missing ? SystemMissing : code - bias))];
        meanings[Spaces] = "        "u8.ToArray();

        var codes = new byte[8];
        using var slots = stored.GetEnumerator();
        while (slots.MoveNext())
        {
            slots.Current.CopyTo(codes, 0);
            foreach (var code in codes)
            {
                if (code == End)
                    yield break;
                ByteReader.Require(code != Stored || slots.MoveNext());
                if (code != Padding)
                    yield return code == Stored ? slots.Current : meanings[code];
            }
        }
    }

    private byte[] SlotOf(double number)
    {
        var slot = new byte[8];
        if (isBigEndian)
            BinaryPrimitives.WriteDoubleBigEndian(slot, number);
        else
            BinaryPrimitives.WriteDoubleLittleEndian(slot, number);
        return slot;
    }

    // The data are followed by a list of their blocks.
    private void ReadBlockSizes(ByteReader reader)
    {
        reader.Skip(8);
        var listStart = reader.Count(8);
        reader.Skip(listStart - reader.Position);
        reader.Skip(20);
        for (var count = reader.Count(4); count > 0; count--)
        {
            reader.Skip(16);
            blocks.Add((reader.Count(4), reader.Count(4)));
        }

        ByteReader.Require(dataStart + blocks.Sum(block => block.Packed) == listStart);
    }

    private IEnumerable<byte[]> Unzipped(ByteReader reader)
    {
        var (slot, filled) = (new byte[8], 0);
        foreach (var (unpacked, packed) in blocks)
        {
            foreach (var each in Unzipped(reader.Bytes(packed), unpacked))
            {
                slot[filled++] = each;
                if (filled < slot.Length)
                    continue;
                filled = 0;
                yield return slot;
            }
        }

        ByteReader.Require(filled == 0);
    }

    private static byte[] Unzipped(byte[] packed, long length)
    {
        using var block = new ByteReader(new ZLibStream(new MemoryStream(packed), CompressionMode.Decompress));
        try
        {
            var bytes = block.Bytes(length);
            ByteReader.Require(!block.TryFill(new byte[1]));
            return bytes;
        }
        catch (IOException e)
        {
            throw new InvalidDataException(e.Message, e);
        }
    }
}
