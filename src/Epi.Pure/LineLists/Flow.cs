namespace Epi;

/// <summary>One box of a flow diagram: the source, or a step that could drop rows. Each row is counted by its weight.</summary>
public sealed record FlowStep
{
    internal FlowStep(string name, long rows, string reason = "", long excluded = 0, long missing = 0) =>
        (Name, Rows, Reason, Excluded, Missing) = (name, rows, reason, excluded, missing);

    /// <summary>The source's name, or what the rows that are left have in common.</summary>
    public string Name { get; }

    /// <summary>The rows that are left.</summary>
    public long Rows { get; internal init; }

    /// <summary>The rows that this step dropped for what they are known to hold.</summary>
    public long Excluded { get; }

    /// <summary>The rows that it dropped because a value was missing.</summary>
    public long Missing { get; }

    /// <summary>What the excluded rows have in common.</summary>
    internal string Reason { get; }
}

/// <summary>How a line list came to be: its source, and the rows that each step dropped.</summary>
public sealed partial record Flow : Finding
{
    private Flow(FlowStep[] steps) => Steps = steps;

    /// <summary>The source, and then each step that can drop rows. Each one's rows, excluded and missing add up to the rows before.</summary>
    public IReadOnlyList<FlowStep> Steps { get; }

    internal static Validation<Problem, Flow> Of(LineList list) =>
        Selection
            .Of(list, Array.Empty<int>())
            .Then(rows =>
                StepsOf(list, _ => 1)
                    .To(steps =>
                    {
                        var unweighed = Enumerable
                            .Range(0, rows.RowCount)
                            .Count(row => IsIn(rows.State, row) && rows.Chosen(row) == Truth.Missing);
                        if (unweighed > 0)
                            steps.Add(new($"{list.Weight} known", steps[^1].Rows - unweighed, missing: unweighed));
                        return new Flow([.. steps]) { Context = Context.None.Warned(rows.Provenance.Warnings) };
                    })
            );

    private protected override IEnumerable<Block> Body() =>
        [
            new Heading($"Flow of the rows of {Steps[0].Name}"),
            new Grid(
                [GridColumn.Words("Step"), new("Excluded"), new("Unknown"), new("Rows")],
                [
                    ["All rows", Cell.Blank, Cell.Blank, Steps[0].Rows],
                    .. Steps.Skip(1).Select(Cell[] (step) => [step.Name, step.Excluded, step.Missing, step.Rows]),
                ]
            ),
        ];

    private static bool IsIn(RowState state, int row) => state.Chosen is null || state.Chosen[row] == Truth.Yes;

    // The list's own weights, or else those that a later step gave to the same rows. One that is no count counts once.
    private static Validation<Problem, Func<int, long>> WeightsOf(LineList list, Func<int, long> later) =>
        list.WeightPosition is not { } position
            ? later
            : list
                .Step.Column(position, new Truth[list.Step.State.Unwrap().Count])
                .To(column => column.ForEachRow(column.Values.Numbers))
                .To<double[], Func<int, long>>(weights =>
                    row => weights[row] is >= 0 and <= Check.LargestCount ? (long)weights[row] : 1
                );

    // It goes back from the last step to the origin.
    private static Validation<Problem, List<FlowStep>> StepsOf(LineList last, Func<int, long> later)
    {
        var (steps, list, weights) = (new List<FlowStep>(), last, WeightsOf(last, later));
        while (weights.IsSuccess && list.Step is NextStep step)
        {
            var after = weights.Unwrap();
            (list, weights) = (step.Before, WeightsOf(step.Before, after));
            if (weights.IsSuccess && step.Narrows is var (kept, dropped))
                steps.Insert(0, Narrowing(kept, dropped, list.Step.State.Unwrap(), weights.Unwrap(), step.State.Unwrap(), after));
        }
        return weights.Then(weight => Start(list.Step.Origin, weight)).To(start => new List<FlowStep>([.. start, .. steps]));
    }

    private static FlowStep Narrowing(
        string kept,
        string dropped,
        RowState before,
        Func<int, long> weightBefore,
        RowState after,
        Func<int, long> weightAfter
    )
    {
        var missing = Enumerable
            .Range(0, before.Count)
            .Where(row => IsIn(before, row) && after.Chosen![row] == Truth.Missing)
            .Sum(weightBefore);
        var left = Total(after, weightAfter);
        return new(kept, left, dropped, Total(before, weightBefore) - left - missing, missing);
    }

    private static long Total(RowState state, Func<int, long> weight) =>
        Enumerable.Range(0, state.Count).Where(row => IsIn(state, row)).Sum(weight);

    // Two lists start together. The steps of the first come next, with all of the second still there, and then those of the second.
    private static Validation<Problem, FlowStep[]> Start(RowOrigin origin, Func<int, long> weight)
    {
        if (origin is not Stacked stacked)
            return new[] { new FlowStep(origin.Name, Total(origin.State.Unwrap(), weight)) };
        return (StepsOf(stacked.First, weight), StepsOf(stacked.Second, row => weight(stacked.Boundary + row))).Then(
            (first, second) =>
                Checked.Ok<FlowStep[]>([
                    new(origin.Name, first[0].Rows + second[0].Rows),
                    .. first.Skip(1).Select(step => step with { Rows = step.Rows + second[0].Rows }),
                    .. second.Skip(1).Select(step => step with { Rows = step.Rows + first[^1].Rows }),
                ])
        );
    }
}
