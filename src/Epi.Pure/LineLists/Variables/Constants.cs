namespace Epi;

/// <summary>The same value in every row: a number, a text, or with null a missing value.</summary>
internal sealed record Constant(Literal Value) : DerivedColumn
{
    public double? Number => Value.IsNumber ? Words.AsNumber(Value.Text!) : null;

    internal override string Label => Value.Text ?? "missing";

    internal override string Code => Value.Code;

    /// <summary>A value in the user's code. A string is text here, and only a variable is a column.</summary>
    public static Variable Of(object? value) =>
        value switch
        {
            Variable variable => variable,
            bool answer => new Constant(Literal.Of(answer ? "yes" : "no")),
            _ => new Constant(Literal.Of(value)),
        };

    internal override Traced<ColumnData> Evaluate(Selection rows)
    {
        if (Number is { } number && !double.IsFinite(number))
            return Problems.NotFinite("A number in a variable", number);
        var text = Notation.Trimmed(Value.Text).ToString();
        return ColumnData.Constant(text == "" ? WrittenValues.Of() : WrittenValues.InOrder([text]), rows.RowCount);
    }
}

/// <summary>A date written in the user's code.</summary>
internal sealed record GivenDate(string Text) : DerivedColumn
{
    internal override string Label => Text;

    internal override string Code => Literal.Of(Text).Code;

    /// <summary>Where a date is wanted, a string that spells one is that date, and any other is a column's name.</summary>
    public static Variable OrColumn(Variable? variable) =>
        variable is NamedColumn { IsBare: true, Name: { } text }
        && WrittenDate.Of(text, Conventions.UsualLastYear).IsDate
        && !text.All(char.IsAsciiDigit)
            ? new GivenDate(text)
            : OrUnnamed(variable);

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Moment.Given(Text).To(moment => ColumnData.Constant(new WorkedDates([moment, Moment.Missing]), rows.RowCount));
}
