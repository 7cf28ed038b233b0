using System.Numerics;

namespace Epi;

internal sealed record NamedBelief(string Symbol, string Meaning, Belief Belief)
{
    public Expr At(double value) => Expr.Input(Symbol, Meaning, value);
}

/// <summary>
/// One kind of bias: how its parameters turn the observed cells into the true ones. Each is linear in the cells.
/// </summary>
internal abstract record BiasModel(string Name, NamedBelief[] Parameters, Grounds Grounds)
{
    protected const double Rounding = 1e-13;

    /// <summary>The true a, b, c and d: in <see cref="Expr"/> to show the working, or in doubles for speed.</summary>
    public abstract T[] Correct<T>(T a, T b, T c, T d, T[] parameters, T one)
        where T : IAdditionOperators<T, T, T>,
            ISubtractionOperators<T, T, T>,
            IMultiplyOperators<T, T, T>,
            IDivisionOperators<T, T, T>;

    /// <summary>Why no true table could have given this one, or null. The text is made only if it is wanted.</summary>
    public abstract Func<Problem>? Impossible(Fourfold observed, double[] values);

    protected static Validation<Problem, NamedBelief> Chance(
        BiasParameter? parameter,
        string name,
        string symbol,
        string meaning
    ) => BiasParameter.Chance(parameter, name).To(belief => new NamedBelief(symbol, meaning, belief));

    /// <summary>A bound to print, moved inward so that the printed number itself works.</summary>
    protected static string Bound(double value, bool least)
    {
        var scale = Math.Pow(10, 3 - Math.Floor(Math.Log10(Math.Max(value, 1e-30))));
        var digits = least ? Math.Ceiling((value * scale) - 1e-10) : Math.Floor((value * scale) + 1e-10);
        return Digits.Short(digits / scale);
    }
}
