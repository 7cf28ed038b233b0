namespace Epi;

/// <summary>A column of a line list, by its name. Used as a condition, it must hold yes and no.</summary>
public sealed record NamedColumn : Condition
{
    internal NamedColumn(string? name) => Name = name;

    internal string? Name { get; }

    /// <summary>Whether it was written as a string alone, which where a date is wanted may be one.</summary>
    internal bool IsBare { get; init; }

    internal override IEnumerable<string?> ColumnNames => [Name];

    internal override string Label => Name?.Trim() ?? "";

    internal override string Code => $"Column({Literal.Of(Name).Code})";

    /// <summary>Whether the two have the same name.</summary>
    public bool Equals(NamedColumn? other) => other is not null && Name == other.Name;

    /// <inheritdoc/>
    public override int GetHashCode() => Name?.GetHashCode(StringComparison.Ordinal) ?? 0;

    // Any variable can do all of what follows. Compiled programs look for it on this type, so it is declared here too.

    /// <inheritdoc cref="Variable.Is"/>
    public new Condition Is(params object[] values) => base.Is(values);

    /// <inheritdoc cref="Variable.AtLeast(double)"/>
    public new Condition AtLeast(double x) => base.AtLeast(x);

    /// <inheritdoc cref="Variable.AtLeast(string)"/>
    public new Condition AtLeast(string date) => base.AtLeast(date);

    /// <summary>The same as <see cref="AtLeast(double)"/>.</summary>
    public static Condition operator >=(NamedColumn column, double x) => OrUnnamed(column).AtLeast(x);

    /// <inheritdoc cref="Variable.Above(double)"/>
    public new Condition Above(double x) => base.Above(x);

    /// <inheritdoc cref="Variable.Above(string)"/>
    public new Condition Above(string date) => base.Above(date);

    /// <summary>The same as <see cref="Above(double)"/>.</summary>
    public static Condition operator >(NamedColumn column, double x) => OrUnnamed(column).Above(x);

    /// <inheritdoc cref="Variable.AtMost(double)"/>
    public new Condition AtMost(double x) => base.AtMost(x);

    /// <inheritdoc cref="Variable.AtMost(string)"/>
    public new Condition AtMost(string date) => base.AtMost(date);

    /// <summary>The same as <see cref="AtMost(double)"/>.</summary>
    public static Condition operator <=(NamedColumn column, double x) => OrUnnamed(column).AtMost(x);

    /// <inheritdoc cref="Variable.Below(double)"/>
    public new Condition Below(double x) => base.Below(x);

    /// <inheritdoc cref="Variable.Below(string)"/>
    public new Condition Below(string date) => base.Below(date);

    /// <summary>The same as <see cref="Below(double)"/>.</summary>
    public static Condition operator <(NamedColumn column, double x) => OrUnnamed(column).Below(x);

    /// <inheritdoc cref="Variable.Bands"/>
    public new Variable Bands(params IEnumerable<double> cuts) => base.Bands(cuts);

    /// <inheritdoc cref="Variable.Categories"/>
    public new Variable Categories(object reference) => base.Categories(reference);

    /// <summary>Whether its name, in capitals and without accents, has one of these in it.</summary>
    internal bool IsNamedWith(params string[] parts) =>
        parts.Any(part => Notation.Folded(Name).Contains(part, StringComparison.Ordinal));

    // In R and Stata Age and age are two columns, so whoever asks for the old spelling may want the old values.
    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Traces
            .Of(rows.Column(Name))
            .Warned(rows.Column(Name).Respelled is var (old, given) && Name == old ? Warnings.Replaced(old, given) : null);
}
