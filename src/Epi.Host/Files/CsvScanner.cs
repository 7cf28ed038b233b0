using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Epi.Host.Files;

/// <summary>
/// Splits UTF-8 into rows and fields, 64 bytes at a time, and decodes nothing. The Sep library will not do: it lets any
/// quote open a field, so that 5" in a note swallows rows, and it decodes every column before one is chosen.
/// </summary>
internal sealed class CsvScanner(Stream input, byte separator, string name)
{
    /// <summary>The bytes after the data that may be loaded though they mean nothing.</summary>
    private const int Slack = 192;
    private const int Lookahead = 1 << 16;
    private const byte Quote = (byte)'"';

    private byte[] data = new byte[
        (input is MemoryStream small ? (int)Math.Min(small.Length + 1, 4 * Lookahead) : 4 * Lookahead) + Slack
    ];

    // Field i lies between bounds[i] and bounds[i + 1], exclusive.
    private int[] bounds = new int[256];
    private int next,
        length,
        block;
    private ulong marks;
    private bool ended;

    /// <summary>The row's number as a spreadsheet would show it.</summary>
    public long Number { get; private set; }

    public int Count { get; private set; }

    /// <summary>Whether a quoted field of the row holds a line break.</summary>
    public bool HasBreak { get; private set; }

    /// <summary>Whether the row ends in the last 64 KB of the file.</summary>
    public bool NearEnd => ended && length - next <= Lookahead;

    /// <summary>Called before each read from the stream.</summary>
    public Action? OnRead { get; init; }

