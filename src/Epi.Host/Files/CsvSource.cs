using LanguageExt;

namespace Epi.Host.Files;

/// <summary>A text file as a source of columns. A large one is read again for each set of columns that is asked for.</summary>
internal sealed class CsvSource : FileSource
{
    private readonly InputFile file;
    private readonly TextCoding coding;
    private readonly bool hasSepLine;

    private CsvSource(InputFile file, TextCoding coding, Header header, ReadChoices choices, bool hasSepLine)
        : base(file.Name, header, choices, choices.Conventions with { Separator = choices.Separator }) =>
        (this.file, this.coding, this.hasSepLine) = (file, coding, hasSepLine);

    public override IReadOnlyList<ColumnData> Preview => field ??= file.IsSmall ? Columns(AllColumns).Unwrap() : FirstRows();

    public override IReadOnlyList<ReadOption> Options =>
        [
            new("encoding", $"\"{coding.Name}\""),
            new("separator", Choices.Separator == '\t' ? "\"\\t\"" : $"\"{Choices.Separator}\""),
            .. RowOptions,
        ];

    protected override IEnumerable<Warning> OwnDoubts => coding.Doubt is { } doubt ? [doubt] : [];

    public override string Doubts =>
        base.Doubts
        + (coding.IsGuess ? $" The text was taken for {coding.Name}; if the names look wrong, give Read the encoding." : "")
        + (ColumnNames.Count == 1 ? " If there should be more columns, give Read the separator." : "");

    public static Validation<Problem, RowSource> Open(InputFile file, ReadChoices choices)
    {
        var coding = new TextCoding(file, choices.Encoding);
        var start = new byte[1 << 16];
        using (var text = coding.AsUtf8(file.Unpacked(file.OpenStored())))
            Array.Resize(ref start, text.ReadAtLeast(start, start.Length, throwOnEndOfStream: false));
        var declared = Separators.Declared(start);
        choices = choices with { Separator = choices.Separator ?? declared ?? Separators.Guess(start, coding) };

        using var contents = coding.AsUtf8(file.Unpacked(file.OpenStored()));
        var scanner = new CsvScanner(contents, (byte)choices.Separator, file.Name);
        if (declared is not null)
            scanner.Next();
        var head = Header.Head(
            () => scanner.Number != choices.LastRow && scanner.Next() ? CsvText.Row(scanner, coding) : null,
            choices
        );
        var source = new CsvSource(file, coding, Header.Find(head, choices.HeaderRow, file.Name), choices, declared is not null);
        return source.Columns(file.IsSmall ? source.AllColumns : []).To(RowSource (_) => source);
    }

    public override Validation<Problem, ColumnData[]>? InRows(int[] columns, int[] rows) =>
        file.IsSmall
            ? default(Validation<Problem, ColumnData[]>?)
            : LineListFile.Guarded<ColumnData[]>(Name, () => Pick(columns, rows));

    protected override Validation<Problem, ColumnData[]> Read(int[] columns) =>
        LineListFile.Guarded<ColumnData[]>(Name, () => Built(Scan(columns), columns));

    // An earlier pass has told which line each row is.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ColumnData[] Pick(int[] columns, int[] rows)
    {
        using var stored = file.OpenStored();
        using var contents = coding.AsUtf8(file.Unpacked(stored));
        var scanner = new CsvScanner(contents, (byte)Choices.Separator!, Name);
        var builders = Array.ConvertAll(columns, _ => new ColumnBuilder());
        foreach (var row in rows)
        {
            var number = RowNumber(row);
            while (scanner.Number < number)
            {
                if (!scanner.Next())
                    throw new InvalidDataException();
            }

            var cells = CsvText.Row(scanner, coding);
            for (var i = 0; i < columns.Length; i++)
                builders[i].Add(cells[Header.Fields[columns[i]]]);
        }

        return [.. builders.Select((builder, i) => builder.Build(this, columns[i]))];
    }

    private Gatherer Scan(int[] columns)
    {
        using var stored = file.OpenStored();
        using var contents = coding.AsUtf8(file.Unpacked(stored));
        using var progress = Surroundings.Current.FrontEnd.StartReading(Name);
        var scanner = new CsvScanner(contents, (byte)Choices.Separator!, Name)
        {
            OnRead = () => progress?.At(stored.Position / (double)stored.Length),
        };
        var (gatherer, tail) = (new Gatherer(Name, Header, Choices, columns), new List<SheetRow>());
        var last = Choices.LastRow ?? long.MaxValue;
        var first = Math.Max(Header.Number, hasSepLine ? 1 : 0) + 1;
        PlainRows? plain = null;
        while (scanner.Number < last && scanner.Next())
        {
            if (!scanner.NearEnd && Header.Below is [var top, ..] && scanner.Number > top.Number)
            {
                plain ??= new(Header, Choices, coding, gatherer, columns);
                if (!plain.TakeRun(scanner, last))
                    break;
            }

            if (scanner.Number < first)
                continue;
            var row = CsvText.Row(scanner, coding);
            if (!gatherer.Wants(row))
                continue;
            if (scanner.NearEnd)
                tail.Add(row);
            else
                gatherer.Take(row);
        }

        gatherer.Finish(tail);
        return gatherer;
    }

    private ColumnData[] FirstRows() => Array.ConvertAll(AllColumns, column =>
        {
            var builder = new ColumnBuilder();
            foreach (var row in Header.Below)
                builder.Add(row[Header.Fields[column]]);
            return builder.Build(this, column);
        });
}
