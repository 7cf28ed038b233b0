namespace Epi;

public static partial class Prelude
{
    /// <summary>
    /// Four cells in the textbooks' order, for any design: the exposed (or test positive) who are ill and who are not, then the
    /// same for the rest. Go on with <c>.Cohort()</c>, <c>.CrossSectional()</c>, <c>.CaseControl()</c> or <c>.Diagnostic()</c>.
    /// </summary>
    /// <example>TwoByTwo(19, 135, 15, 199).Cohort().RiskRatio()</example>
    public static Validation<Problem, TwoByTwoTable> TwoByTwo(long a, long b, long c, long d) => TwoByTwoTable.Of(a, b, c, d);

    /// <summary>Two groups followed for the same period: the cases and the total of the exposed, then of the unexposed.</summary>
    /// <example>Cohort(19, 154, 15, 214).Analyze()</example>
    public static Validation<Problem, CohortTable> Cohort(
        long exposedCases,
        long exposedTotal,
        long unexposedCases,
        long unexposedTotal
    ) => PopulationTable.CellsOf(exposedCases, exposedTotal, unexposedCases, unexposedTotal).To(cells => new CohortTable(cells));

    /// <summary>Two groups examined at one time: the cases and the total of the exposed, then of the unexposed.</summary>
    /// <example>CrossSectional(4, 168, 26, 98).Analyze()</example>
    public static Validation<Problem, CrossSectionalTable> CrossSectional(
        long exposedCases,
        long exposedTotal,
        long unexposedCases,
        long unexposedTotal
    ) =>
        PopulationTable
            .CellsOf(exposedCases, exposedTotal, unexposedCases, unexposedTotal)
            .To(cells => new CrossSectionalTable(cells));

    /// <summary>Cases and controls: the exposed and unexposed cases, then the exposed and unexposed controls.</summary>
    /// <example>CaseControl(10, 337, 5, 1016).Analyze()</example>
    public static Validation<Problem, CaseControlTable> CaseControl(
        long exposedCases,
        long unexposedCases,
        long exposedControls,
        long unexposedControls
    ) => CaseControlTable.Of(exposedCases, unexposedCases, exposedControls, unexposedControls);

    /// <summary>Two groups with person-time: the cases and the time of the exposed, then of the unexposed.</summary>
    /// <example>RateCohort(136, Years(22050), 1709, Years(127650)).Analyze()</example>
    public static Validation<Problem, RateCohortTable> RateCohort(
        long exposedCases,
        Given<TimeAmount> exposedTime,
        long unexposedCases,
        Given<TimeAmount> unexposedTime
    ) => RateCohortTable.Of(exposedCases, exposedTime, unexposedCases, unexposedTime);

    /// <summary>Pairs of a case and a matched control, counted by who was exposed.</summary>
    /// <example>MatchedPairs(27, 29, 3, 4).Analyze()</example>
    public static Validation<Problem, MatchedPairsTable> MatchedPairs(
        long bothExposed,
        long onlyCaseExposed,
        long onlyControlExposed,
        long neitherExposed
    ) => MatchedPairsTable.Of(bothExposed, onlyCaseExposed, onlyControlExposed, neitherExposed);

    /// <summary>
    /// A published ratio as an estimate, with the standard error (ln upper − ln lower)/2z (Altman and Bland 2011).
    /// It warns if the limits are less symmetric on the log scale than rounding explains.
    /// </summary>
    /// <example>Reported(1.76, 0.92, 3.35).PValue(1)</example>
    public static Validation<Problem, Estimate> Reported(double ratio, double lower, double upper, double level = 0.95) =>
        Published.Ratio(ratio, lower, upper, level);

    /// <summary>A column of a line list, to ask a question of with <c>Is</c>, <c>AtLeast</c> or <c>Below</c>.</summary>
    /// <example>Column("age").AtLeast(40)</example>
    public static NamedColumn Column(string name) => new(name);
}
