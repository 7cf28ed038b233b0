using Epi.Host.Code;
using Epi.Host.Help;
using Epi.Host.Hints;
using Epi.Host.Lessons;
using Epi.Host.Running;
using Microsoft.CodeAnalysis;

namespace Epi.Web.Running;

/// <summary>Compiles and runs submissions, each of which sees the variables of those before.</summary>
internal sealed class Session(PageFrontEnd frontEnd, Folder folder) : ILessonSession
{
    private readonly List<Submission> submissions = [];
    private object?[] states = [];

    public IReadOnlyList<Submission> Submissions => submissions;

    private Compilation? Last => submissions.LastOrDefault()?.Compilation;

    /// <summary>What this code would mean as the next submission. Nothing is run or kept.</summary>
    public SemanticModel Probe(string code)
    {
        var compilation = Compiler.Sketch(new(code), Last);
        return compilation.GetSemanticModel(compilation.SyntaxTrees.Last());
    }

    public void Reset()
    {
        submissions.Clear();
        states = [];
    }

    public async Task<Outcome> Submit(Source source)
    {
        Outcome outcome;
        try
        {
            outcome = CommandText.IsCommand(source.Code) ? await Command(source.Code) : await Run(source);
            if (outcome is Outcome.Finished { Value: List<TextLine> lines })
                frontEnd.WriteAligned(lines);
            else if (outcome is Outcome.Finished { Value: { } value })
                frontEnd.Show(value);
        }
        catch (Exception e)
        {
            // Showing a query runs it. Not that, nor a fault in the compiler, may cost the variables.
            outcome = Outcome.Of(e);
        }

        frontEnd.Conclude(outcome);
        frontEnd.Flush();
        folder.DownloadWhatIsNew();
        return outcome;
    }

    public async Task<Outcome> Run(Source source)
    {
        var build = Compiler.Build(source, Last);
        if (build.Errors is { } errors)
            return new Outcome.DidNotCompile(errors);
        foreach (var warning in build.Warnings)
            Surroundings.Current.FrontEnd.Warn(warning);

        // The first place is for a host's own variables, of which there are none.
        Array.Resize(ref states, submissions.Count + 2);
        var job = Job.Current = new();
        try
        {
            var value = await build.Run(states);
            submissions.Add(new(build.Compilation, null));
            return new Outcome.Finished(value);
        }
        catch (Exception e)
        {
            var partial = new Submission(build.Compilation, job.Passed);
            if (partial.IsWorthKeeping(Variables().Select(variable => variable.Name)))
                submissions.Add(partial);
            return Outcome.Of(e);
        }
    }

    private async Task<Outcome> Command(string line)
    {
        var (name, argument) = CommandText.Parts(line);
        switch (name)
        {
            case "#help":
                return HelpCommand.Run(argument, TextLayout.UsualWidth);
            case "#load":
                return Source.Read(argument, out var error) is { } script ? await Run(script) : new Outcome.DidNotCompile(error);
            case "#vars":
                return new Outcome.Finished(VariableList.Of(Probe(""), Variables(), TextLayout.UsualWidth));
            case "#reset":
                Reset();
                return new Outcome.Finished(new List<TextLine> { new("Your variables are forgotten.", Emphasis.Faint) });
            case "#save" or "#exit":
                return new Outcome.DidNotCompile("The page keeps your notebook by itself. Download .csx gives it as a script.");
            default:
                return HelpCommand.Unknown(name);
        }
    }

    private IEnumerable<(string Name, object? Value)> Variables() =>
        from state in states.OfType<object>()
        where submissions.Exists(kept => kept.Compilation.Options.ScriptClassName == state.GetType().Name)
        from field in state.GetType().GetFields()
        select (field.Name, field.GetValue(state));
}
