namespace Epi;

/// <summary>
/// Every exit and late entry in order of time, with times that differ only by rounding gathered into one moment.
/// </summary>
internal sealed class Ties
{
    // Subtracting two calendar years, such as 2020.1 − 2020, leaves an error of 2e-12. A second in 30 years is 1e-9.
    private const double Tolerance = 1e-10;

    private readonly double[] times;
    private readonly int[] items;

    public Ties(Records records)
    {
        var late = records.Entries is null ? [] : Enumerable.Range(0, records.Count).Where(records.IsLate).ToArray();
        (times, items) = (
            [.. records.Exits, .. late.Select(records.Entry)],
            [.. Enumerable.Range(0, records.Count), .. late.Select(i => ~i)]
        );
        Numerics.RadixSort.Sort(times, items);
    }

    /// <summary>How many entries and exits there are.</summary>
    public int Count => times.Length;

    /// <summary>Whether the first time is earlier than the second by more than rounding.</summary>
    public static bool Before(double first, double second) => first + (Tolerance * Math.Abs(first)) < second;

    /// <summary>How many of these rising times come before this one, or else no later than it.</summary>
    public static int CountBefore(ReadOnlySpan<double> rising, double time, bool orAt = false)
    {
        var (low, high) = (0, rising.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (orAt ? !Before(time, rising[middle]) : Before(rising[middle], time))
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    /// <summary>The moment that starts at this position: the spells that end then, and as ~i those that begin.</summary>
    public ReadOnlySpan<int> Moment(int start, out double time)
    {
        var end = start + 1;
        time = times[start];
        while (end < times.Length && !Before(time, times[end]))
            end++;
        return items.AsSpan(start..end);
    }
}
