using System.Collections;
using System.Globalization;

namespace Epi;

/// <summary>
/// A yes-or-no question about each row of a line list. The name of a yes/no column is one as it stands; any other
/// column takes <c>Column(name).Is(…)</c>, <c>.AtLeast(x)</c> or <c>.Below(x)</c>.
/// </summary>
public abstract record Condition : Variable
{
    private protected Condition() { }

    /// <summary>The same question, which stays yes-or-no where a bare column would be split by its values.</summary>
    internal Variable Asked => new Question(this);

    /// <summary>A yes/no column, by its name.</summary>
    public static implicit operator Condition(string name) => new NamedColumn(name);

    /// <summary>True where both are. A row is missing only if its answer depends on a missing value.</summary>
    public Condition And(Condition other) => new Joined(this, OrUnnamed(other), Both: true);

    /// <summary>True where either is. A row is missing only if its answer depends on a missing value.</summary>
    public Condition Or(Condition other) => new Joined(this, OrUnnamed(other), Both: false);

    /// <summary>True where this is false. A missing value stays missing.</summary>
    public Condition Not() => new Negated(this);

    /// <summary>Turns null into a column with no name, which is a problem where it is used.</summary>
    internal static Condition OrUnnamed(Condition? condition) => condition ?? new NamedColumn(null);

    internal sealed record OneOf(string? Name, string?[] Values) : Condition
    {
        internal override IEnumerable<string?> ColumnNames => [Name];

        internal override string Label => $"{Name} = {Words.List(Values.Select(value => value ?? "null"), "or")}";
    }

    /// <summary>A column against a number, or against a date if one is given. The sign is one of ≥ &gt; ≤ &lt;.</summary>
    internal sealed record Threshold(string? Name, char Sign, double Cut, string? Date = null) : Condition
    {
        internal override IEnumerable<string?> ColumnNames => [Name];

        internal override string Label => $"{Name} {Sign} {Date ?? Digits.Exact(Cut)}";

        public bool Holds(double x, double cut) => x == cut ? Sign is '≥' or '≤' : (x > cut) == (Sign is '≥' or '>');
    }

    internal sealed record Joined(Condition Left, Condition Right, bool Both) : Condition
    {
        internal override IEnumerable<string?> ColumnNames => Left.ColumnNames.Concat(Right.ColumnNames);

        internal override string Label => $"{Part(Left)} {(Both ? "and" : "or")} {Part(Right)}";

        private string Part(Condition part) => part is Joined inner && inner.Both != Both ? $"({part.Label})" : part.Label;
    }

    internal sealed record Question(Condition Inner) : Variable
    {
        internal override IEnumerable<string?> ColumnNames => Inner.ColumnNames;

        internal override string Label => Inner.Label;
    }

    internal sealed record Negated(Condition Inner) : Condition
    {
        internal override IEnumerable<string?> ColumnNames => Inner.ColumnNames;

        internal override string Label => Inner is NamedColumn ? $"not {Inner.Label}" : $"not ({Inner.Label})";
    }
}

/// <summary>A column of a line list, by its name. Used as a condition, it must hold yes and no.</summary>
public sealed record NamedColumn : Condition
{
    internal NamedColumn(string? name) => Name = name;

    internal string? Name { get; }

    internal override IEnumerable<string?> ColumnNames => [Name];

    internal override string Label => Name?.Trim() ?? "";

    /// <summary>True where the column holds one of these texts or numbers, whatever their case and outer spaces.</summary>
    public Condition Is(params object[] values) =>
        new OneOf(
            Name,
            [
                .. (values ?? [])
                    .SelectMany(value => value is IEnumerable list and not string ? list.Cast<object>() : [value])
                    .Select(value => value is null ? null : Convert.ToString(value, CultureInfo.InvariantCulture)),
            ]
        );

    /// <summary>True where the column's number is <paramref name="x"/> or more.</summary>
    public Condition AtLeast(double x) => new Threshold(Name, '≥', x);

    /// <summary>True where the column's date is on or after this one, written as "2024-06-30".</summary>
    public Condition AtLeast(string date) => new Threshold(Name, '≥', 0, date ?? "");

    /// <summary>The same as <see cref="AtLeast(double)"/>.</summary>
    public static Condition operator >=(NamedColumn column, double x) => new Threshold(column?.Name, '≥', x);

    /// <summary>True where the column's number is more than <paramref name="x"/>.</summary>
    public Condition Above(double x) => new Threshold(Name, '>', x);

    /// <summary>True where the column's date is after this one, written as "2024-06-30".</summary>
    public Condition Above(string date) => new Threshold(Name, '>', 0, date ?? "");

    /// <summary>The same as <see cref="Above(double)"/>.</summary>
    public static Condition operator >(NamedColumn column, double x) => new Threshold(column?.Name, '>', x);

    /// <summary>True where the column's number is <paramref name="x"/> or less.</summary>
    public Condition AtMost(double x) => new Threshold(Name, '≤', x);

    /// <summary>True where the column's date is on or before this one, written as "2024-06-30".</summary>
    public Condition AtMost(string date) => new Threshold(Name, '≤', 0, date ?? "");

    /// <summary>The same as <see cref="AtMost(double)"/>.</summary>
    public static Condition operator <=(NamedColumn column, double x) => new Threshold(column?.Name, '≤', x);

    /// <summary>True where the column's number is less than <paramref name="x"/>.</summary>
    public Condition Below(double x) => new Threshold(Name, '<', x);

    /// <summary>True where the column's date is before this one, written as "2024-06-30".</summary>
    public Condition Below(string date) => new Threshold(Name, '<', 0, date ?? "");

    /// <summary>The same as <see cref="Below(double)"/>.</summary>
    public static Condition operator <(NamedColumn column, double x) => new Threshold(column?.Name, '<', x);

    /// <summary>The column's numbers in bands: below the first cut, and from each cut up to the next.</summary>
    /// <example>Read("oswego.csv").Crosstab(Column("age").Bands(20, 50), "ill")</example>
    public Variable Bands(params IEnumerable<double> cuts) => new Banded(Name, cuts?.ToArray());

    /// <summary>The column's values as categories, each to be compared with this one.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", [Column("sex").Categories("M")])</example>
    public Variable Categories(object reference) =>
        new Categorical(Name, reference is null ? null : Convert.ToString(reference, CultureInfo.InvariantCulture));
}
