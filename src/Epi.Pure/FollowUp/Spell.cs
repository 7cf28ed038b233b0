namespace Epi;

internal enum Ending : byte
{
    Censored,
    Event,
    Competing,
}

/// <summary>One stretch of a person's follow-up. Make one with <c>Event</c>, <c>Competing</c> or <c>Censored</c>.</summary>
public sealed partial record Spell : Printable, IUnchecked
{
    private readonly Ending ending;
    private readonly Validation<Problem, TimeAmount> exit;
    private readonly Validation<Problem, TimeAmount>? entry;
    private readonly string? person;

    internal Spell(Ending ending, Given<TimeAmount> exit, Given<TimeAmount>? entry, object? person) =>
        (this.ending, this.exit, this.entry, this.person) = (
            ending,
            exit.Value,
            entry?.Value,
            person is null ? null : Convert.ToString(person, CultureInfo.InvariantCulture)
        );

    /// <summary>How it ended: <c>event</c>, <c>competing</c> or <c>censored</c>.</summary>
    public string End => ending.ToString().ToLowerInvariant();

    /// <summary>When it ended.</summary>
    public Validation<Problem, TimeAmount> Exit => exit;

    /// <summary>When it began, if not at time 0.</summary>
    public Option<Validation<Problem, TimeAmount>> Entry => entry.ToOption();

    /// <summary>Whose it is, if that was said.</summary>
    public Option<string> Person => person;

    Problem[] IUnchecked.Faults() => Gather([this]).Faults();

    /// <summary>The spells as columns, in the unit of the first.</summary>
    internal static Validation<Problem, FollowUpStudy> Gather(IEnumerable<Spell?>? spells) =>
        Check
            .Each(spells, spell => Checked.Present(spell!, "A record").Then(s => (s.exit, s.entry ?? s.exit).To((_, _) => s)))
            .Then(all =>
            {
                var unit = all[0].exit.Unwrap().Basis.Single;
                var people = new Dictionary<object, int>();
                int Number(object who) => people.TryGetValue(who, out var known) ? known : people[who] = people.Count;
                var records = new Records([.. all.Select(s => s.exit.Unwrap().ValueIn(unit))], [.. all.Select(s => s.ending)])
                {
                    Entries = all.Any(s => s.entry is not null)
                        ? [.. all.Select(s => s.entry?.Unwrap().ValueIn(unit) ?? 0)]
                        : null,
                    FromStart = [.. all.Select(s => s.entry is null)],
                    People = all.Any(s => s.person is not null) ? [.. all.Select((s, i) => Number(s.person ?? (object)i))] : null,
                };
                return RecordChecks
                    .Of(records, "record", i => Digits.Count(i + 1), new())
                    .To(valid => new FollowUpStudy(valid, unit, Context.None));
            });

    internal override IEnumerable<Block> Blocks()
    {
        if (((IUnchecked)this).Faults() is [_, ..] problems)
            return problems.Select(problem => problem.Note);
        var what = ending == Ending.Competing ? "Competing event" : ending.ToString();
        var after = entry is { } start ? $", after entry at {start.Unwrap()}" : "";
        return [new Paragraph($"{what} at {exit.Unwrap()}{after}{(person is null ? "" : $" (person {person})")}")];
    }
}
