using Epi.Numerics;

namespace Epi;

/// <summary>Finds why a model has no unique or no finite fit, and names the terms.</summary>
internal static class Degeneracy
{
    // Weights play no part in whether columns are dependent, and large ones would only hide it.
    public static Problem? Collinear(Design design)
    {
        var (columns, products) = (design.Predictors, new double[design.Predictors.Length, design.Predictors.Length]);
        for (var j = 0; j < columns.Length; j++)
        {
            for (var k = 0; k <= j; k++)
                products[j, k] = Vectors.Dot(columns[j].Values, columns[k].Values);
        }
        var factor = new Cholesky(products, 1e-11);
        if (!factor.IsSingular)
            return null;

        var weights = factor.Solve([.. Enumerable.Range(0, factor.Rank).Select(k => products[factor.Rank, k])]);
        var (name, others) = (
            columns[factor.Rank].Name,
            columns.Where((_, k) => k < factor.Rank && Math.Abs(weights[k]) > 1e-6).Select(column => column.Name).ToArray()
        );
        return others is []
            ? Problems.Collinear($"The term {name} is the same in every row.", "Leave it out.")
            : Problems.Collinear(
                $"The term {name} can be worked out from {Words.Some(others, 8)}, so their effects cannot be told apart.",
                "Leave one of them out."
            );
    }

    /// <summary>
    /// Whether moving the coefficients this way improves the fit of some rows and harms that of none, in which case the
    /// likelihood has no maximum (Albert and Anderson 1984).
    /// </summary>
    public static bool Separates(Design design, double[] direction)
    {
        double best = 0,
            worst = 0;
        design.EachBlock(direction, (start, change) =>
        {
            for (var i = 0; i < change.Length; i++)
            {
                var gain =
                    design.Outcome[start + i] == 0 ? -change[i]
                    : design.Offset is null ? change[i]
                    : -Math.Abs(change[i]);
                (best, worst) = (Math.Max(best, gain), Math.Min(worst, gain));
            }
        });
        return best > 0 && -worst <= 1e-10 * best;
    }

    /// <summary>Names the terms that separate by themselves, or else those that the last step was still moving.</summary>
    public static Problem Separation(Design design, double[] step)
    {
        var alone = design.Predictors.Where(predictor => SeparatesAlone(design, predictor.Values)).ToArray();
        var moving = design.Predictors.Where((_, j) => step is [] || Math.Abs(step[j + 1]) > 1e-4 * step.Skip(1).Max(Math.Abs));
        var names = (alone is [] ? moving : alone).Select(predictor => predictor.Name).ToArray();
        return Problems.Separation(
            $"For some rows, {Words.Some(names, 8)} "
                + $"{(names.Length == 1 ? "tells" : alone is [] ? "together tell" : "each tell")} the outcome with certainty, so the "
                + "best fit has a ratio of 0 or ∞.",
            "Merge the categories that have no cases or only cases, leave the term out, or use an exact method on the table."
        );
    }

    private static bool SeparatesAlone(Design design, double[] values)
    {
        var (cases, rest) = (
            values.Where((_, i) => design.Outcome[i] > 0).ToArray(),
            values.Where((_, i) => design.Outcome[i] == 0).ToArray()
        );
        return rest.Length > 0
            && (design.Offset is null || cases.Min() == cases.Max())
            && (cases.Min() >= rest.Max() || cases.Max() <= rest.Min());
    }
}
