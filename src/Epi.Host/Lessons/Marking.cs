namespace Epi.Host.Lessons;

internal enum VerdictKind
{
    Right,

    /// <summary>It is the value that a known mistake gives.</summary>
    Slip,

    /// <summary>It may be right, but is too rounded to tell, or lacks its % sign.</summary>
    Unclear,
    Wrong,
}

/// <summary>What to say to an answer: briefly, without giving the way to the right one, and in full.</summary>
internal sealed record Verdict(VerdictKind Kind, string Brief, string Comment)
{
    public Verdict(VerdictKind kind, string comment)
        : this(kind, comment, comment) { }

    /// <summary>If the answer was typed as a sum, the value of that.</summary>
    public double? Worked { get; init; }

    public bool IsRight => Kind == VerdictKind.Right;
}

/// <summary>Holds what a student gave against an exercise's answer and its slips.</summary>
internal static partial class Marking
{
    /// <summary>How far off an answer may be, as a share of the right one: room for the rounding of steps on the way.</summary>
    public const double Leeway = 0.005;

    /// <summary>The verdict, or null if this is not a number, and so may be code.</summary>
    public static Verdict? Of(Exercise exercise, string typed)
    {
        if (TypedAnswer.Of(typed) is not { } answer)
            return null;
        var verdict = Of(
            exercise,
            [.. answer.Ways.SelectMany(way => InUnit(exercise, way.Reading, way.Unit))],
            answer.IsPercentage
        );
        return verdict with { Worked = answer.Worked };
    }

    /// <summary>The verdict on a result of code, or null if it is no one number. Only a unit that was asked for by <c>Per</c> counts.</summary>
    public static Verdict? OfResult(Exercise exercise, object? result) =>
        Figures.Within(result) is { } value
            ? Of(
                exercise,
                [
                    .. InUnit(
                        exercise,
                        Reading.Exact(value),
                        AnswerUnit.Of(result) is { Per: not (null or 1) } unit ? unit : AnswerUnit.Unsaid
                    ),
                ],
                isPercentage: false
            )
            : null;

    public static bool IsSame(double value, Exercise exercise) =>
        exercise.IsCount ? value == exercise.Answer : IsNear(value, exercise.Answer);

    // A key that is a bare number has no unit of its own, and may be in any that its question speaks of.
    private static IEnumerable<Reading> InUnit(Exercise exercise, Reading reading, AnswerUnit unit) =>
        (exercise.Unit == AnswerUnit.Unsaid ? TypedAnswer.SizesIn(exercise.Question).Select(size => new AnswerUnit(size)) : [])
            .Append(exercise.Unit)
            .Select(asked => reading.Times(unit.FactorTo(asked)));

    private static Verdict Of(Exercise exercise, Reading[] readings, bool isPercentage)
    {
        bool Fits(double target) =>
            readings.Any(given => IsNear(given.Value, target) || (given.Significant >= 2 && given.IsRounded(target)));

        string[] slips =
        [
            .. exercise.Slips.Where(slip => !IsSame(slip.Value, exercise) && Fits(slip.Value)).Select(slip => slip.Why),
        ];
        var fits = !exercise.IsCount && Fits(exercise.Answer);
        if (readings.Any(given => IsSame(given.Value, exercise)) || (fits && slips is []))
            return new(VerdictKind.Right, exercise.IsCount ? "Right." : $"Right: {Figures.Text(exercise.Answer)}.");

        // With some students' numbers, two slips come to the same.
        if (slips is not [] && !fits)
            return new(VerdictKind.Slip, string.Join(" Or: ", slips.Select(Name)), string.Join(" Or: ", slips));
        if (fits || (!exercise.IsCount && readings.Any(given => given.Value != 0 && given.IsRounded(exercise.Answer))))
            return new(VerdictKind.Unclear, "That is too rounded to tell. Give three significant digits.");
        if (!isPercentage && Math.Abs(exercise.Answer) < 1 && Fits(100 * exercise.Answer))
            return new(VerdictKind.Unclear, "If that is a percentage, put % after it.");
        return new(VerdictKind.Wrong, "Not yet. Try again, or type hint.", $"Not yet. {exercise.Hint}");
    }

    // A slip's first sentence names it, and the rest says what to do.
    private static string Name(string why) => SentenceEnd().Split(why)[0];

    private static bool IsNear(double value, double target) =>
        value == target || (double.IsFinite(target) && Math.Abs(value - target) <= Leeway * Math.Abs(target));

    [GeneratedRegex(@"(?<=[.!?])\s+(?=\p{Lu})")]
    private static partial Regex SentenceEnd();
}
