namespace Epi;

/// <summary>From a raw line list to the one that is analyzed. Each step gives a new list, and leaves the old one as it was.</summary>
public static partial class RowStepMethods
{
    /// <summary>Adds a column, or replaces the one of this name. Its warnings reach the results that use it.</summary>
    /// <example>Read("oswego.csv").With("adult", Column("age") >= 18).Cohort("adult", "ill")</example>
    public static Validation<Problem, LineList> With(this Validation<Problem, LineList> list, string name, Variable variable) =>
        Derived.With(list, name, variable);

    /// <summary>Adds a column that holds this number in every row, or replaces the one of this name.</summary>
    /// <example>Read("oswego.csv").With("year", 1940).Keep("id", "year").Head(2)</example>
    public static Validation<Problem, LineList> With(this Validation<Problem, LineList> list, string name, double number) =>
        Derived.With(list, name, Constant.Of(number));

    /// <summary>Only these columns, in this order. A column of weights stays too.</summary>
    /// <example>Read("oswego.csv").Keep("id", "age", "ill").Head(3)</example>
    public static Validation<Problem, LineList> Keep(this Validation<Problem, LineList> list, params string[] names) =>
        Arranged.Keep(list, names);

    /// <summary>All columns but these.</summary>
    /// <example>Read("cohort.csv").Drop("born", "entry").Head(3)</example>
    public static Validation<Problem, LineList> Drop(this Validation<Problem, LineList> list, params string[] names) =>
        Arranged.Drop(list, names);

    /// <summary>Gives a column another name.</summary>
    /// <example>Read("oswego.csv").Rename("vanilla.ice.cream", "vanilla").Cohort("vanilla", "ill")</example>
    public static Validation<Problem, LineList> Rename(this Validation<Problem, LineList> list, string oldName, string newName) =>
        Arranged.Rename(list, oldName, newName);

    /// <summary>
    /// The rows in rising order, with missing values last; equal rows stay as they were. For falling order, give <c>-Column(…)</c>.
    /// </summary>
    /// <example>Read("oswego.csv").SortBy("sex", -Column("age")).Keep("sex", "age").Head(3)</example>
    public static Validation<Problem, LineList> SortBy(this Validation<Problem, LineList> list, params Variable[] variables) =>
        Sorted.By(list, variables);

    /// <summary>
    /// The first row of each key, or with none named of each set of copies. A blank key repeats nothing, and it warns if a dropped
    /// row was no copy.
    /// </summary>
    /// <example>Read("oswego.csv").Distinct("id").Prevalence("ill")</example>
    public static Validation<Problem, LineList> Distinct(this Validation<Problem, LineList> list, params string[] keys) =>
        Deduplicated.Of(list, Variable.AllNamed(keys));

    /// <summary>The same by keys that are variables, such as a column as it is written.</summary>
    /// <example>Read("oswego.csv").Distinct(Column("id").AsWritten()).RowCount()</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, LineList> Distinct(this Validation<Problem, LineList> list, params Variable[] keys) =>
        Deduplicated.Of(list, keys);

    /// <summary>Every row whose key repeats, or with none named every row that has a copy.</summary>
    /// <example>Read("oswego.csv").Duplicates("age", "sex").SortBy("age").Keep("id", "age", "sex").Head(4)</example>
    public static Validation<Problem, LineList> Duplicates(this Validation<Problem, LineList> list, params string[] keys) =>
        Duplicated.Of(list, Variable.AllNamed(keys));

    /// <summary>The same by keys that are variables, such as a column as it is written.</summary>
    /// <example>Read("oswego.csv").Duplicates(Column("sex").AsWritten(), "age").RowCount()</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, LineList> Duplicates(this Validation<Problem, LineList> list, params Variable[] keys) =>
        Duplicated.Of(list, keys);

