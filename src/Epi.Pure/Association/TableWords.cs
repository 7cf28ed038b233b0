namespace Epi;

/// <summary>What a design calls the parts of its sampled table: the two groups, the feature counted in them, and so on.</summary>
internal sealed record TableWords(
    string First,
    string Second,
    string Feature,
    string[] Cells,
    string With,
    string Without,
    string Letter,
    string FirstShare,
    string SecondShare
)
{
    public static TableWords Cohort { get; } =
        new(
            "exposed people",
            "unexposed people",
            "a case",
            ["exposed cases", "exposed non-cases", "unexposed cases", "unexposed non-cases"],
            "cases",
            "non-cases",
            "R",
            "risk among the exposed",
            "risk among the unexposed"
        );

    public static TableWords Survey { get; } =
        Cohort with
        {
            Letter = "P",
            FirstShare = "prevalence among the exposed",
            SecondShare = "prevalence among the unexposed",
        };

    public static TableWords CaseControl { get; } =
        new(
            "cases",
            "controls",
            "exposed",
            ["exposed cases", "unexposed cases", "exposed controls", "unexposed controls"],
            "exposed people",
            "unexposed people",
            "p",
            "exposed share of the cases",
            "exposed share of the controls"
        );

    /// <summary>A case-control table with exposure as its rows, as a cohort's is.</summary>
    public static TableWords CaseControlByExposure { get; } =
        Cohort with
        {
            Cells = ["exposed cases", "exposed controls", "unexposed cases", "unexposed controls"],
            Without = "controls",
        };
}
