namespace Epi.Host.Hints;

/// <summary>A sample lacks every call that would ignore its design. This says what to use in the place of each.</summary>
internal static class SampleHints
{
    private static readonly (string Calls, string Instead)[] Replacements =
    [
        (
            "Cohort CrossSectional AttackRates Interaction RiskRatio RiskDifference PrevalenceRatio PrevalenceDifference",
            "Use ModifiedPoisson(outcome, [exposure]) for a ratio, with .AsPrevalence() for one of prevalences, and Linear(outcome, [exposure]) for a difference."
        ),
        ("CaseControl OddsRatio FirthLogistic ConditionalLogistic", "Use Logistic(outcome, [exposure])."),
        ("RateCohort Rates RateRatio", "Use Poisson(cases, time, unit, [exposure])."),
        ("MeanDifference", "Use Linear(variable, [exposure])."),
        ("Median Histogram", "TableOne([variable]) gives the weighted median and quartiles."),
        ("Crosstab Risks Tally Pyramid", "Use By(…).Prevalence(outcome), or By(…).TableOne([variable])."),
        (
            "Keep Drop Rename SortBy Distinct Duplicates Join AddRows CountCases WeightedBy Head Describe Flow EpidemicCurve",
            "Use it on the plain list, before Survey, ClusteredBy or InverseWeighted."
        ),
        (
            "Survey ClusteredBy InverseWeighted",
            "A list has one design. Give all of it at once, as in Survey(weight, strata: …, cluster: …)."
        ),
    ];

    private static readonly string[] OfFollowUp =
    [
        .. "Analyze Rate PersonTime Survival Risk MedianSurvival LifeTable LogRank Versus ByTime ByAge ByPeriod FirstEvent".Split(),
    ];

    /// <param name="type">The name of the type that the call was tried on.</param>
    /// <param name="call">The call's name.</param>
    public static string? Reason(string type, string call)
    {
        var instead = type switch
        {
            nameof(SampledList) or nameof(GroupedSample) => Array
                .Find(Replacements, each => each.Calls.Split().Contains(call))
                .Instead,
            nameof(SampleFollowUp) when OfFollowUp.Contains(call) =>
                "Use Cox(terms), or Poisson on the sample for ratios of rates.",
            _ => null,
        };
        if (call == "Frequencies" && type == nameof(GroupedSample))
            return "For each group's counts and weighted shares, use TableOne([variable]).";
        return instead is null ? null : $"{call} cannot allow for a sample's weights, strata and clusters. {instead}";
    }
}
