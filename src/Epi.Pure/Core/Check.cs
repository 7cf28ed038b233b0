namespace Epi;

/// <summary>The checks at the door. Each names the caller's own argument, and is written so that NaN fails it.</summary>
internal static class Check
{
    public const long LargestCount = 1_000_000_000_000;

    public static Validation<Problem, long> Count(long count, [CallerArgumentExpression(nameof(count))] string name = "") =>
        count switch
        {
            < 0 => Problems.Negative(name, Digits.Count(count)),
            > LargestCount => Problems.TooLarge(name, Digits.Count(count), "10^12"),
            _ => count,
        };

    /// <summary>A count and the total that it is part of.</summary>
    public static Validation<Problem, Share> Part(
        long count,
        long total,
        [CallerArgumentExpression(nameof(count))] string name = "",
        [CallerArgumentExpression(nameof(total))] string totalName = ""
    ) =>
        (Count(count, name), Count(total, totalName)).Then<long, long, Share>(
            (_, _) => count > total ? Problems.ExceedsTotal(name, count, totalName, total) : new Share(count, total)
        );

    public static Validation<Problem, double> Finite(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => value.Value.Then<double, double>(x => double.IsFinite(x) ? x + 0.0 : Problems.NotFinite(name, x));

    public static Validation<Problem, double> Probability(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) =>
        Finite(value, name)
            .Then<double, double>(x =>
                x is >= 0 and <= 1
                    ? x
                    : Problems.OutOfRange(name, x, "from 0 to 1", AsFraction(x, "Write a proportion, such as 0.2 for 20%."))
            );

    /// <summary>A probability that is neither 0 nor 1.</summary>
    public static Validation<Problem, double> Uncertain(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) =>
        Probability(value, name)
            .Then<double, double>(x =>
                x is > 0 and < 1 ? x : Problems.OutOfRange(name, x, "between 0 and 1", "Write a proportion, such as 0.2 for 20%.")
            );

    public static Validation<Problem, double> NotNegative(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Finite(value, name).Then<double, double>(x => x >= 0 ? x : Problems.OutOfRange(name, x, "0 or more", IfLogarithm));

    public static Validation<Problem, double> Positive(
        GivenNumber value,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Finite(value, name).Then<double, double>(x => x > 0 ? x : Problems.OutOfRange(name, x, "above 0", IfLogarithm));

    public static Validation<Problem, Method> MethodOf(Measure measure, Method method, Method[] supported) =>
        Array.IndexOf(supported, method) >= 0 ? method : Problems.Unsupported(method, $"this {measure.Name()}", supported);

    /// <summary>One of the choices that apply to <paramref name="subject"/>.</summary>
    public static Validation<Problem, T> OneOf<T>(T choice, T[] choices, string subject)
        where T : struct, Enum => Array.IndexOf(choices, choice) >= 0 ? choice : Problems.Unsupported(choice, subject, choices);

    public static Validation<Problem, string> Text(string? text, [CallerArgumentExpression(nameof(text))] string name = "") =>
        string.IsNullOrWhiteSpace(text) ? Problems.Missing(name) : text;

    /// <summary>Each item of a list that has at least one.</summary>
    public static Validation<Problem, TOut[]> Each<T, TOut>(
        IEnumerable<T>? items,
        Func<T, Validation<Problem, TOut>> check,
        [CallerArgumentExpression(nameof(items))] string name = ""
    ) => items?.ToArray() is [_, ..] all ? all.Select(check).Every() : Problems.Missing(name);

    /// <summary>A list of ordinary numbers, small enough to square and sum.</summary>
    public static Validation<Problem, double[]> Numbers(
        IEnumerable<double>? values,
        [CallerArgumentExpression(nameof(values))] string name = ""
    )
    {
        if (values?.ToArray() is not { } all)
            return Problems.Missing(name);
        var at = Array.FindIndex(all, x => !(Math.Abs(x) <= TimeAmount.Longest));
        if (at < 0)
            return all;
        var which = $"Number {at + 1} of {name}";
        return double.IsFinite(all[at])
            ? Problems.TooLarge(which, Digits.Exact(all[at]), "10^60")
            : Problems.NotFinite(which, all[at]);
    }

    /// <summary>Cut points, each above the one before.</summary>
    public static Validation<Problem, double[]> Rising(
        IEnumerable<double>? cuts,
        [CallerArgumentExpression(nameof(cuts))] string name = ""
    ) =>
        Numbers(cuts, name)
            .Then<double[], double[]>(all =>
            {
                if (all is [])
                    return Problems.Missing(name);
                var rise = Enumerable.Range(1, all.Length - 1).All(i => all[i] > all[i - 1]);
                return rise
                    ? all
                    : Problems.OutOfRange(
                        $"The {name} {Words.Some([.. all.Select(Digits.Short)], 8)} do not rise.",
                        "Give each once, from the lowest to the highest."
                    );
            });

    public static Problem? Unpaired(int first, string firstName, int second, string secondName) =>
        first == second
            ? null
            : Problems.LengthMismatch(
                $"There are {first} {firstName} but {second} {secondName}.",
                "Give as many of each, in the same order."
            );

    /// <summary>The remedy for a number that may have been written as a percentage.</summary>
    public static string AsFraction(double value, string otherwise) =>
        value is > 1 and < 100 ? $"For {Digits.Exact(value)}%, write {Digits.Short(value / 100)}." : otherwise;

    private const string IfLogarithm = "Check the number. If it is a logarithm, give Math.Exp of it.";
}

/// <summary>So many out of a total that is no smaller.</summary>
internal readonly record struct Share(long Count, long Total)
{
    public long Rest => Total - Count;
}
