using System.Numerics;

namespace Epi;

/// <summary>Gathers a column from a source, one cell at a time.</summary>
internal sealed class ColumnBuilder
{
    // Past this many values a column is a measurement or an identifier, and looking for repeats costs more than it saves.
    private const int MostRemembered = 1 << 15;

    private readonly TextSet values = new();
    private readonly List<Array> blocks = [];
    private int[] block = new int[16];
    private int filled;

    /// <summary>Whether a value that comes again still gets the code that it had before.</summary>
    public bool Remembers => values.Texts.Count < MostRemembered;

    public void Add(string cell) => Add(CodeOf(cell));

    /// <summary>Adds a row that holds the value with this code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int code)
    {
        if (filled == block.Length)
            MakeRoom();
        block[filled++] = code;
    }

    public int CodeOf(string cell)
    {
        var text = Notation.Trimmed(cell);
        var bytes = text.Length <= 64 ? stackalloc byte[3 * 64] : new byte[Encoding.UTF8.GetByteCount(text)];
        return CodeOf(bytes[..Encoding.UTF8.GetBytes(text, bytes)]);
    }

    /// <summary>The code of a value that is valid UTF-8 and already trimmed.</summary>
    public int CodeOf(ReadOnlySpan<byte> cell) => Remembers ? values.CodeOf(cell) : values.Texts.Add(cell);

    /// <summary>The column at this position of a source, with the labels that the source gives to its codes.</summary>
    public ColumnData Build(RowSource source, int position, IReadOnlyDictionary<string, string>? labels = null)
    {
        var codes = Finish();
        var rules = new TextRules
        {
            OwnCodes = source.Conventions.MissingIn(name => source.Names.PositionsOf(name).Contains(position)),
            Labels = labels,
            RowOf = value => source.RowNumber(Enumerable.Range(0, codes.Count).FirstOrDefault(row => codes[row] == value)),
        };
        return new(new WrittenValues(values.Texts, source, rules), codes);
    }

    /// <summary>A column that belongs to no source.</summary>
    public ColumnData Build(Conventions conventions, TextRules rules)
    {
        var codes = Finish();
        return new(new WrittenValues(values.Texts, new NoOtherColumns(conventions), rules), codes);
    }

    private RowCodes Finish()
    {
        Seal();
        values.Texts.Add([]);
        return new(blocks);
    }

    private void MakeRoom()
    {
        if (filled == RowCodes.BlockLength)
            Seal();
        else
            Array.Resize(ref block, 2 * filled);
    }

    private void Seal()
    {
        blocks.Add(
            values.Texts.Count switch
            {
                <= byte.MaxValue + 1 => Narrowed<byte>(),
                <= ushort.MaxValue + 1 => Narrowed<ushort>(),
                _ => TextPool.Kept<int>(block.AsSpan(0, filled)),
            }
        );
        filled = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T[] Narrowed<T>()
        where T : unmanaged, INumberBase<T>
    {
        var (wide, narrow) = (block, GC.AllocateUninitializedArray<T>(filled, pinned: true));
        for (var i = 0; i < narrow.Length; i++)
            narrow[i] = T.CreateTruncating(wide[i]);
        return narrow;
    }
}
