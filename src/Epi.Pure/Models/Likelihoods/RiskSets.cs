namespace Epi;

/// <summary>
/// Who is at risk at each time of an event. The times are numbered in order, stratum after stratum, and each spell is at
/// risk at a run of them, so sums over risk sets and over a spell's times both take one pass.
/// </summary>
internal sealed class RiskSets
{
    public const int MostNodes = 64;

    private const int WorthVectors = 16;

    // Rounding may be magnified so many times, and leave eleven digits.
    private const double MostLoss = 1e5;

    // The square of a smaller total is near to underflow.
    private const double LeastTotal = 1e-100;

    // The spells whose last time is the same lie together. For each time, where they start; and then where all end.
    private readonly int[] firstSpells;

    // For each spell: the last time before it enters, or −1 if its run starts with nobody at risk; and its own last, or −1.
    private readonly int[] before,
        last;

    // The spells that end in an event, and those that join a run of times after its start.
    private readonly int[] ended,
        late;

    // Whether anyone is at risk both at a time and at the next. Where nobody is, sums start afresh and shed their rounding.
    private readonly bool[] carries;

    // For each time, the last one before it at which sums start afresh.
    private int[]? runStarts;

    /// <param name="entries">The moment after which each spell is at risk, or −1.</param>
    /// <param name="exits">The moment when it ends. They rise within each stratum.</param>
    /// <param name="events">1 where it ends in an event.</param>
    /// <param name="starts">Where each stratum's spells start, and where the last ends.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RiskSets(int[] entries, int[] exits, double[] events, int[] starts)
    {
        (before, last, Events) = (new int[exits.Length], new int[exits.Length], events);
        var moments = new List<int>();
        for (var stratum = 0; stratum + 1 < starts.Length; stratum++)
        {
            var first = moments.Count;
            for (var i = starts[stratum]; i < starts[stratum + 1]; i++)
                if (events[i] > 0 && (moments.Count == first || moments[^1] != exits[i]))
                    moments.Add(exits[i]);
            var time = first - 1;
            for (var i = starts[stratum]; i < starts[stratum + 1]; i++)
            {
                while (time + 1 < moments.Count && moments[time + 1] <= exits[i])
                    time++;
                var found = entries[i] < 0 ? ~first : moments.BinarySearch(first, moments.Count - first, entries[i], null);
                before[i] = found >= 0 ? found : ~found - 1;
                last[i] = time > before[i] ? time : -1;
            }
        }

        Moments = [.. moments];
        firstSpells = new int[Count + 1];
        firstSpells[Count] = last.Length;
        for (var i = last.Length - 1; i >= 0; i--)
            if (last[i] >= 0)
                firstSpells[last[i]] = i;

        var crossing = new int[Count + 1];
        for (var i = 0; i < last.Length; i++)
        {
            if (last[i] < 0)
                continue;
            crossing[before[i] + 1]++;
            crossing[last[i]]--;
        }

        carries = new bool[Count];
        for (int time = 0, open = 0; time < Count; time++)
            carries[time] = (open += crossing[time]) > 0;
        var (withEvent, joining) = (new List<int>(), new List<int>());
        for (var i = 0; i < last.Length; i++)
        {
            if (last[i] < 0 || (before[i] >= 0 && !carries[before[i]]))
                before[i] = -1;
            if (before[i] >= 0)
                joining.Add(i);
            if (events[i] > 0)
                withEvent.Add(i);
        }

        (ended, late) = ([.. withEvent], [.. joining]);
    }

    /// <summary>The moment of each time of an event, on the scale that all strata share.</summary>
    public int[] Moments { get; }

    public int Count => Moments.Length;

    public double[] Events { get; }

    /// <summary>The time at which a spell ends, if it ends in an event.</summary>
    public int TimeOf(int spell) => last[spell];

    /// <summary>Fills in, for each time, the sum of a value over those with the event.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumOverEvents(double[] weights, double[]? values, double[] withEvent)
    {
        Array.Clear(withEvent);
        foreach (var i in ended)
            withEvent[last[i]] += weights[i] * (values?[i] ?? 1);
    }

