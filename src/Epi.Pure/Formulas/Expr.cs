using System.Numerics;

namespace Epi;

/// <summary>How tightly a formula holds together, to tell where it needs brackets.</summary>
internal enum Binding
{
    Sum,
    Product,
    Power,
    Whole,
}

/// <summary>
/// A number that remembers how it was reached. Formulas are written once, in these: <see cref="Value"/> is the result,
/// and the same tree gives the steps that <c>Explain()</c> shows.
/// </summary>
internal abstract class Expr(double value)
    : IAdditionOperators<Expr, Expr, Expr>,
        ISubtractionOperators<Expr, Expr, Expr>,
        IMultiplyOperators<Expr, Expr, Expr>,
        IDivisionOperators<Expr, Expr, Expr>
{
    public double Value => value;

    public static implicit operator Expr(double constant) => new Literal(constant);

    public static Expr operator +(Expr a, Expr b) =>
        new Form(a.Value + b.Value, "{0} + {1}", Binding.Sum, a, Binding.Sum, b, Binding.Sum);

    public static Expr operator -(Expr a, Expr b) =>
        new Form(a.Value - b.Value, "{0} − {1}", Binding.Sum, a, Binding.Sum, b, Binding.Product);

    public static Expr operator *(Expr a, Expr b) =>
        new Form(a.Value * b.Value, "{0} × {1}", Binding.Product, a, Binding.Product, b, Binding.Product);

    public static Expr operator /(Expr a, Expr b) =>
        new Form(a.Value / b.Value, "{0} / {1}", Binding.Product, a, Binding.Power, b, Binding.Power);

    public static Expr operator -(Expr a) => new Form(0 - a.Value, "−{0}", Binding.Sum, a, Binding.Power);

    /// <summary>A number that comes from the data.</summary>
    public static Expr Input(string symbol, string meaning, double value) => new Named(symbol, meaning, null, value);

    /// <summary>A function that has no operator, with {0} and {1} in its <paramref name="template"/>.</summary>
    public static Expr Call(string template, double value, Expr first, Expr? second = null) =>
        new Form(value, template, Binding.Whole, first, Binding.Sum, second, Binding.Sum);

    /// <summary>Σ of one formula over many items.</summary>
    public static Expr Sum<T>(IReadOnlyList<T> items, Func<T, Expr> term)
    {
        var sum = 0.0;
        foreach (var item in items)
            sum += term(item).Value;
        return new Series(sum, isProduct: false, items.Count, i => term(items[i]));
    }

    /// <summary>Π of one formula over many items.</summary>
    public static Expr Product<T>(IReadOnlyList<T> items, Func<T, Expr> term) =>
        new Series(items.Aggregate(1.0, (product, item) => product * term(item).Value), isProduct: true, items.Count, i =>
            term(items[i])
        );

    public Expr Squared() => new Form(value * value, "{0}²", Binding.Power, this, Binding.Whole);

    public Expr Sqrt() => new Form(Math.Sqrt(value), "√{0}", Binding.Power, this, Binding.Whole);

    public Expr Abs() => Call("|{0}|", Math.Abs(value), this);

    public Expr Ln() => Call("ln({0})", Math.Log(value), this);

    public Expr Exp() => Call("exp({0})", Math.Exp(value), this);

    /// <summary>1 − e⁻ˣ.</summary>
    public Expr Saturated() => (1 - (-this).Exp()).Exactly(0 - Precise.ExpM1(-value));

    /// <summary>−ln(1 − x).</summary>
    public Expr Unsaturated() => (-(1 - this).Ln()).Exactly(0 - Precise.Log1P(-value));

    /// <summary>Makes this a step of its own, which later formulas show by its symbol.</summary>
    public Expr Called(string symbol, string meaning) => new Named(symbol, meaning, this, value);

    /// <summary>The same formula, valued in a way that keeps more digits or takes its limit at 0 or ∞.</summary>
    public Expr Exactly(double better) => new Refined(better, this);

    /// <summary>The same sum, marked as needing an earlier step that all of its terms share.</summary>
    public Expr Using(Expr shared) => new Form(value, "{0}", Binding.Sum, this, Binding.Sum, shared);

    /// <summary>The steps and sums that this formula is written in, without looking inside them.</summary>
    public IEnumerable<Expr> Uses() =>
        this switch
        {
            Named or Series => [this],
            Refined refined => refined.Plain.Uses(),
            Form { Template: "{0}", Parts: [var sum, var shared] } => shared.Part.Uses().Concat(sum.Part.Uses()),
            Form form => form.Parts.SelectMany(part => part.Part.Uses()),
            _ => [],
        };

    internal sealed class Literal(double value) : Expr(value);

    internal sealed class Named(string symbol, string meaning, Expr? definition, double value) : Expr(value)
    {
        /// <summary>−1 or 1 for a lower or upper limit, whose longer name is made only if it is asked for.</summary>
        public int Side { private get; init; }

        public string Symbol => Side == 0 ? symbol : symbol + (Side < 0 ? "_L" : "_U");

        public string Meaning => Side == 0 ? meaning : $"{(Side < 0 ? "lower" : "upper")} limit of the {meaning}";

        public Expr? Definition => definition;
    }

    internal sealed class Refined(double value, Expr plain) : Expr(value)
    {
        public Expr Plain => plain;
    }

    internal sealed class Form(
        double value,
        string template,
        Binding binding,
        Expr first,
        Binding firstNeeds,
        Expr? second = null,
        Binding secondNeeds = default
    ) : Expr(value)
    {
        public string Template => template;

        public Binding Binding => binding;

        public (Expr Part, Binding Needs)[] Parts =>
            second is null ? [(first, firstNeeds)] : [(first, firstNeeds), (second, secondNeeds)];
    }

    /// <summary>A sum or product whose terms are made again on demand, since there may be a million.</summary>
    internal sealed class Series(double value, bool isProduct, int count, Func<int, Expr> term) : Expr(value)
    {
        public bool IsProduct => isProduct;

        public int Count => count;

        public Func<int, Expr> Term => term;
    }

    /// <summary>
    /// A number with no closed form. Given its symbol, it tells how it was found and shows its equation holding.
    /// </summary>
    internal sealed class Solved(double value, Func<string, Equation> equation) : Expr(value)
    {
        public Func<string, Equation> Equation => equation;
    }
}

/// <summary>What a solved number satisfies: in words, in symbols, and worked out again at the solution.</summary>
internal sealed record Equation(string How, string Symbols, string Numbers, params Expr[] Uses);

/// <summary>What a method takes for granted, and who set it out.</summary>
internal sealed record Grounds(string Assumes, string Source)
{
    /// <summary>Whether <see cref="Assumes"/> only says that nothing is taken for granted.</summary>
    public bool AssumesNothing { get; init; }
}
