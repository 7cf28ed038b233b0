namespace Epi;

/// <summary>One group's follow-up.</summary>
public sealed record FollowUpGroup
{
    internal FollowUpGroup(string name, FollowUpStudy followUp) => (Name, FollowUp) = (name, followUp);

    /// <summary>The group's name.</summary>
    public string Name { get; }

    /// <summary>Its records.</summary>
    public FollowUpStudy FollowUp { get; }
}

/// <summary>The follow-up of several groups, to be compared.</summary>
public sealed partial record FollowUpGroups : Finding, IHasParts
{
    private const int Most = 100;

    // Any number of groups can be the strata of a model, but only so many can be set side by side.
    internal FollowUpGroups(Computed<FollowUpGroup> groups, FollowUpStudy everyone, Context context) =>
        (Groups, Everyone, Context) = (groups.Count <= Most ? groups.ToArray() : groups, everyone, context);

    /// <summary>The groups, in order.</summary>
    public IReadOnlyList<FollowUpGroup> Groups { get; }

    /// <summary>All of the groups' records together, each marked with its group.</summary>
    internal FollowUpStudy Everyone { get; }

    internal Func<int, KeyValue[]> KeysOf { get; init; } = _ => [];

    private protected override IEnumerable<Warning> Doubts =>
        Groups.Count <= Most ? Groups.SelectMany(group => group.FollowUp.Warnings) : Everyone.Warnings;

    internal static Validation<Problem, EstimateTable> At(
        Validation<Problem, FollowUpGroups> groups,
        Measure measure,
        Given<TimeAmount> at,
        double level
    ) =>
        (groups.Then(Few), TimeAmount.Check(at), Request.Of(measure, Method.Wald, level)).To(
            (g, time, request) =>
                g.Each(request, g.Context with { Period = time }, (study, _) => FollowUps.At(study, measure, time, level))
        );

    internal static Validation<Problem, EstimateTable> Rates(
        Validation<Problem, FollowUpGroups> groups,
        Method method,
        double level
    ) =>
        (groups.Then(Few), Incidence.Ask(Measure.Rate, method, level)).To(
            (g, request) => g.Each(request, g.Context, (study, asked) => FollowUps.Rate(study, asked.Method, level))
        );

    internal static Validation<Problem, FollowUpStudy> Named(Validation<Problem, FollowUpGroups> groups, string name) =>
        (groups, Check.Text(name)).Then<FollowUpGroups, string, FollowUpStudy>(
            (all, _) =>
                all.Find(name)?.FollowUp is { } study
                    ? study.About(study.Context with { LeftOut = all.Context.LeftOut })
                    : Problems.UnclearValues(
                        $"No group is called {Words.Quote(name)}.",
                        $"The groups are {Words.Some([.. all.Groups.Select(group => Words.Quote(group.Name))], 12)}."
                    )
        );

    // Of "no" and "yes", the second is the exposed group.
    internal Validation<Problem, TestResult> Compared() => ComparedBy(LogRankTest.Of);

    internal Validation<Problem, TestResult> ComparedBy(Func<FollowUpStudy[], Context, Validation<Problem, TestResult>> test) =>
        Few(this).Then(_ => test([.. Groups.Reverse().Select(group => group.FollowUp)], Context));

    Part[] IHasParts.Parts => [Part.Of(Compared())];

    private protected override IEnumerable<Block> Body()
    {
        if (Groups.Count > Most)
            return
            [
                new Heading($"Follow-up{Context.Subject}, in {Groups.Count} groups"),
                Everyone.Summary,
                new Remark("These are too many to list or compare. They can be the strata of Cox(terms)."),
            ];
        var (unit, competes) = (Groups[0].FollowUp.Basis, Groups.Any(group => group.FollowUp.CompetingEvents > 0));
        Cell[] Row(Cell name, FollowUpStudy s) =>
            [
                name,
                s.People,
                s.Events,
                .. competes ? [s.CompetingEvents] : Array.Empty<Cell>(),
                s.Censored,
                Cell.PersonTime(s.Time.Value),
                MedianTime.Of(s.Estimates, Level.Usual).Match(median => Cell.Amount(median.Value), () => "not reached"),
            ];
        return
        [
            new Heading("Follow-up" + Context.Subject),
            new Grid(
                [
                    GridColumn.Words(Context.Exposure ?? ""),
                    new("People"),
                    new("Events"),
                    .. competes ? [new("Competing")] : Array.Empty<GridColumn>(),
                    new("Censored"),
                    new($"Person-{unit.Plural}"),
                    new("Median"),
                ],
                [.. Groups.Select((group, i) => Row(Cell.Of(group.Name, KeysOf(i)), group.FollowUp))]
            ),
            new Remark($"The median is the time by which half had had {(competes ? "an event of either kind" : "the event")}."),
        ];
    }

    private static Validation<Problem, FollowUpGroups> Few(FollowUpGroups all) =>
        all.Groups.Count <= Most
            ? all
            : Problems.TooLarge(
                $"The number of groups by {all.Context.Exposure}",
                Digits.Count(all.Groups.Count),
                Digits.Count(Most)
            );

    // Groups that were made as written may differ only in case.
    private FollowUpGroup? Find(string name) =>
        Groups.FirstOrDefault(group => group.Name == name.Trim())
        ?? Groups.FirstOrDefault(group => Sameness.Means(group.Name, name));

    private EstimateTable Each(
        Request request,
        Context context,
        Func<FollowUpStudy, Request, Validation<Problem, Estimate>> estimate
    )
    {
        var isRate = request.Measure == Measure.Rate;
        EstimateRow Row(FollowUpGroup group, int i) =>
            EstimateRow.Of(request, r => estimate(group.FollowUp, r)).Called(group.Name, KeysOf(i)) with
            {
                Sizes = isRate ? new(group.FollowUp.Events, Time: group.FollowUp.Time.Value) : new(Total: group.FollowUp.People),
            };
        return new(
            request.Measure.Title()
                + (context with { Competes = Groups.Any(group => group.FollowUp.Context.Competes) }).SubjectOf(request.Measure),
            request,
            Groups.Select(Row),
            context,
            isRate ? [RowColumn.Cases("Events"), RowColumn.Time(Everyone.Basis)] : [RowColumn.Total("People")]
        );
    }
}
