namespace Epi;

/// <summary>Reads survival and risk, with their intervals, off a curve.</summary>
internal sealed record CurveEstimates(Curve Curve, TimeUnit Unit, Context Context, Warning[] Warnings, bool Actuarial = false)
{
    private const string Censoring = "Those who were censored would have fared like those who stayed.";

    public Validation<Problem, Estimate> At(Measure measure, TimeAmount at, Level level)
    {
        var time = at.ValueIn(Unit);
        var moment = Curve.MomentOf(time);
        var end = new TimeAmount(Unit.Convert(Curve.End, at.Basis), at.Basis);
        if (Ties.Before(Curve.End, time) && Curve.After(moment).Survival > 0)
            return Problems.NoInformation(
                $"Follow-up ends at {end}, so nothing is known of {at}.",
                $"Ask for a time up to {end}."
            );
        if (Curve.After(moment).Survival == 1 && Curve.AtRisk(time) == 0)
            return Problems.NoInformation($"Nobody is at risk at {at}.", "Ask for a time after somebody has entered.");
        return Of(measure, moment, time, level, Context with { Period = at }, WarningsUpTo(moment));
    }

    public Warning[] WarningsUpTo(int moment) =>
        Curve.FirstGap >= 0 && Curve.FirstGap <= moment
            ? [.. Warnings, Epi.Warnings.Gap(new(Curve.Times[Curve.FirstGap], Unit))]
            : Warnings;

    /// <summary>The estimate just after one of the curve's moments.</summary>
    public Estimate After(Measure measure, int moment, Level level) =>
        Of(measure, moment, Curve.Times[moment], level, Context, []).Unwrap();

    private Validation<Problem, Estimate> Of(
        Measure measure,
        int moment,
        double time,
        Level level,
        Context context,
        Warning[] warnings
    )
    {
        var (now, found) = (Curve.After(moment), Array.BinarySearch(Curve.Steps, moment));
        var steps = found >= 0 ? found + 1 : ~found;
        Expr Over(double value, Func<int, Expr> term, bool product = false) =>
            new Expr.Series(value, product, steps, k => term(Curve.Steps[k]));
        var survival = Over(now.Survival, i => (N(i) - D(i)) / N(i), product: true).Called("S", "survival");
        var risk = Curve.HasCompeting ? Over(now.Risk, i => Before(i) * Own(i) / N(i)) : (1 - survival).Exactly(now.Risk);
        var point = measure == Measure.Survival ? survival : risk.Called(measure);
        if (point.Value is 0 or 1 || (now.Survival == 0 && !(now.RiskVariance > 0)))
            return AtAnEnd(new(measure, Method.Exact, level), point, moment, time, context, warnings);

        var greenwood = Over(now.Greenwood, i => D(i) / (N(i) * (N(i) - D(i))))
            .Called("G", "Greenwood's sum, the variance of ln(S)");
        var source = Actuarial ? "Cutler and Ederer 1958; Greenwood 1926" : "Kaplan and Meier 1958; Greenwood 1926";
        Wald wald;
        if (measure == Measure.Survival)
        {
            wald = Wald.On(Scale.LogLog, point, greenwood / point.Ln().Squared(), Interval.Probabilities, source);
        }
        else
        {
            var variance = Curve.HasCompeting
                ? Over(now.RiskVariance, i => RiskTerm(i, point))
                : (survival.Squared() * greenwood).Exactly(now.RiskVariance);
            var onScale = variance.Called("V", "variance of the risk") / ((1 - point) * point.Unsaturated()).Squared();
            wald = Wald.On(
                Scale.LogLogComplement,
                point,
                onScale,
                Interval.Probabilities,
                Curve.HasCompeting ? "Aalen and Johansen 1978" : source
            );
        }

        return Estimate.Of(new(measure, Method.Wald, level), point, wald, context, warnings).To(Assuming);
    }

    // With no variance to go by, the limits are those of none, or all, of the people at risk.
    private Validation<Problem, Estimate> AtAnEnd(
        Request request,
        Expr point,
        int moment,
        double time,
        Context context,
        Warning[] warnings
    )
    {
        var hasSurvivors = Curve.After(moment).Survival > 0;
        var then = hasSurvivors
            ? Curve.AtRisk(time)
            : Curve.Set(Array.Find(Curve.Steps, i => Curve.After(i).Survival == 0)).AtRisk;
        var atRisk = Math.Max(1, Math.Floor(then));

        // Those who had a competing event first are known to be free of the outcome too.
        if (request.Measure == Measure.Risk && point.Value == 0)
            atRisk += Curve
                .Steps.TakeWhile(i => Ties.Before(Curve.Times[i], time) && Curve.After(i).Survival > 0)
                .Sum(i => Curve.Set(i).Competing);
        var (all, none) = (
            Expr.Input("n", "people at risk", atRisk),
            Expr.Input("x", "those of them who differ from the rest", 0)
        );
        var odds = point.Value < 0.5 ? Wilson.Odds(Method.Exact, none, all) : Wilson.Odds(Method.Exact, all, none);
        return Estimate.Of(request, point, new ShareOfTotal(odds, point, all), context, warnings).To(Assuming);
    }

    private Estimate Assuming(Estimate estimate) =>
        estimate with
        {
            AlsoAssumes = Censoring,
            InDetail = Actuarial ? " They were at risk for half of their last interval." : null,
        };

    private Expr RiskTerm(int i, Expr risk)
    {
        var (later, n) = (risk - Expr.Input("Rᵢ", "risk up to that time", Curve.After(i).Risk), N(i));
        var spread = later.Squared() * D(i) / (n * (n - D(i)));
        return (later.Value == 0 ? spread.Exactly(0) : spread)
            + (Before(i).Squared() * Own(i) * (n - Own(i)) / (n.Squared() * n))
            - (2 * later * Before(i) * Own(i) / n.Squared());
    }

    private Expr N(int i) =>
        Expr.Input(
            "n",
            Actuarial
                ? "people entering an interval, less half of those withdrawn in it"
                : "people at risk at the time of an event",
            Curve.Set(i).AtRisk
        );

    private Expr D(int i) =>
        Expr.Input("d", Curve.HasCompeting ? "events of either kind then" : "events then", Curve.Set(i).Ended);

    private Expr Own(int i) => Expr.Input("e", "those that are the outcome", Curve.Set(i).Events);

    private Expr Before(int i) => Expr.Input("S₋", "survival until just before", Curve.After(i - 1).Survival);
}
