namespace Epi;

/// <summary>Warns of weights that seem to be something else, and of counts that seem to be weights.</summary>
internal static class WeightDoubts
{
    private const string Code = "doubtful-weights";
    private const string UnusedCode = "unused-counts";

    private static readonly string[] WeightWords = ["WEIGHT", "WGT", "WT", "GEWICHT", "PESO", "POIDS", "POND", "ΒΑΡ"];
    private static readonly string[] CountNames = ["freq", "_freq", "frequency", "count", "counts", "n"];
    private static readonly string[] CaseNames = ["cases", "n cases"];
    private static readonly string[] OtherNames = ["controls", "n controls", "non-cases", "n non-cases"];

    /// <summary>Warns of a survey's weights that are all whole numbers, as the codes of clusters are, unless they are named as weights.</summary>
    public static void WarnOfCodesAsWeights(this Selection rows, Variable weight, double[] weights)
    {
        if (weight is not NamedColumn column || column.IsNamedWith(WeightWords) || Notation.Folded(column.Name) is "W" or "PW")
            return;
        var known = weights.Where(x => !double.IsNaN(x));
        if (!known.All(double.IsInteger) || known.Distinct().Take(3).Count() < 3)
            return;
        rows.Warn(
            new Warning(
                Code,
                $"{rows.Place(weight)} holds only whole numbers, and was taken for the weights. If it names clusters, use "
                    + $"ClusteredBy({Literal.Of(column.Name).Code}) in the place of Survey. If they are weights, give {weight.Code}.Named(\"weight\")."
            )
        );
    }

    /// <summary>Warns if the rows are weighted by their own cases or time, which then count that many times over.</summary>
    public static void WarnIfWeightedBy(this Selection rows, params Variable[] amounts)
    {
        if (rows.List.WeightPosition is { } weight && rows.List.ColumnsOf(amounts).Unwrap().Contains(weight))
            rows.Warn(
                new Warning(
                    Code,
                    $"The rows are weighted by {Words.Quote(rows.List.Weight)}, which is also their cases or their time, so it counts "
                        + "twice over. Rows of counts need no WeightedBy."
                )
            );
    }

    /// <summary>The warning, if each row counts once although a column that was not read seems to say how many it stands for.</summary>
    /// <param name="rows">The rows, with the columns that were read.</param>
    /// <param name="otherNames">What else such a column may be called here.</param>
    public static Warning[] UnusedCounts(this Selection rows, params string[] otherNames)
    {
        var list = rows.List;
        if (!rows.CountsRows || list.Weight is not null || list.HasSamplingWeights)
            return [];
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
            return [SideBySideCounts(list, cases, others)];
        return
        [
            .. CountNames
                .Concat(otherNames)
                .SelectMany(list.Step.Names.Named)
                .Where(position => !IsRead(position) && HasCounts(position))
                .Take(1)
                .Select(position => Literal.Of(list.Columns[position]).Code)
                .Select(name => new Warning(
                    UnusedCode,
                    $"Each row of {list.Source} was counted once, though it has a column {name}. If that is how many a row stands for, "
                        + $"use WeightedBy({name}) first. If not, Drop it."
                )),
        ];
    }

    private static Warning SideBySideCounts(LineList list, string cases, string others)
    {
        string Half(string counts, int isCase) =>
            $"list.With(\"is_case\", {isCase}).With(\"people\", {new NamedColumn(counts).Code})";
        return new(
            UnusedCode,
            $"Each row of {list.Source} was counted once, though {Words.Quote(cases)} and {Words.Quote(others)} seem to count "
                + $"people. To give each its own rows, write {Half(cases, 1)}.AddRows({Half(others, 0)}).WeightedBy(\"people\")."
        );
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
