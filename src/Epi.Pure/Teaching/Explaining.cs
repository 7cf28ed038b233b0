namespace Epi;

/// <summary>
/// Gathers a result's own formulas into an <see cref="Explanation"/>. No formula is written a second time here.
/// </summary>
internal static class Explaining
{
    private const int MostResults = 12;

    public static Validation<Problem, Explanation> Of<T>(Validation<Problem, T> result)
        where T : Printable
    {
        if (result.IsFail)
            return Checked.Fail<Explanation>(result.Faults().Select(Broken));
        var parts = Contents.Of(result.Unwrap());
        return parts.Length == 0 ? Problems.NothingTo("explain") : Of(parts);
    }

    // A failure stays one, and brings the steps up to the one that breaks.
    private static Problem Broken(Problem problem)
    {
        if (problem.Working is [])
            return problem;
        var board = new Board();
        foreach (var formula in problem.Working)
            board.Work(formula);
        var sound = board.Steps.TakeWhile(step => !double.IsNaN(step.Value)).Count();
        var last = Math.Min(sound, board.Steps.Count - 1);
        var (blocks, step) = (board.Take(last), board.Steps[last]);
        var which = blocks[^1] is Worked worked ? $"Step {worked.Number}" : "The working";
        return problem.After(
            $"{which} breaks: {step.Symbol} is {ExprText.Number(step.Value)}.",
            [new Heading("The steps, up to the one that breaks"), .. blocks]
        );
    }

    private static Validation<Problem, Explanation> Of(Part[] parts)
    {
        if (parts.All(part => part.Result.IsFail))
            return Checked.Fail<Explanation>(parts[0].Result.Faults().Select(Broken));
        var sections = parts.Take(MostResults).Select(DerivationOf).ToList();
        if (parts.Length > MostResults)
        {
            var rest = new Remark("The rest are worked in the same way. Ask for one of them, and explain that.");
            sections.Add(new($"{parts.Length - MostResults} more", [], [], [rest]));
        }

        return Of([.. sections]);
    }

    private static Explanation Of(Derivation[] sections)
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
                .. sources is [] ? [] : new[] { new Remark($"Source: {string.Join("; ", sources)}.") },
            ]
        );
    }

    private static Derivation DerivationOf(Part part)
    {
        if (part.Result.IsFail)
            return new(part.Name ?? "No result", [], [], [.. part.Result.Faults().Select(problem => problem.Note)]);
        var own = ((IHasDerivation)part.Result.Unwrap()).Derivation;
        return part.Name is null ? own : own with { Title = $"{part.Name}: {own.Title}" };
    }
}
