namespace Epi;

/// <summary>Gathers a column from a source, one cell at a time.</summary>
internal sealed class ColumnBuilder
{
    private const int BlockLength = 1 << 14;

    // Past this many values a column is a measurement or an identifier, and looking for repeats costs more than it saves.
    private const int MostRemembered = 1 << 16;

    private readonly TextPool values = new();
    private readonly List<Array> blocks = [];
    private int[] slots = new int[16];
    private int[] block = new int[16];
    private int filled, rowCount;

    public void Add(ReadOnlySpan<char> cell)
    {
        if (filled == BlockLength) Seal();
        else if (filled == block.Length) Array.Resize(ref block, 2 * filled);
        block[filled++] = CodeOf(cell.Trim());
    }

    public ColumnData Build()
    {
        Seal();
        return new(values, blocks, rowCount);
    }

    // An open-addressed table of value indexes + 1: a Dictionary would need a string for each value.
    private int CodeOf(ReadOnlySpan<char> cell)
    {
        if (values.Count >= MostRemembered) return values.Add(cell);
        ref var slot = ref SlotOf(cell);
        if (slot != 0) return slot - 1;
        var code = values.Add(cell);
        slot = code + 1;
        if (2 * values.Count > slots.Length)
        {
            slots = new int[4 * slots.Length];
            for (var value = 0; value < values.Count; value++) SlotOf(values[value]) = value + 1;
        }

        return code;
    }

    private ref int SlotOf(ReadOnlySpan<char> cell)
    {
        var hash = 2166136261;
        foreach (var c in cell) hash = (hash ^ c) * 16777619;
        var (mask, at) = (slots.Length - 1, (int)(hash ^ (hash >> 15)));
        while (slots[at & mask] is var slot && slot != 0 && !values[slot - 1].SequenceEqual(cell)) at++;
        return ref slots[at & mask];
    }

    private void Seal()
    {
        if (values.Count <= byte.MaxValue + 1)
        {
            var narrow = new byte[filled];
            for (var i = 0; i < narrow.Length; i++) narrow[i] = (byte)block[i];
            blocks.Add(narrow);
        }
        else
        {
            blocks.Add(block[..filled]);
        }

        (rowCount, filled) = (checked(rowCount + filled), 0);
    }
}
