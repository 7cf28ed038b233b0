namespace Epi;

/// <summary>
/// Gathers a result's own formulas into an <see cref="Explanation"/>. No formula is written a second time here.
/// </summary>
internal static class Explaining
{
    private const int MostResults = 12;

    public static Validation<Problem, Explanation> Of<T>(Validation<Problem, T> result)
        where T : Printable =>
        result.IsFail ? Checked.Fail<Explanation>(result.Faults().Select(Broken))
        : Contents.Of(result.Unwrap()) is [_, ..] parts ? Of(parts)
        : Problems.Unsupported("There is no estimate or test here to explain.", Contents.AskForOne("Explain"));

    // A failure stays one, and brings the steps up to the one that breaks.
    private static Problem Broken(Problem problem)
    {
        if (problem.Working is [])
            return problem;
        var board = new Board();
        foreach (var formula in problem.Working)
            board.Work(formula);
        var last =
            board.Steps.TakeWhile(step => !double.IsNaN(step.Value)).Count() is var sound && sound < board.Steps.Count
                ? sound
                : sound - 1;
        var (blocks, step) = (board.Take(last), board.Steps[last]);
        var which = blocks[^1] is Worked worked ? $"Step {Digits.Count(worked.Number)}" : "The working";
        return problem.After(
            [new Heading("The steps, up to the one that breaks"), .. blocks],
            $"{which} breaks: {step.Symbol} is {ExprText.Number(step.Value)}."
        );
    }

    private static Validation<Problem, Explanation> Of(Part[] parts)
    {
        if (parts.All(part => part.Result.IsFail))
            return Checked.Fail<Explanation>(parts[0].Result.Faults().Select(Broken));
        var sections = parts
            .Take(MostResults)
            .Select(part =>
                part.Result.Match(
                    finding =>
                        SectionOf(finding) is var section && part.Name is { } name
                            ? section with
                            {
                                Title = $"{name}: {section.Title}",
                            }
                            : section,
                    problems => new Section(part.Name ?? "No result", [], [], [.. problems.Select(problem => problem.Note)])
                )
            )
            .ToArray();
        return Of(
            parts.Length <= MostResults
                ? sections
                :
                [
                    .. sections,
                    new(
                        $"{Digits.Count(parts.Length - MostResults)} more",
                        [],
                        [],
                        [new Note(NoteKind.Remark, "The rest are worked in the same way. Ask for one of them, and explain that.")]
                    ),
                ]
        );
    }

    private static Explanation Of(Section[] sections)
    {
        var (board, blocks) = (new Board(), new List<Block>());
        foreach (var section in sections)
        {
            foreach (var formula in section.Formulas)
                board.Work(formula);
            blocks.AddRange([
                new Heading(sections is [_] ? $"{section.Title}, step by step" : section.Title),
                .. board.Take(),
                .. section.Closing,
            ]);
        }

        var grounds = sections.SelectMany(section => section.Grounds).ToArray();
        string[] assumptions = [.. grounds.Select(ground => ground.Assumes).Distinct()];
        string[] sources =
        [
            .. grounds.SelectMany(ground => ground.Source.Split("; ", StringSplitOptions.RemoveEmptyEntries)).Distinct(),
        ];
        return new(
            [.. board.Steps],
            assumptions,
            sources,
            [
                .. blocks,
                new Heading("Assumptions"),
                .. assumptions.Select(text => new Paragraph(text)),
                new Note(NoteKind.Remark, $"Source: {string.Join("; ", sources)}."),
            ]
        );
    }

    private static Section SectionOf(Finding finding) =>
        finding switch
        {
            Estimate e => new(e.Measure.Title() + e.Context.SubjectOf(e.Measure), Formulas(e), GroundsOf(e), [.. e.Blocks()]),
            NumberNeededEstimate n => new(
                n.Title,
                [.. Formulas(n.Difference), n.Point, n.Limits.Lower, n.Limits.Upper],
                GroundsOf(n.Difference.Renamed(Measure.NumberNeeded)),
                [.. n.Blocks()]
            ),
            MedianTime { Time.Working: { } found } m => new(
                m.Title,
                [found.Formula, m.Limits.Lower, m.Limits.Upper],
                [found.Grounds],
                [.. m.Blocks()]
            ),
            Calculation c => new(c.Title, [c.Working.Formula], [c.Working.Grounds], []),
            TestResult t => new($"{t.Test} test{t.Context.Subject}", [t.Working.Formula], [t.Working.Grounds], [.. t.Blocks()]),
            _ => new("Result", [], [], [.. finding.Blocks()]),
        };

    // A reported ratio's limits are given, and its standard error is all that was worked out.
    private static Expr[] Formulas(Estimate e) =>
        [
            e.Point,
            .. e.Inference is Wald { Error: Expr.Named error } ? [error] : Array.Empty<Expr>(),
            e.Limits.Lower,
            e.Limits.Upper,
        ];

    private static Grounds[] GroundsOf(Estimate e) =>
        [.. new[] { Premise(e), e.AlsoAssumes }.OfType<string>().Select(text => new Grounds(text, "")), e.Inference.Grounds];

    // What the measure needs of the study, whatever the method of its interval.
    private static string? Premise(Estimate e) =>
        e.Measure switch
        {
            Measure.AttributableFraction
            or Measure.PreventedFraction
            or Measure.PopulationAttributableFraction
            or Measure.ExcessCases
            or Measure.NumberNeeded => "The association is causal, and free of bias and confounding.",
            Measure.RiskRatio or Measure.RiskDifference =>
                "Both groups were free of the disease at the start, and followed for the same period.",
            Measure.OddsRatio when e.Context.OfCaseControl =>
                "The controls show the exposure of the population that the cases came from.",
            _ => null,
        };

    private sealed record Section(string Title, Expr[] Formulas, Grounds[] Grounds, Block[] Closing);
}
