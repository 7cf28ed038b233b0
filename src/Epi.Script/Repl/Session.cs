using System.Runtime.ExceptionServices;
using Epi.Host.Code;
using Epi.Host.Running;
using Epi.Script.Caching;
using Epi.Script.Compiling;
using Epi.Script.Scripting;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Scripting;

namespace Epi.Script.Repl;

/// <summary>
/// Compiles and runs submissions, each of which sees the variables of those before. Making one loads no compiler.
/// </summary>
internal sealed class Session(Store store)
{
    private readonly List<Submission> submissions = [];
    private Chain? chain;

    public Store Store => store;

    public IReadOnlyList<Submission> Submissions => submissions;

    /// <summary>Each variable by name; of two with one name, the later.</summary>
    public IReadOnlyList<ScriptVariable> Variables =>
        [.. State.Variables.Reverse().DistinctBy(variable => variable.Name).Reverse()];

    private ScriptState<object?> State => chain?.State ?? Chain.Empty.State;

    /// <summary>An exception on a thread that the user's code started would end the process, and lose the variables.</summary>
    public static void SurviveBackgroundErrors(FrontEnd frontEnd) =>
        ExceptionHandling.SetUnhandledExceptionHandler(exception =>
        {
            if (Outcome.Of(exception) is Outcome.Threw threw)
                frontEnd.Error($"In the background: {threw.Message}");
            return true;
        });

    /// <summary>Runs the code, after giving any warnings about it to the current printer.</summary>
    public Outcome Run(Source source, CancellationToken stop = default)
    {
        var (before, job) = (State, new Job());
        var build = Compiler.Build(source, before.Script, store, Compiler.Load, stop);
        if (build.Failure is { } failure)
            return failure;
        foreach (var warning in build.Warnings)
            Surroundings.Current.FrontEnd.Warn(warning);
        build.Libraries.Offer();

        ScriptState<object?>? after = null;
        var outcome = JobThread.Run(
            job,
            () =>
            {
                after = Wait(build.Script.RunFromAsync(before, _ => true, CancellationToken.None));
                return after.Exception is { } exception ? Outcome.Of(exception) : new Outcome.Finished(after.ReturnValue);
            },
            stop
        );

        var submission = new Submission(build.Script.GetCompilation(), outcome is Outcome.Finished ? null : job.Passed);
        if (after is not null && submission.IsWorthKeeping(before.Variables.Select(variable => variable.Name)))
        {
            chain = new(after);
            if (!submission.GaveOnlyAProblem(after.ReturnValue))
                submissions.Add(submission);
        }

        return outcome;
    }

    /// <summary>What this code would mean as the next submission. Nothing is run, restored or kept.</summary>
    public SemanticModel Probe(string code)
    {
        var compilation = Compiler.Sketch(new(code), State.Script).GetCompilation();
        return compilation.GetSemanticModel(compilation.SyntaxTrees.Last());
    }

    public void Reset()
    {
        chain = null;
        submissions.Clear();
    }

    // Ctrl+C interrupts this wait too, when the code has gone on elsewhere after an await. It may yet stop by itself.
    private static ScriptState<object?> Wait(Task<ScriptState<object?>> running)
    {
        try
        {
            return running.GetAwaiter().GetResult();
        }
        catch (ThreadInterruptedException)
        {
            return running.GetAwaiter().GetResult();
        }
    }

    // A class of its own, so that the compiler is loaded only when a state is first asked for.
    private sealed record Chain(ScriptState<object?> State)
    {
        private static readonly Lazy<Chain> First = new(() =>
            new(Compiler.Sketch(new(""), null).RunAsync().GetAwaiter().GetResult())
        );

        public static Chain Empty => First.Value;
    }
}
