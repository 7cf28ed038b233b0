namespace Epi;

/// <summary>Every measure of a cohort.</summary>
public sealed partial record CohortAnalysis : Analysis<CohortTable>
{
    internal CohortAnalysis(CohortTable table, Level level)
        : base(table, level) { }

    /// <summary>The risk among the exposed.</summary>
    public Validation<Problem, Estimate> ExposedRisk =>
        Comparisons.Group(Checked.Ok(Table), exposed: true, Measure.Risk, Method.Score, Level);

    /// <summary>The risk among the unexposed.</summary>
    public Validation<Problem, Estimate> UnexposedRisk =>
        Comparisons.Group(Checked.Ok(Table), exposed: false, Measure.Risk, Method.Score, Level);

    /// <summary>R₁ − R₀.</summary>
    public Validation<Problem, Estimate> RiskDifference => Of(Measure.RiskDifference);

    /// <summary>R₁/R₀.</summary>
    public Validation<Problem, Estimate> RiskRatio => Of(Measure.RiskRatio);

    /// <summary>The odds ratio.</summary>
    public Validation<Problem, Estimate> OddsRatio => Of(Measure.OddsRatio);

    /// <summary>The ratio less 1.</summary>
    public Validation<Problem, Estimate> RelativeExcess => Of(Measure.RelativeExcess);

    /// <summary>1 − 1/ratio.</summary>
    public Validation<Problem, Estimate> AttributableFraction => Of(Measure.AttributableFraction);

    /// <summary>1 − ratio.</summary>
    public Validation<Problem, Estimate> PreventedFraction => Of(Measure.PreventedFraction);

    /// <summary>The share of all cases that is due to the exposure, if it is a cause.</summary>
    public Validation<Problem, Estimate> PopulationAttributableFraction => Of(Measure.PopulationAttributableFraction);

    /// <summary>The risk difference times the number exposed.</summary>
    public Validation<Problem, Estimate> ExcessCases => Of(Measure.ExcessCases);

    /// <summary>1/|risk difference|.</summary>
    public Validation<Problem, NumberNeededEstimate> NumberNeeded => Comparisons.NumberNeeded(Table, Method.Wald, Level);
}

/// <summary>Every measure of a cross-sectional study.</summary>
public sealed partial record CrossSectionalAnalysis : Analysis<CrossSectionalTable>
{
    internal CrossSectionalAnalysis(CrossSectionalTable table, Level level)
        : base(table, level) { }

    /// <summary>The prevalence among the exposed.</summary>
    public Validation<Problem, Estimate> ExposedPrevalence =>
        Comparisons.Group(Checked.Ok(Table), exposed: true, Measure.Prevalence, Method.Score, Level);

    /// <summary>The prevalence among the unexposed.</summary>
    public Validation<Problem, Estimate> UnexposedPrevalence =>
        Comparisons.Group(Checked.Ok(Table), exposed: false, Measure.Prevalence, Method.Score, Level);

    /// <summary>P₁ − P₀.</summary>
    public Validation<Problem, Estimate> PrevalenceDifference => Of(Measure.PrevalenceDifference);

    /// <summary>P₁/P₀.</summary>
    public Validation<Problem, Estimate> PrevalenceRatio => Of(Measure.PrevalenceRatio);

    /// <summary>The odds ratio.</summary>
    public Validation<Problem, Estimate> OddsRatio => Of(Measure.OddsRatio);
}

/// <summary>Every measure of a case-control study.</summary>
public sealed partial record CaseControlAnalysis : Analysis<CaseControlTable>
{
    internal CaseControlAnalysis(CaseControlTable table, Level level)
        : base(table, level) { }

    /// <summary>The odds ratio.</summary>
    public Validation<Problem, Estimate> OddsRatio => Of(Measure.OddsRatio);

    /// <summary>The exposed share of the cases less that of the controls.</summary>
    public Validation<Problem, Estimate> ExposureDifference => Of(Measure.ExposureDifference);

    /// <summary>The ratio less 1.</summary>
    public Validation<Problem, Estimate> RelativeExcess => Of(Measure.RelativeExcess);

    /// <summary>1 − 1/ratio.</summary>
    public Validation<Problem, Estimate> AttributableFraction => Of(Measure.AttributableFraction);

    /// <summary>1 − ratio.</summary>
    public Validation<Problem, Estimate> PreventedFraction => Of(Measure.PreventedFraction);

    /// <summary>The share of all cases that is due to the exposure, if it is a cause.</summary>
    public Validation<Problem, Estimate> PopulationAttributableFraction => Of(Measure.PopulationAttributableFraction);
}

/// <summary>Every measure of a person-time cohort.</summary>
public sealed partial record RateCohortAnalysis : Analysis<RateCohortTable>
{
    internal RateCohortAnalysis(RateCohortTable table, Level level)
        : base(table, level) { }

    /// <summary>The rate among the exposed.</summary>
    public Validation<Problem, Estimate> ExposedRate => Comparisons.Group(Checked.Ok(Table), exposed: true, Method.Exact, Level);

    /// <summary>The rate among the unexposed.</summary>
    public Validation<Problem, Estimate> UnexposedRate =>
        Comparisons.Group(Checked.Ok(Table), exposed: false, Method.Exact, Level);

    /// <summary>The exposed rate less the unexposed.</summary>
    public Validation<Problem, Estimate> RateDifference => Of(Measure.RateDifference);

    /// <summary>The exposed rate over the unexposed.</summary>
    public Validation<Problem, Estimate> RateRatio => Of(Measure.RateRatio);

    /// <summary>The ratio less 1.</summary>
    public Validation<Problem, Estimate> RelativeExcess => Of(Measure.RelativeExcess);

    /// <summary>1 − 1/ratio.</summary>
    public Validation<Problem, Estimate> AttributableFraction => Of(Measure.AttributableFraction);

    /// <summary>1 − ratio.</summary>
    public Validation<Problem, Estimate> PreventedFraction => Of(Measure.PreventedFraction);

    /// <summary>The share of all cases that is due to the exposure, if it is a cause.</summary>
    public Validation<Problem, Estimate> PopulationAttributableFraction => Of(Measure.PopulationAttributableFraction);
}

/// <summary>Every measure of matched pairs.</summary>
public sealed partial record MatchedPairsAnalysis : Analysis<MatchedPairsTable>
{
    internal MatchedPairsAnalysis(MatchedPairsTable table, Level level)
        : base(table, level) { }

    /// <summary>The odds ratio.</summary>
    public Validation<Problem, Estimate> OddsRatio => Of(Measure.OddsRatio);
}
