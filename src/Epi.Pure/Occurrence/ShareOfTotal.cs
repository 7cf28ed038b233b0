namespace Epi;

/// <summary>
/// Inference on a share by any method but Wald's. The digits come from its odds, where none are lost near 0 or 1; the
/// steps are in terms of the share itself, as a textbook has them.
/// </summary>
internal sealed record ShareOfTotal(Inference Odds, Expr Share, Expr Total) : Inference
{
    public override Interval Range => Interval.Probabilities;

    public override Grounds Grounds => Odds.Grounds;

    private static Conversion ToShare => Conversion.OddsToProbability;

    public override Limits Limits(Level level)
    {
        if (Odds is ExactTails tails)
            return tails.Limits(level, odds => ToShare.Forward(odds).Value);
        var (precise, z, n) = (ToShare.Of(Odds.Limits(level)), level.Deviate, Total);
        var shrink = (1 + (z.Squared() / n)).Called("k", "Wilson's divisor");
        var center = ((Share + (z.Squared() / (2 * n))) / shrink).Called("m", "middle of Wilson's interval");
        var reach = (z * ((Share * (1 - Share) / n) + (z.Squared() / (4 * n.Squared()))).Sqrt() / shrink).Called(
            "h",
            "half of its width"
        );
        return new((center - reach).Exactly(precise.Lower.Value), (center + reach).Exactly(precise.Upper.Value));
    }

    public override double PValue(double hypothesis) => Odds.PValue(ToShare.Back(hypothesis).Value);
}
