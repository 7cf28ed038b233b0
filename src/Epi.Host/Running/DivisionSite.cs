namespace Epi.Host.Running;

/// <summary>A whole-number division in the user's code: where it is, how it is written, and how to keep its fraction.</summary>
internal sealed record DivisionSite(string Place, string Code, string Mended)
{
    private static readonly HashSet<string> Told = [];

    // In front of the set, so that a loop which has had its warning pays for one comparison.
    private static readonly string?[] JustTold = new string?[byte.MaxValue + 1];

    /// <summary>As one string, for compiled code to carry. The same line typed again is a new place, and warns again.</summary>
    public string Packed() => string.Join('\n', Place, Code, Mended, Guid.NewGuid());

    public string Warning(Int128 dividend, Int128 divisor)
    {
        var numbers = string.Create(CultureInfo.InvariantCulture, $"{dividend}/{divisor}");
        var whole = (dividend / divisor).ToString(CultureInfo.InvariantCulture);
        var subject = numbers == Code.Replace(" ", "", StringComparison.Ordinal) ? "it" : numbers;
        var exact = Digits.Short((double)dividend / (double)divisor);
        if (exact == whole)
            exact = Digits.Exact((double)dividend / (double)divisor);
        return ErrorText.Warning(
            Place,
            $"{Code} is integer division, which drops the fraction.",
            $"In C# {subject} is {whole}, and not {exact}. Write {Mended}."
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool WasJustTold(byte slot, string packed) => ReferenceEquals(JustTold[slot], packed);

    public static void Tell(byte slot, string packed, Int128 dividend, Int128 divisor)
    {
        lock (Told)
        {
            JustTold[slot] = packed;
            if (!Told.Add(packed))
                return;
        }

        var parts = packed.Split('\n');
        Surroundings.Current.FrontEnd.Warn(new DivisionSite(parts[0], parts[1], parts[2]).Warning(dividend, divisor));
    }
}
