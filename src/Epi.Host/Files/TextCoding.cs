using System.Text.Unicode;

namespace Epi.Host.Files;

/// <summary>The encoding of a text file. Whatever it is, the scanner is given UTF-8.</summary>
internal sealed class TextCoding
{
    private const int SampleLength = 1 << 18;

    private readonly InputFile file;
    private readonly Encoding encoding;
    private bool isUnsure;

    public TextCoding(InputFile file, Encoding? given)
    {
        this.file = file;
        var start = file.Start(file.IsSmall ? 16 * SampleLength : SampleLength);
        var marked = Marked(start);
        encoding = given is null || (marked is UnicodeEncoding && given is UnicodeEncoding) ? marked ?? Guess(start) : given;
        IsGuess = given is null && marked is null && !IsUtf8;
    }

    /// <summary>Whether the file is in a code page that nothing in it names.</summary>
    public bool IsGuess { get; }

    public string Name => encoding.WebName;

    /// <summary>The code page of the cells that were not UTF-8 in a file that seemed to be, once one has been met.</summary>
    public Encoding? Patch { get; private set; }

    /// <summary>A warning, if the text may have been decoded wrongly.</summary>
    public Warning? Doubt
    {
        get
        {
            if (Patch is not null)
                return Warnings.MixedEncoding(file.Name, Patch.WebName);
            return isUnsure ? Warnings.UnsureEncoding(file.Name, encoding.WebName) : null;
        }
    }

    private bool IsUtf8 => encoding is UTF8Encoding;

    public Stream AsUtf8(Stream contents) =>
        IsUtf8 ? contents : Encoding.CreateTranscodingStream(contents, encoding, Encoding.UTF8);

    public string Decode(ReadOnlySpan<byte> cell) => Utf8.IsValid(cell) ? Encoding.UTF8.GetString(cell) : Patched(cell);

    private static Encoding? Marked(ReadOnlySpan<byte> start) =>
        start switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    /// <summary>The stretches of bytes outside ASCII.</summary>
    private static List<Range> Runs(ReadOnlySpan<byte> text)
    {
        var runs = new List<Range>();
        for (var at = 0; at < text.Length; at++)
        {
            var start = at;
            while (at < text.Length && text[at] >= 0x80)
                at++;
            if (at > start)
                runs.Add(start..at);
        }

        return runs;
    }

    private Encoding Guess(ReadOnlySpan<byte> start)
    {
        var head = start[..Math.Min(start.Length, 2048)];
        if (head.IndexOfAnyInRange((byte)0, (byte)8) >= 0 && Wide(head) is { } wide)
            return wide;
        if (start.Length >= SampleLength)
            start = start[..(start.LastIndexOfAnyInRange((byte)0, (byte)0x7F) + 1)];
        // Japanese mail programs shift into their script with this, and stay within ASCII.
        if (head.IndexOf("\e$B"u8) >= 0)
            return CodePages.Named("iso-2022-jp")!;
        if (Utf8.IsValid(start))
            return Encoding.UTF8;

        // Text in a code page is hardly ever valid UTF-8, so a fair share that is means a UTF-8 file with pasted-in bytes.
        var (runs, valid) = (Runs(start), 0);
        foreach (var run in runs)
            valid += Utf8.IsValid(start[run]) ? 1 : 0;
        if (3 * valid > runs.Count)
            return Encoding.UTF8;
        var (page, isSure) = CodePages.Guess(start);
        isUnsure = !isSure;
        return page;
    }

    // In UTF-16 with no mark, separators and digits leave a zero in every other byte.
    private Encoding? Wide(ReadOnlySpan<byte> head)
    {
        var (even, odd, controls) = (0, 0, 0);
        for (var i = 0; i < head.Length; i++)
        {
            if (head[i] == 0 && i % 2 == 0)
                even++;
            else if (head[i] == 0)
                odd++;
            else if (head[i] is < 9 or (> 13 and < 26))
                controls++;
        }

        if (
            Math.Max(even, odd) > Math.Max(head.Length / 20, 20 * Math.Min(even, odd))
            && head.Count((byte)0) + controls > head.Length / 4
        )
            return odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode;
        return 50 * controls > head.Length || (even + odd) * 10 > head.Length * 9
            ? throw new UnreadableException(
                $"{file.Name} is neither text nor a file of Excel, Stata, SPSS or SAS.",
                "Open it in its own program, and save it as CSV or .xlsx."
            )
            : null;
    }

    private string Patched(ReadOnlySpan<byte> cell)
    {
        Patch ??= CodePages.Guess(LinesNotUtf8()).Page;
        if (!Patch.IsSingleByte)
            return Patch.GetString(cell);
        var (text, at) = (new StringBuilder(), 0);
        foreach (var run in Runs(cell))
        {
            text.Append(Encoding.ASCII.GetString(cell[at..run.Start]))
                .Append((Utf8.IsValid(cell[run]) ? Encoding.UTF8 : Patch).GetString(cell[run]));
            at = run.End.Value;
        }

        return text.Append(Encoding.ASCII.GetString(cell[at..])).ToString();
    }

    private byte[] LinesNotUtf8()
    {
        using var contents = file.Unpacked(file.OpenStored());
        var (lines, part) = (new List<byte>(), new byte[SampleLength]);
        while (lines.Count < SampleLength / 16)
        {
            var count = contents.ReadAtLeast(part, part.Length, throwOnEndOfStream: false);
            if (count == 0)
                break;
            ReadOnlySpan<byte> text = part.AsSpan(0, count);
            if (Utf8.IsValid(text))
                continue;
            foreach (var line in text.SplitAny("\r\n,;\t"u8))
                if (!Utf8.IsValid(text[line]))
                    lines.AddRange([.. text[line], (byte)'\n']);
        }

        return [.. lines];
    }
}
