namespace Epi;

/// <summary>Pairs of one case and one matched control, counted by who was exposed.</summary>
public sealed partial record MatchedPairsTable : StudyTable
{
    private MatchedPairsTable(long both, long onlyCase, long onlyControl, long neither) =>
        (BothExposed, OnlyCaseExposed, OnlyControlExposed, NeitherExposed) = (both, onlyCase, onlyControl, neither);

    /// <summary>Pairs in which both were exposed.</summary>
    public long BothExposed { get; }

    /// <summary>Pairs in which only the case was exposed.</summary>
    public long OnlyCaseExposed { get; }

    /// <summary>Pairs in which only the control was exposed.</summary>
    public long OnlyControlExposed { get; }

    /// <summary>Pairs in which neither was exposed.</summary>
    public long NeitherExposed { get; }

    internal override string Design => "Matched case-control study";

    internal override Measure RatioMeasure => Measure.OddsRatio;

    internal override Measure DifferenceMeasure => Measure.ExposureDifference;

    internal override Split Split =>
        new(
            Expr.Input("b", "pairs with only the case exposed", OnlyCaseExposed),
            Expr.Input("c", "pairs with only the control exposed", OnlyControlExposed)
        );

    internal override Context About => Context with { OfCaseControl = true };

    internal override Grid Grid =>
        new(
            [GridColumn.Words("Pairs"), new("Control exposed"), new("Control unexposed"), new("Total")],
            [
                Row("Case exposed", BothExposed, OnlyCaseExposed),
                Row("Case unexposed", OnlyControlExposed, NeitherExposed),
                Row("Total", BothExposed + OnlyControlExposed, OnlyCaseExposed + NeitherExposed),
            ]
        );

    internal override string InWords() =>
        $"{Words.Counted(OnlyCaseExposed, "pair")} with only the case exposed, "
        + $"against {OnlyControlExposed} with only the control";

    internal static Validation<Problem, MatchedPairsTable> Of(
        long bothExposed,
        long onlyCaseExposed,
        long onlyControlExposed,
        long neitherExposed
    ) =>
        (Check.Count(bothExposed), Check.Count(onlyCaseExposed), Check.Count(onlyControlExposed), Check.Count(neitherExposed)).To(
            (both, onlyCase, onlyControl, neither) => new MatchedPairsTable(both, onlyCase, onlyControl, neither)
        );

    private static Cell[] Row(string title, long left, long right) => [title, Count(left), Count(right), Count(left + right)];
}
