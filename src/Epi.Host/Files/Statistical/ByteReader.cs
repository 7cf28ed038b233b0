using System.Buffers.Binary;

namespace Epi.Host.Files.Statistical;

/// <summary>
/// Reads a binary file from start to end, in either byte order. It trusts no length: memory is taken only as bytes arrive,
/// and whatever is amiss is an <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class ByteReader(Stream contents) : IDisposable
{
    private const int Chunk = 1 << 16;

    private readonly BufferedStream stream = new(contents, Chunk);
    private readonly byte[] number = new byte[8];

    public bool IsBigEndian { get; set; }

    public long Position { get; private set; }

    public static void Require(bool isSound)
    {
        if (!isSound)
            throw new InvalidDataException();
    }

    /// <summary>A whole number with no sign, of up to eight bytes.</summary>
    public static ulong Unsigned(ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        var value = 0UL;
        for (var i = 0; i < bytes.Length; i++)
            value = (value << 8) | bytes[isBigEndian ? i : bytes.Length - 1 - i];
        return value;
    }

    public static double Real(ReadOnlySpan<byte> bytes, bool isBigEndian) =>
        isBigEndian ? BinaryPrimitives.ReadDoubleBigEndian(bytes) : BinaryPrimitives.ReadDoubleLittleEndian(bytes);

    /// <summary>
    /// Text up to its first zero, with a character for each byte. It is decoded later, once the encoding is known.
    /// </summary>
    public static string Raw(ReadOnlySpan<byte> bytes)
    {
        var end = bytes.IndexOf((byte)0);
        return Encoding.Latin1.GetString((end < 0 ? bytes : bytes[..end]).TrimEnd((byte)' '));
    }

    /// <summary>Fills the buffer, or gives false if the file had ended before it.</summary>
    public bool TryFill(Span<byte> buffer)
    {
        var count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        Position += count;
        Require(count == buffer.Length || count == 0);
        return count == buffer.Length;
    }

    public byte[] Bytes(long count)
    {
        Require(count is >= 0 and <= FileLimits.RowBytes);
        var bytes = new byte[Math.Min(count, Chunk)];
        Require(TryFill(bytes));
        while (bytes.Length < count)
        {
            var filled = bytes.Length;
            Array.Resize(ref bytes, (int)Math.Min(count, 2L * filled));
            Require(TryFill(bytes.AsSpan(filled)));
        }

        return bytes;
    }

    /// <summary>A number of up to eight bytes that must not be negative, such as a count.</summary>
    public long Count(int size)
    {
        Require(TryFill(number.AsSpan(0, size)));
        var count = (long)Unsigned(number.AsSpan(0, size), IsBigEndian);
        Require(count >= 0);
        return count;
    }

    public int Integer() => unchecked((int)Count(4));

    public string Text(long length) => Raw(Bytes(length));

    public void Expect(string tag) => Require(Text(tag.Length) == tag);

    public void Skip(long count)
    {
        Require(count >= 0);
        if (count > Chunk && stream.CanSeek)
        {
            Require(count <= stream.Length - Position);
            Position = stream.Seek(count, SeekOrigin.Current);
            return;
        }

        for (; count > 0; count -= Chunk)
            Bytes(Math.Min(count, Chunk));
    }

    public void Dispose() => stream.Dispose();
}
