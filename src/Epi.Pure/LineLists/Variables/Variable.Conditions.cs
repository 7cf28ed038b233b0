namespace Epi;

// The questions that can be asked of any variable.
public abstract partial record Variable
{
    /// <summary>Compares two numbers or two dates in each row. A string is a column's name, or a date such as "2024-06-30".</summary>
    public static Condition operator >=(Variable left, Variable right) => Comparison.Of(left, '≥', right);

    /// <summary>The same as <see cref="AtLeast(double)"/>.</summary>
    public static Condition operator >=(Variable left, double right) => OrUnnamed(left).AtLeast(right);

    /// <summary>Compares a number with each row's.</summary>
    public static Condition operator >=(double left, Variable right) => Comparison.Of(Constant.Of(left), '≥', right);

    /// <summary>Compares two numbers or two dates in each row. A string is a column's name, or a date such as "2024-06-30".</summary>
    public static Condition operator >(Variable left, Variable right) => Comparison.Of(left, '>', right);

    /// <summary>The same as <see cref="Above(double)"/>.</summary>
    public static Condition operator >(Variable left, double right) => OrUnnamed(left).Above(right);

    /// <summary>Compares a number with each row's.</summary>
    public static Condition operator >(double left, Variable right) => Comparison.Of(Constant.Of(left), '>', right);

    /// <summary>Compares two numbers or two dates in each row. A string is a column's name, or a date such as "2024-06-30".</summary>
    public static Condition operator <=(Variable left, Variable right) => Comparison.Of(left, '≤', right);

    /// <summary>The same as <see cref="AtMost(double)"/>.</summary>
    public static Condition operator <=(Variable left, double right) => OrUnnamed(left).AtMost(right);

    /// <summary>Compares a number with each row's.</summary>
    public static Condition operator <=(double left, Variable right) => Comparison.Of(Constant.Of(left), '≤', right);

    /// <summary>Compares two numbers or two dates in each row. A string is a column's name, or a date such as "2024-06-30".</summary>
    public static Condition operator <(Variable left, Variable right) => Comparison.Of(left, '<', right);

    /// <summary>The same as <see cref="Below(double)"/>.</summary>
    public static Condition operator <(Variable left, double right) => OrUnnamed(left).Below(right);

    /// <summary>Compares a number with each row's.</summary>
    public static Condition operator <(double left, Variable right) => Comparison.Of(Constant.Of(left), '<', right);

    /// <summary>True where the value is one of these texts, numbers or dates, whatever their case, accents and spacing.</summary>
    /// <example>Read("oswego.csv").Prevalence(Column("sex").Is("F"))</example>
    public Condition Is(params object[] values) => new OneOf(this, new((values ?? []).SelectMany(Literal.Each)));

    /// <summary>True where the number is <paramref name="x"/> or more.</summary>
    public Condition AtLeast(double x) => new Comparison(this, '≥', Constant.Of(x));

    /// <summary>True where the date is on or after this one, written as "2024-06-30".</summary>
    public Condition AtLeast(string date) => new Comparison(this, '≥', new GivenDate(date ?? ""));

    /// <summary>True where the number is more than <paramref name="x"/>.</summary>
    public Condition Above(double x) => new Comparison(this, '>', Constant.Of(x));

    /// <summary>True where the date is after this one, written as "2024-06-30".</summary>
    public Condition Above(string date) => new Comparison(this, '>', new GivenDate(date ?? ""));

    /// <summary>True where the number is <paramref name="x"/> or less.</summary>
    public Condition AtMost(double x) => new Comparison(this, '≤', Constant.Of(x));

    /// <summary>True where the date is on or before this one, written as "2024-06-30".</summary>
    public Condition AtMost(string date) => new Comparison(this, '≤', new GivenDate(date ?? ""));

    /// <summary>True where the number is less than <paramref name="x"/>.</summary>
    public Condition Below(double x) => new Comparison(this, '<', Constant.Of(x));

    /// <summary>True where the date is before this one, written as "2024-06-30".</summary>
    public Condition Below(string date) => new Comparison(this, '<', new GivenDate(date ?? ""));

    /// <summary>True where the number is from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    /// <example>Read("oswego.csv").Prevalence(Column("age").Between(15, 44))</example>
    public Condition Between(double low, double high) => new InRange(this, Constant.Of(low), Constant.Of(high));

    /// <summary>True where the date is from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    /// <example>Read("cohort.csv").Prevalence(Column("born").Between("1950-01-01", "1959-12-31"))</example>
    public Condition Between(string low, string high) => new InRange(this, new GivenDate(low ?? ""), new GivenDate(high ?? ""));

    /// <summary>True where this text is part of the value, in any case and with or without accents.</summary>
    /// <example>Read("oswego.csv").Prevalence(Column("meal.time").Contains("pm"))</example>
    public Condition Contains(string text) => new Containing(this, text);

    /// <summary>True where there is no value. It is never itself unknown.</summary>
    /// <example>Read("oswego.csv").Prevalence(Column("mashed.potato").IsMissing())</example>
    public Condition IsMissing() => new Absent(this);
}
