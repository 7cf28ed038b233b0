using System.Buffers.Binary;
using System.Runtime.InteropServices;

namespace Epi.Host.Files;

/// <summary>
/// Feeds one column from the scanner. A short field that was seen before is found by two comparisons, undecoded.
/// </summary>
internal sealed class CsvColumn(ColumnBuilder builder, int field, TextCoding coding)
{
    private const int LongestKey = 15,
        MostKeys = 1 << 15;

    private Slot[] slots = new Slot[16];
    private int keys,
        shift = 60;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Take(CsvScanner row)
    {
        var cell = row[field];
        if (cell.Length > LongestKey || keys >= MostKeys)
        {
            builder.Add(CodeOf(cell));
            return;
        }

        // The field's bytes and its length, which also keeps a key from being 0.
        var bytes = MemoryMarshal.CreateReadOnlySpan(ref MemoryMarshal.GetReference(cell), 16);
        var part = (1UL << (8 * (cell.Length & 7))) - 1;
        var full = (ulong)-(long)(cell.Length >> 3);
        var low = BinaryPrimitives.ReadUInt64LittleEndian(bytes) & (part | full);
        var high = (BinaryPrimitives.ReadUInt64LittleEndian(bytes[8..]) & part & full) | ((ulong)(cell.Length + 1) << 56);
        ref var slot = ref SlotOf(low, high);
        builder.Add(slot.High != 0 ? slot.Code : Learn(ref slot, new(low, high, CodeOf(cell))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(ulong low, ulong high)
    {
        var all = slots;
        var at = (int)((((low * 0x9E3779B97F4A7C15) ^ high) * 0xD6E8FEB86659FD93) >> shift);
        while ((all[at].Low != low || all[at].High != high) && all[at].High != 0)
            at = (at + 1) & (all.Length - 1);
        return ref all[at];
    }

    private int CodeOf(ReadOnlySpan<byte> cell) =>
        CsvText.IsBare(ref cell) ? builder.CodeOf(cell) : builder.CodeOf(CsvText.Cell(cell, coding));

    private int Learn(ref Slot slot, Slot key)
    {
        slot = key;

        // A few keys get much room, since one collision among two or three values would slow a third of the rows.
        if (++keys * (keys < 64 ? 16 : 2) > slots.Length)
        {
            var old = slots;
            (slots, shift) = (new Slot[4 * old.Length], shift - 2);
            foreach (var known in old)
                if (known.High != 0)
                    SlotOf(known.Low, known.High) = known;
        }

        return key.Code;
    }

    private readonly record struct Slot(ulong Low, ulong High, int Code);
}
