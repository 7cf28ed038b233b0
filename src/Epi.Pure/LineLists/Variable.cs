namespace Epi;

/// <summary>Something known of each row of a line list, to group by or to put in a model. A string is a column's name.</summary>
public abstract record Variable
{
    private protected Variable() { }

    /// <summary>The columns that it depends on.</summary>
    internal abstract IEnumerable<string?> ColumnNames { get; }

    /// <summary>What to call it in a table.</summary>
    internal abstract string Label { get; }

    /// <summary>A column, by its name.</summary>
    public static implicit operator Variable(string name) => new NamedColumn(name);

    /// <summary>The product term of two variables in a model. List the two by themselves as well.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["cakes", "coffee", Column("cakes").Times("coffee")])</example>
    public Variable Times(Variable other) => new Product(this, OrUnnamed(other));

    /// <inheritdoc/>
    public sealed override string ToString() => Cells.Safe(Label);

    internal static Variable OrUnnamed(Variable? variable) => variable ?? new NamedColumn(null);

    internal sealed record Banded(string? Name, double[]? Cuts) : Variable
    {
        internal override IEnumerable<string?> ColumnNames => [Name];

        internal override string Label => Name?.Trim() ?? "";
    }

    internal sealed record Categorical(string? Name, string? Reference) : Variable
    {
        internal override IEnumerable<string?> ColumnNames => [Name];

        internal override string Label => Name?.Trim() ?? "";
    }

    internal sealed record Product(Variable Left, Variable Right) : Variable
    {
        internal override IEnumerable<string?> ColumnNames => Left.ColumnNames.Concat(Right.ColumnNames);

        internal override string Label => $"{Left.Label} × {Right.Label}";
    }
}
