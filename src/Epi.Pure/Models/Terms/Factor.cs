namespace Epi;

/// <summary>
/// One variable as a model takes it: how to read it from a list as one number for each row, and the columns that it makes
/// of that number.
/// </summary>
internal abstract record Factor(Variable Variable)
{
    public required string Label { get; init; }

    /// <summary>How many columns it makes.</summary>
    public virtual int Width => 1;

    /// <summary>Each row's number, or NaN where it is missing or is nothing that the model knows.</summary>
    public abstract Traced<double[]> Read(Selection rows);

    /// <summary>One of its columns, as a new array. A number of 0 is its reference.</summary>
    public virtual double[] Column(int column, double[] numbers) => [.. numbers];

    /// <summary>What sets one of its columns apart from the others.</summary>
    public virtual string? Category(int column) => null;
}

/// <summary>A condition, as 1 for yes and 0 for no.</summary>
internal sealed record YesNoFactor(Variable Variable) : Factor(Variable)
{
    public override Traced<double[]> Read(Selection rows) =>
        Variable.Evaluate(rows).Then(column => Answers.Of(rows, Variable, column)).To(Answers.AsNumbers);
}

/// <summary>A measurement, with the lowest and highest values that the model saw.</summary>
internal record NumberFactor(Variable Variable, Interval Seen) : Factor(Variable)
{
    public override Traced<double[]> Read(Selection rows) => rows.Numbers(Variable);
}

/// <summary>A measurement as a restricted cubic spline, in Harrell's (2015) basis.</summary>
internal sealed record SplineFactor(Variable Variable, Interval Seen, double[] Knots) : NumberFactor(Variable, Seen)
{
    public override int Width => Knots.Length - 1;

    public override string Category(int column) => $"spline {column + 1}";

    public override double[] Column(int column, double[] numbers)
    {
        if (column == 0)
            return [.. numbers];
        var (knot, nextToLast, last, span) = (Knots[column - 1], Knots[^2], Knots[^1], Knots[^1] - Knots[0]);
        double Cube(double x, double from) => x > from ? Math.Pow((x - from) / span, 3) * span : 0;

        // Past the last knot the cubes cancel to a straight line, which is written out so that far values keep their digits.
        var slope = 3 * ((last - knot) / span) * ((nextToLast - knot) / span);
        return Array.ConvertAll(numbers, x =>
        {
            var within = Math.Min(x, last);
            return Cube(within, knot) - (Cube(within, nextToLast) * (last - knot) / (last - nextToLast)) + (slope * (x - within));
        });
    }
}

/// <summary>Categories, numbered from 0 for the reference. <c>Places</c> are their places among all of the variable's.</summary>
internal sealed record CategoryFactor(Variable Variable, string[] Names, int[] Places) : Factor(Variable)
{
    public override int Width => Names.Length - 1;

    public override string Category(int column) => Names[column + 1];

    public override double[] Column(int column, double[] numbers) => Array.ConvertAll(numbers, x => x == column + 1 ? 1.0 : 0);

    // Another list need not hold the reference, and may name the same bands differently.
    public override Traced<double[]> Read(Selection rows)
    {
        var plain = Variable is Categorical categorical ? categorical.Inner : Variable;
        if (plain is Banded { Cuts: { } cuts } banded)
        {
            return rows.AsNumbers(banded.Inner)
                .To(column =>
                    column.ForEachRow(
                        Array.ConvertAll(Banded.Places(column.Values, [.. cuts]), place => Number(Array.IndexOf(Places, place)))
                    )
                );
        }

        return Levels
            .Of(plain, rows)
            .To(levels =>
            {
                var numbers = Array.ConvertAll(levels.Names, name => Number(Find(name)));
                return Array.ConvertAll(levels.Codes, code => code < 0 ? double.NaN : numbers[code]);
            });
    }

    /// <summary>The number of the category that a text means, or −1.</summary>
    public int Find(string text)
    {
        var exact = Array.IndexOf(Names, text.Trim());
        return exact >= 0 ? exact : Array.FindIndex(Names, name => Sameness.Means(text, name));
    }

    private static double Number(int found) => found < 0 ? double.NaN : found;
}

/// <summary>A number as a smooth curve. It is a term of a model, and has no value of its own.</summary>
internal sealed record Spline(Variable Inner, Items<double>? Knots) : Variable
{
    internal override IEnumerable<Variable> Parts => [Inner];

    internal override string Label => Inner.Label;

    internal override Traced<ColumnData> Evaluate(Selection rows) =>
        Problems.Unsupported(
            "A spline is a term of a model, and has no one value.",
            $"Give it to a model, or use {Inner.Code} here."
        );
}
