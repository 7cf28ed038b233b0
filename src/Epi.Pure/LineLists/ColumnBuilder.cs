using System.Runtime.CompilerServices;
using System.Text;

namespace Epi;

/// <summary>Gathers a column from a source, one cell at a time.</summary>
internal sealed class ColumnBuilder
{
    private const int BlockLength = 1 << 14;

    // Past this many values a column is a measurement or an identifier, and looking for repeats costs more than it saves.
    private const int MostRemembered = 1 << 15;

    private readonly TextPool values = new();
    private readonly List<Array> blocks = [];
    private int[] slots = new int[16];
    private int[] block = new int[16];
    private int filled,
        rowCount;

    /// <summary>Whether a value that comes again still gets the code that it had before.</summary>
    public bool Remembers => values.Count < MostRemembered;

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
    public int CodeOf(ReadOnlySpan<byte> cell) => Remembers ? Recall(cell) : values.Add(cell);

    public ColumnData Build(RowSource source, int position)
    {
        Seal();
        return new(values, blocks, rowCount, source, position);
    }

    // An open-addressed table of value indexes + 1: a Dictionary would need an object for each value.
    private int Recall(ReadOnlySpan<byte> cell)
    {
        ref var slot = ref SlotOf(cell);
        if (slot != 0)
            return slot - 1;
        var code = values.Add(cell);
        slot = code + 1;
        if (2 * values.Count > slots.Length)
        {
            slots = new int[4 * slots.Length];
            for (var value = 0; value < values.Count; value++)
                SlotOf(values[value]) = value + 1;
        }

        return code;
    }

    private ref int SlotOf(ReadOnlySpan<byte> cell)
    {
        var hash = 2166136261;
        foreach (var b in cell)
            hash = (hash ^ b) * 16777619;
        var (mask, at) = (slots.Length - 1, (int)(hash ^ (hash >> 15)));
        while (slots[at & mask] is var slot && slot != 0 && !values[slot - 1].SequenceEqual(cell))
            at++;
        return ref slots[at & mask];
    }

    private void MakeRoom()
    {
        if (filled == BlockLength)
            Seal();
        else
            Array.Resize(ref block, 2 * filled);
    }

    private void Seal()
    {
        if (values.Count <= byte.MaxValue + 1)
        {
            var (wide, narrow) = (block, GC.AllocateUninitializedArray<byte>(filled, pinned: true));
            for (var i = 0; i < narrow.Length; i++)
                narrow[i] = (byte)wide[i];
            blocks.Add(narrow);
        }
        else
        {
            blocks.Add(TextPool.Kept<int>(block.AsSpan(0, filled)));
        }

        (rowCount, filled) = (checked(rowCount + filled), 0);
    }
}
