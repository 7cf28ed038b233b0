namespace Epi;

/// <summary>
/// Something known of each row of a line list: a column, a condition, or a value worked out from them. A string is a column's
/// name. A variable is only a description, and nothing is worked out until a result needs it.
/// </summary>
public abstract partial record Variable
{
    private protected Variable() { }

    /// <summary>The variables that it is worked out from.</summary>
    internal virtual IEnumerable<Variable> Parts => [];

    /// <summary>The columns that it depends on.</summary>
    internal virtual IEnumerable<string?> ColumnNames => Parts.SelectMany(part => part.ColumnNames);

    /// <summary>Whether a row's value depends on the other rows, as its quantile does.</summary>
    internal virtual bool UsesAllRows => Parts.Any(part => part.UsesAllRows);

    /// <summary>What to call it in a table.</summary>
    internal abstract string Label { get; }

    /// <summary>How tightly its label holds together, to tell where it needs brackets.</summary>
    internal virtual Binding Binding => Binding.Whole;

    /// <summary>How a remedy writes it in a call.</summary>
    internal virtual string Code => "(…)";

    /// <summary>How a remedy writes it as a key, where a column's name is enough.</summary>
    internal string KeyCode => this is NamedColumn column ? Literal.Of(column.Name).Code : Code;

    /// <summary>The variable without what only says how to name or take its values.</summary>
    internal virtual Variable Underlying => this;

    /// <summary>A column, by its name.</summary>
    public static implicit operator Variable(string name) => new NamedColumn(name) { IsBare = true };

    /// <summary>The product term of two variables in a model. List the two by themselves as well.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", ["cakes", "coffee", Column("cakes").Times("coffee")])</example>
    public Variable Times(Variable other) => new Product(this, OrUnnamed(other));

    /// <summary>The same variable, under the name that results will call it by.</summary>
    /// <example>Read("oswego.csv").Mean((Column("age") / 10).Named("decades"))</example>
    public DerivedColumn Named(string name) => new Renamed(this, name);

    /// <summary>The exact text, in which only a blank is missing. So AA and aa differ, and NA can be Namibia.</summary>
    /// <example>Read("oswego.csv").By(Column("sex").AsWritten()).Prevalence("ill")</example>
    public DerivedColumn AsWritten() => new ExactText(this);

    /// <summary>Says that these small numbers are counts of cases, and not codes for a status.</summary>
    /// <example>Read("cohort.csv").By("smoker").Rates(Column("id").Counts(), "years", Years(1))</example>
    public DerivedColumn Counts() => new CountsOfCases(this);

    /// <summary>The numbers in bands: below the first cut, and from each cut up to the next.</summary>
    /// <example>Read("oswego.csv").Crosstab(Column("age").Bands(20, 50), "ill")</example>
    public Variable Bands(params IEnumerable<double> cuts) => new Banded(this, cuts is null ? null : new(cuts));

    /// <summary>The numbers in so many bands of about equal size, cut at R's type 7 quantiles. Each holds its left edge.</summary>
    /// <example>Read("oswego.csv").By(Column("age").Quantiles(3)).Prevalence("ill")</example>
    public DerivedColumn Quantiles(int n) => new QuantileBands(this, n);

    /// <summary>The values as categories, each to be compared with this one.</summary>
    /// <example>Read("oswego.csv").Logistic("ill", [Column("sex").Categories("M")])</example>
    public Variable Categories(object reference) => new Categorical(this, Literal.Of(reference));

    /// <summary>Replaces each old value with its new one. Other values stay, and a new value of null is missing.</summary>
    /// <example>Read("oswego.csv").Frequencies(Column("sex").Recode(("F", "female"), ("M", "male")))</example>
    public DerivedColumn Recode(params (object? Old, object? New)[] changes) =>
        new Recoded(
            this,
            new((changes ?? []).Select(change => new Change(new(Literal.Each(change.Old)), Constant.Of(change.New))))
        );

    /// <summary>Fills in the missing values, from a number, a text or another <c>Column(…)</c>.</summary>
    /// <example>Read("oswego.csv").Frequencies(Column("mashed.potato").OrElse("not asked"))</example>
    public DerivedColumn OrElse(object? value) => new Filled(this, Constant.Of(value));

    /// <inheritdoc/>
    public sealed override string ToString() => Cells.Safe(Label);

    /// <summary>Turns null into a column with no name, which is a problem where it is used.</summary>
    internal static Variable OrUnnamed(Variable? variable) => variable ?? new NamedColumn(null);

    /// <summary>The column of this name, or null for none.</summary>
    internal static Variable? IfNamed(string? name) => name is null ? null : new NamedColumn(name);

    /// <summary>The columns of these names, or null for no list.</summary>
    internal static IEnumerable<Variable>? AllNamed(string[]? names) => names?.Select(name => new NamedColumn(name));

    /// <summary>A list of at least one variable.</summary>
    internal static Validation<Problem, Variable[]> Several(
        IEnumerable<Variable>? variables,
        [CallerArgumentExpression(nameof(variables))] string name = ""
    ) => Check.Each(variables, variable => Checked.Ok(OrUnnamed(variable)), name);

    /// <summary>Its value in every row. A row that is not chosen may hold anything, and gives no problem or warning.</summary>
    internal abstract Traced<ColumnData> Evaluate(Selection rows);

    /// <summary>Several variables as the arguments of a call.</summary>
    private protected static string Codes(IEnumerable<Variable> variables) =>
        string.Join(", ", variables.Select(variable => variable.Code));

    /// <summary>Its label as part of a longer one.</summary>
    internal string Bracketed(Binding needs = Binding.Whole) => Binding < needs ? $"({Label})" : Label;
}
