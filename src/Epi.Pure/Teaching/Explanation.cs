namespace Epi;

/// <summary>One line of the working: a number from the data, or a formula and its result.</summary>
public sealed record WorkedStep
{
    internal WorkedStep(string symbol, string meaning, double value) => (Symbol, Meaning, Value) = (symbol, meaning, value);

    /// <summary>What later formulas call this number, such as <c>RR</c>. A limit ends in <c>_L</c> or <c>_U</c>.</summary>
    public string Symbol { get; }

    /// <summary>What the number is, in words.</summary>
    public string Meaning { get; }

    /// <summary>The formula in symbols, or the equation that was solved. A number from the data has none.</summary>
    public Option<string> Formula => Written?.Symbols;

    /// <summary>The formula with the numbers in, or the equation worked out at its solution.</summary>
    public Option<string> WithNumbers => Written?.Numbers;

    /// <summary>The result, with all its digits.</summary>
    public double Value { get; }

    /// <summary>For a number with no closed form: what kind of equation gives it.</summary>
    public Option<string> SolvedBy => Written?.How;

    internal (string Symbols, string Numbers, string? How)? Written { get; init; }

    /// <summary>The sides of each equation that is written on the board.</summary>
    internal string[][] Lines
    {
        get
        {
            var value = ExprText.Number(Value);
            string[] result = [Symbol, value];
            if (Written is not { } written)
                return [result];
            if (written.How is null)
                return [new[] { Symbol, written.Symbols, written.Numbers, value }.Distinct().ToArray()];
            if (written.Numbers == value)
                return [new[] { written.Symbols, written.Numbers }];
            return [new[] { $"Solve: {written.Symbols}" }, result, new[] { $"Check: {written.Numbers}" }];
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Cells.Safe(string.Join("; ", Lines.Select(sides => string.Join(" = ", sides))));
}

/// <summary>How a result was reached, step by step, with what it takes for granted and where the method comes from.</summary>
public sealed partial record Explanation : Printable
{
    private readonly Block[] blocks;

    internal Explanation(WorkedStep[] steps, string[] assumptions, string[] sources, Block[] blocks) =>
        (Steps, Assumptions, Sources, this.blocks) = (
            steps,
            assumptions,
            sources,
            [.. blocks.Where((block, i) => block is not Warned || Array.IndexOf(blocks, block) == i)]
        );

    /// <summary>The steps. Each uses only those before it, and the last are the result and its limits.</summary>
    public IReadOnlyList<WorkedStep> Steps { get; }

    /// <summary>What must be true for the result to mean what it says.</summary>
    public IReadOnlyList<string> Assumptions { get; }

    /// <summary>Who set out the method, and when.</summary>
    public IReadOnlyList<string> Sources { get; }

    /// <summary>The result's own warnings.</summary>
    public IReadOnlyList<Warning> Warnings => [.. blocks.OfType<Warned>().Select(note => note.Warning)];

    internal override IEnumerable<Block> Blocks() => blocks;
}
