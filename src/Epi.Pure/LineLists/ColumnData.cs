using System.Text;

namespace Epi;

/// <summary>
/// One column: its values as trimmed text, and for each row the index of its value. A repeated value is kept once, so
/// whatever is asked of a column is worked out for each value and then looked up for each row.
/// </summary>
internal sealed class ColumnData(TextPool values, List<Array> codeBlocks, int rowCount, RowSource source, int position)
{
    private readonly MissingCodes ownCodes = source.Conventions.MissingIn(source, position);

    public int RowCount => rowCount;

    public RowSource Source => source;

    /// <summary>How many values are kept. In a column of very many, the same text may be kept more than once.</summary>
    public int ValueCount => values.Count;

    /// <summary>Each value as a number, or NaN if it is missing or is none.</summary>
    public double[] Numbers =>
        field ??= ownCodes.Any ? Array.ConvertAll(AsNumbers.Values, x => ownCodes.Holds(x) ? double.NaN : x) : AsNumbers.Values;

    public NumberColumn AsNumbers => field ??= new(this);

    public DateColumn AsDates => field ??= new(this);

    public AnswerWords AnswerWords => field ??= new(this);

    /// <summary>A value's text. Each call decodes it anew.</summary>
    public ReadOnlySpan<char> this[int value] => Text(value);

    public string Text(int value) => Encoding.UTF8.GetString(values[value]);

    public ReadOnlySpan<byte> Utf8(int value) => values[value];

    public bool IsMissing(int value) => IsSpelledMissing(value) || (ownCodes.Any && ownCodes.Holds(AsNumbers.Values[value]));

    /// <summary>
    /// Whether a value is missing on its face. 9,999 is the code 9999 only once the column's numbers are settled.
    /// </summary>
    public bool IsSpelledMissing(int value) => values[value] is var text && (Notation.IsMissing(text) || ownCodes.Holds(text));

    public bool? YesOrNo(int value) =>
        Numbers[value] switch
        {
            1 => true,
            0 => false,
            double.NaN when AnswerWords.MayBeOne(values[value]) && !IsMissing(value) => AnswerWords.Meaning(Text(value)),
            _ => null,
        };

    public T[] ForEachValue<T>(Func<int, T> read)
    {
        var results = new T[ValueCount];
        for (var value = 0; value < results.Length; value++)
            results[value] = read(value);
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
                foreach (var code in narrow)
                    rows[row++] = byValue[code];
            else
                foreach (var code in (int[])block)
                    rows[row++] = byValue[code];
        }

        return rows;
    }

    /// <summary>For each row, the index of its value.</summary>
    public int[] Codes() => ForEachRow(ForEachValue(value => value));

    /// <summary>A value and the first row that holds it, for a message.</summary>
    public string Cite(int value) =>
        $"{Words.Quote(this[value])} in row {Digits.Count(source.RowNumber(Array.IndexOf(Codes(), value)))}";
}
