namespace Epi;

/// <summary>
/// Sums over risk sets that subtract nothing, and count each time's risks in units of its own greatest, for when risks differ
/// too much for running sums. The times are the leaves of a tree, and a spell belongs to the few nodes that cover its run.
/// </summary>
internal sealed class RiskTree
{
    private readonly RiskSets sets;
    private readonly double[] eta,
        weights;

    // For each node: the highest linear predictor of the spells that belong to it or to a node above; and a sum in that unit.
    private readonly double[] highest,
        sums;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RiskTree(RiskSets sets, double[] eta, double[] weights)
    {
        (this.sets, this.eta, this.weights) = (sets, eta, weights);
        (highest, sums) = (new double[2 * sets.Count], new double[2 * sets.Count]);
        Array.Fill(highest, double.MinValue);
        Span<int> nodes = stackalloc int[RiskSets.MostNodes];
        for (var i = 0; i < eta.Length; i++)
        {
            foreach (var node in sets.Cover(i, nodes))
                highest[node] = Math.Max(highest[node], eta[i]);
        }

        for (var node = 2; node < highest.Length; node++)
            highest[node] = Math.Max(highest[node], highest[node / 2]);
    }

    /// <summary>The highest linear predictor among those at risk at a time.</summary>
    public double Highest(int time) => highest[sets.Count + time];

    /// <summary>Fills in, for each time, the sum of risk × value over those at risk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumAtEachTime(double[]? values, double[] atRisk)
    {
        Array.Clear(sums);
        Span<int> nodes = stackalloc int[RiskSets.MostNodes];
        for (var i = 0; i < eta.Length; i++)
        {
            foreach (var node in sets.Cover(i, nodes))
                sums[node] += Risk(i, node) * (values?[i] ?? 1);
        }

        for (var node = 2; node < sums.Length; node++)
            sums[node] += sums[node / 2] * Shrink(node);
        sums.AsSpan(sets.Count).CopyTo(atRisk);
    }

    /// <summary>Fills in, for each spell, the sum of risk × value over its times at risk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumOverEachSpell(double[] values, double[] bySpell)
    {
        Array.Clear(sums);
        values.CopyTo(sums, sets.Count);
        for (var node = sums.Length - 1; node > 1; node--)
            sums[node / 2] += sums[node] * Shrink(node);
        Span<int> nodes = stackalloc int[RiskSets.MostNodes];
        for (var i = 0; i < eta.Length; i++)
        {
            bySpell[i] = 0;
            foreach (var node in sets.Cover(i, nodes))
                bySpell[i] += Risk(i, node) * sums[node];
        }
    }

    private double Risk(int spell, int node) => weights[spell] * Math.Exp(eta[spell] - highest[node]);

    // The unit of a node's parent, in its own.
    private double Shrink(int node) => Math.Exp(highest[node / 2] - highest[node]);
}
