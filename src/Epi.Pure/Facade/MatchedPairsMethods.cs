namespace Epi;

/// <summary>The measures of matched pairs.</summary>
public static partial class MatchedPairsMethods
{
    /// <summary>Names the exposure and the outcome, for every table and result that follows.</summary>
    /// <example>MatchedPairs(27, 29, 3, 4).Labeled("exposure", "disease")</example>
    public static Validation<Problem, MatchedPairsTable> Labeled(
        this Validation<Problem, MatchedPairsTable> table,
        string exposure,
        string outcome
    ) => StudyTable.Labeled(table, exposure, outcome);

    /// <summary>The table with its labels, every measure of the design, and the tests.</summary>
    /// <example>MatchedPairs(27, 29, 3, 4).Analyze()</example>
    public static Validation<Problem, MatchedPairsAnalysis> Analyze(
        this Validation<Problem, MatchedPairsTable> table,
        double level = 0.95
    ) => (table, Level.Of(level)).To((t, l) => new MatchedPairsAnalysis(t, l));

    /// <summary>A test of no association: McNemar's test by default, or Pearson, Yates, Exact, MidP or Fisher.</summary>
    /// <example>MatchedPairs(27, 29, 3, 4).Test(Test.Exact)</example>
    public static Validation<Problem, TestResult> Test(
        this Validation<Problem, MatchedPairsTable> table,
        Test test = Epi.Test.MantelHaenszel
    ) => NullTests.Of(table, test);

    /// <summary>
    /// The pairs with only the case exposed over those with only the control exposed. Methods: Wald on the log scale, Score
    /// (Wilson), Exact, MidP.
    /// </summary>
    /// <example>MatchedPairs(27, 29, 3, 4).OddsRatio(Method.Exact)</example>
    public static Validation<Problem, Estimate> OddsRatio(
        this Validation<Problem, MatchedPairsTable> table,
        Method method = Method.Wald,
        double level = 0.95
    ) => Comparisons.Of(table, Measure.OddsRatio, method, level);
}
