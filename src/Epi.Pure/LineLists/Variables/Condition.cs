namespace Epi;

/// <summary>
/// A yes-or-no question about each row of a line list. The name of a yes/no column is one as it stands; any other
/// column takes <c>Column(name).Is(…)</c>, <c>.AtLeast(x)</c> or <c>.Below(x)</c>.
/// </summary>
public abstract record Condition : Variable
{
    private protected Condition() { }

    /// <summary>The same question, which stays yes-or-no where a bare column would be split by its values.</summary>
    internal Variable Asked => new Question(this);

    /// <summary>Whether it asks for a missing value, and so can hold where other conditions are unknown.</summary>
    internal virtual bool AsksIfMissing => false;

    /// <summary>A yes/no column, by its name.</summary>
    public static implicit operator Condition(string name) => new NamedColumn(name) { IsBare = true };

    /// <summary>True where both are. A row is missing only if its answer depends on a missing value.</summary>
    public Condition And(Condition other) => AllOrAny.Of([this, other], both: true);

    /// <summary>True where either is. A row is missing only if its answer depends on a missing value.</summary>
    public Condition Or(Condition other) => AllOrAny.Of([this, other], both: false);

    /// <summary>True where this is false. A missing value stays missing.</summary>
    public Condition Not() => new Negated(this);

    /// <summary>The same question, with an unknown answer counted as no. It suits a form on which only a yes is ticked.</summary>
    /// <example>Read("oswego.csv").Prevalence(Column("mashed.potato").MissingAsNo())</example>
    public Condition MissingAsNo() => new UnknownAsNo(this);

    /// <summary>Turns null into a column with no name, which is a problem where it is used.</summary>
    internal static Condition OrUnnamed(Condition? condition) => condition ?? new NamedColumn(null);

    private protected static Traced<Truth[][]> EachAnswer(IEnumerable<Condition> conditions, Selection rows) =>
        Check.Each(conditions, Checked.Ok).Traced().Then(all => all.Select(part => part.Answer(rows)).Every());

    /// <summary>Each row's answer, in an array that the caller may change.</summary>
    internal virtual Traced<Truth[]> Answer(Selection rows) => Evaluate(rows).Then(column => Answers.Of(rows, this, column));
}

/// <summary>A column that is worked out from others. Like any column, it serves as a condition if it holds yes and no.</summary>
public abstract record DerivedColumn : Condition
{
    private protected DerivedColumn() { }
}

/// <summary>A condition whose only values are its answers.</summary>
internal abstract record Predicate : Condition
{
    internal override Binding Binding => Binding.Sum;

    internal sealed override Traced<ColumnData> Evaluate(Selection rows) => Answer(rows).To(ColumnData.Of);

    internal abstract override Traced<Truth[]> Answer(Selection rows);
}
