namespace Epi.Host.Files.Statistical;

/// <summary>
/// A .dta file of Stata 8 or later, as Stata's "help dta" describes formats 113 to 121. From 117 each part is between tags.
/// </summary>
internal sealed partial class StataFile : RecordFile
{
    private readonly InputFile file;
    private readonly int format;
    private readonly bool isBigEndian;
    private readonly int recordLength;
    private readonly long dataStart;
    private readonly Dictionary<(ulong Variable, ulong Row), string> longTexts = [];
    private readonly Dictionary<string, List<(int Code, string Label)>> labelSets = [];

    public StataFile(InputFile file)
    {
        this.file = file;
        using var reader = new ByteReader(file.Unpacked(file.OpenStored()));
        format = file.Start(1)[0] == '<' ? ReadTaggedFormat(reader) : ReadBareFormat(reader);
        isBigEndian = reader.IsBigEndian;
        Encoding = format >= 118 ? Encoding.UTF8 : null;
        var count = ReadSizes(reader);

        var types = Each(reader, "variable_types", count, () => TypeOf((int)reader.Count(IsTagged ? 2 : 1)));
        var names = Each(reader, "varnames", count, () => reader.Text(NameLength));
        Each(reader, "sortlist", count + 1, () => reader.Count(HasManyVariables ? 4 : 2));
        var formats = Each(reader, "formats", count, () => reader.Text(FormatLength));
        var setNames = Each(reader, "value_label_names", count, () => reader.Text(NameLength));
        var labels = Each(reader, "variable_labels", count, () => reader.Text(format >= 118 ? 321 : 81));
        SkipCharacteristics(reader);

        CheckSize(file.Name, count, types.Sum(type => (long)WidthOf(type)));
        recordLength = types.Sum(WidthOf);
        ByteReader.Require(recordLength > 0 && Rows <= FileLimits.Rows);
        Tag(reader, "<data>");
        dataStart = reader.Position;
        reader.Skip(Rows!.Value * recordLength);
        Tag(reader, "</data>");
        ReadLongTexts(reader);
        ReadLabelSets(reader);

        var (columns, offset) = (new List<StoredColumn>(), 0);
        for (var i = 0; i < count; i++)
        {
            if (types[i] != Alias)
                columns.Add(
                    ColumnOf(names[i], offset, types[i], formats[i], labelSets.GetValueOrDefault(setNames[i])) with
                    {
                        Label = labels[i],
                    }
                );
            offset += WidthOf(types[i]);
        }

        Columns = columns;
    }

    private bool IsTagged => format >= 117;

    private bool HasManyVariables => format is 119 or 121;

    private int NameLength => format >= 118 ? 129 : 33;

    private int FormatLength =>
        format switch
        {
            113 => 12,
            < 118 => 49,
            _ => 57,
        };

    public static bool Starts(ReadOnlySpan<byte> start) =>
        start.StartsWith("<stata_dta>"u8) || start is [>= 113 and <= 115, 1 or 2, 1, ..];

    public override IEnumerable<byte[]> Records() => Records(file, dataStart, recordLength);

    private static int ReadBareFormat(ByteReader reader)
    {
        var start = reader.Bytes(4);
        reader.IsBigEndian = start[1] == 1;
        return start[0];
    }

    private int ReadTaggedFormat(ByteReader reader)
    {
        reader.Expect("<stata_dta><header><release>");
        ByteReader.Require(int.TryParse(reader.Text(3), out var release) && release >= 117);
        if (release > 121)
            throw new UnreadableException(
                $"{file.Name} is from a later Stata than Epi knows.",
                "Save it there with saveold, or as CSV."
            );
        reader.Expect("</release><byteorder>");
        var order = reader.Text(3);
        ByteReader.Require(order is "MSF" or "LSF");
        reader.IsBigEndian = order == "MSF";
        reader.Expect("</byteorder>");
        return release;
    }

