namespace Epi;

/// <summary>
/// A probabilistic bias analysis: the table corrected again and again, with parameters drawn from their distributions.
/// </summary>
internal sealed record BiasDraws(
    int Count,
    int Impossible,
    bool RandomError,
    Fourfold Typical,
    double[] OddsRatios,
    double[] Ratios
)
{
    public const int Most = 10_000_000;

    public static Validation<Problem, BiasDraws> Of(BiasModel model, CountTable table, long seed, int count, bool randomError)
    {
        var (draws, symbols, values) = (new Draws(seed), table.Symbols, new double[model.Parameters.Length]);
        var (oddsRatios, ratios, sums) = (new List<double>(), new List<double>(), new double[4]);
        Func<Problem>? why = null;
        for (var i = 0; i < count; i++)
        {
            for (var p = 0; p < values.Length; p++)
                values[p] = model.Parameters[p].Belief.Draw(draws);
            var deviate = draws.Normal();
            if (model.Impossible(table.Cells, values) is { } reason)
            {
                // The reason reads the values when it is asked, and they are about to change.
                if (why is null)
                    (why, values) = (reason, new double[values.Length]);
                continue;
            }

            var correction = new Correction(model, symbols, values);
            double Drawn(Measure measure)
            {
                var ratio = correction.Ratio(measure).Value;
                return randomError && ratio is > 0 and < double.PositiveInfinity
                    ? ratio * Portable.Exp(deviate * Math.Sqrt(correction.Variance(measure).Value))
                    : ratio;
            }

            oddsRatios.Add(Drawn(Measure.OddsRatio));
            if (table is PopulationTable)
                ratios.Add(Drawn(table.RatioMeasure));
            var t = correction.Table.Values;
            (sums[0], sums[1], sums[2], sums[3]) = (sums[0] + t.A, sums[1] + t.B, sums[2] + t.C, sums[3] + t.D);
        }

        var kept = oddsRatios.Count;
        if (kept == 0)
        {
            var first = why!();
            return Problems.OutOfRange($"Every draw was impossible. Take the first: {first.Message}", first.Remedy);
        }

        oddsRatios.Sort();
        ratios.Sort();
        return new BiasDraws(
            count,
            count - kept,
            randomError,
            new(sums[0] / kept, sums[1] / kept, sums[2] / kept, sums[3] / kept),
            [.. oddsRatios],
            [.. ratios]
        );
    }

    public Validation<Problem, Estimate> Estimate(Request request, Grounds grounds, Context context)
    {
        var sorted = request.Measure == Measure.OddsRatio ? OddsRatios : Ratios;

        // NaN sorts first.
        if (double.IsNaN(sorted[0]) || sorted[^1] == 0 || double.IsInfinity(sorted[0]))
            return Problems.NoInformation("A corrected cell is 0, so the draws give no finite ratio.", "It takes more data.");
        var spread = new Percentiles(
            sorted,
            grounds with
            {
                Assumes =
                    "The distributions express all doubt about the bias, each independently of the others."
                    + (RandomError ? " Each draw has normal random error added on the log scale." : " Random error is left out."),
                Source = grounds.Source + "; Lash, Fox and Fink 2009",
            }
        );
        return Epi.Estimate.Of(
            request with
            {
                Method = Method.Simulation,
            },
            spread.At(0.5).Called(request.Measure),
            spread,
            context,
            Impossible > 0 ? [Warnings.ImpossibleDraws(Impossible, Count)] : []
        );
    }

    private sealed record Percentiles(double[] Sorted, Grounds Basis) : Inference
    {
        public override Grounds Grounds => Basis;

        public override Limits Limits(Level level) => new(At((1 - level.Value) / 2), At((1 + level.Value) / 2));

        public override double PValue(double hypothesis) =>
            Math.Min(1, 2.0 * Math.Min(Sorted.Count(x => x <= hypothesis), Sorted.Count(x => x >= hypothesis)) / Sorted.Length);

        public Expr At(double share) =>
            Expr.Call(
                "the value with {0} of the {1} draws below it",
                Sorted[Math.Min(Sorted.Length - 1, (int)(share * Sorted.Length))],
                Math.Round(share, 12),
                Expr.Input("K", "possible draws", Sorted.Length)
            );
    }
}
