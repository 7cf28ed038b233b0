namespace Epi;

/// <summary>Finds why a model has no unique or no finite fit, and names the terms.</summary>
internal static class Degeneracy
{
    // Weights play no part in whether columns are dependent, and large ones would only hide it.
    public static Problem? Collinear(ModelMatrix x, string[] names, string? sets)
    {
        var products = Matrices.Products(x.Columns[x.First..]);
        var factor = new Cholesky(products, 1e-11);
        if (!factor.IsSingular)
            return null;
        var weights = factor.Solve([.. Enumerable.Range(0, factor.Rank).Select(k => products[factor.Rank, k])]);
        var name = names[factor.Rank];
        var others = names.Where((_, k) => k < factor.Rank && Math.Abs(weights[k]) > 1e-6).ToArray();
        if (others.Length > 0)
            return Problems.Collinear(
                $"The term {name} can be worked out from {Words.Some(others, 8)}, so their effects cannot be told apart.",
                "Leave one of them out."
            );
        return sets is null
            ? Problems.Collinear($"The term {name} is the same in every row.", "Leave it out.")
            : Problems.Collinear(
                $"The term {name} never varies within {sets}, and only people of the same one are compared.",
                "Leave it out: it is adjusted for already. It can still be part of a product, by Times."
            );
    }

    /// <summary>A term can vary over all rows, and yet never among those that are compared with each other.</summary>
    public static Problem? Uninformed(RegressionLikelihood likelihood, Curvature start, string[] names)
    {
        var factor = new Cholesky(start.Information, 0, likelihood.Noise);
        return likelihood.Noise > 0 && factor.IsSingular
            ? Problems.Collinear(
                $"The term {names[factor.Rank]} never sets a case apart from those that it is compared with, beyond what the other terms do.",
                "Leave it out."
            )
            : null;
    }

    /// <summary>Names the terms that separate by themselves, or else those that the last step was still moving.</summary>
    public static Problem Unsettled(RegressionLikelihood likelihood, Search search, string[] names, Family family)
    {
        var (first, step) = (likelihood.X.First, search.Step);
        var alone = names.Where((_, j) => likelihood.SeparatesAlone(likelihood.X.Columns[first + j])).ToArray();
        if (alone.Length == 0 && !likelihood.RisesForever(step, 1e-5) && !likelihood.RisesForever(search.Beta, 1e-5))
            return Problems.NoConvergence(
                "the model's best fit",
                "Look for a few extreme values or weights, or for terms that nearly repeat each other, and leave them out."
            );

        var stride = step.Skip(first).Max(Math.Abs);
        var named = alone.Length > 0 ? alone : [.. names.Where((_, j) => Math.Abs(step[first + j]) >= 1e-4 * stride)];
        var together = alone.Length > 0 ? "each tell" : "together tell";
        return Problems.Separation(
            $"For some rows, {Words.Some(named, 8)} {(named.Length == 1 ? "tells" : together)} the {family.Response} with certainty, so the best fit has a ratio of 0 or ∞.",
            family.IfSeparated
        );
    }
}
