namespace Epi;

/// <summary>What measures are called, in words and on the board.</summary>
internal static class MeasureNames
{
    private static readonly string?[] Names = new string?[Enum.GetValues<Measure>().Length];

    /// <summary>"risk ratio" for <see cref="Measure.RiskRatio"/>.</summary>
    public static string Name(this Measure measure) =>
        Names[(int)measure] ??= measure switch
        {
            Measure.Smr => "SMR",
            Measure.Reri => "RERI",
            Measure.Auc => "area under the ROC curve",
            Measure.YoudenIndex => "Youden index",
            Measure.PostTestProbability => "post-test probability",
            _ => string.Concat(
                measure.ToString().Select((c, i) => (char.IsUpper(c) && i > 0 ? " " : "") + char.ToLowerInvariant(c))
            ),
        };

    public static string Title(this Measure measure) => Words.Capital(measure.Name());

    public static string Symbol(this Measure measure) =>
        measure switch
        {
            Measure.Proportion or Measure.Agreement => "p",
            Measure.Prevalence or Measure.PeriodPrevalence => "P",
            Measure.Rate => "ID",
            Measure.RateDifference => "IDD",
            Measure.RateRatio => "IDR",
            Measure.ReportedRatio => "RR",
            Measure.Smr => "SMR",
            Measure.Reri => "RERI",
            Measure.RatioOfRatios => "M",
            Measure.StandardizedRatio => "SRR",
            Measure.Sensitivity => "Se",
            Measure.Specificity => "Sp",
            Measure.PositiveLikelihoodRatio => "LR₊",
            Measure.NegativeLikelihoodRatio => "LR₋",
            Measure.YoudenIndex => "J",
            Measure.Auc => "AUC",
            Measure.Kappa => "κ",
            Measure.PostTestProbability => "P′",
            Measure.Correlation => "r",
            Measure.OddsRatio => "OR",
            _ => string.Concat(measure.ToString().Where(char.IsUpper)),
        };

    /// <summary>Whether it is compared with 1 on a log scale.</summary>
    public static bool IsRatio(this Measure measure) =>
        measure is Measure.Smr or Measure.SynergyIndex or Measure.RatioOfRatios
        || measure.Name().EndsWith(" ratio", StringComparison.Ordinal);

    /// <summary>The value that means no association, or no better than chance, if the measure has one.</summary>
    public static double? Neutral(this Measure measure) =>
        measure switch
        {
            _ when measure.IsRatio() => 1,
            Measure.Auc => 0.5,
            Measure.RelativeExcess
            or Measure.ExcessCases
            or Measure.NumberNeeded
            or Measure.Reri
            or Measure.AttributableProportion
            or Measure.YoudenIndex
            or Measure.Kappa
            or Measure.Correlation => 0,
            _ => measure.Name().Split(' ')[^1] is "difference" or "fraction" ? 0 : null,
        };

    /// <summary>Makes a formula the step that gives this measure.</summary>
    public static Expr Called(this Expr formula, Measure measure) => formula.Called(measure.Symbol(), measure.Name());

    /// <summary>What to type for this measure by that method: a table's own call, or the argument to add to a function.</summary>
    public static string Call(this Measure measure, Method method) =>
        measure
            is Measure.Proportion
                or Measure.Prevalence
                or Measure.PeriodPrevalence
                or Measure.Risk
                or Measure.CaseFatality
                or Measure.Rate
                or Measure.Smr
                or Measure.StandardizedRate
                or Measure.StandardizedRisk
            ? $"Method.{method}"
            : $"{measure}(Method.{method})";
}
