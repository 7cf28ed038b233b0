using Epi.Host.Code;
using Epi.Host.Compiling;
using Epi.Host.Help;
using Epi.Host.Hints;
using Epi.Host.Lessons;
using Epi.Host.Running;

namespace Epi.Web.Running;

/// <summary>The submissions and commands of a notebook or a lesson.</summary>
internal sealed class Session(PageFrontEnd frontEnd, Folder folder) : Chain, ILessonSession
{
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

    public Task<Outcome> Run(Source source) => Add(source, CancellationToken.None);

    protected override ILoader NewLoader(CancellationToken stop) => PageLoader.Instance;

    private async Task<Outcome> Command(string line)
    {
        var (name, argument) = CommandText.Parts(line);
        switch (name)
        {
            case "#help":
                // A search that finds nothing is an answer too, and must not stop the cells below.
                var help = HelpCommand.Run(argument, TextLayout.UsualWidth);
                return help.Error is { } advice ? new Outcome.Finished(new List<TextLine> { new(advice, Emphasis.Faint) }) : help;
            case "#load":
                return Source.Read(argument, out var error) is { } script ? await Run(script) : new Outcome.DidNotCompile(error);
            case "#vars":
                return new Outcome.Finished(VariableList.Of(Probe(""), Variables, TextLayout.UsualWidth));
            case "#reset":
                Reset();
                frontEnd.Told.Forget();
                return new Outcome.Finished(new List<TextLine> { new("Your variables are forgotten.", Emphasis.Faint) });
            case "#save" or "#exit":
                return new Outcome.DidNotCompile("The page keeps your notebook by itself. Download .csx gives it as a script.");
            default:
                return HelpCommand.Unknown(name);
        }
    }
}
