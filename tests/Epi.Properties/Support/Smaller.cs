using System.Globalization;
using FsCheck;
using FsCheck.Fluent;

namespace Epi.Properties.Support;

/// <summary>The plainer values that FsCheck tries when a law fails, the plainest first, so that it reports a case one can read.</summary>
public static class Smaller
{
    public static Arbitrary<T> Shrinking<T>(this Gen<T> values, Func<T, IEnumerable<T>> smaller) => Arb.From(values, smaller);

    /// <summary>The least, and then ever closer to the count itself.</summary>
    public static IEnumerable<long> Counts(long count, long least)
    {
        for (var step = count - least; step > 0; step /= 2)
            yield return count - step;
    }

    public static IEnumerable<Table> Tables(Table t, long least) =>
        [
            .. Counts(t.A, least).Select(a => t with { A = a }),
            .. Counts(t.B, least).Select(b => t with { B = b }),
            .. Counts(t.C, least).Select(c => t with { C = c }),
            .. Counts(t.D, least).Select(d => t with { D = d }),
        ];

    /// <summary>The plainest, and then the number with fewer digits.</summary>
    public static IEnumerable<double> Numbers(double value, double plainest)
    {
        double Rounded(int digits) =>
            double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return value == plainest
            ? []
            : Enumerable.Range(1, 6).Select(Rounded).TakeWhile(x => x != value).Prepend(plainest).Distinct();
    }

    /// <summary>The list without each half, then each quarter, and so on down to single items.</summary>
    public static IEnumerable<T[]> Lists<T>(T[] items)
    {
        for (var size = (items.Length + 1) / 2; size > 0; size /= 2)
        {
            for (var start = 0; start < items.Length; start += size)
                yield return [.. items.Take(start), .. items.Skip(start + size)];
        }
    }
}
