namespace Epi.Host.Files.Statistical;

/// <summary>A variable as an SPSS file's dictionary has it. Its codes are the bytes that a record would hold.</summary>
internal sealed class SpssVariable(string name, int offset, int textLength, int display)
{
    public string ShortName { get; } = name;

    public string Name { get; set; } = name;

    public string Label { get; set; } = "";

    public int Offset => offset;

    /// <summary>The most bytes that a text has, or 0 for a number.</summary>
    public int TextLength { get; set; } = textLength;

    /// <summary>The bytes that it takes in a record.</summary>
    public int Width { get; set; } = 8;

    /// <summary>The type of its display format.</summary>
    public int Display => display;

    public List<byte[]> MissingCodes { get; } = [];

    public (double Low, double High)? MissingRange { get; set; }

    public List<(byte[] Code, string Label)> Labels { get; set; } = [];
}

/// <summary>All that comes between an SPSS file's header and its data.</summary>
internal sealed class SpssDictionary
{
    // A longer text is stored as several variables, of which each counts for so many bytes.
    private const int SegmentLength = 252;

    private readonly ByteReader reader;

    // The variable that starts at each 8 bytes of a record, if one does.
    private readonly List<SpssVariable?> slots = [];
    private readonly Dictionary<int, byte[]> extensions = [];

    public SpssDictionary(ByteReader reader)
    {
        this.reader = reader;
        for (var kind = reader.Integer(); kind != 999; kind = reader.Integer())
        {
            switch (kind)
            {
                case 2:
                    ReadVariable();
                    break;
                case 3:
                    ReadLabels();
                    break;
                case 6:
                    reader.Skip(80 * reader.Count(4));
                    break;
                case 7:
                    ReadExtension();
                    break;
                default:
                    throw new InvalidDataException();
            }
        }

        reader.Skip(4);
        ByteReader.Require(Variables.Count > 0 && Variables.TrueForAll(variable => variable.TextLength <= variable.Width));
        ApplyLongNames();
        JoinLongTexts();
        ApplyToLongTexts(Extension.LongTextLabels, ReadLongLabels);
        ApplyToLongTexts(Extension.LongTextMissing, ReadLongMissing);
    }

    private enum Extension
    {
        Machine = 3,
        LongNames = 13,
        LongTexts = 14,
        Encoding = 20,
        LongTextLabels = 21,
        LongTextMissing = 22,
    }

    public List<SpssVariable> Variables { get; } = [];

    public int RecordLength => 8 * slots.Count;

    /// <summary>The encoding by its name, or else by its code page. Old files give 2 or 3 whatever theirs is.</summary>
    public Encoding? Encoding
    {
        get
        {
            var machine = Part(Extension.Machine);
            var page = machine.Length == 32 ? (long)ByteReader.Unsigned(machine.AsSpan(28), reader.IsBigEndian) : 0;
            var name = ByteReader.Raw(Part(Extension.Encoding));
            return (name == "" ? null : CodePages.Named(name)) ?? (page > 4 ? CodePages.Named(Digits.Count(page)) : null);
        }
    }

    /// <summary>The variable at a place in the record, counted in 8 bytes from 1.</summary>
    public SpssVariable? At(int index) => slots.ElementAtOrDefault(index - 1);

    private byte[] Part(Extension kind) => extensions.GetValueOrDefault((int)kind, []);

    private void ReadVariable()
    {
        var (textLength, hasLabel, missing) = (reader.Integer(), reader.Integer(), reader.Integer());
        var display = (reader.Integer() >> 16) & 0xFF;
        reader.Skip(4);
        var variable = new SpssVariable(reader.Text(8), RecordLength, textLength, display);
        ByteReader.Require(textLength is >= -1 and <= 255 && hasLabel is 0 or 1 && missing is >= -3 and <= 3 and not -1);
        ByteReader.Require(RecordLength < FileLimits.RowBytes);
        if (hasLabel == 1)
        {
            var length = reader.Count(4);
            variable.Label = reader.Text(length);
            reader.Skip(-length & 3);
        }

        // A negative count means that the first two are the ends of a range.
        if (missing < 0)
            variable.MissingRange = (
                ByteReader.Real(reader.Bytes(8), reader.IsBigEndian),
                ByteReader.Real(reader.Bytes(8), reader.IsBigEndian)
            );
        for (var i = missing < 0 ? 2 : 0; i < Math.Abs(missing); i++)
            variable.MissingCodes.Add(reader.Bytes(8));

        // A length of -1 is 8 more bytes of the text before.
        var isContinuation = textLength == -1;
        ByteReader.Require(!isContinuation || Variables is [.., { TextLength: > 0 }]);
        slots.Add(isContinuation ? null : variable);
        if (isContinuation)
            Variables[^1].Width += 8;
        else
            Variables.Add(variable);
    }

