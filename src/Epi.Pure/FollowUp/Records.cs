namespace Epi;

/// <summary>Spells of follow-up as columns, on one scale of time. A column that says nothing is null.</summary>
internal sealed record Records(double[] Exits, Ending[] Endings)
{
    public double[]? Entries { get; init; }

    /// <summary>Beside <see cref="Entries"/>: which spells had no entry given, and so are at risk at time 0 too.</summary>
    public bool[]? FromStart { get; init; }

    public long[]? Weights { get; init; }

    /// <summary>Whose each spell is. Without it, each is another person's.</summary>
    public int[]? People { get; init; }

    /// <summary>The age in years at time 0, or NaN where it is missing.</summary>
    public double[]? Ages { get; init; }

    /// <summary>The day number of time 0.</summary>
    public double[]? Origins { get; init; }

    /// <summary>Which of several compared groups each spell is in.</summary>
    public int[]? Groups { get; init; }

    /// <summary>Which spells come after their person's first event, where that may be in another group's records.</summary>
    public bool[]? Later { get; init; }

    /// <summary>The line list that the spells came from, where a model finds its terms.</summary>
    public LineList? List { get; init; }

    /// <summary>Each spell's row in that list.</summary>
    public int[]? Rows { get; init; }

    /// <summary>Where a person's spells have been joined into one: the same time as it was recorded, since terms may change.</summary>
    public Records? Unjoined { get; init; }

    public int Count => Exits.Length;

    public double Entry(int i) => Entries is null ? 0 : Entries[i];

    public bool IsLate(int i) => Entries is not null && FromStart?[i] != true;

    public long Weight(int i) => Weights is null ? 1 : Weights[i];

    /// <summary>A spell is at risk on (entry, exit], which is no time at all if the two are the same.</summary>
    public bool IsEmpty(int i) => IsLate(i) && !Ties.Before(Entries![i], Exits[i]);

    public long Total(Ending ending)
    {
        var total = 0L;
        for (var i = 0; i < Count; i++)
            total += Endings[i] == ending ? Weight(i) : 0;
        return total;
    }

    public Records Only(int[] kept)
    {
        T[]? Of<T>(T[]? column) => column is null ? null : Array.ConvertAll(kept, i => column[i]);
        return new(Of(Exits)!, Of(Endings)!)
        {
            Entries = Of(Entries),
            FromStart = Of(FromStart),
            Weights = Of(Weights),
            People = Of(People),
            Ages = Of(Ages),
            Origins = Of(Origins),
            Groups = Of(Groups),
            Later = Of(Later),
            List = List,
            Rows = Of(Rows),
        };
    }

    public Records Recoded(Ending competing) =>
        this with
        {
            Endings = Array.ConvertAll(Endings, ending => ending == Ending.Competing ? competing : ending),
            Unjoined = Unjoined?.Recoded(competing),
        };

    /// <summary>The spells' positions, person by person and then in order of time.</summary>
    public int[] ByPerson()
    {
        var keys = new (int Person, double Entry, double Exit, int At)[Count];
        for (var i = 0; i < Count; i++)
            keys[i] = (People?[i] ?? i, Entry(i), Exits[i], i);
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => key.At);
    }

    /// <summary>Each person up to their first event of either kind, with spells that follow on joined into one.</summary>
    public Records ToFirstEvent()
    {
        if (People is null)
            return this;
        var (kept, joined) = (new List<int>(), this with { Exits = [.. Exits], Endings = [.. Endings] });
        foreach (var i in ByPerson())
        {
            var last = kept.Count > 0 && People[kept[^1]] == People[i] ? kept[^1] : -1;
            if (Later?[i] == true || (last >= 0 && joined.Endings[last] != Ending.Censored))
                continue;
            if (last >= 0 && Weight(last) == Weight(i) && !Ties.Before(joined.Exits[last], Entry(i)))
                (joined.Exits[last], joined.Endings[last]) = (Exits[i], Endings[i]);
            else
                kept.Add(i);
        }

        return joined.Only([.. kept]);
    }

    /// <summary>Each person's spells up to their first event of either kind, as they were recorded.</summary>
    public Records UpToFirstEvent()
    {
        var later = MarkingLater().Later!;
        return Only([.. Enumerable.Range(0, Count).Where(i => !later[i] && Later?[i] != true)]);
    }

    /// <summary>The same records, ready to be divided among groups that a person may move between.</summary>
    public Records MarkingLater()
    {
        var (later, ended) = (new bool[Count], -1);
        foreach (var i in People is null ? [] : ByPerson())
        {
            later[i] = People![i] == ended;
            if (Endings[i] != Ending.Censored && !IsEmpty(i))
                ended = People[i];
        }

        return this with
        {
            Later = later,
        };
    }

    /// <summary>The position of each person's last spell.</summary>
    public IEnumerable<int> LastSpells()
    {
        if (People is null)
            return Enumerable.Range(0, Count);
        var order = ByPerson();
        return order.Where((i, k) => k + 1 == Count || People[order[k + 1]] != People[i]);
    }
}
