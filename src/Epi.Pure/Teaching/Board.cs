namespace Epi;

/// <summary>
/// Turns the formulas that a computation left behind into steps, each after those that it uses. A symbol is written
/// once, and again only if it has come to stand for something else.
/// </summary>
internal sealed class Board
{
    private readonly Dictionary<string, Expr.Named> written = [];
    private readonly List<WorkedStep> steps = [];
    private TermTables terms = new();
    private int shown,
        numbered;

    public IReadOnlyList<WorkedStep> Steps => steps;

    /// <summary>Adds the steps that lead to this number, and the number itself.</summary>
    public void Work(Expr result) => Visit(result as Expr.Named ?? result.Called(ExprText.Symbols(result), "next step"));

    /// <summary>The steps since the last call, or those up to a last one: what is given, and then the working.</summary>
    public List<Block> Take(int? last = null)
    {
        var fresh = steps[shown..((last + 1) ?? steps.Count)];
        Cell[][] given =
        [
            .. fresh
                .Where(step => step.Written is null)
                .OrderBy(step => step.Symbol is "a" or "b" or "c" or "d" ? step.Symbol[0] : 'z')
                .Select(Cell[] (step) => [step.Symbol, step.Meaning, new(ExprText.Number(step.Value), step.Value)]),
        ];
        List<Block> blocks = given is []
            ? []
            : [new Grid([GridColumn.Words("Given"), GridColumn.Words("Meaning"), new("Value")], given)];
        blocks.AddRange(terms.Grids());
        foreach (var step in fresh)
            if (step.Written is { } formula)
                blocks.Add(new Worked(++numbered, Words.Capital(step.Meaning), formula.How, step.Lines));
        (shown, terms) = (steps.Count, new());
        return blocks;
    }

    private bool IsWritten(Expr.Named named) =>
        written.GetValueOrDefault(named.Symbol) is { } before
        && before.Value.Equals(named.Value)
        && before.Meaning == named.Meaning
        && (
            before.Definition is null
            || named.Definition is null
            || ExprText.Symbols(before.Definition) == ExprText.Symbols(named.Definition)
        );

    private void Visit(Expr expr)
    {
        foreach (var part in expr.Uses())
        {
            if (part is Expr.Series series)
                foreach (var shared in terms.Add(series, IsOnBoard))
                    Visit(shared);
            else
                Write((Expr.Named)part);
        }
    }

    private bool IsOnBoard(Expr.Named named) => written.GetValueOrDefault(named.Symbol) == named;

    private void Write(Expr.Named named)
    {
        if (IsWritten(named))
            return;
        var (definition, step) = (named.Definition, new WorkedStep(named.Symbol, named.Meaning, named.Value));
        while (definition is Expr.Refined refined)
            definition = refined.Plain;
        if (definition is Expr.Solved solved)
        {
            var equation = solved.Equation(named.Symbol);
            foreach (var used in equation.Uses)
                Visit(used);
            step = step with { Written = (equation.Symbols, equation.Numbers, equation.How) };
        }
        else if (definition is not null)
        {
            Visit(definition);
            step = step with { Written = (ExprText.Symbols(definition), ExprText.Numbers(definition), null) };
        }

        written[named.Symbol] = named;
        steps.Add(step);
    }
}