    /// <summary>
    /// Every row once, with the columns of the other list's row that has the same keys. A key that repeats there is a problem, and
    /// rows of either list that match nothing are counted in a warning.
    /// </summary>
    /// <example>Read("oswego.csv").Join(LineListOf([new { Sex = "F", Name = "female" }, new { Sex = "M", Name = "male" }]), "sex").Frequencies("name")</example>
    public static Validation<Problem, LineList> Join(
        this Validation<Problem, LineList> list,
        Given<LineList> other,
        params string[] keys
    ) => Joined.Of(list, other, Variable.AllNamed(keys));

    /// <summary>The same by keys that are variables, each worked out in both lists.</summary>
    /// <example>Read("banquet.csv").Join(Read("banquet-lab.csv"), Column("id").AsWritten()).Frequencies("stool")</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, LineList> Join(
        this Validation<Problem, LineList> list,
        Given<LineList> other,
        params Variable[] keys
    ) => Joined.Of(list, other, keys);

    /// <summary>The rows of this list and then of the other, with columns matched by name.</summary>
    /// <example>Read("oswego.csv").AddRows(LineListOf([new { Id = 76, Ill = "Y" }])).Prevalence("ill")</example>
    public static Validation<Problem, LineList> AddRows(this Validation<Problem, LineList> list, Given<LineList> other) =>
        Stacked.Of(list, other);

    /// <summary>A line list of the groups, with their rows in a column <c>count</c>. Rows with a missing value form groups too.</summary>
    /// <example>Read("oswego.csv").By("sex", "ill").Tally().Head()</example>
    public static Validation<Problem, LineList> Tally(this Validation<Problem, GroupedLineList> list) => Tallying.Of(list);

    /// <summary>These populations with a column <c>cases</c>: how many rows of the other list have the same keys, or 0.</summary>
    /// <example>
    /// LineListOf([new { Sex = "F", People = 4400 }, new { Sex = "M", People = 3100 }]).CountCases(Read("oswego.csv").Where("ill"), "sex").By("sex").Rates("cases", "people", Years(1))
    /// </example>
    public static Validation<Problem, LineList> CountCases(
        this Validation<Problem, LineList> populations,
        Given<LineList> cases,
        params string[] keys
    ) => WithCases.Of(populations, cases, Variable.AllNamed(keys));

    /// <summary>The same by keys that are variables, each worked out in both lists.</summary>
    /// <example>LineListOf([new { Sex = "F" }, new { Sex = "M" }]).CountCases(Read("oswego.csv").Where("ill"), Column("sex").AsWritten()).Head()</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, LineList> CountCases(
        this Validation<Problem, LineList> populations,
        Given<LineList> cases,
        params Variable[] keys
    ) => WithCases.Of(populations, cases, keys);

    /// <summary>How the list came to be, for a paper's flow diagram: the source, and the rows that each step dropped.</summary>
    /// <example>Read("oswego.csv").Where(Column("age") >= 18).Where("mashed.potato").Flow()</example>
    public static Validation<Problem, Flow> Flow(this Validation<Problem, LineList> list) => list.Then(Epi.Flow.Of);

    /// <summary>How many rows there are, each counted by its weight. <c>Flow()</c> also tells how many a filter could not place.</summary>
    /// <example>Read("oswego.csv").Where("ill").RowCount()</example>
    public static Validation<Problem, long> RowCount(this Validation<Problem, LineList> list) =>
        list.Then(l => Selection.For(l)).To(rows => rows.InOrder.Sum(rows.Weight));

    /// <summary>The rows for LINQ, which <c>LineListOf</c> takes back. A weighted row comes as many times as it counts.</summary>
    /// <example>LineListOf(Read("oswego.csv").Rows().OrThrow().Where(row => row.Number("id").Exists(id => id % 2 == 0))).Prevalence("ill")</example>
    public static Validation<Problem, IReadOnlyList<LineListRow>> Rows(this Validation<Problem, LineList> list) =>
        list.Then(LineListRow.All);
}
