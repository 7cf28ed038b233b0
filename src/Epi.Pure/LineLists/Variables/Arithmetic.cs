namespace Epi;

/// <summary>Numbers that are worked out from others, and can be undefined.</summary>
internal abstract record Formula : DerivedColumn
{
    /// <summary>Marks a result that could not be worked out, until it has been counted.</summary>
    protected const double Undefined = double.PositiveInfinity;

    /// <summary>When a result is undefined, to follow "as it is".</summary>
    protected virtual string Why => "when it is too large to hold";

    protected virtual string? Remedy => null;

    protected static double OrUndefined(double result) => double.IsFinite(result) ? result : Undefined;

    /// <summary>A function of each value of a column. The rows keep their codes, so it is worked out once for each value.</summary>
    protected Traced<ColumnData> OfEachValue(Selection rows, ColumnData column, Func<double, double> function)
    {
        var results = Array.ConvertAll(column.Values.Numbers, x => double.IsNaN(x) ? x : OrUndefined(function(x)));
        return Finished(rows, new(new WorkedNumbers(results), column.Codes));
    }

    /// <summary>The column with its undefined values made missing, after a warning of those in the chosen rows.</summary>
    protected Traced<ColumnData> Finished(Selection rows, ColumnData column)
    {
        var numbers = column.Values.Numbers;
        if (!numbers.AsSpan().Contains(Undefined))
            return column;
        var where = RowList.Of(rows, row => numbers[column.Codes[row]] == Undefined);
        numbers.AsSpan().Replace(Undefined, double.NaN);
        return Traces.Of(column).Warned(where is null ? null : Warnings.Undefined(rows.Place(this), where, Why, Remedy));
    }
}

/// <summary>Two numbers joined by + - * or /.</summary>
internal sealed record Arithmetic(Variable Left, char Sign, Variable Right) : Formula
{
    internal override IEnumerable<Variable> Parts => [Left, Right];

    internal override Binding Binding => Sign is '+' or '-' ? Binding.Sum : Binding.Product;

    internal override string Label => $"{Left.Bracketed(Binding)} {Sign} {Right.Bracketed(Binding + 1)}";

    internal override string Code => $"({Left.Code} {Sign} {Right.Code})";

    protected override string Why => Sign == '/' ? "after a division by zero" : base.Why;

    public static Arithmetic Of(Variable? left, char sign, Variable? right) => new(OrUnnamed(left), sign, OrUnnamed(right));

    internal override Traced<ColumnData> Evaluate(Selection rows)
    {
        if (Right is Constant { Number: { } y } && double.IsFinite(y))
            return rows.AsNumbers(Left).Then(column => OfEachValue(rows, column, x => Apply(x, y)));
        if (Left is Constant { Number: { } first } && double.IsFinite(first))
            return rows.AsNumbers(Right).Then(column => OfEachValue(rows, column, x => Apply(first, x)));
        return (rows.AsNumbers(Left), rows.AsNumbers(Right)).Then((left, right) => Finished(rows, OfEachRow(left, right)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ColumnData OfEachRow(ColumnData left, ColumnData right)
    {
        var (results, others) = (left.Codes.Look(left.Values.Numbers, extra: 1), right.Values.Numbers);
        for (var row = 0; row < results.Length - 1; row++)
        {
            var (x, y) = (results[row], others[right.Codes[row]]);
            results[row] = double.IsNaN(x) || double.IsNaN(y) ? double.NaN : OrUndefined(Apply(x, y));
        }
        return ColumnData.OfNumbers(results);
    }

    private double Apply(double x, double y) =>
        Sign switch
        {
            '+' => Sum(x, y),
            '-' => Sum(x, -y),
            '*' => x * y,
            _ => x / y,
        };

    // 0.3 − 0.1 − 0.2 is 0, and not a trace of rounding that a cut at 0 or a division would make much of.
    private static double Sum(double x, double y) => Math.Abs(x + y) <= 1e-14 * Math.Abs(x) && !double.IsInteger(x) ? 0 : x + y;
}

/// <summary>A function of one number.</summary>
internal abstract record NumberFunction(Variable Inner) : Formula
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        rows.AsNumbers(Inner).Then(column => OfEachValue(rows, column, Apply));

    protected abstract double Apply(double x);
}

internal sealed record Negative(Variable Inner) : NumberFunction(Inner)
{
    internal override string Label => $"-{Inner.Bracketed()}";

    internal override string Code => $"(-{Inner.Code})";

    internal override Binding Binding => Binding.Product;

    protected override double Apply(double x) => 0 - x;
}

/// <summary>A function with no argument of its own, named as its method is.</summary>
internal sealed record NamedFunction(Variable Inner, string Name, Func<double, double> Function, string? WhenUndefined = null)
    : NumberFunction(Inner)
{
    internal override string Label => $"{Name.ToLowerInvariant()}({Inner.Label})";

    internal override string Code => $"{Inner.Code}.{Name}()";

    protected override string Why => WhenUndefined ?? base.Why;

    protected override double Apply(double x) => Function(x);
}

internal sealed record Power(Variable Inner, double Exponent) : NumberFunction(Inner)
{
    internal override string Label => $"{Inner.Bracketed()}^{Literals.Number(Exponent)}";

    internal override string Code => $"{Inner.Code}.Pow({Literals.Number(Exponent)})";

    internal override Binding Binding => Binding.Power;

    protected override string Why => "for a root of a negative number, a division by zero, or a result too large to hold";

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Check.Finite(Exponent, "The power").Traced().Then(_ => base.Evaluate(rows));

    protected override double Apply(double x) => Math.Pow(x, Exponent);
}

internal sealed record Rounded(Variable Inner, int Decimals) : NumberFunction(Inner)
{
    private const int MostDecimals = 15;

    internal override string Label => $"round({Inner.Label}, {Decimals})";

    internal override string Code => $"{Inner.Code}.Round({Decimals})";

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Decimals is < -MostDecimals or > MostDecimals
            ? Problems.OutOfRange("digits", Decimals, "from -15 to 15", "Give the number of decimals to keep, such as 1.")
            : base.Evaluate(rows);

    // As a decimal, 2.675 is the half that it looks like, and not the double just under it.
    protected override double Apply(double x)
    {
        var unit = Math.Pow(10, Math.Max(0, -Decimals));
        if (Math.Abs(x / unit) >= 1e15)
            return Math.Round(x / unit, MidpointRounding.AwayFromZero) * unit;
        return ((double)Math.Round((decimal)(x / unit), Math.Max(0, Decimals), MidpointRounding.AwayFromZero) * unit) + 0.0;
    }
}
