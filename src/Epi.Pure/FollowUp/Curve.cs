namespace Epi;

/// <summary>Those at risk at one moment, and what became of them. In an actuarial table, of one interval.</summary>
internal readonly record struct RiskSet(double AtRisk, long Events, long Competing, long Censored)
{
    public double Ended => Events + Competing;
}

/// <summary>Survival and risk after a moment, with the variance of ln(survival) and that of the risk.</summary>
internal readonly record struct Standing(double Survival, double Greenwood, double Risk, double RiskVariance)
{
    public static Standing Start => new(1, 0, 0, 0);
}

/// <summary>The Kaplan-Meier and Aalen-Johansen steps, at every moment when somebody enters or leaves.</summary>
internal sealed class Curve
{
    private readonly double[] times;
    private readonly RiskSet[] sets;
    private readonly Standing[] standings;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Curve(double[] times, RiskSet[] sets, int count)
    {
        (this.times, this.sets, Count, standings) = (times, sets, count, GC.AllocateUninitializedArray<Standing>(count));
        var (now, survivalVariance, covariance) = (Standing.Start, 0.0, 0.0);
        for (var i = 0; i < count; i++)
        {
            var (set, ended, n) = (sets[i], sets[i].Ended, sets[i].AtRisk);
            if (ended > 0)
            {
                // The delta method, one step at a time: the shares that leave are multinomial, and independent of the past.
                var (s, own, rest) = (now.Survival, set.Events / n, (n - ended) / n);
                var noise = s * s / n;
                var riskVariance =
                    now.RiskVariance + (own * ((2 * covariance) + (own * survivalVariance) + (noise * (n - set.Events) / n)));
                covariance = rest * (covariance + (own * (survivalVariance - noise)));
                survivalVariance = rest * ((rest * survivalVariance) + (noise * ended / n));
                HasCompeting |= set.Competing > 0;
                now = new(
                    s * rest,
                    now.Greenwood + (ended / (n * (n - ended))),
                    rest == 0 && !HasCompeting ? 1 : Math.Min(1, now.Risk + (s * own)),
                    riskVariance
                );
            }

            standings[i] = now;
        }
    }

    public int Count { get; }

    public bool HasCompeting { get; }

    public ReadOnlySpan<double> Times => times.AsSpan(0, Count);

    public double End => Count == 0 ? 0 : times[Count - 1];

    /// <summary>The positions of the moments at which there was an event of either kind.</summary>
    public int[] Steps => field ??= [.. Enumerable.Range(0, Count).Where(i => sets[i].Ended > 0)];

    /// <summary>The first moment after which, for a while, nobody was at risk; or −1.</summary>
    public int FirstGap { get; private init; } = -1;

    public RiskSet Set(int moment) => sets[moment];

    public Standing After(int moment) => moment < 0 ? Standing.Start : standings[moment];

    /// <summary>The last moment at or before this time, or −1.</summary>
    public int MomentOf(double time) => Ties.CountBefore(Times, time, orAt: true) - 1;

    /// <summary>How many are at risk at this time or, at the moment when the first of them enter, just after it.</summary>
    public double AtRisk(double time)
    {
        var next = Ties.CountBefore(Times, time);
        if (next == Count)
            return 0;
        var firstEnterNow = sets[next].AtRisk == 0 && next == MomentOf(time) && next + 1 < Count;
        return sets[firstEnterNow ? next + 1 : next].AtRisk;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Curve Of(Records records)
    {
        var ties = new Ties(records);
        var (times, sets) = (
            GC.AllocateUninitializedArray<double>(ties.Count),
            GC.AllocateUninitializedArray<RiskSet>(ties.Count)
        );
        var (atRisk, count, gap) = (0L, 0, -1);
        for (var i = 0; i < records.Count; i++)
            atRisk += records.IsLate(i) ? 0 : records.Weight(i);
        Span<long> left = stackalloc long[3];
        for (var start = 0; start < ties.Count; count++)
        {
            var (before, entering) = (atRisk, 0L);
            left.Clear();
            foreach (var item in ties.Moment(start, out times[count]))
            {
                start++;
                if (item < 0)
                    entering += records.Weight(~item);
                else
                    left[(int)records.Endings[item]] += records.Weight(item);
            }

            sets[count] = new(before, left[(int)Ending.Event], left[(int)Ending.Competing], left[(int)Ending.Censored]);
            atRisk += entering - left[0] - left[1] - left[2];
            if (gap < 0 && start < ties.Count && before > 0 && (atRisk == 0 || sets[count].Ended == before))
                gap = count;
        }

        return new(times, sets, count) { FirstGap = gap };
    }
}
