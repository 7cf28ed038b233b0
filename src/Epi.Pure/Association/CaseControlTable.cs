namespace Epi;

/// <summary>Cases and controls, sampled apart. The investigator chose how many of each, so the table holds no risk.</summary>
public sealed partial record CaseControlTable : CountTable
{
    internal CaseControlTable(Fourfold cells)
        : base(cells) { }

    /// <summary>The controls who were exposed.</summary>
    public long ExposedControls => (long)Cells.B;

    /// <summary>The controls who were not exposed.</summary>
    public long UnexposedControls => (long)Cells.D;

    internal override string Design => "Case-control study";

    internal override Measure RatioMeasure => Measure.OddsRatio;

    internal override Measure DifferenceMeasure => Measure.ExposureDifference;

    internal override Fourfold Sampled => Cells.Transposed;

    internal override TableWords Words => TableWords.CaseControl;

    internal override Symbols Symbols => Symbols.Of(Cells, TableWords.CaseControlByExposure);

    internal override Context About => Context with { OfCaseControl = true };

    internal override Grid Grid =>
        new(
            [
                GridColumn.Words(Context.Outcome ?? ""),
                new("Exposed", Group: Context.Exposure ?? ""),
                new("Unexposed", Group: Context.Exposure ?? ""),
                new("Total"),
                new("Share exposed"),
            ],
            [Row("Cases", Cells.A, Cells.C), Row("Controls", Cells.B, Cells.D)]
        );

    internal override string InWords() =>
        $"{Digits.Amount(Cells.A)} exposed of {Digits.Amount(Cells.With)} cases, "
        + $"against {Digits.Amount(Cells.B)} of {Digits.Amount(Cells.Without)} controls";

    internal static Validation<Problem, CaseControlTable> Of(
        long exposedCases,
        long unexposedCases,
        long exposedControls,
        long unexposedControls
    ) =>
        (Check.Count(exposedCases), Check.Count(unexposedCases), Check.Count(exposedControls), Check.Count(unexposedControls)).To(
            (a, c, b, d) => new CaseControlTable(new Fourfold(a, b, c, d))
        );

    private static Cell[] Row(string title, double exposed, double unexposed) =>
        [title, Count(exposed), Count(unexposed), Count(exposed + unexposed), Percent(exposed, exposed + unexposed)];
}
