namespace Epi;

/// <summary>A variable with the values of another, and something said about how to name or take them.</summary>
internal abstract record SameValues(Variable Inner) : DerivedColumn
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => Inner.Label;

    internal override Binding Binding => Inner.Binding;

    internal override string Code => Inner.Code;

    internal override Variable Underlying => Inner.Underlying;
}

internal sealed record Renamed(Variable Inner, string? Name) : SameValues(Inner)
{
    internal override string Label => Name?.Trim() ?? "";

    internal override Binding Binding => Binding.Whole;

    internal override bool AsksIfMissing => Inner is Condition { AsksIfMissing: true };

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Check.Text(Name, "The name in Named(…)").Traced().Then(_ => Inner.Evaluate(rows));
}

internal sealed record ExactText(Variable Inner) : SameValues(Inner)
{
    internal override string Code => $"{Inner.Code}.AsWritten()";

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Inner
            .Evaluate(rows)
            .To(column => column.Values is WrittenValues written ? column with { Values = written.Verbatim } : column);
}

internal sealed record CountsOfCases(Variable Inner) : SameValues(Inner)
{
    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Inner
            .Evaluate(rows)
            .Then(column => rows.AsNumbers(Inner, column with { IsCounts = true }))
            .To(column => column with { IsCounts = true });
}

/// <summary>A variable's values as categories, with the one that the others are compared with.</summary>
internal sealed record Categorical(Variable Inner, Literal Reference) : SameValues(Inner)
{
    internal override Traced<ColumnData> Evaluate(Selection rows)
    {
        if (Reference.Text is null)
            return Problems.Missing($"The reference in {Code}.Categories(…)");
        return Inner
            .Evaluate(rows)
            .Then<ColumnData, ColumnData>(column =>
            {
                var found = OneOf.Find(rows, Inner, column, [Reference]);
                var reference = found.Result.Match(same => Array.IndexOf(same, true), _ => -1);
                if (reference >= 0)
                    return found.To(_ => column with { Reference = reference });
                return found.Result.IsFail && column.Values is WrittenValues { HasLabels: true }
                    ? found.To(_ => column)
                    : Problems.UnclearValues(
                        $"{rows.Place(Inner)} never holds {Words.Quote(Reference.Text)}.",
                        $"Choose a reference from {column.Values.Examples(12)}."
                    );
            });
    }
}

/// <summary>In a model, the product of two terms. Anywhere else, their combinations.</summary>
internal sealed record Product(Variable Left, Variable Right) : Variable
{
    internal override IEnumerable<Variable> Parts => [Left, Right];

    internal override string Label => $"{Left.Label} × {Right.Label}";

    internal override string Code => $"{Left.Code}.Times({Right.Code})";

    internal override Binding Binding => Binding.Product;

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Levels
            .Crossed([Left, Right], rows)
            .To(levels => new ColumnData(WrittenValues.InOrder(levels.Names), new([levels.WithBlanks().Codes])));
}
