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
public sealed record FollowUpGroups : Finding
{
    internal const int Most = 100;

    internal FollowUpGroups(FollowUpGroup[] groups, Context context) =>
        (Groups, Context, OwnWarnings) = (groups, context, [.. groups.SelectMany(group => group.FollowUp.Warnings).Distinct()]);

    /// <summary>The groups, in order.</summary>
    public IReadOnlyList<FollowUpGroup> Groups { get; }

    internal static Validation<Problem, EstimateTable> At(
        Validation<Problem, FollowUpGroups> groups,
        Measure measure,
        Given<TimeAmount> at,
        double level
    ) =>
        (groups, TimeAmount.Check(at), Request.Of(measure, Method.Wald, level)).Then(
            (g, time, request) =>
                Checked.Ok(
                    g.Each(request, g.Context with { Period = time }, (study, _) => FollowUps.At(study, measure, time, level))
                )
        );

    internal static Validation<Problem, EstimateTable> Rates(
        Validation<Problem, FollowUpGroups> groups,
        Method method,
        double level
    ) =>
        (groups, Incidence.Ask(Measure.Rate, method, level)).Then(
            (g, request) => Checked.Ok(g.Each(request, g.Context, (study, asked) => FollowUps.Rate(study, asked.Method, level)))
        );

    internal static Validation<Problem, FollowUpStudy> Named(Validation<Problem, FollowUpGroups> groups, string name) =>
        (groups, Check.Text(name)).Then<FollowUpGroups, string, FollowUpStudy>(
            (all, _) =>
                all.Find(name) is { FollowUp: var study }
                    ? study.About(study.Context with { LeftOut = all.Context.LeftOut })
                    : Problems.UnclearValues(
                        $"No group is called {Words.Quote(name)}.",
                        $"The groups are {Words.Some([.. all.Groups.Select(group => Words.Quote(group.Name))], 12)}."
                    )
        );

    // Of "no" and "yes", the second is the exposed group.
    internal Validation<Problem, TestResult> Compared() =>
        LogRankTest.Of([.. Groups.Reverse().Select(group => group.FollowUp)], Context);

    private protected override IEnumerable<Block> Body()
    {
        var (unit, competes) = (Groups[0].FollowUp.Basis, Groups.Any(group => group.FollowUp.CompetingEvents > 0));
        Cell[] Row(string name, FollowUpStudy s) =>
            [
                name,
                s.People,
                s.Events,
                .. competes ? [s.CompetingEvents] : Array.Empty<Cell>(),
                s.Censored,
                Cell.Short(s.Time.Value),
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
                [.. Groups.Select(group => Row(group.Name, group.FollowUp))]
            ),
            new Note(
                NoteKind.Remark,
                $"The median is the time by which half had had {(competes ? "an event of either kind" : "the event")}."
            ),
        ];
    }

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
        NamedEstimate[] rows =
        [
            .. Groups.Select(group => new NamedEstimate(group.Name, AnalysisLine.Of(request, r => estimate(group.FollowUp, r)))),
        ];
        var title = EstimateLayout.WithUnit(
            request.Measure.Title(),
            rows.Select(row => row.Line.Estimate).OfType<Estimate>().FirstOrDefault()
        );
        return new(
            title + (context with { Competes = Groups.Any(group => group.FollowUp.Context.Competes) }).SubjectOf(request.Measure),
            request,
            rows,
            context
        );
    }
}
