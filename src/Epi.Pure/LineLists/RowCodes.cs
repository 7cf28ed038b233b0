namespace Epi;

/// <summary>
/// For each row of a column, the number of its value. They are kept in blocks of the narrowest type that holds them, or not at
/// all where each row has a value of its own.
/// </summary>
internal sealed class RowCodes
{
    public const int BlockLength = 1 << 14;

    private readonly IReadOnlyList<Array>? blocks;

    /// <summary>Every block but the last has <see cref="BlockLength"/> codes.</summary>
    public RowCodes(IReadOnlyList<Array> blocks) => (this.blocks, Count) = (blocks, blocks.Sum(block => block.Length));

    private RowCodes(int count) => Count = count;

    public int Count { get; }

    public int this[int row]
    {
        get
        {
            if (blocks is null)
                return row;
            var (block, at) = blocks.Count == 1 ? (blocks[0], row) : (blocks[row / BlockLength], row % BlockLength);
            if (block.GetType() == typeof(byte[]))
                return ((byte[])block)[at];
            return block.GetType() == typeof(ushort[]) ? ((ushort[])block)[at] : ((int[])block)[at];
        }
    }

    /// <summary>Whether each row's code is its own position.</summary>
    public bool AreRows => blocks is null;

    public static RowCodes OnePerRow(int count) => new(count);

    /// <summary>For each row, the entry of its value; and after them, room for <paramref name="extra"/> more.</summary>
    public T[] Look<T>(T[] byValue, int extra = 0)
    {
        var rows = GC.AllocateUninitializedArray<T>(Count + extra);
        if (blocks is null)
            Array.Copy(byValue, rows, Count);
        var row = 0;
        foreach (var block in blocks ?? [])
        {
            if (block is byte[] narrow)
            {
                foreach (var code in narrow)
                    rows[row++] = byValue[code];
            }
            else if (block is ushort[] middling)
            {
                foreach (var code in middling)
                    rows[row++] = byValue[code];
            }
            else
            {
                foreach (var code in (int[])block)
                    rows[row++] = byValue[code];
            }
        }
        return rows;
    }
}
