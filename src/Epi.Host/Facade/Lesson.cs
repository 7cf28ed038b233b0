using Epi.Host.Lessons;

namespace Epi;

/// <summary>What makes a script a lesson for <c>epi learn</c>. A statement that uses it is run without being shown.</summary>
public static class Lesson
{
    /// <summary>Starts a part of the lesson, under a numbered heading.</summary>
    /// <example>Lesson.Part("Prevalence")</example>
    public static void Part(string title) => Course.Current.StartPart(title);

    /// <summary>
    /// Explains something. A blank line starts a new paragraph. In $"…", a result in braces is written as its number, and with
    /// :% as a percentage.
    /// </summary>
    /// <example>Lesson.Say($"The prevalence is {Prevalence(70, 1038):%}.")</example>
    public static void Say(Prose text) => Page.Say(text.ToString());

    /// <summary>Pauses at the prompt, with something to try and the code to start from, which the Up key brings there.</summary>
    /// <example>Lesson.Try("Double both counts.", "Prevalence(70, 1038)")</example>
    public static void Try(Prose text, string? code = null) => Course.Current.Reach(new Suggestion(text.ToString(), code));

    /// <summary>Follows <c>Try</c> with what the student should have seen.</summary>
    /// <example>Lesson.Seen("The share is the same, and its interval is narrower.")</example>
    public static void Seen(Prose text) => Page.Say($"{Suggestion.Outcome} {text}");

    /// <summary>A whole number from the one to the other, both included, that depends only on the student's seed.</summary>
    /// <example>Lesson.Pick(20, 60)</example>
    public static int Pick(int from, int to) =>
        from <= to
            ? Course.Current.Pick(from, to)
            : throw new ArgumentException($"Nothing lies from {from} to {to}. Give the lower first.");

    /// <summary>
    /// Sets an exercise whose answer is a number, or a result that has one. Each slip is a wrong answer, and what to tell the
    /// student who gives it. An answer of type int or long must be matched exactly.
    /// </summary>
    /// <example>Lesson.Ask("One in five is ill. The odds?", OddsOf(0.2), "Ill over well.", (0.2, "That is a risk."))</example>
    public static void Ask(Prose question, object answer, string hint, params (object Value, string Why)[] slips) =>
        Course.Current.Ask(question.ToString(), answer, hint ?? "", slips ?? []);

    /// <summary>
    /// Sets a question with the right option and up to eight others, each with why it is wrong. Their order depends on the seed.
    /// </summary>
    /// <example>Lesson.Choose("What does a survey measure?", "A prevalence.", "It sees one moment.", ("A risk.", "Nobody is followed."))</example>
    public static void Choose(Prose question, string answer, string hint, params (string Option, string Why)[] others)
    {
        if (others?.Length is not (>= 1 and <= 8))
            throw new ArgumentException("Give from one to eight wrong options, each with why it is wrong.");
        Course.Current.Choose(question.ToString(), answer, hint ?? "", others);
    }
}
