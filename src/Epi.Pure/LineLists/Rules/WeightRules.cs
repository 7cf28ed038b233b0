namespace Epi;

/// <summary>How many people each row stands for.</summary>
internal sealed record AsWeight(Selection Rows, double[] Counts) : Use(Rows);

/// <summary>The counts of a table's cells, which are added up over the rows.</summary>
internal sealed record AsCells(Selection Rows, double[][] Counts) : Use(Rows);

/// <summary>The weights of a survey that was given no clusters.</summary>
internal sealed record AsSamplingWeight(Selection Rows, Variable Variable, double[] Weights) : Use(Rows);

/// <summary>Each row's cluster, weight and any stratum in a survey's design, whether or not the row is chosen.</summary>
internal sealed record AsClusters(Selection Rows, Variable Variable, int[] Clusters, int[] Strata, double[] Weights) : Use(Rows);

/// <summary>Rows that are each taken for one person, and what else a column of counts may be called here.</summary>
internal sealed record AsPeople(Selection Rows, params string[] OtherNames) : Use(Rows);

internal static partial class Rules
{
    private static readonly string[] WeightWords = ["WEIGHT", "WGT", "WT", "GEWICHT", "PESO", "POIDS", "POND", "ΒΑΡ"];
    private static readonly string[] CountNames = ["freq", "_freq", "frequency", "count", "counts", "n"];
    private static readonly string[] CaseNames = ["cases", "n cases"];
    private static readonly string[] OtherNames = ["controls", "n controls", "non-cases", "n non-cases"];

    /// <summary>Weights that seem to be something else, and counts that seem to be weights.</summary>
    private static Rule[] OfWeights =>
        [
            ForEach<AsWeight>(use => TotalRows(use.Rows, use.Counts)),
            ForEach<AsCells>(use => TotalRows(use.Rows, use.Counts)),
            For<AsWeight>(WeightsAsCounts),
            For<AsWeight>(use =>
                new NamedColumn(use.Rows.List.Weight) is var named
                && named.IsNamedWith("CUMUL")
                && Rises(use.Rows, use.Counts, new double[use.Counts.Length]) > 1
                    ? Warnings.RunningTotals(use.Rows.Place(named))
                    : null
            ),
            For<AsSamplingWeight>(CodesAsWeights),
            For<AsClusters>(FilteredDesign),
            For<AsRate>(WeightedByItself),
            For<AsPeople>(UnusedCounts),
        ];

    // The cells of a table are few, and differ. A survey has many rows, none with a small weight, and a cluster's rows share one.
    private static Warning? WeightsAsCounts(AsWeight use)
    {
        const int FewestRows = 12,
            LeastWeight = 20;
        var column = new NamedColumn(use.Rows.List.Weight);
        var weights = use.Counts.Where((count, row) => count > 0 && use.Rows.Counts(row));
        if (column.IsNamedWith(WeightWords) && column.IsNamedWith("SAMPL", "SURVEY", "SVY", "DESIGN", "PWEIGHT"))
            return Warnings.WeightsAsCounts(use.Rows.Place(column), column.KeyCode);
        if (
            weights.Any(weight => weight < LeastWeight)
            || weights.Count() is var count && count < FewestRows
            || column.IsNamedWith("COUNT", "FREQ", "POP")
        )
            return null;
        return
            column.IsNamedWith(WeightWords)
            || column.IsNamedWith("V005")
            || 2 * weights.Where(weight => weight % 10 != 0).DefaultIfEmpty().Distinct().Count() <= count
                && weights.Any(weight => weight % 10 != 0)
            ? Warnings.WeightsAsCounts(use.Rows.Place(column), column.KeyCode)
            : null;
    }

    // The codes of clusters are whole numbers, as weights seldom are.
    private static Warning? CodesAsWeights(AsSamplingWeight use)
    {
        if (
            use.Variable is not NamedColumn column
            || column.IsNamedWith(WeightWords)
            || Notation.Folded(column.Name) is "W" or "PW"
        )
            return null;
        var known = use.Weights.Where(x => !double.IsNaN(x));
        return known.All(double.IsInteger) && known.Distinct().Take(3).Count() == 3
            ? Warnings.CodesAsWeights(use.Rows.Place(column), Literal.Of(column.Name).Code)
            : null;
    }

    // A cluster with nobody of a subgroup still tells how much clusters vary. A stratum that is dropped whole does not.
    private static Warning? FilteredDesign(AsClusters use)
    {
        if (use.Rows.List.Filters is [])
            return null;
        var sampled = Enumerable.Range(0, use.Rows.RowCount).Where(row => use.Weights[row] > 0 && use.Clusters[row] >= 0);
        (int Stratum, int) ClusterOf(int row) => (use.Strata is [] ? 0 : use.Strata[row], use.Clusters[row]);
        var kept = sampled.Where(use.Rows.Counts).Select(ClusterOf).ToHashSet();
        var strata = kept.Select(cluster => cluster.Stratum).ToHashSet();
        var dropped = sampled.Select(ClusterOf).Except(kept).Count(cluster => strata.Contains(cluster.Stratum));
        return dropped == 0 ? null : Warnings.FilteredDesign(use.Rows.Place(use.Variable), dropped);
    }

    // The cases or the time would count that many times over.
    private static Warning? WeightedByItself(AsRate use) =>
        use.Rows.List.WeightPosition is { } weight && use.Rows.List.ColumnsOf(use.Outcome, use.Time).Unwrap().Contains(weight)
            ? Warnings.WeightedByItself(use.Rows.List.Weight!)
            : null;

    // A column that was not read seems to say how many each row stands for.
    private static Warning? UnusedCounts(AsPeople use)
    {
        var (rows, list) = (use.Rows, use.Rows.List);
        if (rows.Provenance.Settled.Contains(Code.UnusedCounts) || list.Weight is not null || list.HasSamplingWeights)
            return null;
        bool IsRead(int position) =>
            rows.Positions.Any(read => read == position || rows.Column(read).MadeFrom.Contains(list.Columns[position]));
        bool HasCounts(int position) => list.Step.Column(position, null).Exists(HoldsCounts);
        string? Counts(string[] names) =>
            names
                .SelectMany(list.Step.Names.PositionsOf)
                .Where(HasCounts)
                .Select(position => list.Columns[position])
                .FirstOrDefault();
        if (Counts(OtherNames) is { } others && Counts(CaseNames) is { } cases)
            return Warnings.CasesBesideControls(rows.Place(new NamedColumn(cases)), rows.Place(new NamedColumn(others)));
        return CountNames
            .Concat(use.OtherNames)
            .SelectMany(list.Step.Names.Named)
            .Where(position => !IsRead(position) && HasCounts(position))
            .Select(position => Warnings.UnusedCounts(list.Source, list.Columns[position]))
            .FirstOrDefault();
    }

    // Rows that are only numbered hold no counts.
    private static bool HoldsCounts(ColumnData column)
    {
        var numbers = column.ForEachRow(column.Values.Numbers);
        return column.Values.AllNumbers
            && numbers.Any(x => x > 1)
            && numbers.All(x => double.IsNaN(x) || (x >= 0 && double.IsInteger(x)))
            && numbers.Where((x, row) => x != row + 1).Any();
    }
}
