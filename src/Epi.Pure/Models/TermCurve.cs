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

    /// <summary>The number is a term, or the column behind some. With no reference, that is the middle knot or the median.</summary>
    public static Validation<Problem, TermCurve> Of(Fit fit, string term, double? reference, Level level)
    {
        var own = fit
            .Terms.Factors.OfType<NumberFactor>()
            .Where(factor => Notation.Same(factor.Label, term))
            .MaxBy(factor => (factor.Label == term, factor.Width));
        var moved = own is null
            ? fit.Terms.Using(fit.List, fit.List.Find(term).Match(column => new[] { column }, _ => []))
            : [own];
        if (moved is [])
            return fit.Terms.Unknown(term);
        var (name, knots) = (own?.Label ?? term, (own as SplineFactor)?.Knots ?? []);
        return fit
            .Rows.Selection.Numbers(own?.Variable ?? new NamedColumn(term))
            .Result.Then(numbers =>
            {
                double[] sorted = [.. Vectors.Pick(numbers, fit.Rows.Used).Where(double.IsFinite).Order()];
                if (sorted.Distinct().Take(3).Count() < 3)
                    return Problems.Unsupported(
                        $"{Words.Capital(name)} has too few values for a curve.",
                        "Use Plot() for a forest plot of the terms."
                    );
                var (range, middle) = (
                    UsualRange(sorted),
                    reference ?? (knots is [] ? sorted[sorted.Length / 2] : knots[(knots.Length - 1) / 2])
                );
                return PointsOf(fit, name, range, middle, level)
                    .To(points => new TermCurve(name, middle, knots, points)
                    {
                        IsHeld = moved.Any(fit.Terms.IsMultiplied),
                        IsTrimmed = range != new Interval(sorted[0], sorted[^1]),
                    });
            });
    }

    private static Validation<Problem, (double, Estimate?)[]> PointsOf(
        Fit fit,
        string term,
        Interval range,
        double reference,
        Level level
    )
    {
        Validation<Problem, (double, Estimate?)> At(double x)
        {
            var compared = Contrasts.Compare(fit, term, x, reference, level);
            return compared.Faults() is [{ Code: "no-information" }]
                ? (x, null)
                : compared.To<Estimate, (double, Estimate?)>(estimate => (x, estimate));
        }

        var values = Enumerable
            .Range(0, Steps + 1)
            .Select(i => range.Clip(range.Lower + ((range.Upper - range.Lower) * i / Steps)));
        return values.Append(reference).Distinct().Order().Select(At).Every();
    }

    // A few far values would take up most of the picture, where the curve is least sure.
    private static Interval UsualRange(double[] sorted)
    {
        var middle = new Interval(sorted[sorted.Length / 100], sorted[^(1 + (sorted.Length / 100))]);
        var share = (middle.Upper - middle.Lower) / (sorted[^1] - sorted[0]);
        return share is > 0 and < 0.7 ? middle : new(sorted[0], sorted[^1]);
    }
}
