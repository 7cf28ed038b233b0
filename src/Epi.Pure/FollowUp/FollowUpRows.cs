namespace Epi;

/// <summary>Reads the rows of a line list as spells of follow-up.</summary>
internal sealed class FollowUpRows(Timing timing, Condition? given, Condition? competing, string? person)
{
    private readonly Condition outcome = Condition.OrUnnamed(given);
    private readonly NamedColumn? who = person is null ? null : new(person);

    public Validation<Problem, FollowUpStudy> Of(Validation<Problem, LineList> list) =>
        list.Then(l => Gather(l, [])).To(all => new FollowUpStudy(all.Records, all.Unit, all.Context));

    public Validation<Problem, FollowUpGroups> Of(Validation<Problem, GroupedLineList> list) =>
        list.Then(l => Gather(l.List, l.Variables).Then(all => InGroups(l, all)));

    private static Validation<Problem, FollowUpGroups> InGroups(GroupedLineList list, Gathered all)
    {
        var everyone = new FollowUpStudy(all.Records, all.Unit, all.Context);
        var found = everyone.Records.Groups!.Distinct().Order().ToArray();
        if (found.Length == 0)
            return Problems.EmptyGroup($"No row of {list.List.Source} has any time at risk.");

        var members = new Lazy<ILookup<int, int>>(() =>
            Enumerable.Range(0, all.Records.Count).ToLookup(i => all.Records.Groups![i])
        );
        var marked = new Lazy<Records>(all.Records.MarkingLater);
        FollowUpGroup Group(int place)
        {
            var name = all.Groups[found[place]];
            var context = all.Context with { LeftOut = null, Group = all.Context.Subgroup(list.By, name) };
            return new(name, new(marked.Value.Only([.. members.Value[found[place]]]), all.Unit, context));
        }

        return new FollowUpGroups(new(found.Length, Group), everyone, all.Context with { Exposure = list.By });
    }

    private Validation<Problem, Gathered> Gather(LineList list, Variable[] by)
    {
        Variable?[] named = [.. timing.Columns, outcome, competing, who, .. by];
        return (Selection.For(list, named.OfType<Variable>()), timing.Unit).Then((rows, unit) => Gather(rows, by, unit.Basis));
    }

    private Validation<Problem, Gathered> Gather(Selection rows, Variable[] by, TimeUnit unit)
    {
        var people = who is null ? null : RowKeys.Of(who, rows).Unwrap().Codes;
        var spells = timing.Read(rows, new([], []) { People = people });
        var events = outcome.Answer(rows);
        var others = competing?.Answer(rows) ?? new Truth[rows.RowCount];
        var groups = by is [] ? Checked.Ok(new Levels([], [])) : Levels.Crossed(by, rows);
        return (spells, events, others, groups).Then(
            (all, ill, competed, levels) =>
                Complete(rows, all with { Groups = by is [] ? null : levels.Codes }, ill, competed, unit, levels.Names)
        );
    }

    private Validation<Problem, Gathered> Complete(
        Selection rows,
        Records all,
        Truth[] events,
        Truth[] others,
        TimeUnit unit,
        string[] groups
    )
    {
        var endings = new Ending[events.Length];
        for (var row = 0; row < endings.Length; row++)
        {
            if (events[row] == Truth.Yes)
                endings[row] = Ending.Event;
            else if (others[row] == Truth.Yes)
                endings[row] = Ending.Competing;
        }

        // The outcome comes first, so where it happened the competing event need not be known.
        bool IsComplete(int row) =>
            (events[row] == Truth.Yes || (events[row] == Truth.No && others[row] != Truth.Missing))
            && !double.IsNaN(all.Exits[row])
            && !double.IsNaN(all.Entry(row))
            && !(all.People?[row] < 0)
            && !(all.Groups?[row] < 0);

        WarnIfNamedForCensoring(rows);
        WarnOfLaterEvents(rows, endings);
        if (all.Ages is { } ages)
            rows.WarnOfOldAges(
                row => ages[row] + unit.Convert(all.Exits[row], new(Calendar.Year)),
                "Check the age or the birth, the entry and the exit there."
            );
        var (kept, context) = rows.Complete(IsComplete, outcome: outcome);
        if (kept is [])
            return context.NoCompleteRow(rows.List.Source);
        var records = all with { Endings = endings };
        if (kept.Length < endings.Length)
            records = records.Only(kept);
        records = records with
        {
            List = rows.List,
            Rows = kept,
            Weights = rows.List.Weight is null ? null : Array.ConvertAll(kept, rows.Weight),
        };
        return RecordChecks
            .Of(records, "row", i => rows.List.Step.Cite(kept[i]), timing.Finders with { Person = person })
            .To(valid => new Gathered(valid, unit, context, groups));
    }

    // Earliest moves an exit back to the end of the study, but cannot move the event that came with it out of the study.
    private void WarnOfLaterEvents(Selection rows, Ending[] endings)
    {
        if (
            timing is not ByDates dates
            || rows.Column(dates.Exit) is not { Cutoff: var (end, code), Values.SettledDates: { } days } exits
        )
            return;
        if (RowList.Of(rows, row => endings[row] != Ending.Censored && days[exits.Codes[row]].Day == end.Day) is not { } where)
            return;
        rows.Warn(
            new Warning(
                "doubtful-outcome",
                $"An event falls on {end.Text}, where Earliest ended follow-up, in {where}. One that came later must not count: "
                    + $"give the outcome as in {outcome.Code}.And({code} <= \"{end.Text}\"), with the event's own date, and likewise a competing event."
            )
        );
    }

    // Trials' files code 1 for censored, where others code 1 for the event.
    private void WarnIfNamedForCensoring(Selection rows)
    {
        if (outcome.Underlying is not NamedColumn column)
            return;
        var name = Notation.Folded(column.Name);
        var words = name.Split([.. name.Where(letter => !char.IsLetter(letter))]);
        bool Has(string part) => name.Contains(part, StringComparison.Ordinal);
        var isCensoring =
            Has("CENSOR") || Has("CENSUR") || Has("CNSR") || words.Any(word => word is "CENS" or "CEN" or "ZENSIERT");
        if (!isCensoring || Has("UNCENS") || words.Any(word => word is "NOT" or "NON"))
            return;
        rows.Warn(
            new Warning(
                "doubtful-outcome",
                $"{Words.Quote(column.Name)} is named for censoring, and yet its 1 or yes was taken for the event. If that means "
                    + $"censored, give {column.Code}.Is(0) as the outcome; if it is the event, {column.Code}.Is(1)."
            )
        );
    }

    private sealed record Gathered(Records Records, TimeUnit Unit, Context Context, string[] Groups);
}
