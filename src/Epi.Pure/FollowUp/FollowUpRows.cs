namespace Epi;

/// <summary>Reads the rows of a line list as spells of follow-up.</summary>
internal sealed class FollowUpRows(Timing timing, Condition? given, Condition? competing, Variable? who)
{
    private readonly Condition outcome = Condition.OrUnnamed(given);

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
            var name = all.Groups.Names[found[place]];
            var context = all.Context.Subgroup(list.By, name) with { LeftOut = null };
            return new(name, new(marked.Value.Only([.. members.Value[found[place]]]), all.Unit, context));
        }

        return new FollowUpGroups(new(found.Length, Group), everyone, all.Context with { Exposure = list.By })
        {
            KeysOf = place => all.Groups.KeysOf(found[place]),
        };
    }

    private Validation<Problem, Gathered> Gather(LineList list, Variable[] by)
    {
        Variable?[] named = [.. timing.Columns, outcome, competing, who, .. by];
        return (Selection.For(list, named.OfType<Variable>()), timing.Unit).Then((rows, unit) => Gather(rows, by, unit.Basis));
    }

    private Validation<Problem, Gathered> Gather(Selection rows, Variable[] by, TimeUnit unit)
    {
        var people = who is null ? new RowKeys([], 0) : RowKeys.Of(who, rows);
        var spells = people.Then(keys => timing.Read(rows, new([], []) { People = who is null ? null : keys.Codes }));
        var answers = (outcome.Answer(rows), competing?.Answer(rows) ?? new Truth[rows.RowCount]).To(
            (ill, others) => new[] { ill, others }
        );
        return rows.Read(spells, answers, by is [] ? new Levels([], []) : Levels.Crossed(by, rows), (read, all, ended, levels) =>
            Complete(
                read,
                all with
                {
                    Groups = by is [] ? null : levels.Codes,
                },
                ended[0],
                ended[1],
                unit,
                levels with
                {
                    Codes = [],
                }
            )
        );
    }

    private Validation<Problem, Gathered> Complete(
        Selection rows,
        Records all,
        Truth[] events,
        Truth[] others,
        TimeUnit unit,
        Levels groups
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

        rows = rows.Warned(
            Rules.Of(
                new AsEvent(
                    rows,
                    outcome,
                    row => endings[row] != Ending.Censored,
                    timing is ByDates dates ? rows.Column(dates.Exit) : null
                )
            )
        );
        if (all.Ages is { } ages)
            rows = rows.Warned(
                Rules.Of(
                    new AsAge(
                        rows,
                        row => ages[row] + unit.Convert(all.Exits[row], new(Calendar.Year)),
                        "the age or the birth, the entry and the exit"
                    )
                )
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
            .Of(records, "row", i => rows.List.Step.Cite(kept[i]), timing.Finders with { Person = who?.KeyCode })
            .To(valid => new Gathered(valid, unit, context, groups));
    }

    private sealed record Gathered(Records Records, TimeUnit Unit, Context Context, Levels Groups);
}
