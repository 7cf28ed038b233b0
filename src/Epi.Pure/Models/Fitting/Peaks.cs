namespace Epi;

/// <summary>A place where a likelihood is higher than anywhere near.</summary>
internal sealed record Peak(double[] Beta, Curvature At)
{
    public double Deviance => At.Deviance;
}

/// <summary>The search for the highest peak of a likelihood that may have several. It moves only in the directions given.</summary>
internal static class Peaks
{
    /// <summary>A gain in the deviance that changes no result.</summary>
    public const double Fine = 1e-11;

    // A peak whose deviance is so much above the best lies beyond the limits of any level up to 99.9999%.
    private const double Far = 25;

    // One that is further than this above the best seldom leads to a better.
    private const double Near = 6;

    private const int MostVisited = 20;

    /// <summary>The peak above a start, to the last digits of its deviance but not of its coefficients.</summary>
    public static Peak Climb(Likelihood likelihood, double[] start, double[][] directions, double enough = Fine)
    {
        var restricted = new Restricted(likelihood, start, directions);
        var search = Newton.Maximize(restricted, new double[directions.Length], enough: enough);
        return new(restricted.Coefficients(search.Beta), search.At.Whole!);
    }

    /// <summary>The highest peak that these lead to.</summary>
    public static Peak Highest(Likelihood likelihood, double[][] directions, params IEnumerable<Peak> known) =>
        Explore(likelihood, directions, Near, known)[0];

    /// <summary>The peaks in every direction that can bear on an interval, the highest first.</summary>
    public static Peak[] All(Likelihood likelihood, double[] beta, Curvature at) =>
        Explore(
            likelihood,
            [.. Enumerable.Range(0, beta.Length).Select(j => Vectors.Unit(beta.Length, j))],
            Far,
            [new(beta, at)]
        );

    /// <summary>The search itself if it ended on the highest peak, or else one that does.</summary>
    public static Search Highest(Likelihood likelihood, Search search)
    {
        var best = All(likelihood, search.Beta, search.At)[0];
        return best.Beta == search.Beta ? search : Newton.Maximize(likelihood, best.Beta);
    }

    // Looks for more from each peak whose deviance is within the margin of the best.
    private static Peak[] Explore(Likelihood likelihood, double[][] directions, double margin, IEnumerable<Peak> known)
    {
        var (found, visited) = (new List<Peak>(), new List<Peak>());
        void Keep(IEnumerable<Peak> peaks)
        {
            foreach (var peak in peaks)
                if (found is [] || (double.IsFinite(peak.Deviance) && !found.Exists(other => AreOne(peak, other))))
                    found.Add(peak);
        }

        Keep(known);
        while (
            visited.Count < MostVisited
            && found.Except(visited).MinBy(peak => peak.Deviance) is { } next
            && found.TrueForAll(peak => next.Deviance < peak.Deviance + margin)
        )
        {
            Keep(
                likelihood
                    .OtherStarts(next.Beta, directions, margin, isFirst: visited is [])
                    .Select(start => Climb(likelihood, start, directions))
            );
            visited.Add(next);
        }

        return [.. found.OrderBy(peak => peak.Deviance)];
    }

    private static bool AreOne(Peak one, Peak other) =>
        one.Beta.Index().All(each => Math.Abs(each.Item - other.Beta[each.Index]) < 1e-3 * (1 + Math.Abs(each.Item)));
}
