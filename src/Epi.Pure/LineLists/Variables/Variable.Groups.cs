namespace Epi;

// The summaries and windows. In By(…).With and Summarize they are of each group, and anywhere else of the whole list.
public abstract partial record Variable
{
    /// <summary>The sum of the known values in a group. A condition counts as 1 and 0.</summary>
    /// <example>Read("oswego.csv").By("sex").Summarize(("cases", Column("ill").Sum()))</example>
    public DerivedColumn Sum() => new Summary(this, Summarizing.Sum);

    /// <summary>The mean of the known values in a group. Of a condition it is the share who meet it.</summary>
    /// <example>Read("oswego.csv").By("sex").With("centered", Column("age") - Column("age").Mean()).Max("centered")</example>
    public DerivedColumn Mean() => new Summary(this, Summarizing.Mean);

    /// <summary>The median of the known values in a group.</summary>
    /// <example>Read("oswego.csv").By("ill").Summarize(("age", Column("age").Median()))</example>
    public DerivedColumn Median() => new Summary(this, Summarizing.Median);

    /// <summary>The least number or the earliest date in a group.</summary>
    /// <example>Read("cohort.csv").By("smoker").Summarize(("start", Column("entry").Min()))</example>
    public DerivedColumn Min() => new Summary(this, Summarizing.Min);

    /// <summary>The greatest number or the latest date in a group.</summary>
    /// <example>Read("cohort.csv").By("smoker").Summarize(("end", Column("exit").Max()))</example>
    public DerivedColumn Max() => new Summary(this, Summarizing.Max);

    /// <summary>The first known value in a group, in the list's order.</summary>
    /// <example>Read("oswego.csv").SortBy("age").By("sex").Summarize(("youngest", Column("id").First()))</example>
    public DerivedColumn First() => new Summary(this, Summarizing.First);

    /// <summary>The last known value in a group, in the list's order.</summary>
    /// <example>Read("oswego.csv").SortBy("age").By("sex").Summarize(("oldest", Column("id").Last()))</example>
    public DerivedColumn Last() => new Summary(this, Summarizing.Last);

    /// <summary>The value so many rows before, in the list's order.</summary>
    /// <example>Read("oswego.csv").SortBy("age").With("before", Column("age").Lag(1)).Keep("age", "before").Head(3)</example>
    public DerivedColumn Lag(int n = 1) => new Lagged(this, n);

    /// <summary>This row's number less that of the row before. Of dates it is in days.</summary>
    /// <example>Read("cohort.csv").SortBy("entry").With("gap", Column("entry").Change()).Max("gap")</example>
    public DerivedColumn Change() => new Changed(this);

    /// <summary>The sum of this row and all before it. It is missing from the first missing value on.</summary>
    /// <example>Read("oswego.csv").SortBy("age").With("so far", Column("ill").RunningTotal()).Keep("age", "so far").Head(3)</example>
    public DerivedColumn RunningTotal() => new RunningTotal(this);

    /// <summary>The mean of this row and the n − 1 before it. It is missing if any of them is.</summary>
    /// <example>Read("oswego.csv").SortBy("age").With("smooth", Column("ill").MovingAverage(15)).Plot("age", "smooth")</example>
    public DerivedColumn MovingAverage(int n) => new MovingAverage(this, n);

    /// <summary>Whether it, or anything that it is worked out from, is of this kind.</summary>
    internal bool Uses<T>() => this is T || Parts.Any(part => part.Uses<T>());
}
