namespace Epi;

/// <summary>A model's ratio or difference all along the range of one number, against one value of it.</summary>
/// <param name="Term">The number's name.</param>
/// <param name="Reference">The value that the others are compared with.</param>
/// <param name="Knots">Its knots, if it is a spline.</param>
/// <param name="Points">The estimates. There is none where the model does not tell a value from the reference.</param>
internal sealed record TermCurve(string Term, double Reference, double[] Knots, (double X, Estimate? Estimate)[] Points)
{
    private const int Steps = 80;

    /// <summary>Whether the number is part of a product, so that this is its curve for only some people.</summary>
    public bool IsHeld { get; private init; }

    /// <summary>Whether the most extreme values are left off.</summary>
    public bool IsTrimmed { get; private init; }

    /// <summary>With no reference given, it is a spline's middle knot, or else the middle of the range.</summary>
    public static Validation<Problem, TermCurve> Of(Fit fit, string term, double? reference, Level level)
    {
        var numbers = fit.Terms.Factors.OfType<NumberFactor>().ToArray();
        if (numbers.Where(factor => Notation.Same(factor.Label, term)).MaxBy(factor => factor.Width) is not { } number)
            return Problems.UnknownColumn(
                $"The model has no number or spline called {Words.Quote(term)}.",
                numbers is []
                    ? "Use Plot() for its terms."
                    : $"It has {Words.Some([.. numbers.Select(each => Words.Quote(each.Label))], 12)}."
            );

        var (knots, seen) = ((number as SplineFactor)?.Knots ?? [], UsualRange(fit, number));
        var middle = reference ?? (knots is [] ? (seen.Lower + seen.Upper) / 2 : knots[(knots.Length - 1) / 2]);
        var values = Enumerable
            .Range(0, Steps + 1)
            .Select(i => seen.Clip(seen.Lower + ((seen.Upper - seen.Lower) * i / Steps)))
            .Append(middle)
            .Distinct()
            .Order();

        Validation<Problem, (double, Estimate?)> At(double x)
        {
            var compared = Contrasts.Compare(fit, number.Label, x, middle, level);
            return compared.Faults() is [{ Code: "no-information" }]
                ? (x, null)
                : compared.To<Estimate, (double, Estimate?)>(estimate => (x, estimate));
        }

        return values
            .Select(At)
            .Every()
            .To(points => new TermCurve(number.Label, middle, knots, points)
            {
                IsHeld = fit.Terms.IsMultiplied(number),
                IsTrimmed = seen != number.Seen,
            });
    }

    // A few far values would take up most of the picture, where the curve is least sure.
    private static Interval UsualRange(Fit fit, NumberFactor number)
    {
        var values = Numerics.Vectors.Pick(number.Read(fit.Rows.Selection).Unwrap(), fit.Rows.Used);
        Array.Sort(values);
        var middle = new Interval(values[values.Length / 100], values[^(1 + (values.Length / 100))]);
        var share = (middle.Upper - middle.Lower) / (number.Seen.Upper - number.Seen.Lower);
        return share is > 0 and < 0.7 ? middle : number.Seen;
    }
}
