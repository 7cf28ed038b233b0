namespace Epi;

/// <summary>The sampling weights of a table that counts rows, and gives weighted shares and figures beside the counts.</summary>
/// <param name="Weights">Each row's weight, or NaN if it is outside the sample.</param>
/// <param name="Provenance">What every result from the sample warns of.</param>
internal sealed record SampleWeights(double[] Weights, Provenance Provenance)
{
    /// <summary>The same categories, with a row that is outside the sample in none.</summary>
    public Levels Inside(Levels levels) =>
        levels with
        {
            Codes = [.. levels.Codes.Select((code, row) => double.IsNaN(Weights[row]) ? -1 : code)],
        };

    /// <summary>The weighted mean and quartiles of these rows. The variance is that of R's svyvar, which has n/(n − 1).</summary>
    public TableOneCell Figures(Selection rows, IEnumerable<int> members, double[] numbers, long missing)
    {
        int[] sorted = [.. members.Where(row => Weights[row] > 0).OrderBy(row => numbers[row])];
        if (sorted is [])
            return TableOneCell.OfNumbers(double.NaN, double.NaN, null, missing);
        double Weight(int row) => Weights[row] * rows.Weight(row);
        var (total, count, lowest) = (sorted.Sum(Weight), sorted.Sum(rows.Weight), numbers[sorted[0]]);
        var mean = lowest + (sorted.Sum(row => Weight(row) * (numbers[row] - lowest)) / total);
        var squares = sorted.Sum(row => Weight(row) * Math.Pow(numbers[row] - mean, 2));

        // Rounding must not keep weights such as 0.1 from reaching a quarter that they meet exactly.
        double Quantile(double share)
        {
            var reached = 0.0;
            return numbers[sorted.First(row => (reached += Weight(row)) >= share * total * (1 - 1e-10))];
        }

        var variance = count < 2 ? double.NaN : squares / total * count / (count - 1);
        return TableOneCell.OfNumbers(mean, variance, (Quantile(0.25), Quantile(0.5), Quantile(0.75)), missing);
    }
}
