using Epi.Host.Lessons;

namespace Epi.Script.Commands;

/// <summary>Runs a compiled lesson, unseen, once for each of many seeds.</summary>
internal static class KeyMaker
{
    /// <summary>The keys in the seeds' order; or null, and the first error after the words that say whose it is.</summary>
    public static List<Key>? Of(
        LessonFile lesson,
        CompiledScript script,
        (string Seed, string Whose)[] seeds,
        out Outcome? failure
    )
    {
        foreach (var warning in script.Warnings)
            Surroundings.Current.FrontEnd.Warn(warning);
        var keys = new List<Key>();
        foreach (var (seed, whose) in seeds)
        {
            var (key, outcome) = Key.Of(lesson, seed, () => Task.FromResult(JobThread.Run(script.Run))).GetAwaiter().GetResult();
            if (outcome.Error is { } error)
            {
                failure = new Outcome.Threw(whose + error);
                return null;
            }

            keys.Add(key);
        }

        failure = null;
        return keys;
    }
}
