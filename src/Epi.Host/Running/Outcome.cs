namespace Epi.Host.Running;

/// <summary>How a submission ended.</summary>
internal abstract record Outcome
{
    private Outcome() { }

    /// <summary>What went wrong, if anything did.</summary>
    public string? Error =>
        this switch
        {
            Threw threw => threw.Message,
            DidNotCompile errors => errors.Message,
            Stopped { Abandoned: true } => "Stopped waiting. Your variables are kept, but the work may go on in the background.",
            Stopped => "Stopped. Your variables are kept.",
            _ => null,
        };

    public static Outcome Of(Exception exception) =>
        Job.Current is { IsStopped: true } ? new Stopped() : new Threw(ErrorText.Of(exception));

    /// <summary>It ran to its end, with a final value or null.</summary>
    internal sealed record Finished(object? Value) : Outcome;

    internal sealed record Threw(string Message) : Outcome;

    /// <summary>The code, or a prompt command, was wrong, and nothing ran.</summary>
    internal sealed record DidNotCompile(string Message) : Outcome;

    /// <summary>Ctrl+C ended it, or ended the wait for it.</summary>
    internal sealed record Stopped(bool Abandoned = false) : Outcome;
}
