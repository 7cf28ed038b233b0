using Epi.Host.Code;
using Epi.Host.Lessons;
using Epi.Host.Running;
using Epi.Script.Terminals;

namespace Epi.Script.Repl;

/// <summary>A lesson's code at the terminal. The terminal blocks, so each task is done when it is given.</summary>
internal sealed class LessonSession(Session session, Printer printer, PromptLoop? prompt) : ILessonSession
{
    public IReadOnlyList<Submission> Submissions => session.Submissions;

    public Task<Outcome> Submit(Source source) => Task.FromResult(prompt?.Submit(source) ?? printer.Report(session.Run(source)));

    public Task<Outcome> Run(Source source) => Task.FromResult(session.Run(source));
}

/// <summary>A lesson's student at the prompt.</summary>
internal sealed class StudentAtPrompt(PromptLoop prompt) : IStudent
{
    public bool Offer(string? code) => prompt.Offer(code);

    public Task<string?> Listen(Func<string, bool> claims) => Task.FromResult(prompt.Enter(claims));
}

/// <summary>Takes a lesson at the terminal.</summary>
internal static class LessonPrompt
{
    /// <summary>Gives the failure that ended it early, if any. With no prompt, it runs through without a pause.</summary>
    public static Outcome? Take(
        LessonFile lesson,
        string seed,
        Printer printer,
        Surroundings around,
        Session session,
        PromptLoop? prompt
    )
    {
        var tutor = prompt is null ? null : new Tutor(new StudentAtPrompt(prompt), printer);
        var player = new Player(lesson, seed, new LessonSession(session, printer, prompt), around, tutor);
        return player.Play().GetAwaiter().GetResult();
    }
}
