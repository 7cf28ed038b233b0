namespace Epi;

/// <summary>Gives each distinct text a number. It is an open-addressed table, since a Dictionary needs an object for each text.</summary>
internal sealed class TextSet
{
    // Each slot holds a text's number plus 1, or 0 if it is free.
    private int[] slots = new int[16];

    public TextPool Texts { get; } = new();

    public int CodeOf(ReadOnlySpan<byte> text)
    {
        ref var slot = ref SlotOf(text);
        if (slot != 0)
            return slot - 1;
        var code = Texts.Add(text);
        slot = code + 1;
        if (Texts.Count > slots.Length / 2)
        {
            slots = new int[Math.Min(4L * slots.Length, 1 << 30)];
            for (var known = 0; known < Texts.Count; known++)
                SlotOf(Texts[known]) = known + 1;
        }
        return code;
    }

    private ref int SlotOf(ReadOnlySpan<byte> text)
    {
        // FNV-1a.
        var hash = 2166136261;
        foreach (var b in text)
            hash = (hash ^ b) * 16777619;
        var mask = slots.Length - 1;
        var at = (int)(hash ^ (hash >> 15)) & mask;
        while (slots[at] != 0 && !Texts[slots[at] - 1].SequenceEqual(text))
            at = (at + 1) & mask;
        return ref slots[at];
    }
}
