namespace Epi;

/// <summary>Describing a line list's people: counts, means, medians and Table 1.</summary>
public static partial class DescribingMethods
{
    /// <summary>How often each value occurs, and its share of the rows that have a value.</summary>
    /// <example>Read("oswego.csv").Frequencies(Column("age").Bands(15, 45, 65))</example>
    public static Validation<Problem, FrequencyTable> Frequencies(this Validation<Problem, LineList> list, Variable variable) =>
        FrequencyTable.Of(list, variable);

    /// <summary>The mean, with limits x̄ ± t·s/√n (Student 1908).</summary>
    /// <example>Read("oswego.csv").Mean("age")</example>
    public static Validation<Problem, Estimate> Mean(
        this Validation<Problem, LineList> list,
        Variable variable,
        double level = 0.95
    ) => NumberRows.Mean(list, variable, level);

    /// <summary>Each group's mean, with Student's limits.</summary>
    /// <example>Read("oswego.csv").By("sex").Mean("age")</example>
    public static Validation<Problem, EstimateTable> Mean(
        this Validation<Problem, GroupedLineList> list,
        Variable variable,
        double level = 0.95
    ) => NumberRows.Mean(list, variable, level);

    /// <summary>
    /// The median. Its limits are the values of rank r and n − r + 1, where r is the α/2 quantile of the binomial of n and ½
    /// (Thompson 1936), and are infinite with too few values.
    /// </summary>
    /// <example>Read("oswego.csv").Median("age")</example>
    public static Validation<Problem, Estimate> Median(
        this Validation<Problem, LineList> list,
        Variable variable,
        double level = 0.95
    ) => NumberRows.Median(list, variable, level);

    /// <summary>Each group's median, with limits from its order statistics.</summary>
    /// <example>Read("oswego.csv").By("ill").Median("age")</example>
    public static Validation<Problem, EstimateTable> Median(
        this Validation<Problem, GroupedLineList> list,
        Variable variable,
        double level = 0.95
    ) => NumberRows.Median(list, variable, level);

    /// <summary>The smallest of a variable's numbers. With <c>Max</c>, it gives their range.</summary>
    /// <example>Read("oswego.csv").Min("age")</example>
    public static Validation<Problem, Number> Min(this Validation<Problem, LineList> list, Variable variable) =>
        NumberRows.Extreme(list, variable, isLargest: false);

    /// <summary>The largest of a variable's numbers. With <c>Min</c>, it gives their range.</summary>
    /// <example>Read("oswego.csv").Max("age")</example>
    public static Validation<Problem, Number> Max(this Validation<Problem, LineList> list, Variable variable) =>
        NumberRows.Extreme(list, variable, isLargest: true);

    /// <summary>The mean of the exposed less that of the unexposed, with Welch's (1947) limits. <c>PValue(0)</c> is the t-test.</summary>
    /// <example>Read("oswego.csv").MeanDifference(exposure: "coffee", variable: "age")</example>
    public static Validation<Problem, Estimate> MeanDifference(
        this Validation<Problem, LineList> list,
        Condition exposure,
        Variable variable,
        double level = 0.95
    ) => NumberRows.MeanDifference(list, exposure, variable, level);

    /// <summary>A paper's first table: n (%) of each category, mean (SD) and median (quartiles) of each number, and the missing.</summary>
    /// <example>Read("oswego.csv").TableOne(["age", "sex", "ill"])</example>
    public static Validation<Problem, TableOne> TableOne(
        this Validation<Problem, LineList> list,
        params IEnumerable<Variable> variables
    ) => TableOneRows.Of(list, variables);

    /// <summary>Table 1 with a column for each group. Two groups also get standardized differences (Austin 2009).</summary>
    /// <example>Read("oswego.csv").By("ill").TableOne(["age", "sex", "cakes"])</example>
    public static Validation<Problem, TableOne> TableOne(
        this Validation<Problem, GroupedLineList> list,
        params IEnumerable<Variable> variables
    ) => TableOneRows.Of(list, variables);

    /// <summary>
    /// A test of independence by name. <c>Test.Fisher</c> sums the chances of all tables with these margins that are no likelier
    /// (Freeman and Halton 1951), and <c>Test.Pearson</c> is the chi-square test.
    /// </summary>
    /// <example>Crosstab([[13, 6, 6], [6, 12, 5]]).Test(Test.Fisher)</example>
    public static Validation<Problem, TestResult> Test(this Validation<Problem, CrossTable> table, Test test) =>
        table.Then(t => FisherTable.Test(t, test));
}
