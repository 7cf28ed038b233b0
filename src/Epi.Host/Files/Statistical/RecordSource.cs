using LanguageExt;

namespace Epi.Host.Files.Statistical;

/// <summary>A Stata, SPSS or SAS file as a source of columns. A large one is read again for each set of columns asked for.</summary>
internal sealed class RecordSource : RowSource
{
    private const int MostCellsAtOnce = 2_000_000,
        PreviewRows = 200;

    private readonly RecordFile file;
    private readonly RecordText text;
    private readonly bool isSmall;
    private bool hasTold;

    private RecordSource(InputFile input, RecordFile file, RecordText text, Conventions conventions)
        : base(input.Name, [.. file.Columns.Select(column => text.Decode(column.Name))], conventions with { Typed = true })
    {
        (this.file, this.text) = (file, text);
        isSmall = input.IsSmall && (file.Rows ?? 0) * file.Columns.Count <= MostCellsAtOnce;
    }

    public override IReadOnlyList<ColumnData> Preview =>
        field ??= (isSmall ? Columns(AllColumns) : Read(AllColumns, PreviewRows)).IfFail(_ => []);

    public override IReadOnlyList<ReadOption> Options => [new("encoding", $"\"{text.Encoding.WebName}\"")];

    public override IReadOnlyList<Warning> Warnings =>
        [.. Provenance.Warned(text.IsUnsure ? Epi.Warnings.UnsureEncoding(Name, text.Encoding.WebName) : null).Warnings];

    public override Provenance Provenance =>
        base.Provenance.Warned(file.Weight is null ? null : Epi.Warnings.UnusedWeights(Name, text.Decode(file.Weight)));

    private int[] AllColumns => [.. Enumerable.Range(0, file.Columns.Count)];

    public static Validation<Problem, RowSource> Open(InputFile input, Func<InputFile, RecordFile> open, ReadChoices choices)
    {
        if (choices is not { Sheet: null, Separator: null, HeaderRow: null, LastRow: null, SkipRows: null, KeepRows: null })
        {
            return Problems.Unsupported(
                $"{input.Name} names its own columns and has only people in its rows, with no sheets or separator.",
                "Leave those options out, and choose rows with Where."
            );
        }

        var file = open(input);
        var source = new RecordSource(input, file, new(file, choices.Encoding), choices.Conventions);
        return source.Columns(source.isSmall ? source.AllColumns : []).To(RowSource (_) => source);
    }

    public override string? Label(int column) => text.Decode(file.Columns[column].Label).Trim() is [_, ..] label ? label : null;

    protected override Validation<Problem, ColumnData[]> Read(int[] columns)
    {
        var read = Read(columns, long.MaxValue);
        if (read.IsSuccess && !hasTold)
        {
            hasTold = true;
            foreach (var warning in Warnings)
                Surroundings.Current.FrontEnd.Remark(warning.Note);
        }

        return read;
    }

    private Validation<Problem, ColumnData[]> Read(int[] columns, long mostRows) => LineListFile.Guarded<ColumnData[]>(Name, () =>
        {
            using var progress = Surroundings.Current.FrontEnd.StartReading(Name);
            var feeds = Array.ConvertAll(columns, column => new Feed(file.Columns[column], text));
            var rows = 0L;
            foreach (var record in file.Records())
            {
                foreach (var feed in feeds)
                    feed.Take(record);
                if (++rows == mostRows)
                    break;
                if (rows % 4096 == 0)
                    progress?.At(rows / (double)(file.Rows ?? long.MaxValue));
            }

            return feeds.Select((feed, i) => feed.Builder.Build(this, columns[i], LabelsOf(file.Columns[columns[i]]))).ToArray();
        });

    private Dictionary<string, string>? LabelsOf(StoredColumn column)
    {
        var labels = new Dictionary<string, string>();
        foreach (var (code, label) in column.Labels.Where(pair => pair.Code != "" && pair.Label != ""))
            labels[text.Decode(code)] = text.Decode(label);
        return labels.Count > 0 ? labels : null;
    }

    /// <summary>Feeds one column from the records. A short value that was seen before is not decoded again.</summary>
    private sealed class Feed(StoredColumn column, RecordText text)
    {
        private readonly Dictionary<ulong, int> known = [];

        public ColumnBuilder Builder { get; } = new();

        public void Take(byte[] record)
        {
            var bytes = record.AsSpan(column.Offset, column.Width);
            var isShort = bytes.Length <= sizeof(ulong);
            var key = isShort ? ByteReader.Unsigned(bytes, isBigEndian: false) : 0;
            if (!isShort || !known.TryGetValue(key, out var code))
            {
                code = Builder.CodeOf(text.Decode(column.Cell(bytes)));
                if (isShort && known.Count < 1 << 16)
                    known[key] = code;
            }

            Builder.Add(code);
        }
    }
}
