using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Epi;

/// <summary>
/// LanguageExt's extension methods are in the global namespace, which C# searches before any that is imported. These are
/// there too, and fit more closely, so that a call means what its writer expects.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Design", "CA1050", Justification = "In any namespace they would lose to LanguageExt's.")]
[SuppressMessage("Naming", "CA1708", Justification = "The analyzer takes extension blocks for members of one name.")]
public static class Unhidden
{
    // LanguageExt's Zip gives a pair with no names.
    extension<TFirst, TSecond>((TFirst, TSecond) pair)
    {
        /// <summary>The first of a pair, as .NET's <c>Zip</c> calls it.</summary>
        public TFirst First => pair.Item1;

        /// <summary>The second of a pair.</summary>
        public TSecond Second => pair.Item2;
    }

    /// <summary>The first rows, as they are written.</summary>
    public static Validation<Problem, FirstRows> Head(this Validation<Problem, LineList> list) => LineListMethods.Head(list);

    /// <summary>The items and then the result, as one more item.</summary>
    public static IEnumerable<object> Append<T>(this IEnumerable<object> items, Validation<Problem, T> result) =>
        Enumerable.Append(items ?? [], result);
}