    /// <summary>
    /// Fills in, for each time, the sum of weight × value over those at risk. A spell that is at risk at none of the times
    /// must have a weight of 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumAtEachTime(double[] weights, double[]? values, double[] atRisk)
    {
        for (var time = 0; time < atRisk.Length; time++)
        {
            var (from, to) = (firstSpells[time], firstSpells[time + 1]);
            var sum = 0.0;
            if (values is not null && to - from >= WorthVectors)
                sum = Vectors.Dot(weights.AsSpan(from..to), values.AsSpan(from..to));
            else
                for (var i = from; i < to; i++)
                    sum += values is null ? weights[i] : weights[i] * values[i];
            atRisk[time] = sum;
        }

        foreach (var i in late)
            atRisk[before[i]] -= weights[i] * (values?[i] ?? 1);
        for (var time = atRisk.Length - 2; time >= 0; time--)
            if (carries[time])
                atRisk[time] += atRisk[time + 1];
    }

    /// <summary>
    /// Whether running sums of these risks can be trusted. They take away each late spell that they have added, and what is
    /// left may be far less.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool KeepDigits(double[] risks, double[] atRisk, double[] eventWeights, double[] scratch)
    {
        Array.Clear(scratch);
        foreach (var i in late)
            scratch[before[i]] += risks[i];
        var (removed, loss, events) = (0.0, 0.0, 0.0);
        for (var time = Count - 1; time >= 0; time--)
        {
            if (!(atRisk[time] > LeastTotal))
                return false;
            removed = carries[time] ? removed + scratch[time] : 0;
            loss += eventWeights[time] * removed / atRisk[time];
            events += eventWeights[time];
        }

        return loss <= MostLoss * events;
    }

    /// <summary>Fills in, for each spell, the sum of its weight × a value over its times at risk. The values are left summed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumOverEachSpell(double[] weights, double[] values, double[] sums)
    {
        for (var time = 1; time < values.Length; time++)
            if (carries[time - 1])
                values[time] += values[time - 1];
        for (var i = 0; i < sums.Length; i++)
            sums[i] = last[i] < 0 ? 0 : weights[i] * (values[last[i]] - (before[i] < 0 ? 0 : values[before[i]]));
    }

    /// <summary>Takes from each spell that ends in an event its weight × the value of that time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SpareEvents(double[] weights, double[] values, double[] sums)
    {
        foreach (var i in ended)
            sums[i] -= weights[i] * values[last[i]];
    }

    /// <summary>
    /// The fewest nodes that cover a spell's times, in a tree where time t is the leaf <see cref="Count"/> + t, and the parent
    /// of node k is k/2.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Cover(int spell, Span<int> nodes)
    {
        if (last[spell] < 0)
            return [];
        var (from, count) = (before[spell] < 0 ? (runStarts ??= RunStarts())[last[spell]] : before[spell] + 1, 0);
        for (int left = Count + from, right = Count + last[spell] + 1; left < right; left /= 2, right /= 2)
        {
            if (left % 2 == 1)
                nodes[count++] = left++;
            if (right % 2 == 1)
                nodes[count++] = --right;
        }

        return nodes[..count];
    }

    /// <summary>The most by which anyone's value is above that of somebody who has the event while they are at risk.</summary>
    public double MostAboveAnEvent(double[] values)
    {
        // A tree of minimums, whose leaves are the times.
        var least = new double[2 * Count];
        Array.Fill(least, double.PositiveInfinity);
        for (var i = 0; i < values.Length; i++)
            if (Events[i] > 0)
                least[Count + last[i]] = Math.Min(least[Count + last[i]], values[i]);
        for (var node = Count - 1; node > 0; node--)
            least[node] = Math.Min(least[2 * node], least[(2 * node) + 1]);

        var most = 0.0;
        Span<int> nodes = stackalloc int[MostNodes];
        for (var i = 0; i < values.Length; i++)
        {
            foreach (var node in Cover(i, nodes))
                most = Math.Max(most, values[i] - least[node]);
        }

        return most;
    }

    private int[] RunStarts()
    {
        var starts = new int[Count];
        for (var time = 1; time < Count; time++)
            starts[time] = carries[time - 1] ? starts[time - 1] : time;
        return starts;
    }
}
