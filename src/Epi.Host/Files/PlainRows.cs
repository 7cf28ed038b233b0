namespace Epi.Host.Files;

/// <summary>
/// The quick way through the middle of a long text file. It takes the rows that <see cref="Gatherer"/> would plainly count
/// as people, without making text of them, and stops at any other.
/// </summary>
internal sealed class PlainRows
{
    // By their first two bytes, the cells that may start a row of totals or a repeated header.
    private readonly bool[] suspects = new bool[1 << 16];
    private readonly Dictionary<string, bool> verdicts = [];
    private readonly CsvColumn[] feeds;
    private readonly Header header;
    private readonly ReadChoices choices;
    private readonly TextCoding coding;
    private readonly Gatherer gatherer;
    private readonly int length,
        width;
    private byte[] lastCleared = [];

    public PlainRows(Header header, ReadChoices choices, TextCoding coding, Gatherer gatherer, int[] columns)
    {
        (this.header, this.choices, this.coding, this.gatherer) = (header, choices, coding, gatherer);
        (length, width) = (Math.Max(header.Shape.Length, header.Fields[^1] + 1), header.Row.Cells.Length);
        feeds = new CsvColumn[columns.Length];
        for (var i = 0; i < feeds.Length; i++)
            feeds[i] = new(gatherer.Builders[i], header.Fields[columns[i]], coding);
        foreach (
            var word in Totals
                .Starts.Append(header.Row[header.Row.First])
                .Concat(["--", "==", "__", ":-", "+-", "``", "~~", "\uFEFF"])
        )
        {
            if (word == "")
                continue;
            foreach (
                var spelling in new[]
                {
                    word,
                    word.ToUpperInvariant(),
                    word.ToLowerInvariant(),
                    word[0] + word[1..].ToLowerInvariant(),
                }
            )
                suspects[Start(Encoding.UTF8.GetBytes(spelling))] = true;
        }
    }

    /// <summary>Takes the scanner's row and those after it. True if it stopped at a row that it did not take.</summary>
    /// <remarks>It is called too seldom for .NET to replace its precompiled code, which cannot inline the framework's.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TakeRun(CsvScanner scanner, long last)
    {
        var skips = choices.SkipRows is not null;
        do
        {
            if (scanner.NearEnd || scanner.HasBreak || scanner.Count != length || (skips && choices.Skips(scanner.Number)))
                return true;
            var cell = scanner[0];
            if (cell is [(byte)'"', .. var quoted])
                cell = quoted;
            var ordinary =
                cell is [> (byte)'"', ..]
                && !suspects[Start(cell)]
                && length <= width
                && (cell[0] - (uint)'0' <= 9 || length == 1 || scanner[1] is [> (byte)'"', ..] or [(byte)'"', > (byte)'"', ..]);
            if (!ordinary && !IsPerson(scanner))
                return true;
            gatherer.Count(scanner.Number);
            foreach (var feed in feeds)
                feed.Take(scanner);
        } while (scanner.Number < last && scanner.Next());
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Start(ReadOnlySpan<byte> cell) => cell.Length < 2 || cell[1] == '"' ? cell[0] : cell[0] | (cell[1] << 8);

    private static ReadOnlySpan<byte> Inner(ReadOnlySpan<byte> field) => field.Trim(" \"\t\0"u8);

    private bool IsPerson(CsvScanner scanner)
    {
        for (var i = width; i < length; i++)
            if (!Inner(scanner[i]).IsEmpty)
                return false;
        var first = 0;
        while (first < length && Inner(scanner[first]).IsEmpty)
            first++;
        var second = first + 1;
        while (second < length && Inner(scanner[second]).IsEmpty)
            second++;
        if (first == length || (second == length && length > 1))
            return false;
        var cell = Inner(scanner[first]);
        if (!suspects[Start(cell)] || cell.SequenceEqual(lastCleared))
            return true;
        var text = CsvText.Cell(scanner[first], coding);
        if (!verdicts.TryGetValue(text, out var cleared))
        {
            cleared =
                Totals.Label(text) == TotalsLabel.None
                && !Notation.Same(text, header.Row[first])
                && text.Any(char.IsLetterOrDigit);
            if (verdicts.Count < 1000)
                (verdicts[text], lastCleared) = (cleared, cleared ? cell.ToArray() : lastCleared);
        }

        return cleared;
    }
}
