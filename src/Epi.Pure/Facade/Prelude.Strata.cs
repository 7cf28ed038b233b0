namespace Epi;

public static partial class Prelude
{
    /// <summary>Tables of one design as strata, to be pooled. Any design but matched pairs will do.</summary>
    /// <example>Stratify(Cohort(34, 105, 16, 80), Cohort(39, 69, 32, 96)).RiskRatio()</example>
    public static Validation<Problem, Stratified<T>> Stratify<T>(params IEnumerable<Validation<Problem, T>> tables)
        where T : StudyTable => Stratification.Of(tables?.Select(table => ((string?)null, table)));

    /// <summary>Named tables of one design as strata, to be pooled.</summary>
    /// <example>Stratify(("young", Cohort(34, 105, 16, 80)), ("old", Cohort(39, 69, 32, 96))).Analyze()</example>
    public static Validation<Problem, Stratified<T>> Stratify<T>(
        params IEnumerable<(string Name, Validation<Problem, T> Table)> tables
    )
        where T : StudyTable => Stratification.Of(tables?.Select(stratum => ((string?)stratum.Name, stratum.Table)));

    /// <summary>Plain tables of one design as strata, to be pooled.</summary>
    /// <example>from young in Cohort(34, 105, 16, 80) from all in Stratify(young, young) select all</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, Stratified<T>> Stratify<T>(params IEnumerable<T> tables)
        where T : StudyTable => Stratification.Of(tables?.Select(table => (table?.StratumName, Checked.Present(table))));

    /// <summary>
    /// How two exposures act together, from the first one's table among those who have the second and among those who do
    /// not.
    /// </summary>
    /// <example>Interaction(withSecond: Cohort(50, 1000, 10, 1000), withoutSecond: Cohort(25, 5000, 10, 10000))</example>
    public static Validation<Problem, InteractionAnalysis> Interaction<T>(
        Validation<Problem, T> withSecond,
        Validation<Problem, T> withoutSecond,
        double level = 0.95
    )
        where T : StudyTable => InteractionAnalysis.Of(withSecond, withoutSecond, level);

    /// <summary>One population's cases and person-time in each stratum, to be standardized.</summary>
    /// <example>Rates((30, Years(3000)), (30, Years(1000))).Standardize([4000, 10000])</example>
    public static Validation<Problem, RateTable> Rates(params IEnumerable<(long Cases, TimeAmount Time)> strata) =>
        RateTable.Of(strata?.Select(stratum => ((string?)null, stratum.Cases, stratum.Time)));

    /// <summary>One population's cases and person-time in each named stratum, to be standardized.</summary>
    /// <example>Rates(("0-64", 30, Years(3000)), ("65+", 30, Years(1000))).Standardize(Standard.Who2000)</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, RateTable> Rates(params IEnumerable<(string Name, long Cases, TimeAmount Time)> strata) =>
        RateTable.Of(strata?.Select(stratum => ((string?)stratum.Name, stratum.Cases, stratum.Time)));

    /// <summary>One population's cases and people at risk in each stratum, to be standardized.</summary>
    /// <example>Risks((30, 3000), (30, 1000)).Standardize([4000, 10000])</example>
    public static Validation<Problem, RiskTable> Risks(params IEnumerable<(long Cases, long Total)> strata) =>
        RiskTable.Of(strata?.Select(stratum => ((string?)null, stratum.Cases, stratum.Total)));

    /// <summary>One population's cases and people at risk in each named stratum, to be standardized.</summary>
    /// <example>Risks(("0-64", 30, 3000), ("65+", 30, 1000)).Standardize(Standard.European2013)</example>
    [OverloadResolutionPriority(-1)]
    public static Validation<Problem, RiskTable> Risks(params IEnumerable<(string Name, long Cases, long Total)> strata) =>
        RiskTable.Of(strata?.Select(stratum => ((string?)stratum.Name, stratum.Cases, stratum.Total)));

    /// <summary>
    /// The standardized mortality or morbidity ratio, observed/expected, as a ratio (1.5, not 150). Methods: Exact, Wald,
    /// Score, MidP.
    /// </summary>
    /// <example>Smr(observed: 60, expected: 40)</example>
    public static Validation<Problem, Estimate> Smr(
        long observed,
        GivenNumber expected,
        Method method = Method.Exact,
        double level = 0.95
    ) => IndirectStandardization.Smr(observed, expected, method, level);

    /// <summary>A table of counts of any size, as a list of rows. Rows and columns are numbered unless named.</summary>
    /// <example>Crosstab([[27, 23, 22], [26, 26, 25]]).Test()</example>
    public static Validation<Problem, CrossTable> Crosstab(
        IEnumerable<IEnumerable<long>> counts,
        IEnumerable<string>? rowNames = null,
        IEnumerable<string>? columnNames = null
    ) => CrossTable.Named(CrossTable.Of(counts), rowNames, columnNames);

    /// <summary>Named models or tables of estimates in columns, matched by term, with each reference category shown.</summary>
    /// <example>SideBySide(("Crude", Read("oswego.csv").Logistic("ill", ["cakes"])), ("Adjusted", Read("oswego.csv").Logistic("ill", ["cakes", "age"])))</example>
    public static Validation<Problem, SideBySideTable> SideBySide(
        params IEnumerable<(string Name, EstimateColumn Estimates)> columns
    ) => SideBySideTable.Of(columns);
}
