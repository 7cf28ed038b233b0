namespace Epi;

/// <summary>Reads the rows of a line list as spells of follow-up, from durations or from dates.</summary>
internal sealed record FollowUpRows(
    Condition? Outcome,
    Condition? Competing,
    string? Person,
    string?[] Columns,
    FollowUpRows.Reader Read
)
{
    /// <summary>Checked apart from the columns, so that the problems of both are told.</summary>
    private Validation<Problem, TimeAmount> Unit { get; init; } = Prelude.Years(1);

    private const double DaysInYear = 365.25;

    /// <summary>Gives a spell for every row of the source, with NaN where a time is missing.</summary>
    internal delegate Validation<Problem, (Records Records, TimeUnit Unit)> Reader(Selection rows, Records blank);

    public static FollowUpRows ByTimes(
        string? time,
        Given<TimeAmount> unit,
        Condition? outcome,
        Condition? competing,
        string? entry,
        string? person,
        string? age
    )
    {
        var length = TimeAmount.CheckPositive(unit);
        double[]? Scaled(double[]? times) =>
            length.Unwrap().Value is var each && times is not null && each != 1 ? Array.ConvertAll(times, t => t * each) : times;
        Validation<Problem, (Records, TimeUnit)> Read(Selection rows, Records blank) =>
            (rows.Numbers(time), Given(entry).Select(rows.Numbers).Every(), Given(age).Select(rows.Numbers).Every()).Then(
                (exits, entries, ages) =>
                {
                    var records = blank with
                    {
                        Exits = Scaled(exits)!,
                        Entries = Scaled(entries.FirstOrDefault()),
                        Ages = ages.FirstOrDefault(),
                    };
                    return Checked.Ok((records, length.Unwrap().Basis));
                }
            );
        return new(outcome, competing, person, [time, .. Given(entry), .. Given(age)], Read) { Unit = length };
    }

    public static FollowUpRows ByDates(
        string? entry,
        string? exit,
        Condition? outcome,
        Condition? competing,
        string? birth,
        string? person
    ) => new(outcome, competing, person, [entry, exit, .. Given(birth)], (rows, blank) => Dates
                .Of(rows, [entry, exit, .. Given(birth)])
                .To(days =>
                {
                    var origins = blank.People is null ? days[0] : FirstEntries(days[0], blank.People);
                    double[] Years(double[] from, double[] to) => [.. to.Select((day, row) => (day - from[row]) / DaysInYear)];
                    return (
                        blank with
                        {
                            Exits = Years(origins, days[1]),
                            Entries = blank.People is null ? null : Years(origins, days[0]),
                            FromStart = blank.People is null ? null : [.. days[0].Select((day, row) => day == origins[row])],
                            Ages = birth is null ? null : Years(days[2], origins),
                            Origins = origins,
                        },
                        new TimeUnit(Calendar.Year)
                    );
                }));

    public Validation<Problem, FollowUpStudy> Of(Validation<Problem, LineList> list) =>
        list.Then(l => Gather(l, [])).To(all => new FollowUpStudy(all.Records, all.Unit, all.Context));

    public Validation<Problem, FollowUpGroups> Of(Validation<Problem, GroupedLineList> list) =>
        list.Then(l =>
            Gather(l.List, l.Variables)
                .Then<Gathered, FollowUpGroups>(all =>
                {
                    var found = Enumerable
                        .Range(0, all.Records.Count)
                        .Where(i => !all.Records.IsEmpty(i))
                        .GroupBy(i => all.Records.Groups![i])
                        .OrderBy(group => group.Key)
                        .ToArray();
                    if (found is [])
                        return Problems.EmptyGroup($"No row of {l.List.Source} has any time at risk.");
                    if (found.Length > FollowUpGroups.Most)
                        return Problems.TooLarge(
                            $"The number of groups by {l.By}",
                            Digits.Count(found.Length),
                            Digits.Count(FollowUpGroups.Most)
                        );
                    var among = all.Context.Group is { } filter ? filter + " and" : "those with";
                    var marked = all.Records.MarkingLater();
                    var members = Enumerable.Range(0, all.Records.Count).ToLookup(i => all.Records.Groups![i]);
                    FollowUpGroup Group(int code) =>
                        new(
                            all.Groups[code],
                            new(
                                marked.Only([.. members[code]]),
                                all.Unit,
                                all.Context with
                                {
                                    LeftOut = null,
                                    Group = $"{among} {l.By} = {all.Groups[code]}",
                                }
                            )
                        );
                    return new FollowUpGroups([.. found.Select(group => Group(group.Key))], all.Context with { Exposure = l.By });
                })
        );

    private static string[] Given(string? name) => name is null ? [] : [name];

    // A person's clock starts at their first entry, even if a filter has since removed that spell.
    private static double[] FirstEntries(double[] entries, int[] people)
    {
        var first = new Dictionary<int, double>();
        for (var row = 0; row < entries.Length; row++)
            first[people[row]] = double.MinNumber(entries[row], first.GetValueOrDefault(people[row], double.NaN));
        return Array.ConvertAll(people, person => first[person]);
    }

    private Validation<Problem, Gathered> Gather(LineList list, Variable[] by)
    {
        var outcome = Condition.OrUnnamed(Outcome);
        string?[] names =
        [
            .. Columns,
            .. outcome.ColumnNames,
            .. Competing?.ColumnNames ?? [],
            .. Given(Person),
            .. by.SelectMany(v => v.ColumnNames),
        ];
        return (Selection.Of(list, names), Unit).Then(
            (rows, _) =>
            {
                var people = Person is null ? null : Levels.Of(Person, rows).Unwrap().Codes;
                return (
                    Read(rows, new([], []) { People = people }),
                    Answers.To(outcome, rows),
                    Competing is null ? Checked.Ok<Truth[]>([]) : Answers.To(Competing, rows),
                    by is [] ? Checked.Ok(new Levels([], [])) : Levels.Crossed(by, rows)
                ).Then(
                    (read, events, competing, groups) =>
                        Complete(rows, read.Records with { Groups = by is [] ? null : groups.Codes }, events, competing)
                            .To(kept => new Gathered(
                                kept.Records,
                                read.Unit,
                                Tally.ContextOf(rows, null, outcome) with
                                {
                                    LeftOut = kept.LeftOut,
                                },
                                groups.Names
                            ))
                );
            }
        );
    }

    private static Validation<Problem, (Records Records, long LeftOut)> Complete(
        Selection rows,
        Records all,
        Truth[] events,
        Truth[] competing
    )
    {
        // The outcome comes first, so where it happened the competing event need not be known.
        var endings = new Ending[events.Length];
        for (var row = 0; row < endings.Length; row++)
            endings[row] =
                events[row] == Truth.Yes ? Ending.Event
                : competing is not [] && competing[row] == Truth.Yes ? Ending.Competing
                : Ending.Censored;
        var (kept, leftOut) = Tally.Complete(rows, row =>
            events[row] != Truth.Missing
            && (events[row] == Truth.Yes || competing is [] || competing[row] != Truth.Missing)
            && !double.IsNaN(all.Exits[row])
            && !double.IsNaN(all.Entry(row))
            && !(all.People?[row] < 0)
            && !(all.Groups?[row] < 0)
        );
        if (kept is [])
            return Problems.EmptyGroup($"No row of {rows.List.Source} has all of the values that this needs.");
        var records =
            kept.Length == endings.Length ? all with { Endings = endings } : (all with { Endings = endings }).Only(kept);
        return RecordChecks
            .Of(records with { Weights = rows.List.Weight is null ? null : Array.ConvertAll(kept, rows.Weight) }, "row", i =>
                rows.List.Rows.RowNumber(kept[i])
            )
            .To(valid => (valid, leftOut));
    }

    private sealed record Gathered(Records Records, TimeUnit Unit, Context Context, string[] Groups);
}
