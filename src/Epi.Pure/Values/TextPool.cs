namespace Epi;

/// <summary>Many short texts as UTF-8, in pages, with no object for each and no copying as they grow in number.</summary>
internal sealed class TextPool
{
    private const int PageShift = 10,
        PerPage = 1 << PageShift;

    private readonly List<(byte[] Text, int[] Ends)> pages = [];
    private byte[] text = new byte[32];
    private int[] ends = new int[8];

    public int Count { get; private set; }

    public ReadOnlySpan<byte> this[int index]
    {
        get
        {
            var (bytes, bounds) = index >> PageShift < pages.Count ? pages[index >> PageShift] : (text, ends);
            var at = index & (PerPage - 1);
            return bytes.AsSpan(bounds[at], bounds[at + 1] - bounds[at]);
        }
    }

    public static TextPool Of(IEnumerable<string> texts)
    {
        var pool = new TextPool();
        foreach (var text in texts)
            pool.Add(Encoding.UTF8.GetBytes(text));
        return pool;
    }

    public int Add(ReadOnlySpan<byte> value)
    {
        var at = Count & (PerPage - 1);
        var (start, end) = (ends[at], checked(ends[at] + value.Length));
        if (end > text.Length)
            Array.Resize(ref text, (int)Math.Clamp(2L * text.Length, end, Array.MaxLength));
        if (at + 2 > ends.Length)
            Array.Resize(ref ends, Math.Min(2 * ends.Length, PerPage + 1));
        value.CopyTo(text.AsSpan(start));
        ends[at + 1] = end;
        if (at + 1 == PerPage)
            pages.Add((Kept<byte>(text.AsSpan(0, end)), Kept<int>(ends)));
        return Count++;
    }

    /// <summary>A copy that the garbage collector will not spend time moving.</summary>
    public static T[] Kept<T>(ReadOnlySpan<T> items)
    {
        var copy = GC.AllocateUninitializedArray<T>(items.Length, pinned: true);
        items.CopyTo(copy);
        return copy;
    }
}
