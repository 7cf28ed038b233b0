using Epi.Host.Lessons;

namespace Epi.Script.Repl;

/// <summary>A lesson's code at the terminal. The terminal blocks, so each task is done when it is given.</summary>
internal sealed class LessonSession(Session session, Printer printer, PromptLoop? prompt) : ILessonSession
{
    public IReadOnlyList<Submission> Submissions => session.Submissions;

    public Task<Outcome> Submit(Source source) => Task.FromResult(prompt?.Submit(source) ?? printer.Report(session.Run(source)));

    public Task<Outcome> Run(Source source) => Task.FromResult(session.Run(source));
}

/// <summary>A lesson's student at the prompt, and the file that keeps their place, if there is one.</summary>
internal sealed class StudentAtPrompt(PromptLoop prompt, string? bookmarkFile) : IStudent
{
    public string? Bookmark
    {
        get
        {
            string? text = null;
            if (File.Exists(bookmarkFile))
                Disk.Try(() => text = File.ReadAllText(bookmarkFile));
            return text;
        }
        set
        {
            if (bookmarkFile is not null)
                Disk.Try(value is null ? () => File.Delete(bookmarkFile) : () => File.WriteAllText(bookmarkFile, value));
        }
    }

    public string? Offer(Pause pause) => prompt.Offer((pause as Suggestion)?.Code) ? "Up brings this code to the prompt." : null;

    public Task<string?> Read() => Task.FromResult(prompt.Read());
}

/// <summary>Takes a lesson at the terminal.</summary>
internal static class LessonPrompt
{
    /// <summary>Gives the failure that ended it early, if any. With no prompt, it runs through without a pause.</summary>
    public static Outcome? Take(
        LessonFile lesson,
        string seed,
        Printer printer,
        Session session,
        PromptLoop? prompt,
        string? bookmarkFile
    )
    {
        var lessonSession = new LessonSession(session, printer, prompt);
        var tutor = prompt is null ? null : new Tutor(lesson, new StudentAtPrompt(prompt, bookmarkFile), lessonSession, printer);
        return new Player(lesson, seed, lessonSession, Surroundings.Current, tutor).Play().GetAwaiter().GetResult();
    }
}
