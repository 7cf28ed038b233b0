namespace Epi;

/// <summary>Which measures each design has, by which methods, and the module that computes each.</summary>
internal static class Comparisons
{
    private static readonly Measure[] OfRatio =
    [
        Measure.RelativeExcess,
        Measure.AttributableFraction,
        Measure.PreventedFraction,
        Measure.PopulationAttributableFraction,
    ];
    private static readonly Method[] DifferenceMethods = [Method.Wald, Method.Score, Method.Newcombe];
    private static readonly Method[] RatioMethods = [Method.Wald, Method.Score, Method.Haldane];
    private static readonly Method[] OddsRatioMethods = [Method.Wald, Method.Score, Method.Exact, Method.MidP, Method.Haldane];
    private static readonly Method[] SplitMethods = [Method.Wald, Method.Score, Method.Exact, Method.MidP];

    public static Validation<Problem, Estimate> Of<T>(Validation<Problem, T> table, Measure measure, Method method, double level)
        where T : StudyTable => (table, Ask<T>(measure, method, level)).Then((t, request) => Of(t, request));

    /// <summary>The measures of a design's analysis, in the order of printing.</summary>
    public static Measure[] MeasuresOf(StudyTable table) =>
        table switch
        {
            CohortTable =>
            [
                Measure.RiskDifference,
                Measure.RiskRatio,
                Measure.OddsRatio,
                .. OfRatio,
                Measure.ExcessCases,
                Measure.NumberNeeded,
            ],
            CrossSectionalTable => [Measure.PrevalenceDifference, Measure.PrevalenceRatio, Measure.OddsRatio],
            CaseControlTable => [Measure.OddsRatio, Measure.ExposureDifference, .. OfRatio],
            RateCohortTable => [Measure.RateDifference, Measure.RateRatio, .. OfRatio],
            _ => [Measure.OddsRatio],
        };

    public static EstimateRow Row(StudyTable table, Request request) => EstimateRow.Of(request, asked => Of(table, asked));

    /// <summary>Each group's own risk, prevalence or rate; or the share exposed of the cases and of the controls.</summary>
    public static EstimateRow[] Groups(StudyTable table, Level level)
    {
        EstimateRow Row(bool first)
        {
            var row = table switch
            {
                RateCohortTable rates => EstimateRow.Of(Measure.Rate, Group(Checked.Ok(rates), first, Method.Exact, level.Value)),
                PopulationTable people => EstimateRow.Of(
                    people.Occurrence,
                    Group(Checked.Ok(people), first, people.Occurrence, Method.Score, level.Value)
                ),
                _ => EstimateRow.Of(
                    Measure.Proportion,
                    Proportions.Of(
                        ((CountTable)table).Sampled.Share(first),
                        new(Measure.Proportion, Method.Score, level),
                        Context.None
                    )
                ),
            };
            var who = table is CaseControlTable ? (first ? "cases" : "controls") : (first ? "exposed" : "unexposed");
            return row.Called(Words.Capital(who), new KeyValue("group", who));
        }

        return table is MatchedPairsTable ? [] : [Row(first: true), Row(first: false)];
    }

    public static Validation<Problem, Request> Ask<T>(Measure measure, Method method, double level)
        where T : StudyTable => Request.Of(measure, method, level, Methods(typeof(T), measure));

    public static Validation<Problem, Estimate> Of(StudyTable table, Request request) =>
        Compute(table, request).To(estimate => estimate with { From = table.InWords });

    /// <summary>The estimate without the line that gives its table, for the many that nobody sees.</summary>
    public static Validation<Problem, Estimate> Compute(StudyTable table, Request request)
    {
        if (Gaps.EmptyGroup(table) is { } empty)
            return empty;
        Validation<Problem, Estimate> Difference() =>
            CountMeasures.Difference((CountTable)table, request, table.DifferenceMeasure);
        Validation<Problem, Estimate> OwnRatio() => Ratio(table, table.RatioMeasure, request);

        var measure = request.Measure;
        return measure switch
        {
            Measure.RiskDifference or Measure.PrevalenceDifference or Measure.ExposureDifference or Measure.NumberNeeded =>
                Difference(),
            Measure.ExcessCases => Difference()
                .To(difference => difference.As(measure, Conversion.Times(((CountTable)table).Symbols.First))),
            Measure.RateDifference => SplitMeasures.RateDifference((RateCohortTable)table, request),
            Measure.RelativeExcess or Measure.AttributableFraction or Measure.PreventedFraction => OwnRatio()
                .To(ratio => Fractions.OfRatio(ratio, measure)),
            Measure.PopulationAttributableFraction => Fractions.Population(table, request),
            Measure.RiskRatio or Measure.PrevalenceRatio or Measure.RateRatio or Measure.OddsRatio => Ratio(
                table,
                measure,
                request
            ),
            _ => Problems.Unsupported(measure, "this design", MainMeasures(table)),
        };
    }

    public static Validation<Problem, NumberNeededEstimate> NumberNeeded(
        Validation<Problem, CohortTable> table,
        Method method,
        double level
    ) => Of(table, Measure.NumberNeeded, method, level).To(difference => new NumberNeededEstimate(difference));

    /// <summary>The risk or prevalence in one group.</summary>
    public static Validation<Problem, Estimate> Group<T>(
        Validation<Problem, T> table,
        bool exposed,
        Measure measure,
        Method method,
        double level
    )
        where T : PopulationTable =>
        (table, Proportions.Ask(measure, method, level)).Then(
            (t, request) =>
                Proportions
                    .Of(t.Cells.Share(exposed), request, Within(t, exposed))
                    .To(estimate => estimate with { From = t.InWords })
        );

    /// <summary>The rate in one group.</summary>
    public static Validation<Problem, Estimate> Group(
        Validation<Problem, RateCohortTable> table,
        bool exposed,
        Method method,
        double level
    ) =>
        (table, Incidence.Ask(Measure.Rate, method, level)).Then(
            (t, request) =>
                Incidence
                    .Rate(
                        exposed ? t.ExposedCases : t.UnexposedCases,
                        exposed ? t.ExposedTime : t.UnexposedTime,
                        request,
                        Within(t, exposed)
                    )
                    .To(estimate => estimate with { From = t.InWords })
        );

    /// <summary>The design's own ratio, its difference, and the odds ratio where that is another.</summary>
    public static Measure[] MainMeasures(StudyTable table) =>
        [table.RatioMeasure, table.DifferenceMeasure, .. table is PopulationTable ? [Measure.OddsRatio] : Array.Empty<Measure>()];

    private static Context Within(StudyTable table, bool exposed) =>
        table.Context with
        {
            Exposure = null,
            Arm = exposed ? "the exposed" : "the unexposed",
        };

    private static Method[] Methods(Type design, Measure measure) =>
        measure switch
        {
            Measure.RiskDifference
            or Measure.PrevalenceDifference
            or Measure.ExposureDifference
            or Measure.ExcessCases
            or Measure.NumberNeeded => DifferenceMethods,
            _ when design == typeof(RateCohortTable) || design == typeof(MatchedPairsTable) => SplitMethods,
            _ when measure == Measure.OddsRatio || design == typeof(CaseControlTable) => OddsRatioMethods,
            _ => RatioMethods,
        };

    private static Validation<Problem, Estimate> Ratio(StudyTable table, Measure ratio, Request request) =>
        table switch
        {
            { Split: { } split } => SplitMeasures.Ratio(table, split, request),
            _ when ratio == Measure.OddsRatio => CountMeasures.OddsRatio((CountTable)table, request),
            _ => CountMeasures.Ratio((CountTable)table, request, ratio),
        };
}
