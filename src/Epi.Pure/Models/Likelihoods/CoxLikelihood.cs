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

    // What makes the sums at these coefficients, where running sums cannot.
    private RiskTree? tree;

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
        var (weights, outcome) = (Weights, Outcome);
        tree = null;
        var logLikelihood = Weigh(X.Predict(beta, into: risks));
        sets.SumAtEachTime(risks, null, atRisk);
        if (!sets.KeepDigits(risks, atRisk, eventWeights, scratch: withEvent))
        {
            var eta = X.Predict(beta);
            tree = new(sets, eta, weights);
            logLikelihood = Weigh(eta);
            tree.SumAtEachTime(null, atRisk);
        }

        sets.SumOverEvents(risks, null, withEvent);
        for (var j = 0; j < X.Size; j++)
        {
            sets.SumOverEvents(risks, X.Columns[j], eventTotals[j]);
            if (tree is null)
                sets.SumAtEachTime(risks, X.Columns[j], riskTotals[j]);
            else
                tree.SumAtEachTime(X.Columns[j], riskTotals[j]);
        }

        var (hazards, spared) = (atRisk, withEvent);
        for (var time = 0; time < steps.Length; time++)
        {
            steps[time] = EfronSteps.Of(events[time], atRisk[time], withEvent[time]);
            logLikelihood -= eventWeights[time] * steps[time].Log;
            var weight = eventWeights[time] * (byTime?[time] ?? 1);
            (hazards[time], spared[time]) = (weight * steps[time].Inverse, weight * steps[time].InverseGone);
        }

        SumOverEachSpell(hazards, spared, expected);
        for (var i = 0; i < risks.Length; i++)
        {
            var observed = byTime is null || outcome[i] == 0 ? outcome[i] : byTime[sets.TimeOf(i)];
            bySpell[i] = (observed * weights[i]) - expected[i];
        }

        return logLikelihood;
    }

    // Fills in the risks, each in the unit of its spell's last time, and gives the events' own part of the log-likelihood.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Weigh(double[] eta)
    {
        var (weights, outcome, highest, logLikelihood) = (Weights, Outcome, double.NegativeInfinity, 0.0);
        for (var i = 0; i < eta.Length; i++)
            if (eta[i] > highest && sets.TimeOf(i) >= 0)
                highest = eta[i];
        for (var i = 0; i < risks.Length; i++)
        {
            var time = sets.TimeOf(i);
            var relative = time < 0 ? 0 : eta[i] - (tree?.Highest(time) ?? highest);
            logLikelihood += outcome[i] * weights[i] * relative;
            risks[i] = time < 0 ? 0 : weights[i] * Math.Exp(relative);
        }

        return logLikelihood;
    }

    // Each spell's risk × a value, summed over its times at risk, less a part of the last if it ends in an event.
    private void SumOverEachSpell(double[] values, double[] sparedByEvent, double[] sums)
    {
        if (tree is null)
            sets.SumOverEachSpell(risks, values, sums);
        else
            tree.SumOverEachSpell(values, sums);
        sets.SpareEvents(risks, sparedByEvent, sums);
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

        SumOverEachSpell(means, spared, scores);
        for (var i = 0; i < scores.Length; i++)
        {
            scores[i] += X.Columns[j][i] * bySpell[i];
            if (Outcome[i] == 0)
                continue;
            var time = sets.TimeOf(i);
            scores[i] -= Weights[i] * ((steps[time].Inverse * all[time]) - (steps[time].InverseGone * own[time]));
        }

        return scores;
    }
}
