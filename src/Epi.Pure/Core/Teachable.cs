namespace Epi;

/// <summary>A result that holds estimates or tests. <c>Explain()</c> works through them, and <c>Interpret()</c> reads the first.</summary>
internal interface IHasParts
{
    /// <summary>The estimates and tests, the one that matters most first.</summary>
    Part[] Parts { get; }
}

/// <summary>A result with formulas of its own for <c>Explain()</c>.</summary>
internal interface IHasDerivation
{
    Derivation Derivation { get; }
}

/// <summary>A result with sentences of its own for <c>Interpret()</c>.</summary>
internal interface IHasSentences
{
    Validation<Problem, Interpretation> Interpretation { get; }
}

/// <summary>The formulas that lead to one result, what they take for granted, and the result as it prints.</summary>
internal sealed record Derivation(string Title, Expr[] Formulas, Grounds[] Grounds, Block[] Closing);

/// <summary>An estimate, test or calculated number, with the name of its row if it is one of several.</summary>
internal sealed record Part(string? Name, Validation<Problem, Finding> Result)
{
    public static Part Of<T>(Validation<Problem, T> result, string? name = null)
        where T : Finding => new(name, result.To(Finding (finding) => finding));

    public static Part Of(Validation<Problem, Number> number, string? name = null) =>
        Of(Calculation.Of(number, value => value.Working), name);
}
