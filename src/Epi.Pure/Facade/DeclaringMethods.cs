namespace Epi;

/// <summary>Saying what the data mean: what must hold of them, what their columns are called, and which doubts are answered.</summary>
public static partial class DeclaringMethods
{
    /// <summary>The same list, if every row meets each condition or is unknown. Otherwise whatever uses it is a problem that names the rows.</summary>
    /// <example>Read("oswego.csv").Expect(Column("age").Between(0, 110), Column("sex").Is("F", "M")).Mean("age")</example>
    public static Validation<Problem, LineList> Expect(this Validation<Problem, LineList> list, params Condition[] conditions) =>
        Expected.Of(list, conditions);

    /// <summary>The same list, if no two rows have the same keys. It settles any doubt about people in several rows.</summary>
    /// <example>Read("oswego.csv").OnePer("id").Prevalence("ill")</example>
    public static Validation<Problem, LineList> OnePer(this Validation<Problem, LineList> list, params string[] keys) =>
        OnePerKey.Of(list, Variable.AllNamed(keys));

    /// <summary>The same by keys that are variables, such as a column as it is written.</summary>
    /// <example>Read("oswego.csv").OnePer(Column("id").AsWritten()).Prevalence("ill")</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, LineList> OnePer(this Validation<Problem, LineList> list, params Variable[] keys) =>
        OnePerKey.Of(list, keys);

    /// <summary>
    /// Says that you have looked into the warning with this code, for these columns or else for all. Results give your reason in its place.
    /// </summary>
    /// <example>Read("oswego.csv").Accept("sparse", "Only the ice cream matters").AttackRates("ill")</example>
    public static Validation<Problem, LineList> Accept(
        this Validation<Problem, LineList> list,
        string code,
        string reason,
        params string[] columns
    ) => Accepting.Of(list, code, reason, columns);

    /// <summary>What tables, sentences and figures are to call these columns. Code and JSON keep their names.</summary>
    /// <example>Read("oswego.csv").Labels(("ill", "gastroenteritis"), ("vanilla.ice.cream", "vanilla ice cream")).Cohort("vanilla.ice.cream", "ill")</example>
    public static Validation<Problem, LineList> Labels(
        this Validation<Problem, LineList> list,
        params (string Column, string Label)[] labels
    ) => Titled.Of(list, labels);

    /// <summary>
    /// Labels, labeled codes and expected ranges, from a list with a row for each column: <c>name</c>, and any of <c>label</c>,
    /// <c>values</c> (1, Yes | 2, No), <c>min</c> and <c>max</c>. REDCap's data dictionary serves as it is exported.
    /// </summary>
    /// <example>Read("oswego.csv").Codebook(LineListOf([new { Name = "sex", Label = "Sex", Values = "F, Female | M, Male" }])).Frequencies("sex")</example>
    public static Validation<Problem, LineList> Codebook(this Validation<Problem, LineList> list, Given<LineList> codebook) =>
        Coded.Of(list, codebook);

    /// <summary>Every doubt about the file and its columns, each once with its remedy.</summary>
    /// <example>Read("banquet.csv").Check()</example>
    public static Validation<Problem, DataCheck> Check(this Validation<Problem, LineList> list) => list.Then(DataCheck.Of);
}