    // The rest of the header. It gives the number of variables.
    private int ReadSizes(ByteReader reader)
    {
        Tag(reader, "<K>");
        var count = reader.Count(HasManyVariables ? 4 : 2);
        CheckSize(file.Name, count, 0);
        Tag(reader, "</K><N>");
        Rows = reader.Count(format >= 118 ? 8 : 4);
        Tag(reader, "</N><label>");
        reader.Skip(IsTagged ? reader.Count(format >= 118 ? 2 : 1) : 81);
        Tag(reader, "</label><timestamp>");
        reader.Skip(IsTagged ? reader.Count(1) : 18);
        Tag(reader, "</timestamp></header><map>");
        reader.Skip(IsTagged ? 14 * 8 : 0);
        Tag(reader, "</map>");
        return (int)count;
    }

    private void Tag(ByteReader reader, string tag)
    {
        if (IsTagged)
            reader.Expect(tag);
    }

    private T[] Each<T>(ByteReader reader, string part, int count, Func<T> read)
    {
        Tag(reader, $"<{part}>");
        T[] items = [.. Enumerable.Range(0, count).Select(_ => read())];
        Tag(reader, $"</{part}>");
        return items;
    }

    // Whether another item of a tagged part starts here. If not, the part must end.
    private static bool HasNext(ByteReader reader, string start, string part)
    {
        var found = reader.Text(start.Length);
        if (found != start)
            ByteReader.Require(found + reader.Text(part.Length + 3 - start.Length) == $"</{part}>");
        return found == start;
    }

    private void SkipCharacteristics(ByteReader reader)
    {
        if (!IsTagged)
        {
            while (reader.Count(1) != 0)
                reader.Skip(reader.Count(4));
            ByteReader.Require(reader.Count(4) == 0);
            return;
        }

        reader.Expect("<characteristics>");
        while (HasNext(reader, "<ch>", "characteristics"))
        {
            reader.Skip(reader.Count(4));
            reader.Expect("</ch>");
        }
    }

    // A strL is stored once, after the data, under the variable and row that first held it.
    private void ReadLongTexts(ByteReader reader)
    {
        Tag(reader, "<strls>");
        while (IsTagged && HasNext(reader, "GSO", "strls"))
        {
            var key = ((ulong)reader.Count(4), (ulong)reader.Count(format >= 118 ? 8 : 4));
            reader.Skip(1);
            longTexts[key] = reader.Text(reader.Count(4));
        }
    }

    private void ReadLabelSets(ByteReader reader)
    {
        Tag(reader, "<value_labels>");
        var length = new byte[4];
        while ((!IsTagged || HasNext(reader, "<lbl>", "value_labels")) && reader.TryFill(length))
        {
            var name = reader.Text(NameLength);
            reader.Skip(3);
            labelSets[name] = LabelsIn(reader.Bytes((long)ByteReader.Unsigned(length, isBigEndian)));
            Tag(reader, "</lbl>");
        }

        Tag(reader, "</stata_dta>");
    }

    // The number of labels, the length of their text, where each starts in it, their codes, and the text.
    private List<(int Code, string Label)> LabelsIn(byte[] table)
    {
        using var reader = new ByteReader(new MemoryStream(table)) { IsBigEndian = isBigEndian };
        var (count, textLength) = (reader.Count(4), reader.Count(4));
        ByteReader.Require(8 + (8 * count) + textLength <= table.Length);
        var starts = Enumerable.Range(0, (int)count).Select(_ => reader.Count(4)).ToArray();
        var codes = Array.ConvertAll(starts, _ => reader.Integer());
        var text = reader.Bytes(textLength);

        // Labels that overlapped could take far more memory than the file does.
        var (labels, total) = (new List<(int, string)>(), 0L);
        for (var i = 0; i < count; i++)
        {
            ByteReader.Require(starts[i] < textLength && total <= 8 * table.Length);
            labels.Add((codes[i], ByteReader.Raw(text.AsSpan((int)starts[i]))));
            total += labels[^1].Item2.Length;
        }

        return labels;
    }
}
