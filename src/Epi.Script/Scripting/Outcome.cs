namespace Epi.Script.Scripting;

/// <summary>How a submission ended.</summary>
internal abstract record Outcome
{
    private Outcome()
    {
    }

    /// <summary>It ran to its end, with a final value or null.</summary>
    internal sealed record Finished(object? Value) : Outcome;

    internal sealed record Threw(string Message) : Outcome;

    internal sealed record DidNotCompile(string Message) : Outcome;
}
