namespace Epi.Host.Hints;

/// <summary>Why a study's design cannot give a measure, and what it gives instead.</summary>
internal static class WrongDesign
{
    public static string[] Measures { get; } =
    [
        "RiskRatio",
        "RelativeRisk",
        "RiskDifference",
        "ExposedRisk",
        "UnexposedRisk",
        "NumberNeeded",
        "ExcessCases",
        "PrevalenceRatio",
        "PrevalenceDifference",
        "RateRatio",
        "RateDifference",
        "OddsRatio",
    ];

    private static string[] OfAnyDesign =>
        [
            "Analyze",
            "Test",
            "Sensitivity",
            "Specificity",
            "PositivePredictiveValue",
            "NegativePredictiveValue",
            "AttributableFraction",
        ];

    /// <param name="table">The name of the table's type, or of strata of such tables.</param>
    /// <param name="measure">What was asked of it.</param>
    public static string? Reason(string table, string measure)
    {
        if (table == nameof(TwoByTwoTable) && (Measures.Contains(measure) || OfAnyDesign.Contains(measure)))
            return $"Say the design first, with .Cohort(), .CrossSectional(), .CaseControl() or .Diagnostic(), and then .{measure}().";
        if (
            (table, measure)
            is
                (nameof(RateTable), "Poisson" or "RateCohort" or "RateRatio" or "Versus" or "Rows")
                or
                (nameof(FollowUpGroups), "ByAge" or "ByTime" or "ByPeriod")
        )
            return "To compare groups within bands, split everyone's follow-up, and go on with SplitRows(). See #help SplitRows.";
        if ((table, measure) is (nameof(LineList), "MatchedPairs"))
            return "For matched sets in a list, write By(set).CaseControl(exposure, outcome).";
        if (!Measures.Contains(measure) || table.Contains("Analysis", StringComparison.Ordinal))
            return null;
        bool Is(string design) => table.Contains(design, StringComparison.Ordinal);
        var kind = measure.EndsWith("Difference", StringComparison.Ordinal) ? "Difference" : "Ratio";
        var quantity =
            measure.StartsWith("Rate", StringComparison.Ordinal) ? "rates"
            : measure.StartsWith("Prevalence", StringComparison.Ordinal) ? "prevalences"
            : "risks";

        if (Is("RateCohort"))
            return $"This table counts person-time, not people, so it gives rates, and no risks or odds. Use Rate{kind}().";
        if (measure == "OddsRatio")
            return null;
        if (Is("CaseControl") || Is("MatchedPairs"))
        {
            return $"A case-control study gives no {quantity}: the investigator chose how many cases and controls to take, so "
                + "the share who are ill says nothing about the population. Use OddsRatio(). It estimates the rate ratio if "
                + "controls were sampled as cases arose, and is close to the risk ratio if the disease is rare.";
        }

        if (Is("CrossSectional"))
        {
            return $"A cross-sectional study sees who is ill at one time, not who falls ill, so it gives no {quantity}. "
                + $"Use Prevalence{kind}().";
        }

        return !Is("Cohort")
            ? null
            : quantity switch
            {
                "rates" => $"A rate needs person-time, and this table counts people. Use Risk{kind}(), or give the time to "
                    + "RateCohort(…).",
                "prevalences" =>
                    $"A cohort counts new cases, so it gives risks. Use Risk{kind}(), or CrossSectional(…) for a survey.",
                _ => measure == "RelativeRisk" ? "The relative risk is RiskRatio()." : null,
            };
    }
}
