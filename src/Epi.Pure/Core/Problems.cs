namespace Epi;

/// <summary>The catalogue of problems. Codes are part of the public contract; the wording is not.</summary>
internal static class Problems
{
    public static Problem Negative(string name, string value) =>
        new("negative", $"{name} is {value}, and cannot be below 0.", "Check the sign, and the order of the arguments.");

    /// <summary>A time that runs backward.</summary>
    public static Problem Backward(string message, string remedy) => new("negative", message, remedy);

    public static Problem ExceedsTotal(string name, long count, string totalName, long total) =>
        new(
            "exceeds-total",
            $"{name} is {Digits.Count(count)}, more than {totalName}, which is {Digits.Count(total)}.",
            $"Check the order of the arguments: {totalName} counts everyone, the cases included."
        );

    public static Problem TooLarge(string name, string value, string limit) =>
        new("too-large", $"{name} is {value}, above the limit of {limit}.", "Check it for extra digits or the wrong unit.");

    public static Problem NotFinite(string name, double value) =>
        new(
            "not-finite",
            $"{name} is {(double.IsNaN(value) ? "not a number" : "infinite")}.",
            "Give an ordinary number. If it was calculated, look for a division by zero."
        );

    public static Problem OutOfRange(string name, double value, string range, string remedy) =>
        OutOfRange($"{name} is {Digits.Exact(value)}, but must be {range}.", remedy);

    public static Problem OutOfRange(string message, string remedy) => new("out-of-range", message, remedy);

    public static Problem EmptyGroup(string message) =>
        new("empty-group", message, "Check the numbers and their order. If they are right, this measure needs more data.");

    /// <summary>A zero breaks the Wald interval of a measure that <paramref name="instead"/> can estimate.</summary>
    public static Problem ZeroCell(string why, Measure measure, Method instead) =>
        ZeroCell(why, $"Use {measure.Call(instead)}, which needs no standard error.") with
        {
            Instead = instead,
        };

    public static Problem ZeroCell(string why, string remedy) => new("zero-cell", why, remedy);

    public static Problem NoInformation(string message, string remedy) => new("no-information", message, remedy);

    public static Problem Unsupported(string message, string remedy) => new("unsupported", message, remedy);

    public static Problem Unsupported<T>(T choice, string subject, IEnumerable<T> choices)
        where T : struct, Enum =>
        Unsupported(
            $"{typeof(T).Name}.{choice} does not apply to {subject}.",
            $"Use {Words.List(choices.Select(other => $"{typeof(T).Name}.{other}"), "or")}."
        );

    public static Problem LengthMismatch(string message, string remedy) => new("length-mismatch", message, remedy);

    public static Problem Separation(string message, string remedy) => new("separation", message, remedy);

    public static Problem Collinear(string message, string remedy) => new("collinear", message, remedy);

    public static Problem NoConvergence(string subject) =>
        new(
            "no-convergence",
            $"The search for {subject} did not settle.",
            "Try another method, and please report these numbers as a bug."
        );

    public static Problem NothingTo(string verb) =>
        Unsupported($"There is no estimate or test here to {verb}.", AskForOne(Words.Capital(verb)));

    public static string AskForOne(string call) =>
        $"Ask for one measure first, as in Cohort(19, 154, 15, 214).RiskRatio().{call}().";

    public static Problem Missing(string name) => new("missing-argument", $"{name} is null or empty.", "Give it a value.");

    /// <summary>LanguageExt's <c>where</c>, <c>Filter</c> and <c>default</c> fail without saying why.</summary>
    public static Problem NoValue() =>
        new(
            "missing-argument",
            "There is no value: it was never set, or a where clause filtered it out.",
            "Check the step that made it."
        );

    public static Problem UnreadableFile(string message, string remedy) => new("unreadable-file", message, remedy);

    public static Problem UnwritableFile(string message, string remedy) => new("unwritable-file", message, remedy);

    public static Problem UnknownColumn(string message, string remedy) => new("unknown-column", message, remedy);

    public static Problem DuplicateColumns(string message, string remedy) => new("duplicate-columns", message, remedy);

    public static Problem DuplicateKeys(string message, string remedy) => new("duplicate-keys", message, remedy);

    public static Problem UnclearValues(string message, string remedy) => new("unclear-values", message, remedy);
}
