namespace Epi;

/// <summary>One of the groups that a Table 1 compares.</summary>
public sealed record TableOneGroup
{
    internal TableOneGroup(string name, long total) => (Name, Total) = (name, total);

    /// <summary>The group's name.</summary>
    public string Name { get; }

    /// <summary>Its rows.</summary>
    public long Total { get; }
}

/// <summary>One variable in one group: a count and its share, or the mean and quartiles of a number. A figure that its values cannot give is absent.</summary>
public sealed record TableOneCell
{
    private TableOneCell(long missing) => Missing = missing;

    /// <summary>The rows in this category, or that answered yes.</summary>
    public Option<long> Count => Counted.ToOption();

    /// <summary>Their share of the rows that have a value.</summary>
    public Option<double> Share => Counted is null ? default : Known(Center);

    /// <summary>The mean.</summary>
    public Option<double> Mean => Counted is null ? Known(Center) : default;

    /// <summary>The standard deviation, with n − 1.</summary>
    public Option<double> Sd => Counted is null ? Known(Math.Sqrt(Variance)) : default;

    /// <summary>The median.</summary>
    public Option<double> Median => (Quartiles?.Second).ToOption();

    /// <summary>The first quartile, by R's type 7.</summary>
    public Option<double> Q1 => (Quartiles?.First).ToOption();

    /// <summary>The third quartile.</summary>
    public Option<double> Q3 => (Quartiles?.Third).ToOption();

    /// <summary>The group's rows that have no value.</summary>
    public long Missing { get; }

    internal long? Counted { get; private init; }

    /// <summary>The mean or the share, or NaN.</summary>
    internal double Center { get; private init; }

    /// <summary>That of single values: p(1 − p) for a share. NaN if there is none.</summary>
    internal double Variance { get; private init; }

    internal (double First, double Second, double Third)? Quartiles { get; private init; }

    internal static TableOneCell OfCount(long count, double share, long missing) =>
        new(missing)
        {
            Counted = count,
            Center = share,
            Variance = share * (1 - share),
        };

    internal static TableOneCell OfNumbers(double mean, double variance, (double, double, double)? quartiles, long missing) =>
        new(missing)
        {
            Center = mean,
            Variance = variance,
            Quartiles = quartiles,
        };

    private static Option<double> Known(double x) => double.IsNaN(x) ? default(Option<double>) : x;
}

/// <summary>A number, a yes/no, or one category of a variable, across the groups of a Table 1.</summary>
public sealed record TableOneRow
{
    internal TableOneRow(string variable, string? category, TableOneCell[] cells, TableOneCell overall) =>
        (Variable, CategoryName, Cells, Overall) = (variable, category, new Items<TableOneCell>(cells), overall);

    /// <summary>The variable's name.</summary>
    public string Variable { get; }

    /// <summary>The category, unless the variable is a number or a yes/no.</summary>
    public Option<string> Category => CategoryName;

    /// <summary>One for each group.</summary>
    public IReadOnlyList<TableOneCell> Cells { get; }

    /// <summary>The same figures for all of the groups together.</summary>
    public TableOneCell Overall { get; }

    /// <summary>The rows of all groups that have no value of this variable.</summary>
    public long Missing => Overall.Missing;

    /// <summary>With two groups: the second less the first, over the root of their mean variance.</summary>
    public Option<double> StandardizedDifference => (Difference?.Value).ToOption();

    internal string? CategoryName { get; }

    internal string Name => CategoryName is null ? Variable : $"{Variable} = {CategoryName}";

    internal Expr? Difference
    {
        get
        {
            if (Cells is not [var first, var second])
                return null;
            var of = Overall.Counted is null ? "mean" : "share";
            var gap =
                Expr.Input("m₂", $"{of} in the second group", second.Center)
                - Expr.Input("m₁", $"{of} in the first group", first.Center);
            var spread =
                (
                    Expr.Input("v₁", "variance in the first group", first.Variance)
                    + Expr.Input("v₂", "variance in the second group", second.Variance)
                ) / 2;
            var difference = gap.Value == 0 && spread.Value == 0 ? (gap / spread.Sqrt()).Exactly(0) : gap / spread.Sqrt();
            return double.IsNaN(difference.Value) ? null : difference.Called("d", $"standardized difference of {Name}");
        }
    }
}

/// <summary>The table that describes a study's people, by group: counts and shares, means and quartiles, and what is missing.</summary>
public sealed partial record TableOne : Finding, IHasDerivation, IHasSentences
{
    // The usual mark above which two groups are called unbalanced.
    private const double Notable = 0.1;

    internal TableOne(TableOneGroup[] groups, TableOneRow[] rows, Context context) =>
        (Groups, Rows, Context) = (groups, rows, context);

    /// <summary>The groups, in the order that <c>By</c> gives them. Without <c>By</c> there is one, of everyone.</summary>
    public IReadOnlyList<TableOneGroup> Groups { get; }

    /// <summary>One row for a number or a yes/no, and one for each category of anything else.</summary>
    public IReadOnlyList<TableOneRow> Rows { get; }

    internal bool IsWeighted { get; init; }

    internal Func<int, KeyValue[]> KeysOf { get; init; } = _ => [];

    internal string Title => "Table 1" + Context.Subject;

    Derivation IHasDerivation.Derivation
    {
        get
        {
            var grounds = new Grounds(
                "A share is of the rows that have a value, and its variance is p(1 − p). "
                    + (IsWeighted ? "A quartile is the first value whose summed weight reaches it." : "Quartiles are R's type 7.")
                    + " The steps are "
                    + "those of the largest difference between two groups.",
                "Flury and Riedwyl 1986; Austin 2009"
            );
            return new(Title, Largest.Take(1).Select(row => row.Difference!).ToArray(), [grounds], [.. Blocks()]);
        }
    }

    Validation<Problem, Interpretation> IHasSentences.Interpretation
    {
        get
        {
            var size = $"The table describes {Words.Counted(Groups.Sum(group => group.Total), "row")}";
            var worst = Rows.MaxBy(row => row.Missing);
            var gaps = worst?.Missing > 0 ? $"The most values are missing for \"{worst.Variable}\": {worst.Missing}." : null;
            if (Groups is not [var first, var second])
                return new Interpretation(
                    Groups.Count == 1 ? $"{size}." : $"{size} in {Groups.Count} groups.",
                    gaps,
                    "It describes, and tests nothing."
                );
            string[] apart =
            [
                .. Largest
                    .Where(row => Math.Abs(row.Difference!.Value) > Notable)
                    .Select(row => $"\"{row.Variable}\"")
                    .Distinct(),
            ];
            return new Interpretation(
                $"{size}: {first.Total} with {Context.Exposure} = {first.Name}, and {second.Total} with {second.Name}.",
                apart is []
                    ? "No standardized difference is over 0.1, so the groups are alike in what was measured."
                    : $"The groups differ by over 0.1 standard deviations in {Words.Some(apart, 4)}, from the most.",
                gaps,
                "A difference confounds only if that variable also bears on the outcome, and small groups differ this much by chance."
            );
        }
    }

    private IEnumerable<TableOneRow> Largest =>
        Rows.Where(row => row.Difference is not null).OrderByDescending(row => Math.Abs(row.Difference!.Value));

    private protected override IEnumerable<Block> Body() => new TableOneLayout(this).Blocks();
}
