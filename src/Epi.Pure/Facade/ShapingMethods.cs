namespace Epi;

/// <summary>Summaries of groups, and line lists in another shape.</summary>
public static partial class ShapingMethods
{
    /// <summary>The list with a column in which <c>Mean()</c>, <c>Lag(n)</c> and their like are worked out within each group.</summary>
    /// <example>Read("oswego.csv").By("sex").With("oldest", Column("age").Max()).Keep("sex", "age", "oldest").Head(3)</example>
    public static Validation<Problem, LineList> With(
        this Validation<Problem, GroupedLineList> list,
        string name,
        Variable variable
    ) => Derived.With(list, name, variable);

    /// <summary>A list with a row for each group, and a column for each summary. Rows with a missing value form groups too.</summary>
    /// <example>Read("oswego.csv").By("sex").Summarize(("cases", Column("ill").Sum()), ("age", Column("age").Median()))</example>
    public static Validation<Problem, LineList> Summarize(
        this Validation<Problem, GroupedLineList> list,
        params (string Name, Variable Summary)[] summaries
    ) => list.Then(groups => Tallying.Summarize(groups.List, groups.Variables, summaries));

    /// <summary>A list of one row, with a column for each summary.</summary>
    /// <example>Read("oswego.csv").Summarize(("cases", Column("ill").Sum()), ("oldest", Column("age").Max()))</example>
    public static Validation<Problem, LineList> Summarize(
        this Validation<Problem, LineList> list,
        params (string Name, Variable Summary)[] summaries
    ) => list.Then(l => Tallying.Summarize(l, [], summaries));

    /// <summary>A row for each cell of these columns, blank ones too, with its column's name in one new column and its value in another.</summary>
    /// <example>Read("oswego.csv").Keep("id", "milk", "coffee").PivotLonger(["milk", "coffee"], names: "drink", values: "had").Head(4)</example>
    public static Validation<Problem, LineList> PivotLonger(
        this Validation<Problem, LineList> list,
        IEnumerable<string> columns,
        string names = "name",
        string values = "value"
    ) => Pivoting.Longer(list, columns, names, values);

    /// <summary>A column for each value of <paramref name="names"/>, and a row for each combination of the other columns.</summary>
    /// <example>Read("oswego.csv").By("sex", "ill").Tally().PivotWider(names: "ill", values: "count")</example>
    public static Validation<Problem, LineList> PivotWider(
        this Validation<Problem, LineList> list,
        string names,
        string values
    ) => Pivoting.Wider(list, names, values);

    /// <summary>Kruskal and Wallis's (1952) test that a number ranks alike in every group. For two groups it is Mann and Whitney's.</summary>
    /// <example>Read("oswego.csv").By("ill").RankTest("age")</example>
    public static Validation<Problem, TestResult> RankTest(this Validation<Problem, GroupedLineList> list, Variable variable) =>
        NumberRows.Ranks(list, variable);
}
