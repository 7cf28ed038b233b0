namespace Epi;

/// <summary>
/// An estimate's labels and numbers as pieces of a sentence. Labels are quoted, since a column's name is seldom English.
/// </summary>
internal sealed class Phrases(Estimate e)
{
    public Estimate Estimate => e;

    public double Value => e.Value;

    public Context About => e.Context;

    /// <summary>The estimate as a percentage.</summary>
    public string Share => Percent(e.Value);

    /// <summary>The estimate as a number.</summary>
    public string Amount => Number(e.Value);

    private string Events => About.Events is { } counted ? $" ({counted})" : "";

    /// <summary>" of "ill"", or nothing.</summary>
    public string OfOutcome => About.Outcome is { } outcome ? $" of \"{outcome}\"{Events}" : Events;

    public string Outcome => (About.Tested?.Truth ?? About.Outcome) is { } outcome ? $"\"{outcome}\"" : "the disease";

    public string TheTest => About.Tested is { } tested ? $"the test \"{tested.Test}\"" : "the test";

    public string Exposure => About.Exposure is { } exposure ? $"\"{exposure}\"" : "the exposure";

    /// <summary>To follow "people".</summary>
    public string Exposed => About.Exposure is null ? "exposed" : $"with {Exposure}";

    public string TheExposed => About.Exposure is null ? "the exposed" : $"those with {Exposure}";

    public string TheUnexposed => About.Exposure is null ? "the unexposed" : "those without";

    public string Over => About.Period is { } period ? $" over {period}" : "";

    public string Per => e.PerText is { } unit ? $" {unit}" : "";

    /// <summary>A reading whose limits are written as percentages.</summary>
    public Reading InPercent(string finding, string caveat, Sides? sides = null) =>
        new(Start(finding), Percent, caveat) { Sides = sides };

    /// <summary>A reading whose limits are written as plain numbers.</summary>
    public Reading InNumbers(string finding, string caveat, Sides? sides = null) =>
        new(Start(finding), Number, caveat) { Sides = sides };

    /// <summary>
    /// "In the young, the risk…": a sentence's start, after the group that it is about and what it is adjusted for.
    /// </summary>
    public string Start(string rest) =>
        Words.Capital(
            (About.Group is { } group ? $"among {group}, " : "")
                + (About.Adjusted is { } by ? $"adjusted for {by}, " : "")
                + (About.CorrectedFor is { } bias ? $"corrected for {bias}, " : "")
                + rest
        );

    public string Number(double value) => Digits.Of(value, e.Upper - e.Lower);

    public string Percent(double share) => e.PerPeople == 1 ? Points(share) + "%" : Number(share) + Per;

    /// <summary>A share times 100, with more digits than usual only if its interval is narrow.</summary>
    public string Points(double share) => Digits.Points(share, e.Upper - e.Lower);

    public static string Interval(Estimate e)
    {
        var kind = e.Method == Method.Simulation ? "simulation" : "confidence";
        return $"{Digits.Level(e.Level)} {(e.IsPrediction ? "prediction" : kind)} interval";
    }

    public static string Rests(string assumption) =>
        $"It takes this for granted: {char.ToLowerInvariant(assumption[0])}{assumption[1..]}";
}