    /// <summary>A field, quotes and all. At least 16 bytes from its start may be loaded.</summary>
    public ReadOnlySpan<byte> this[int field]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateReadOnlySpan(ref data[bounds[field] + 1], bounds[field + 1] - bounds[field] - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next()
    {
        if (length - next <= Lookahead && !ended)
            Refill();
        if (next >= length)
            return false;
        Number++;
        while (!Split())
            Refill();
        return true;
    }

    /// <summary>Finds the fields of the next row, or gives false if more of the file is needed.</summary>
    private bool Split()
    {
        var (text, ends, count, pending, start) = (data, bounds, 0, marks, block);
        (ends[0], HasBreak) = (next - 1, false);
        while (true)
        {
            while (pending == 0)
            {
                pending = MarksAt(text, start += 64, separator);
                if (count + 130 > ends.Length)
                    ends = Widened(count);
            }

            var at = start + BitOperations.TrailingZeroCount(pending);
            pending &= pending - 1;
            var found = text[at];
            if (found == separator)
            {
                ends[++count] = at;
            }
            else if (found == Quote)
            {
                if (at != ends[count] + 1 && !Opens(ends[count] + 1, at))
                    continue;
                var close = start + BitOperations.TrailingZeroCount(pending);
                if (pending != 0 && text[close] == Quote && EndsField(text[close + 1]))
                {
                    pending &= pending - 1;
                    continue;
                }

                var after = AfterQuoted(at);
                if (after < 0)
                    return false;
                (start, pending) = (after - 64, 0);
            }
            else
            {
                if (at + 1 >= length && !ended)
                    return false;
                ends[++count] = at;
                (Count, next, marks, block) = (count, at + 1, pending, start);
                if (found == '\r' && text[at + 1] == '\n')
                {
                    next++;
                    if (pending != 0)
                        marks &= pending - 1;
                    else
                        block = next - 64;
                }

                if (at - ends[0] > FileLimits.Columns)
                    CheckSize();
                return true;
            }
        }
    }

    /// <summary>A bit for each separator, quote and line end in 64 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MarksAt(byte[] text, int start, byte separator)
    {
        ref var first = ref MemoryMarshal.GetReference(text.AsSpan(start, 64));
        return Of(ref first, 0, separator)
            | (Of(ref first, 16, separator) << 16)
            | (Of(ref first, 32, separator) << 32)
            | (Of(ref first, 48, separator) << 48);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ulong Of(ref byte first, nuint offset, byte separator)
        {
            var bytes = Vector128.LoadUnsafe(ref first, offset);
            return (
                Vector128.Equals(bytes, Vector128.Create(separator))
                | Vector128.Equals(bytes, Vector128.Create(Quote))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\n'))
                | Vector128.Equals(bytes, Vector128.Create((byte)'\r'))
            ).ExtractMostSignificantBits();
        }
    }

    private bool EndsField(byte b) => b == separator || b == '\n' || b == '\r';

    private bool Opens(int start, int quote) => data[quote - 1] == ' ' && !data.AsSpan(start..quote).ContainsAnyExcept((byte)' ');

    /// <summary>Where to go on after the field that this quote opens, or -1 if more of the file is needed to tell.</summary>
    private int AfterQuoted(int open)
    {
        var close = Closing(open, backslashes: false);
        if (close < 0 && length - open <= FileLimits.FieldBytes && !ended)
            return -1;
        if (close < 0)
            close = Closing(open, backslashes: true);
        var rest = data.AsSpan(open + 1, length - open - 1);
        if (close >= 0)
        {
            HasBreak |= data.AsSpan(open..close).ContainsAny((byte)'\n', (byte)'\r');
            return close + 1;
        }

        // Only the first words are in quotes, as in: "big" man.
        var first = rest.IndexOfAny([Quote, separator, (byte)'\n', (byte)'\r']);
        if (first >= 0 && rest[first] == Quote && !rest[first..].StartsWith("\"\""u8))
        {
            return open + first + 2;
        }

        var shown = rest[..Math.Min(rest.Length, 200)];
        var value = System.Text.Encoding.UTF8.GetString(shown).Split('\n', '\r')[0];
        throw Fault(
            $"has a quote that is not closed{(rest.Length >= FileLimits.FieldBytes ? " within 1 MB" : "")}, "
                + $"before {Words.Quote(value)}",
            "Close it or remove it. A quote inside a quoted field is written twice."
        );
    }

    /// <summary>The quote that closes a field, or -1. R's write.table puts a backslash before a quote inside.</summary>
    private int Closing(int open, bool backslashes)
    {
        var end = Math.Min(length, open + FileLimits.FieldBytes);
        for (var at = open + 1; at < end; at++)
        {
            var skip = data.AsSpan(at..end).IndexOf(Quote);
            if (skip < 0)
                break;
            at += skip;
            if (backslashes && data[at - 1] == '\\')
                continue;
            var after = at + 1;
            while (data[after] is (byte)' ' or 0 && !EndsField(data[after]))
                after++;
            if (data[at + 1] == Quote)
                at++;
            else
                return EndsField(data[after]) ? at : -1;
        }

        return -1;
    }

    private void Refill()
    {
        OnRead?.Invoke();
        var (kept, first) = (length - next, length == 0);
        if (kept > FileLimits.RowBytes)
            throw TooLong();
        var room = 2 * kept > data.Length - Slack ? new byte[2 * data.Length] : data;
        data.AsSpan(next, kept).CopyTo(room);
        data = room;
        length = kept + input.ReadAtLeast(data.AsSpan(kept..^Slack), data.Length - Slack - kept, throwOnEndOfStream: false);
        ended = length < data.Length - Slack;
        next = first && data.AsSpan(0, length).StartsWith("\uFEFF"u8) ? 3 : 0;
        (data[length], data[length + 1], block, marks) = ((byte)'\n', 0, next - 64, 0);
    }

    private int[] Widened(int count)
    {
        if (count > FileLimits.Columns)
            throw TooWide();
        Array.Resize(ref bounds, 2 * bounds.Length);
        return bounds;
    }

    private void CheckSize()
    {
        if (Count > FileLimits.Columns)
            throw TooWide();
        for (var i = 0; i < Count; i++)
            if (this[i].Length > FileLimits.FieldBytes)
                throw TooLong();
    }

    private UnreadableException TooWide() =>
        Fault($"has more than {FileLimits.Columns} fields", "Check that each person is on a line of their own.");

    private UnreadableException TooLong() =>
        Fault(
            "is too long: the limits are 1 MB for a field and 64 MB for a row",
            "Check that this file is a table, and shorten the field."
        );

    private UnreadableException Fault(string what, string remedy) => new($"In {name}, row {Number} {what}.", remedy);
}
