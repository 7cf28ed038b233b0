namespace Epi;

/// <summary>
/// An estimate in words. An interval that holds the neutral value is read as a whole, and never as proof of that value.
/// </summary>
/// <param name="Finding">What was found.</param>
/// <param name="Interval">What else the data are compatible with.</param>
/// <param name="Meaning">What that range means, if the measure has a neutral value.</param>
/// <param name="Caveat">What to beware of.</param>
internal sealed record Sentences(string Finding, string Interval, string? Meaning, string Caveat)
{
    public string?[] All => [Finding, Interval, Meaning, Caveat];

    public static Sentences Of(Estimate estimate)
    {
        var e = EstimateLayout.Readable(estimate);
        var reading = e.Measure.Definition().Read(new Phrases(e));
        string? meaning = null;
        if (reading.Sides is { } sides)
            meaning = Verdict(e, sides);
        else if (reading.TellsAssumption && e.AlsoAssumes is { } assumed)
            meaning = Phrases.Rests(assumed);

        var caveat = e.Caveat ?? reading.Caveat;
        if (e.Context.CorrectedFor is not null)
        {
            var start =
                e.Before is { } before && double.IsFinite(before) ? $"Uncorrected it was {Digits.Of(before)}, and the" : "The";
            caveat = start + " correction is only as good as the values that were assumed for the bias.";
        }

        return new(reading.Finding + ".", Range(e, reading.Amount), meaning, caveat);
    }

    private static string Range(Estimate e, Func<double, string> amount) =>
        (e.IsPrediction ? "The true value in a new setting may well be among " : "The data are compatible with ")
        + (double.IsFinite(e.Lower), double.IsFinite(e.Upper)) switch
        {
            (true, true) => $"values from {amount(e.Lower)} to {amount(e.Upper)}",
            (true, false) => $"any value from {amount(e.Lower)} up, with no upper limit",
            (false, true) => $"any value up to {amount(e.Upper)}, with no lower limit",
            _ => "any value at all",
        }
        + $" ({Phrases.Interval(e)}).";

    private static string Verdict(Estimate e, Sides sides)
    {
        var neutral = e.Measure.Neutral() ?? 0;
        if (e.Lower > neutral || e.Upper < neutral)
            return $"All of that range means {(e.Lower > neutral ? sides.Above : sides.Below)}{sides.Where}"
                + (e.Level < 0.9 || e.IsPrediction ? "." : ", so chance alone is an unlikely explanation.");
        var open =
            e.Lower == neutral ? sides.Above
            : e.Upper == neutral ? sides.Below
            : $"both {sides.Below} and {sides.Above}";
        return $"That range includes {Digits.Short(neutral)} ({sides.At}), but as only one value among many: "
            + $"it leaves room for {open}{sides.Where}.";
    }
}
