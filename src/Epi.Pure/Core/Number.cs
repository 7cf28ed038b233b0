namespace Epi;

/// <summary>
/// A calculated number that can show its working. It is a <c>double</c> wherever one is wanted, and a plain number in JSON.
/// </summary>
public readonly record struct Number : IFormattable, IComparable<Number>
{
    internal Number(Expr formula, Grounds grounds) => (Value, Working) = (formula.Value, new(formula, grounds));

    /// <summary>The number.</summary>
    public double Value { get; }

    internal Working? Working { get; }

    /// <summary>From a line list: the rows left out, and the warnings about them.</summary>
    internal Context? About { get; init; }

    /// <summary>The number.</summary>
    public static implicit operator double(Number number) => number.Value;

    /// <summary>Compares the values.</summary>
    public static bool operator <(Number left, Number right) => left.Value < right.Value;

    /// <summary>Compares the values.</summary>
    public static bool operator >(Number left, Number right) => left.Value > right.Value;

    /// <summary>Compares the values.</summary>
    public static bool operator <=(Number left, Number right) => left.Value <= right.Value;

    /// <summary>Compares the values.</summary>
    public static bool operator >=(Number left, Number right) => left.Value >= right.Value;

    /// <summary>Whether the values are equal, however each was reached.</summary>
    public bool Equals(Number other) => Value.Equals(other.Value);

    /// <inheritdoc/>
    public override int GetHashCode() => Value.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(Number other) => Value.CompareTo(other.Value);

    /// <inheritdoc/>
    public override string ToString() => Digits.Short(Value);

    /// <inheritdoc/>
    public string ToString(string? format, IFormatProvider? formatProvider) =>
        format is null ? ToString() : Value.ToString(format, formatProvider ?? CultureInfo.InvariantCulture);
}

/// <summary>How a single value was reached. It never makes two equal values unequal.</summary>
internal sealed record Working(Expr Formula, Grounds Grounds)
{
    /// <summary>For a time or a rate: what it is, without the unit that its formula's meaning has.</summary>
    public string? Noun { get; init; }

    /// <summary>The formula behind a value if it has one, or else the value as an input.</summary>
    public static Expr Of(Working? working, string symbol, string meaning, double value) =>
        working?.Formula.Value == value ? working.Formula : Expr.Input(symbol, meaning, value);
}

/// <summary>A number as an argument: a plain one, or another call's result, whose problems then travel on.</summary>
public readonly struct GivenNumber
{
    private GivenNumber(Validation<Problem, double> value) => Value = value;

    internal Validation<Problem, double> Value { get; }

    /// <summary>Takes a plain number.</summary>
    public static implicit operator GivenNumber(double value) => new(value);

    /// <summary>Takes a calculated number.</summary>
    public static implicit operator GivenNumber(Number value) => new(value.Value);

    /// <summary>Takes another call's result.</summary>
    public static implicit operator GivenNumber(Validation<Problem, double> value) => new(value);

    /// <summary>Takes another call's result.</summary>
    public static implicit operator GivenNumber(Validation<Problem, Number> value) => new(value.To(number => number.Value));
}