    // The labels, and then a record of the variables that have them.
    private void ReadLabels()
    {
        var labels = new List<(byte[], string)>();
        for (var count = reader.Count(4); count > 0; count--)
        {
            var (code, length) = (reader.Bytes(8), (int)reader.Count(1));
            labels.Add((code, reader.Text(length)));
            reader.Skip(7 - (length % 8));
        }

        ByteReader.Require(reader.Integer() == 4);
        for (var count = reader.Count(4); count > 0; count--)
        {
            var variable = At(reader.Integer()) ?? throw new InvalidDataException();
            variable.Labels = labels;
        }
    }

    private void ReadExtension()
    {
        var (kind, size, count) = (reader.Integer(), reader.Count(4), reader.Count(4));
        ByteReader.Require(size < 1 << 16);
        if (Enum.IsDefined((Extension)kind))
            extensions[kind] = [.. extensions.GetValueOrDefault(kind, []), .. reader.Bytes(size * count)];
        else
            reader.Skip(size * count);
    }

    // Pairs such as AGEGROUP=age_group, with tabs between.
    private Dictionary<string, string> Pairs(Extension kind)
    {
        var pairs = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var pair in Encoding.Latin1.GetString(Part(kind)).Split('\t', '\0'))
            if (pair.Split('=', 2) is [var key, var value])
                pairs[key.TrimEnd(' ')] = value;
        return pairs;
    }

    private void ApplyLongNames()
    {
        var names = Pairs(Extension.LongNames);
        foreach (var variable in Variables)
            variable.Name = names.GetValueOrDefault(variable.ShortName, variable.ShortName);
    }

    private void JoinLongTexts()
    {
        var (lengths, stored) = (Pairs(Extension.LongTexts), new Queue<SpssVariable>(Variables));
        Variables.Clear();
        while (stored.TryDequeue(out var variable))
        {
            Variables.Add(variable);
            if (
                variable.TextLength != 255
                || !int.TryParse(lengths.GetValueOrDefault(variable.ShortName), out var length)
                || length <= 255
            )
                continue;
            variable.TextLength = length;
            for (var more = (length - 1) / SegmentLength; more > 0; more--)
            {
                ByteReader.Require(stored.TryDequeue(out var segment) && segment.TextLength > 0);
                variable.Width += segment!.Width;
            }
        }
    }

    // Each entry starts with its variable's name.
    private void ApplyToLongTexts(Extension kind, Action<ByteReader, SpssVariable> read)
    {
        var byName = Variables.ToLookup(variable => variable.Name, StringComparer.OrdinalIgnoreCase);
        var byShortName = Variables.ToLookup(variable => variable.ShortName, StringComparer.OrdinalIgnoreCase);
        using var part = new ByteReader(new MemoryStream(Part(kind))) { IsBigEndian = reader.IsBigEndian };
        while (part.Position < Part(kind).Length)
        {
            var name = part.Text(part.Count(4));
            var variable = byName[name].Concat(byShortName[name]).FirstOrDefault();
            ByteReader.Require(variable is { TextLength: > 0 });
            read(part, variable!);
        }
    }

    private static void ReadLongLabels(ByteReader part, SpssVariable variable)
    {
        part.Skip(4);
        variable.Labels = [];
        for (var count = part.Count(4); count > 0; count--)
            variable.Labels.Add((part.Bytes(part.Count(4)), part.Text(part.Count(4))));
    }

    // One length comes before the codes, but older writers repeat it before each.
    private static void ReadLongMissing(ByteReader part, SpssVariable variable)
    {
        var (count, length) = (part.Count(1), part.Count(4));
        ByteReader.Require(length >= 4);
        for (var i = 0; i < count; i++)
        {
            var start = part.Bytes(4);
            var isLength = i > 0 && (long)ByteReader.Unsigned(start, part.IsBigEndian) == length;
            variable.MissingCodes.Add(isLength ? part.Bytes(length) : [.. start, .. part.Bytes(length - 4)]);
        }
    }
}
