namespace Epi;

/// <summary>
/// Who is at risk at each time of an event. The times are numbered in order, stratum after stratum, and each spell is at
/// risk at a run of them, so sums over risk sets and over a spell's times both take one pass.
/// </summary>
internal sealed class RiskSets
{
    private const int WorthVectors = 16;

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
    /// Fills in, for each time, the sum of weight × value over those at risk and over those with the event. A spell that is
    /// at risk at none of the times must have a weight of 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumAtEachTime(double[] weights, double[]? values, double[] atRisk, double[] withEvent)
    {
        SumOverEvents(weights, values, withEvent);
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
    /// Fills in, for each spell, the sum of a value over its times at risk, less a part of the last if it ends in an event.
    /// The values are left summed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumOverEachSpell(double[] values, double[] sparedByEvent, double[] sums)
    {
        for (var time = 1; time < values.Length; time++)
            if (carries[time - 1])
                values[time] += values[time - 1];
        var events = Events;
        for (var i = 0; i < sums.Length; i++)
        {
            var earlier = before[i] < 0 ? 0 : values[before[i]];
            sums[i] = last[i] < 0 ? 0 : values[last[i]] - earlier - (events[i] * sparedByEvent[last[i]]);
        }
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
        var runStarts = new int[Count];
        for (var time = 1; time < Count; time++)
            runStarts[time] = carries[time - 1] ? runStarts[time - 1] : time;

        var most = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            if (last[i] < 0)
                continue;
            var from = before[i] < 0 ? runStarts[last[i]] : before[i] + 1;
            for (int left = Count + from, right = Count + last[i] + 1; left < right; left /= 2, right /= 2)
            {
                if (left % 2 == 1)
                    most = Math.Max(most, values[i] - least[left++]);
                if (right % 2 == 1)
                    most = Math.Max(most, values[i] - least[--right]);
            }
        }

        return most;
    }
}
