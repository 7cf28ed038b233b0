using System.Runtime.ExceptionServices;
using Epi.Host.Compiling;
using Epi.Script.Compiling;

namespace Epi.Script.Repl;

/// <summary>The submissions of a prompt or a kernel, which wait for each to end.</summary>
internal sealed class Session(Store store) : Chain
{
    public Store Store => store;

    /// <summary>An exception on a thread that the user's code started would end the process, and lose the variables.</summary>
    public static void SurviveBackgroundErrors(FrontEnd frontEnd) =>
        ExceptionHandling.SetUnhandledExceptionHandler(exception =>
        {
            if (Outcome.Of(exception) is Outcome.Threw threw)
                frontEnd.Error($"In the background: {threw.Message}");
            return true;
        });

    public Outcome Run(Source source, CancellationToken stop = default) => Add(source, stop).GetAwaiter().GetResult();

    protected override ILoader NewLoader(CancellationToken stop) => new ToolLoader(store, stop);
}
