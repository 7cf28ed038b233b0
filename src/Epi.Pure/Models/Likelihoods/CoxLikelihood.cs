namespace Epi;

/// <summary>
/// Cox's partial likelihood, with Efron's rule for ties. It keeps its working arrays from one call to the next, so it
/// serves one caller at a time.
/// </summary>
internal sealed class CoxLikelihood : RegressionLikelihood
{
    private readonly RiskSets sets;

    // For each time: how many events, their total weight, and Efron's means times that weight.
    private readonly double[] events,
        eventWeights;
    private readonly EfronSteps[] steps;

    // For each spell: its weighted relative hazard, and its share of the hazard over its time at risk.
    private readonly double[] risks,
        expected;
    private readonly double[] bySpell,
        atRisk,
        withEvent;

    // For each predictor and time: Σ risk × x over those at risk, and over those with the event.
    private readonly double[][] riskTotals,
        eventTotals;

    public CoxLikelihood(ModelMatrix x, RiskSets sets, double[] counts, double[] weights)
        : base(x, sets.Events, weights)
    {
        double[] ByTime() => new double[sets.Count];
        (this.sets, events, eventWeights, atRisk, withEvent, steps) = (
            sets,
            ByTime(),
            ByTime(),
            ByTime(),
            ByTime(),
            new EfronSteps[sets.Count]
        );
        (risks, expected, bySpell) = (new double[x.Rows], new double[x.Rows], new double[x.Rows]);
        (riskTotals, eventTotals) = (Array.ConvertAll(x.Columns, _ => ByTime()), Array.ConvertAll(x.Columns, _ => ByTime()));
        sets.SumOverEvents(counts, null, events);
        sets.SumOverEvents(weights, null, eventWeights);
        Noise = 1e-14 * eventWeights.Sum();
    }

    public override double Noise { get; }

    public RiskSets Sets => sets;

    public override double SafeShare(double[] beta, double[] step) => GentleShare(beta, step);

    public override Curvature At(double[] beta) => At(beta, null);

    /// <summary>With <paramref name="byTime"/>, each time's part of the score and the information is multiplied by its entry.</summary>
    public Curvature At(double[] beta, double[]? byTime)
    {
        var (score, information) = (new double[X.Size], new double[X.Size, X.Size]);
        lock (steps)
        {
            var logLikelihood = Prepare(beta, byTime);
            X.Accumulate(0, bySpell, expected, score, information);
            RemoveMeans(information, byTime);
            return new(-2 * logLikelihood, score, information);
        }
    }

    /// <summary>Therneau and Grambsch's (2000) score residuals, times the weights.</summary>
    public override double[][] RowScores(double[] beta, Func<double[], double[]> use)
    {
        lock (steps)
        {
            Prepare(beta, null);
            var scores = new double[X.Rows];
            return [.. Enumerable.Range(0, X.Size).Select(j => use(RowScores(j, scores)))];
        }
    }

    // Each event is compared with everyone at risk at its time.
    protected override (double Gain, double Loss) Stakes(double[] change) =>
        (sets.MostAboveAnEvent(Vectors.Times(-1, change)), sets.MostAboveAnEvent(change));

    // Fills in the working arrays, with each spell's observed less expected in bySpell, and gives the log-likelihood.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Prepare(double[] beta, double[]? byTime)
    {
        var (eta, weights, outcome) = (X.Predict(beta, into: risks), Weights, Outcome);
        var (highest, logLikelihood) = (double.NegativeInfinity, 0.0);
        for (var i = 0; i < eta.Length; i++)
            if (eta[i] > highest && sets.TimeOf(i) >= 0)
                highest = eta[i];
        for (var i = 0; i < risks.Length; i++)
        {
            var relative = Math.Min(0, eta[i] - highest);
            logLikelihood += outcome[i] * weights[i] * relative;
            risks[i] = sets.TimeOf(i) < 0 ? 0 : weights[i] * Math.Exp(relative);
        }

        for (var j = 0; j < X.Size; j++)
            sets.SumAtEachTime(risks, X.Columns[j], riskTotals[j], eventTotals[j]);

        sets.SumAtEachTime(risks, null, atRisk, withEvent);
        var (hazards, spared) = (atRisk, withEvent);
        for (var time = 0; time < steps.Length; time++)
        {
            steps[time] = EfronSteps.Of(events[time], atRisk[time], withEvent[time]);
            logLikelihood -= eventWeights[time] * steps[time].Log;
            var weight = eventWeights[time] * (byTime?[time] ?? 1);
            (hazards[time], spared[time]) = (weight * steps[time].Inverse, weight * steps[time].InverseGone);
        }

        sets.SumOverEachSpell(hazards, spared, expected);
        for (var i = 0; i < risks.Length; i++)
        {
            expected[i] *= risks[i];
            var observed = byTime is null || outcome[i] == 0 ? outcome[i] : byTime[sets.TimeOf(i)];
            bySpell[i] = (observed * weights[i]) - expected[i];
        }

        // A risk set whose total underflows would pass for a perfect fit.
        return double.IsFinite(logLikelihood) ? logLikelihood : double.NegativeInfinity;
    }

    // Takes away Σ x̄ x̄ᵀ over the steps, where x̄ = (riskTotal − f × eventTotal)/S.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveMeans(double[,] information, double[]? byTime)
    {
        var (ofRisk, ofEvent) = (atRisk, withEvent);
        for (var j = 0; j < X.Size; j++)
        {
            var (all, own) = (riskTotals[j], eventTotals[j]);
            for (var time = 0; time < steps.Length; time++)
            {
                ref var step = ref steps[time];
                var weight = eventWeights[time] * (byTime?[time] ?? 1);
                ofRisk[time] = weight * ((step.Square * all[time]) - (step.SquareGone * own[time]));
                ofEvent[time] = weight * ((step.SquareGoneTwice * own[time]) - (step.SquareGone * all[time]));
            }

            for (var k = 0; k <= j; k++)
                information[k, j] = information[j, k] -=
                    Vectors.Dot(ofRisk, riskTotals[k]) + Vectors.Dot(ofEvent, eventTotals[k]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] RowScores(int j, double[] scores)
    {
        var (all, own, means, spared) = (riskTotals[j], eventTotals[j], atRisk, withEvent);
        for (var time = 0; time < steps.Length; time++)
        {
            ref var step = ref steps[time];
            means[time] = eventWeights[time] * ((step.Square * all[time]) - (step.SquareGone * own[time]));
            spared[time] = eventWeights[time] * ((step.SquareGone * all[time]) - (step.SquareGoneTwice * own[time]));
        }

        sets.SumOverEachSpell(means, spared, scores);
        for (var i = 0; i < scores.Length; i++)
        {
            scores[i] = (X.Columns[j][i] * bySpell[i]) + (risks[i] * scores[i]);
            if (Outcome[i] == 0)
                continue;
            var time = sets.TimeOf(i);
            scores[i] -= Weights[i] * ((steps[time].Inverse * all[time]) - (steps[time].InverseGone * own[time]));
        }

        return scores;
    }
}
