namespace Epi;

/// <summary>
/// A kind of problem or warning. Its name is part of the public contract, and its wording is not. One can only be declared in this
/// folder, beside its wording.
/// </summary>
internal sealed partial class Code
{
    public static readonly Code Negative = new("negative");
    public static readonly Code ExceedsTotal = new("exceeds-total");
    public static readonly Code TooLarge = new("too-large");
    public static readonly Code NotFinite = new("not-finite");
    public static readonly Code OutOfRange = new("out-of-range");
    public static readonly Code EmptyGroup = new("empty-group");
    public static readonly Code ZeroCell = new("zero-cell");
    public static readonly Code NoInformation = new("no-information");
    public static readonly Code Unsupported = new("unsupported");
    public static readonly Code LengthMismatch = new("length-mismatch");
    public static readonly Code Separation = new("separation");
    public static readonly Code Collinear = new("collinear");
    public static readonly Code NoConvergence = new("no-convergence");
    public static readonly Code MissingArgument = new("missing-argument");
    public static readonly Code UnreadableFile = new("unreadable-file");
    public static readonly Code UnwritableFile = new("unwritable-file");
    public static readonly Code UnknownColumn = new("unknown-column");
    public static readonly Code DuplicateColumns = new("duplicate-columns");
    public static readonly Code DuplicateKeys = new("duplicate-keys");
    public static readonly Code UnclearValues = new("unclear-values");
    public static readonly Code Stopped = new("stopped");

    private Code(string name, string? brief = null) => (Name, Brief) = (name, brief ?? name);

    public static IEnumerable<Code> All => typeof(Code).GetFields().Select(each => (Code)each.GetValue(null)!);

    public string Name { get; }

    /// <summary>What a warning of this kind is about, in a few words.</summary>
    public string Brief { get; }
}

/// <summary>The problems. Most are met in one place only, which gives its own facts.</summary>
internal static class Problems
{
    public static Problem Negative(string name, string value) =>
        new(Code.Negative, $"{name} is {value}, and cannot be below 0.", "Check the sign, and the order of the arguments.");

    /// <summary>A time that runs backward.</summary>
    public static Problem Backward(Phrase message, Phrase remedy) => new(Code.Negative, message, remedy);

    public static Problem ExceedsTotal(string name, long count, string totalName, long total) =>
        new(
            Code.ExceedsTotal,
            $"{name} is {count}, more than {totalName}, which is {total}.",
            $"Check the order of the arguments: {totalName} counts everyone, the cases included."
        );

    public static Problem TooLarge(string name, string value, string limit) =>
        new(Code.TooLarge, $"{name} is {value}, above the limit of {limit}.", "Check it for extra digits or the wrong unit.");

    public static Problem TooLarge(Phrase message, Phrase remedy) => new(Code.TooLarge, message, remedy);

    public static Problem NotFinite(string name, double value) =>
        new(
            Code.NotFinite,
            $"{name} is {(double.IsNaN(value) ? "not a number" : "infinite")}.",
            "Give an ordinary number. If it was calculated, look for a division by zero."
        );

    public static Problem OutOfRange(string name, double value, string range, Phrase remedy) =>
        OutOfRange($"{name} is {Digits.Exact(value)}, but must be {range}.", remedy);

    public static Problem OutOfRange(Phrase message, Phrase remedy) => new(Code.OutOfRange, message, remedy);

    public static Problem EmptyGroup(Phrase message) =>
        new(Code.EmptyGroup, message, "Check the numbers and their order. If they are right, this measure needs more data.");

    /// <summary>A zero breaks the Wald interval of a measure that <paramref name="instead"/> can estimate.</summary>
    public static Problem ZeroCell(Phrase why, Measure measure, Method instead) =>
        ZeroCell(why, $"Use {measure.Call(instead)}, which needs no standard error.") with
        {
            Instead = instead,
        };

    public static Problem ZeroCell(Phrase why, Phrase remedy) => new(Code.ZeroCell, why, remedy);

    public static Problem NoInformation(Phrase message, Phrase remedy) => new(Code.NoInformation, message, remedy);

    public static Problem Unsupported(Phrase message, Phrase remedy) => new(Code.Unsupported, message, remedy);

    public static Problem Unsupported<T>(T choice, string subject, IEnumerable<T> choices)
        where T : struct, Enum =>
        Unsupported(
            $"{typeof(T).Name}.{choice} does not apply to {subject}.",
            $"Use {Words.List(choices.Select(other => $"{typeof(T).Name}.{other}"), "or")}."
        );

    public static Problem LengthMismatch(Phrase message, Phrase remedy) => new(Code.LengthMismatch, message, remedy);

    public static Problem Separation(Phrase message, Phrase remedy) => new(Code.Separation, message, remedy);

    public static Problem Collinear(Phrase message, Phrase remedy) => new(Code.Collinear, message, remedy);

    public static Problem NoConvergence(
        string subject,
        string remedy = "Try another method, and please report these numbers as a bug."
    ) => new(Code.NoConvergence, $"The search for {subject} did not settle.", remedy);

    public static Problem NothingTo(string verb) =>
        Unsupported($"There is no estimate or test here to {verb}.", AskForOne(Words.Capital(verb)));

    public static string AskForOne(string call) =>
        $"Ask for one measure first, as in Cohort(19, 154, 15, 214).RiskRatio().{call}().";

    public static Problem Missing(string name) => new(Code.MissingArgument, $"{name} is null or empty.", "Give it a value.");

    /// <summary>LanguageExt's <c>where</c>, <c>Filter</c> and <c>default</c> fail without saying why.</summary>
    public static Problem NoValue() =>
        new(
            Code.MissingArgument,
            "There is no value: it was never set, or a where clause filtered it out.",
            "Check the step that made it."
        );

    public static Problem UnreadableFile(Phrase message, Phrase remedy) => new(Code.UnreadableFile, message, remedy);

    public static Problem UnwritableFile(Phrase message, Phrase remedy) => new(Code.UnwritableFile, message, remedy);

    public static Problem UnknownColumn(Phrase message, Phrase remedy) => new(Code.UnknownColumn, message, remedy);

    public static Problem DuplicateColumns(Phrase message, Phrase remedy) => new(Code.DuplicateColumns, message, remedy);

    public static Problem DuplicateKeys(Phrase message, Phrase remedy) => new(Code.DuplicateKeys, message, remedy);

    public static Problem UnclearValues(Phrase message, Phrase remedy) => new(Code.UnclearValues, message, remedy);
}
