namespace Epi;

// Arithmetic. A missing value gives a missing one, and so does a result that is not finite, with a warning.
public abstract partial record Variable
{
    /// <summary>The sum in each row.</summary>
    public static DerivedColumn operator +(Variable left, Variable right) => Arithmetic.Of(left, '+', right);

    /// <summary>The sum in each row.</summary>
    public static DerivedColumn operator +(Variable left, double right) => Arithmetic.Of(left, '+', Constant.Of(right));

    /// <summary>The sum in each row.</summary>
    public static DerivedColumn operator +(double left, Variable right) => Arithmetic.Of(Constant.Of(left), '+', right);

    /// <summary>Text followed by the variable's label, as for any other object. To add two columns, write both as <c>Column(…)</c>.</summary>
    public static string operator +(string? left, Variable? right) => $"{left}{right}";

    /// <summary>The variable's label followed by text, as for any other object. To add two columns, write both as <c>Column(…)</c>.</summary>
    public static string operator +(Variable? left, string? right) => $"{left}{right}";

    /// <summary>The difference in each row.</summary>
    public static DerivedColumn operator -(Variable left, Variable right) => Arithmetic.Of(left, '-', right);

    /// <summary>The difference in each row.</summary>
    public static DerivedColumn operator -(Variable left, double right) => Arithmetic.Of(left, '-', Constant.Of(right));

    /// <summary>The difference in each row.</summary>
    public static DerivedColumn operator -(double left, Variable right) => Arithmetic.Of(Constant.Of(left), '-', right);

    /// <summary>The numbers with their signs changed, as for sorting from the highest.</summary>
    public static DerivedColumn operator -(Variable variable) => new Negative(OrUnnamed(variable));

    /// <summary>The product in each row.</summary>
    public static DerivedColumn operator *(Variable left, Variable right) => Arithmetic.Of(left, '*', right);

    /// <summary>The product in each row.</summary>
    public static DerivedColumn operator *(Variable left, double right) => Arithmetic.Of(left, '*', Constant.Of(right));

    /// <summary>The product in each row.</summary>
    public static DerivedColumn operator *(double left, Variable right) => Arithmetic.Of(Constant.Of(left), '*', right);

    /// <summary>The quotient in each row.</summary>
    public static DerivedColumn operator /(Variable left, Variable right) => Arithmetic.Of(left, '/', right);

    /// <summary>The quotient in each row.</summary>
    public static DerivedColumn operator /(Variable left, double right) => Arithmetic.Of(left, '/', Constant.Of(right));

    /// <summary>The quotient in each row.</summary>
    public static DerivedColumn operator /(double left, Variable right) => Arithmetic.Of(Constant.Of(left), '/', right);

    /// <summary>The natural logarithm.</summary>
    /// <example>Read("oswego.csv").Mean(Column("age").Log())</example>
    public DerivedColumn Log() => new NamedFunction(this, nameof(Log), Math.Log, "for 0 or less");

    /// <summary>e to the power of each number, which undoes <see cref="Log"/>.</summary>
    /// <example>Read("oswego.csv").Mean((Column("age") / 100).Exp())</example>
    public DerivedColumn Exp() => new NamedFunction(this, nameof(Exp), Math.Exp);

    /// <summary>The square root.</summary>
    /// <example>Read("oswego.csv").Mean(Column("age").Sqrt())</example>
    public DerivedColumn Sqrt() => new NamedFunction(this, nameof(Sqrt), Math.Sqrt, "below 0");

    /// <summary>The numbers to the power <paramref name="x"/>.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["age", Column("age").Pow(2)])</example>
    public DerivedColumn Pow(double x) => new Power(this, x);

    /// <summary>The numbers without their signs.</summary>
    /// <example>Read("oswego.csv").Mean((Column("age") - 40).Abs())</example>
    public DerivedColumn Abs() => new NamedFunction(this, nameof(Abs), Math.Abs);

    /// <summary>The numbers to so many decimals; −1 gives tens. Halves round away from zero.</summary>
    /// <example>Read("oswego.csv").Frequencies(Column("age").Round(-1))</example>
    public DerivedColumn Round(int digits = 0) => new Rounded(this, digits);
}
