namespace Epi;

public static partial class Prelude
{
    /// <summary>True where any of these is. A row is missing only if its answer depends on a missing value.</summary>
    /// <example>Read("oswego.csv").Prevalence(AnyOf("vanilla.ice.cream", "chocolate.ice.cream"))</example>
    public static Condition AnyOf(params Condition[] conditions) => AllOrAny.Of(conditions, both: false);

    /// <summary>True where all of these are. A row is missing only if its answer depends on a missing value.</summary>
    /// <example>Read("oswego.csv").Prevalence(AllOf("cakes", "coffee"))</example>
    public static Condition AllOf(params Condition[] conditions) => AllOrAny.Of(conditions, both: true);

    /// <summary>How many of these hold in each row. It is missing where any of them is unknown.</summary>
    /// <example>Read("oswego.csv").Frequencies(CountOf("cakes", "jello", "fruit.salad"))</example>
    public static DerivedColumn CountOf(params Condition[] conditions) =>
        new NumberHolding(new((conditions ?? []).Select(Condition.OrUnnamed)));

    /// <summary>
    /// A value for the rows where a condition holds. Go on with <c>.When(…)</c> and <c>.Otherwise(…)</c>. A string is text here,
    /// and <c>Column(…)</c> a column.
    /// </summary>
    /// <example>Read("oswego.csv").Frequencies(When("ill", "case").Otherwise("not a case"))</example>
    public static Branches When(Condition condition, object? value) => new([Branch.Of(condition, value)]);

    /// <summary>This text in every row, for <c>With</c>, to which a bare string is a column's name.</summary>
    /// <example>Read("oswego.csv").With("town", Text("Lycoming")).Keep("id", "town").Head(2)</example>
    public static DerivedColumn Text(string text) => new Constant(Literal.Of(text));

    /// <summary>The first of the dates that are known in each row. Each is a column, or a date such as "2024-06-30".
    /// As the end of follow-up, it needs an outcome that leaves out any later event.</summary>
    /// <example>Read("cohort.csv").Mean(Earliest("exit", "2015-12-31").Since("entry", Years(1)))</example>
    public static DerivedColumn Earliest(params Variable[] dates) => ExtremeDate.Of(dates, isLatest: false);

    /// <summary>The last of the dates that are known in each row. Each is a column, or a date such as "2024-06-30".</summary>
    /// <example>Read("cohort.csv").Mean(Column("born").AgeAt(Latest("entry", "2005-01-01")))</example>
    public static DerivedColumn Latest(params Variable[] dates) => ExtremeDate.Of(dates, isLatest: true);
}
