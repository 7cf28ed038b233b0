namespace Epi;

/// <summary>The distributions and tests of a table of any size.</summary>
public static partial class CrosstabMethods
{
    /// <summary>Pearson's test of independence: Σ(O − E)²/E.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).Test()</example>
    public static Validation<Problem, TestResult> Test(this Validation<Problem, CrossTable> table) =>
        table.Then(CrossTables.Independence);

    /// <summary>The counts expected under independence: row total × column total/N.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).Expected()</example>
    public static Validation<Problem, NumberTable> Expected(this Validation<Problem, CrossTable> table) =>
        table.Then(CrossTables.Expected);

    /// <summary>Each cell's share of everyone.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).Joint()</example>
    public static Validation<Problem, NumberTable> Joint(this Validation<Problem, CrossTable> table) =>
        table.Then(CrossTables.Joint);

    /// <summary>Each cell's share of its row: the distribution of the columns given the row.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).RowShares()</example>
    public static Validation<Problem, NumberTable> RowShares(this Validation<Problem, CrossTable> table) =>
        table.Then(CrossTables.RowShares);

    /// <summary>Each cell's share of its column: the distribution of the rows given the column.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).ColumnShares()</example>
    public static Validation<Problem, NumberTable> ColumnShares(this Validation<Problem, CrossTable> table) =>
        table.Then(CrossTables.ColumnShares);

    /// <summary>Each row's share of everyone.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).RowMarginal()</example>
    public static Validation<Problem, IReadOnlyList<double>> RowMarginal(this Validation<Problem, CrossTable> table) =>
        table.Then(t => CrossTables.Marginal(t, t.RowTotals));

    /// <summary>Each column's share of everyone.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).ColumnMarginal()</example>
    public static Validation<Problem, IReadOnlyList<double>> ColumnMarginal(this Validation<Problem, CrossTable> table) =>
        table.Then(t => CrossTables.Marginal(t, t.ColumnTotals));

    /// <summary>
    /// Mantel's (1963) test for trend. Rows are levels of exposure, scored as given, or by their own numbers, or 1, 2, 3; columns are
    /// cases and non-cases.
    /// </summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).Trend([0, 1, 5])</example>
    public static Validation<Problem, TestResult> Trend(
        this Validation<Problem, CrossTable> table,
        IEnumerable<double>? scores = null
    ) => CrossTables.Trend(table, scores);

    /// <summary>Each row's risk ratio against a reference row, the first unless named. Columns are cases and non-cases.</summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).RiskRatios()</example>
    public static Validation<Problem, EstimateTable> RiskRatios(
        this Validation<Problem, CrossTable> table,
        string? reference = null,
        Method method = Method.Wald,
        double level = 0.95
    ) => CrossTables.Ratios(table, Measure.RiskRatio, reference, method, level);

    /// <summary>
    /// Each row's odds ratio against a reference row, the first unless named. Columns are cases and non-cases or controls.
    /// </summary>
    /// <example>Crosstab([[8, 71], [7, 69], [23, 95]]).OddsRatios()</example>
    public static Validation<Problem, EstimateTable> OddsRatios(
        this Validation<Problem, CrossTable> table,
        string? reference = null,
        Method method = Method.Wald,
        double level = 0.95
    ) => CrossTables.Ratios(table, Measure.OddsRatio, reference, method, level);
}
