namespace Epi;

/// <summary>What an estimate is an estimate of.</summary>
public enum Measure
{
    /// <summary>A part of a whole.</summary>
    Proportion,

    /// <summary>The share of a population with the disease at one time.</summary>
    Prevalence,

    /// <summary>The share of a population with the disease at any time in a period.</summary>
    PeriodPrevalence,

    /// <summary>The share of those at risk who become cases in a period.</summary>
    Risk,

    /// <summary>The share of cases who die in a period.</summary>
    CaseFatality,

    /// <summary>New cases per unit of person-time.</summary>
    Rate,

    /// <summary>The exposed group's risk less the unexposed group's.</summary>
    RiskDifference,

    /// <summary>The exposed group's prevalence less the unexposed group's.</summary>
    PrevalenceDifference,

    /// <summary>The exposed share of the cases less that of the controls.</summary>
    ExposureDifference,

    /// <summary>The exposed group's rate less the unexposed group's.</summary>
    RateDifference,

    /// <summary>The exposed group's risk over the unexposed group's.</summary>
    RiskRatio,

    /// <summary>The exposed group's prevalence over the unexposed group's.</summary>
    PrevalenceRatio,

    /// <summary>The exposed group's odds over the unexposed group's.</summary>
    OddsRatio,

    /// <summary>The exposed group's rate over the unexposed group's.</summary>
    RateRatio,

    /// <summary>A ratio copied from a publication.</summary>
    ReportedRatio,

    /// <summary>A ratio less 1.</summary>
    RelativeExcess,

    /// <summary>The share of exposed cases that is due to the exposure, if it is a cause.</summary>
    AttributableFraction,

    /// <summary>The share of would-be cases among the exposed that the exposure prevents, if it protects.</summary>
    PreventedFraction,

    /// <summary>The share of all cases that is due to the exposure, if it is a cause.</summary>
    PopulationAttributableFraction,

    /// <summary>The cases among the exposed beyond those expected at the unexposed group's risk.</summary>
    ExcessCases,

    /// <summary>How many people must be exposed for one case more, or one fewer.</summary>
    NumberNeeded,
}

internal static class MeasureNames
{
    /// <summary>"risk ratio" for <see cref="Measure.RiskRatio"/>.</summary>
    public static string Name(this Measure measure) =>
        string.Concat(measure.ToString().Select((c, i) => (char.IsUpper(c) && i > 0 ? " " : "") + char.ToLowerInvariant(c)));

    public static string Title(this Measure measure) => Words.Capital(measure.Name());

    /// <summary>What to type for this measure by that method: a table's own call, or the argument to add to a function.</summary>
    public static string Call(this Measure measure, Method method) =>
        measure is Measure.Proportion or Measure.Prevalence or Measure.PeriodPrevalence or Measure.Risk or Measure.CaseFatality or Measure.Rate
            ? $"Method.{method}"
            : $"{measure}(Method.{method})";
}
