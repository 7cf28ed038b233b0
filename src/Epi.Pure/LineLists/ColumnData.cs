namespace Epi;

/// <summary>
/// One column: its values as trimmed text, and for each row the index of its value. A repeated value is kept once, so
/// whatever is asked of a column is worked out for each value and then looked up for each row.
/// </summary>
internal sealed class ColumnData(TextPool values, List<Array> codeBlocks, int rowCount)
{
    private double[]? numbers;

    public int RowCount => rowCount;

    /// <summary>How many values are kept. In a column of very many, the same text may be kept more than once.</summary>
    public int ValueCount => values.Count;

    /// <summary>Each value as a number, or NaN if it is none.</summary>
    public double[] Numbers => numbers ??= ForEachValue(value => Notation.Number(this[value]));

    public ReadOnlySpan<char> this[int value] => values[value];

    public bool IsMissing(int value) => Notation.IsMissing(this[value]);

    public bool? YesOrNo(int value) => Notation.YesOrNo(this[value]);

    public T[] ForEachValue<T>(Func<int, T> read)
    {
        var results = new T[ValueCount];
        for (var value = 0; value < results.Length; value++) results[value] = read(value);
        return results;
    }

    /// <summary>For each row, the entry of its value.</summary>
    public T[] ForEachRow<T>(T[] byValue)
    {
        var rows = GC.AllocateUninitializedArray<T>(rowCount);
        var row = 0;
        foreach (var block in codeBlocks)
        {
            if (block is byte[] narrow)
                foreach (var code in narrow) rows[row++] = byValue[code];
            else
                foreach (var code in (int[])block) rows[row++] = byValue[code];
        }

        return rows;
    }

    /// <summary>For each row, the index of its value.</summary>
    public int[] Codes() => ForEachRow(ForEachValue(value => value));
}

/// <summary>Many short texts in one buffer, with no object for each.</summary>
internal sealed class TextPool
{
    private char[] text = new char[64];
    private int[] ends = new int[8];

    public int Count { get; private set; }

    public ReadOnlySpan<char> this[int index] => text.AsSpan(ends[index], ends[index + 1] - ends[index]);

    public int Add(ReadOnlySpan<char> value)
    {
        var (start, end) = (ends[Count], checked(ends[Count] + value.Length));
        if (end > text.Length) Array.Resize(ref text, (int)Math.Clamp(2L * text.Length, end, Array.MaxLength));
        if (Count + 2 > ends.Length) Array.Resize(ref ends, 2 * ends.Length);
        value.CopyTo(text.AsSpan(start));
        ends[Count + 1] = end;
        return Count++;
    }
}
