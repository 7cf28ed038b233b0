using System.ComponentModel;
using System.Numerics;

namespace Epi.Script.Scripting;

/// <summary>
/// Not for use. Epi wraps the divisor of a whole-number division in this, which divides as C# does and warns, once, if a
/// remainder is dropped.
/// </summary>
/// <param name="value">The divisor.</param>
/// <param name="slot">Any number that the divisions nearby do not have.</param>
/// <param name="site">The division's <see cref="DivisionSite"/> as a literal, which is the same object each time.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Divisor<T>(T value, byte slot, string site)
    where T : struct, IBinaryInteger<T>
{
    /// <summary>The quotient, as C# gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T operator /(T dividend, Divisor<T> divisor) => divisor.Into(dividend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Into(T dividend)
    {
        var quotient = dividend / value;
        if (!DivisionSite.WasJustTold(slot, site) && quotient * value != dividend)
            DivisionSite.Tell(slot, site, Int128.CreateTruncating(dividend), Int128.CreateTruncating(value));
        return quotient;
    }
}
