using Epi.Host.Code;
using Epi.Host.Display;
using Epi.Host.Help;
using Epi.Host.Running;

namespace Epi.Host.Lessons;

/// <summary>Runs a lesson a statement at a time, showing its code and output. With a tutor, it stops at each pause.</summary>
internal sealed class Player(LessonFile lesson, string seed, ILessonSession session, Surroundings around, Tutor? tutor)
{
    private readonly HashSet<string> names = [];
    private Course course = new(seed, waits: true);

    /// <summary>Gives the failure that ended it early, which has been reported, or else null.</summary>
    public async Task<Outcome?> Play()
    {
        Surroundings.Current = around;
        var follows = false;
        foreach (var step in Outline.Of(lesson.Source))
        {
            // Code that printed nothing has the next line of code straight under it.
            if (step.Shown is { } code)
                Page.Code(code, apart: !follows);
            follows = step is { Shown: not null, Names: [_, ..] };
            var outcome = await course.During(() => session.Submit(step.Alone));
            if (outcome is not Outcome.Finished)
                return await Abandon(outcome);
            names.UnionWith(step.Names);

            var before = session.Submissions.ToArray();
            while (course.Waiting.TryDequeue(out var pause))
            {
                pause.Show();
                if (tutor is not null && !await tutor.Attend(pause))
                    return null;
            }

            if (await Mend(before, step) is { } failure)
            {
                around.FrontEnd.Conclude(failure);
                return await Abandon(failure);
            }
        }

        tutor?.Finish(lesson, seed);
        return null;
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
        string[] changed =
        [
            .. names.Intersect(
                session
                    .Submissions.Skip(before.Length)
                    .SelectMany(submission => submission.Compilation.SyntaxTrees)
                    .SelectMany(tree => Outline.Written(tree.GetRoot()))
            ),
        ];
        if (!wasReset && changed is [])
            return null;

        course = new(seed, waits: true);
        Surroundings.Current = around with { FrontEnd = FrontEnd.Silent };
        var outcome = await course.During(() => session.Run(step.SoFar));
        Surroundings.Current = around;
        course.Waiting.Clear();
        tutor?.Tell($"The lesson goes on with its own {(wasReset ? "variables" : Words.List(changed))}.");
        return outcome is Outcome.Finished ? null : outcome;
    }
}
