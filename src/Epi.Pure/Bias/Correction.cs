namespace Epi;

/// <summary>A table corrected at one set of parameters, and its ratios.</summary>
internal sealed class Correction
{
    private readonly double[] observed;
    private readonly double[][] columns;

    /// <summary>The parameters must be possible for this table.</summary>
    public Correction(BiasModel model, Symbols table, double[] values)
    {
        var parameters = new Expr[values.Length];
        for (var i = 0; i < values.Length; i++)
            parameters[i] = model.Parameters[i].At(values[i]);
        observed = [table.A.Value, table.B.Value, table.C.Value, table.D.Value];
        var cells = model.Correct(table.A, table.B, table.C, table.D, parameters, 1);

        // Since the model is linear, correcting one person in a cell gives that cell's column of derivatives.
        columns =
        [
            model.Correct(1, 0, 0, 0, values, 1),
            model.Correct(0, 1, 0, 0, values, 1),
            model.Correct(0, 0, 1, 0, values, 1),
            model.Correct(0, 0, 0, 1, values, 1),
        ];
        Expr Cell(int i, string symbol)
        {
            // A count that is 0 but for rounding is 0.
            var size = 0.0;
            for (var k = 0; k < 4; k++)
                size += Math.Abs(columns[k][i]) * observed[k];
            return (cells[i].Value > 1e-12 * size ? cells[i] : cells[i].Exactly(0)).Called(symbol, Names[i]);
        }

        Table = new(Cell(0, "A"), Cell(1, "B"), Cell(2, "C"), Cell(3, "D"), table.Words);
    }

    public Symbols Table { get; }

    public Expr Ratio(Measure measure) => measure == Measure.OddsRatio ? Table.OddsRatio : Table.Ratio;

    /// <summary>The variance of the ratio's logarithm by the delta method. With no bias it is Woolf's or Katz's.</summary>
    public Expr Variance(Measure measure)
    {
        var t = Table.Values;
        double[] slopes =
            measure == Measure.OddsRatio
                ? [1 / t.A, -1 / t.B, -1 / t.C, 1 / t.D]
                : [t.B / (t.A * t.First), -1 / t.First, -t.D / (t.C * t.Second), 1 / t.Second];
        double Slope(double[] by) => (slopes[0] * by[0]) + (slopes[1] * by[1]) + (slopes[2] * by[2]) + (slopes[3] * by[3]);
        return Expr.Sum(Four, k =>
            Expr.Input("n", "an observed cell", observed[k])
            * Expr.Input("g", "change in the log of the corrected ratio for one more person there", Slope(columns[k])).Squared()
        );
    }

    private static string[] Names { get; } =
    ["true exposed cases", "true exposed non-cases", "true unexposed cases", "true unexposed non-cases"];

    private static int[] Four { get; } = [0, 1, 2, 3];
}
