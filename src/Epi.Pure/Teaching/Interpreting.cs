namespace Epi;

/// <summary>Finds a result's sentences: its own, or else those of the first estimate or test that it holds.</summary>
internal static class Interpreting
{
    public static Validation<Problem, Interpretation> Of<T>(Validation<Problem, T> result)
        where T : Printable =>
        result.Then(found => Own(found).To(sentences => found is Finding finding ? sentences.About(finding) : sentences));

    private static Validation<Problem, Interpretation> Own(Printable result) =>
        result switch
        {
            IHasSentences own => own.Interpretation,
            MedianTime median => Of(median),
            AttackRateTable table => Interpretation.OfStrongest(
                table.Rows.Select(row => row.RiskRatio),
                "exposure",
                highest: true
            ),
            _ => Contents.Of(result).FirstOrDefault() is { } first ? Of(first.Result) : Problems.NothingTo("interpret"),
        };

    private static Interpretation Of(MedianTime median)
    {
        string Time(double time) =>
            double.IsFinite(time) ? $"{Digits.Amount(time)} {median.Unit}" : "beyond the end of follow-up";
        var among = median.Context.Group is { } group ? $" among {group}" : "";
        return new([
            $"An estimated half of the people{among} were still free of any event after {Time(median.Value)}.",
            $"The data are compatible with a median from {Time(median.Lower)} to {Time(median.Upper)} "
                + $"({Digits.Level(median.Level)} confidence interval).",
            Caveats.Censoring,
        ]);
    }
}
