namespace Epi;

/// <summary>The measures of a cross-sectional study.</summary>
public static partial class CrossSectionalMethods
{
    /// <summary>Names the exposure and the outcome, for every table and result that follows.</summary>
    /// <example>CrossSectional(4, 168, 26, 98).Labeled("exposure", "disease")</example>
    public static Validation<Problem, CrossSectionalTable> Labeled(
        this Validation<Problem, CrossSectionalTable> table,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(table, exposure, outcome);

    /// <summary>The table with its labels, every measure of the design, and the tests.</summary>
    /// <example>CrossSectional(4, 168, 26, 98).Analyze()</example>
    public static Validation<Problem, CrossSectionalAnalysis> Analyze(
        this Validation<Problem, CrossSectionalTable> table,
        double level = 0.95
    ) => (table, Level.Of(level)).To((t, l) => new CrossSectionalAnalysis(t, l));

    /// <summary>A test of no association: Mantel-Haenszel by default, or Pearson, Yates, Exact, MidP or Fisher.</summary>
    /// <example>CrossSectional(4, 168, 26, 98).Test(Test.Exact)</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, CrossSectionalTable> table,
        Test test = Epi.Test.MantelHaenszel
    ) => NullTests.Of(table, test);

    /// <summary>The prevalence among the exposed. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>CrossSectional(4, 168, 26, 98).ExposedPrevalence()</example>
    public static Validation<Problem, Estimate> ExposedPrevalence(
        this Validation<Problem, CrossSectionalTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => Comparisons.Group(table, exposed: true, Measure.Prevalence, method, level);

    /// <summary>The prevalence among the unexposed. Methods: Score, Wald, Exact, MidP.</summary>
    /// <example>CrossSectional(4, 168, 26, 98).UnexposedPrevalence()</example>
    public static Validation<Problem, Estimate> UnexposedPrevalence(
        this Validation<Problem, CrossSectionalTable> table,
        Method method = Method.Score,
        double level = 0.95
    ) => Comparisons.Group(table, exposed: false, Measure.Prevalence, method, level);

    /// <summary>
    /// The exposed group's prevalence less the unexposed group's: P₁ − P₀. Methods: Wald, Score (Miettinen and Nurminen
    /// 1985), Newcombe (1998).
    /// </summary>
    /// <example>CrossSectional(4, 168, 26, 98).PrevalenceDifference()</example>
    public static Validation<Problem, Estimate> PrevalenceDifference(
        this Validation<Problem, CrossSectionalTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PrevalenceDifference, method, level);

    /// <summary>
    /// The exposed group's prevalence over the unexposed group's: P₁/P₀. Methods: Wald on the log scale (Katz and others
    /// 1978), Score (Miettinen and Nurminen 1985), Haldane.
    /// </summary>
    /// <example>CrossSectional(4, 168, 26, 98).PrevalenceRatio()</example>
    public static Validation<Problem, Estimate> PrevalenceRatio(
        this Validation<Problem, CrossSectionalTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.PrevalenceRatio, method, level);

    /// <summary>
    /// The prevalence odds among the exposed over those among the unexposed: ad/bc. Methods: Wald on the log scale (Woolf
    /// 1955), Score, Exact and MidP (conditional, Cornfield 1956), Haldane.
    /// </summary>
    /// <example>CrossSectional(4, 168, 26, 98).OddsRatio()</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, CrossSectionalTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.OddsRatio, method, level);
}
