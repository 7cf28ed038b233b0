namespace Epi;

/// <summary>People followed over time, each until an event, a competing event or censoring.</summary>
public sealed partial record FollowUpStudy : Finding, IHasParts, IHasUnshown
{
    private readonly Lazy<Records> first;
    private readonly Lazy<CurveEstimates> estimates;

    internal FollowUpStudy(Records records, TimeUnit unit, Context context, bool ignoresCompeting = false)
    {
        int[] empty = records.Entries is null ? [] : [.. Enumerable.Range(0, records.Count).Where(records.IsEmpty)];
        Records = empty is [] ? records : records.Only([.. Enumerable.Range(0, records.Count).Except(empty)]);
        var lost = empty.Where(i => records.Endings[i] != Ending.Censored).Sum(records.Weight);
        Context = (lost > 0 ? context.Warned(Epi.Warnings.NeverAtRisk(lost)) : context) with
        {
            Competes = Records.Endings.Contains(Ending.Competing),
        };
        (Basis, IgnoresCompeting) = (unit, ignoresCompeting);

        first = new(Records.ToFirstEvent);
        estimates = new(() => new(Curve.Of(first.Value), unit, Context, [.. Warnings]));
    }

    /// <summary>How many people were followed.</summary>
    public long People => Records.LastSpells().Sum(Records.Weight);

    /// <summary>The events of the outcome, recurrences included.</summary>
    public long Events => Records.Total(Ending.Event);

    /// <summary>The competing events.</summary>
    public long CompetingEvents => Records.Total(Ending.Competing);

    /// <summary>The people whose follow-up ended without an event of either kind.</summary>
    public long Censored => Records.LastSpells().Where(i => Records.Endings[i] == Ending.Censored).Sum(Records.Weight);

    /// <summary>The time at risk of everyone together.</summary>
    public TimeAmount Time
    {
        get
        {
            var sum = 0.0;
            for (var i = 0; i < Records.Count; i++)
                sum += Records.Weight(i) * (Records.Exits[i] - Records.Entry(i));
            return new(sum, Basis);
        }
    }

    /// <summary>What to know before relying on survival or risk from these records.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    internal Records Records { get; }

    /// <summary>Each person up to their first event, which is all that survival and risk depend on.</summary>
    internal Records FirstEvents => first.Value;

    internal CurveEstimates Estimates => estimates.Value;

    internal TimeUnit Basis { get; }

    /// <summary>Whether anybody had the outcome after an earlier event.</summary>
    internal bool Recurs => Records.People is not null && FirstEvents.Total(Ending.Event) < Events;

    internal Grid Summary
    {
        get
        {
            var rows = new List<Cell[]>();
            void Add(string title, Cell value) => rows.Add([title, value]);
            Add("People", People);
            if (Recurs)
                Add("First events", FirstEvents.Total(Ending.Event));
            Add(Recurs ? "All events" : "Events", Events);
            if (CompetingEvents > 0)
                Add("Competing events", CompetingEvents);
            Add("Censored", Censored);
            Add($"Person-{Basis.Plural}", Cell.PersonTime(Time.Value));
            return new([GridColumn.Words(), new("Count")], rows);
        }
    }

    private protected override IEnumerable<Warning> Doubts => IgnoresCompeting ? [Epi.Warnings.IgnoresCompeting] : [];

    private bool IgnoresCompeting { get; }

    internal FollowUpStudy ToFirstEvent()
    {
        var spells = Records.People is null ? null : Records.Unjoined ?? Records.UpToFirstEvent();
        return new(FirstEvents with { Unjoined = spells }, Basis, Context with { Events = "first events" }, IgnoresCompeting);
    }

    internal FollowUpStudy AnyEventCounted() =>
        new(
            Records.Recoded(Ending.Event),
            Basis,
            Context.Outcome is null || CompetingEvents == 0
                ? Context
                : Context with
                {
                    Outcome = Context.Outcome + " or a competing event",
                },
            IgnoresCompeting
        );

    internal FollowUpStudy CompetingCensored() => new(Records.Recoded(Ending.Censored), Basis, Context, ignoresCompeting: true);

    internal FollowUpStudy About(Context context) => new(Records, Basis, context, IgnoresCompeting);

    Part[] IHasParts.Parts => [Part.Of(FollowUps.Rate(this, Method.Exact, Level.Usual.Value))];

    object?[] IHasUnshown.Unshown =>
        [Records.Exits, Records.Entries, Records.Endings, Records.Weights, Records.People, Records.Ages, Records.Origins];

    private protected override IEnumerable<Block> Body() => [new Heading("Follow-up" + Context.Subject), Summary];
}
