namespace Epi.Host.Lessons;

/// <summary>Runs a lesson a statement at a time, showing its code and output. With a tutor, it stops at each pause.</summary>
internal sealed class Player(LessonFile lesson, string seed, ILessonSession session, Surroundings around, Tutor? tutor)
{
    private readonly HashSet<string> names = [];
    private Course course = new(seed, waits: true);

    // All that has been shown since the last pause.
    private List<object?> lead = [];

    /// <summary>Gives the failure that ended it early, which has been reported, or else null.</summary>
    public async Task<Outcome?> Play()
    {
        Surroundings.Current = around;
        if (tutor is not null && !await tutor.Begin())
            return null;
        foreach (var step in Outline.Of(lesson.Source))
        {
            var isSeen = tutor is not { IsCatchingUp: true };
            var outcome = await Run(step, isSeen);
            if (outcome is not Outcome.Finished)
                return await Abandon(outcome);
            names.UnionWith(step.Names);
            if (course.Waiting.Count == 0)
                continue;

            var before = session.Submissions.ToArray();
            while (course.Waiting.TryDequeue(out var pause))
            {
                if (tutor is null)
                    pause.Show();
                else if (!await tutor.Attend(new(pause, lead, course.Parts), isSeen))
                    return null;
            }

            lead = [];
            if (await Mend(before, step) is { } failure)
                return await Abandon(failure);
        }

        if (tutor is not null)
            await tutor.Finish(seed);
        return null;
    }

    private async Task<Outcome> Run(Statement step, bool isSeen)
    {
        var frontEnd = isSeen ? around.FrontEnd : FrontEnd.Silent;
        Surroundings.Current = around with { FrontEnd = frontEnd };
        frontEnd.Watcher = shown => lead.Add(shown.Value);
        try
        {
            if (step.Shown is { } code)
                Page.Code(code, lead.LastOrDefault());
            return await course.During(() => isSeen ? session.Submit(step.Alone) : RunUnseen(step.Alone));
        }
        finally
        {
            frontEnd.Watcher = null;
        }
    }

    private async Task<Outcome> RunUnseen(Source source)
    {
        var outcome = await session.Run(source);
        around.FrontEnd.Conclude(outcome);
        return outcome;
    }

    private async Task<Outcome> Abandon(Outcome failure)
    {
        if (tutor is not null)
            await tutor.Linger();
        return failure;
    }

    // What the lesson says next is about its own numbers. If the student replaced any, it is run again, unseen, to here.
    private async Task<Outcome?> Mend(Submission[] before, Statement step)
    {
        var wasReset = !session.Submissions.Take(before.Length).SequenceEqual(before);
        var typed = session.Submissions.Skip(before.Length).SelectMany(submission => submission.Compilation.SyntaxTrees);
        string[] changed = [.. names.Intersect(typed.SelectMany(tree => Outline.Written(tree.GetRoot())))];
        if (!wasReset && changed is [])
            return null;

        course = new(seed, waits: true);
        Surroundings.Current = around with { FrontEnd = FrontEnd.Silent };
        var outcome = await course.During(() => RunUnseen(step.SoFar));
        course.Waiting.Clear();
        tutor?.Tell($"The lesson goes on with its own {(wasReset ? "variables" : Words.List(changed))}.");
        return outcome is Outcome.Finished ? null : outcome;
    }
}
