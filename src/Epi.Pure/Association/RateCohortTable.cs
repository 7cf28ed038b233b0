namespace Epi;

/// <summary>Two groups, each with its cases and its person-time.</summary>
public sealed partial record RateCohortTable : StudyTable
{
    internal RateCohortTable(long exposedCases, TimeAmount exposedTime, long unexposedCases, TimeAmount unexposedTime) =>
        (ExposedCases, ExposedTime, UnexposedCases, UnexposedTime) = (
            exposedCases,
            exposedTime,
            unexposedCases,
            new(unexposedTime.ValueIn(exposedTime.Basis), exposedTime.Basis)
        );

    /// <summary>The cases that arose in exposed person-time.</summary>
    public long ExposedCases { get; }

    /// <summary>The exposed person-time.</summary>
    public TimeAmount ExposedTime { get; }

    /// <summary>The cases that arose in unexposed person-time.</summary>
    public long UnexposedCases { get; }

    /// <summary>The unexposed person-time, in the unit of the exposed.</summary>
    public TimeAmount UnexposedTime { get; }

    internal override string Design => "Person-time cohort study";

    internal override Measure RatioMeasure => Measure.RateRatio;

    internal override Measure DifferenceMeasure => Measure.RateDifference;

    internal override Split Split =>
        new(
            Expr.Input("a", "exposed cases", ExposedCases),
            Expr.Input("c", "unexposed cases", UnexposedCases),
            Expr.Input("T₁", "exposed person-time", ExposedTime.Value),
            Expr.Input("T₀", "unexposed person-time", UnexposedTime.Value)
        );

    internal long Cases => ExposedCases + UnexposedCases;

    /// <summary>The unit in which this table's rates read well.</summary>
    internal TimeUnit ReadableUnit => EstimateLayout.ReadableUnit(ExposedTime.Basis, Cases / (ExposedTime + UnexposedTime).Value);

    internal override Grid Grid =>
        new(
            [
                GridColumn.Words(Context.Exposure ?? ""),
                new("Cases", Group: Context.Outcome ?? ""),
                new($"Person-{ExposedTime.Unit}"),
                new($"Rate {ReadableUnit.PerPerson}"),
            ],
            [
                Row("Exposed", ExposedCases, ExposedTime),
                Row("Unexposed", UnexposedCases, UnexposedTime),
                Row("Total", Cases, ExposedTime + UnexposedTime),
            ]
        );

    internal override string InWords() =>
        $"{Words.Counted(ExposedCases, "case")} in {Digits.Short(ExposedTime.Value)} exposed person-{ExposedTime.Unit}, "
        + $"against {UnexposedCases} in {Digits.Short(UnexposedTime.Value)} unexposed";

    internal static Validation<Problem, RateCohortTable> Of(
        long exposedCases,
        Given<TimeAmount> exposedTime,
        long unexposedCases,
        Given<TimeAmount> unexposedTime
    ) =>
        (
            Check.Count(exposedCases),
            TimeAmount.Check(exposedTime),
            Check.Count(unexposedCases),
            TimeAmount.Check(unexposedTime)
        ).To((a, first, c, second) => new RateCohortTable(a, first, c, second) { Context = first.About.With(second.About) });

    private Cell[] Row(string title, double cases, TimeAmount time) =>
        [
            title,
            Count(cases),
            Cell.PersonTime(time.Value),
            time.Value == 0 ? Cell.Blank : Cell.Of(cases / time.ValueIn(ReadableUnit)),
        ];
}
