using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Epi.Host.Compiling;

/// <summary>Compiles and runs submissions, each of which sees the variables of those before. Making one loads no compiler.</summary>
internal abstract class Chain
{
    private readonly List<Submission> submissions = [];
    private CSharpCompilation? last;
    private object?[] states = [null];

    public IReadOnlyList<Submission> Submissions => submissions;

    /// <summary>Every variable in the order of its making, even one that a later one of its name hides.</summary>
    public IEnumerable<(string Name, object? Value)> Variables =>
        from state in states.OfType<object>()
        from variable in state.GetType().GetFields()
        select (variable.Name, variable.GetValue(state));

    /// <summary>What this code would mean as the next submission. Nothing is run, restored or kept.</summary>
    public SemanticModel Probe(string code)
    {
        var loader = NewLoader(CancellationToken.None);
        var compilation = Pipeline.Sketch(new(code), last ?? loader.Empty, loader);
        return compilation.GetSemanticModel(compilation.SyntaxTrees.Last());
    }

    public void Reset()
    {
        (last, states) = (null, [null]);
        submissions.Clear();
    }

    protected abstract ILoader NewLoader(CancellationToken stop);

    /// <summary>Runs the code, after giving any warnings about it to the current front end.</summary>
    protected async Task<Outcome> Add(Source source, CancellationToken stop)
    {
        var loader = NewLoader(stop);
        if (Pipeline.Build(source, last ?? loader.Empty, loader, out var failure) is not { } build)
            return failure!;
        foreach (var warning in build.Warnings)
            Surroundings.Current.FrontEnd.Warn(warning);

        var (job, hasEnded) = (new Job(), false);
        object?[] after = [.. states, null];
        var outcome = await loader.Run(job, async () =>
        {
            var run = build.Code.Load(build.Compilation.Options.ScriptClassName!);
            try
            {
                return new Outcome.Finished(await run(after));
            }
            catch (Exception e)
            {
                return Outcome.Of(e);
            }
            finally
            {
                hasEnded = true;
            }
        });

        var submission = new Submission(build.Compilation, outcome is Outcome.Finished ? null : job.Passed);
        if (hasEnded && submission.IsWorthKeeping(Variables.Select(variable => variable.Name)))
        {
            (last, states) = (build.Compilation, after);
            if (!submission.GaveOnlyAProblem((outcome as Outcome.Finished)?.Value))
                submissions.Add(submission);
        }

        return outcome;
    }
}
