namespace Epi;

/// <summary>All that Epi knows of a measure, apart from its formula.</summary>
/// <param name="Name">Such as "risk ratio".</param>
/// <param name="Symbol">What <c>Explain()</c> calls it.</param>
/// <param name="Neutral">The value that means no association, or no better than chance, if it has one.</param>
/// <param name="Read">What <c>Interpret()</c> says of an estimate of it.</param>
internal sealed record MeasureDefinition(string Name, string Symbol, double? Neutral, Func<Phrases, Reading> Read)
{
    /// <summary>Whether it is compared with 1, on a log scale.</summary>
    public bool IsRatio => Neutral == 1;

    /// <summary>What it needs of a study, whatever the method of its interval.</summary>
    public Func<Context, string?> Premise { get; init; } = _ => null;

    /// <summary>For one count out of a total: what the two are.</summary>
    public (string Part, string Whole) Counts { get; init; } = ("count", "total");

    /// <summary>Whether it is a share of people, or a difference of two, and so can be given per 1000.</summary>
    public bool IsShare { get; init; }

    /// <summary>Whether it comes from a function of counts, and not from a table's call of its own name.</summary>
    public bool IsFunction { get; init; }
}

/// <summary>What the sentences about one estimate are made of.</summary>
/// <param name="Finding">The first sentence, without its full stop.</param>
/// <param name="Amount">Writes a limit.</param>
/// <param name="Caveat">What a reader is most likely to get wrong.</param>
internal sealed record Reading(string Finding, Func<double, string> Amount, string Caveat)
{
    public Sides? Sides { get; init; }

    /// <summary>Whether to spell out what the estimate took for granted, where there are no sides to speak of.</summary>
    public bool TellsAssumption { get; init; }
}

/// <summary>What is so below a measure's neutral value, at it and above it, and the words that follow either side.</summary>
internal sealed record Sides(string Below, string At, string Above, string Where = "")
{
    public Sides Reversed => new(Above, At, Below, Where);

    public static Sides Of(string noun, string where = " with the exposure") =>
        new("a lower", $"the same {noun}", "a higher", $" {noun}{where}");
}

/// <summary>Short ways to a measure's definition.</summary>
internal static class MeasureFacts
{
    private static readonly MeasureDefinition?[] Made = new MeasureDefinition?[Enum.GetValues<Measure>().Length];

    // A test finds any measure that has none. A number that names no measure is refused at the door.
    public static MeasureDefinition Definition(this Measure measure) =>
        Made[(int)measure] ??= RatioMeasures.Of(measure)
            ?? OccurrenceMeasures.Of(measure)
            ?? DifferenceMeasures.Of(measure)
            ?? ImpactMeasures.Of(measure)
            ?? InteractionMeasures.Of(measure)
            ?? AccuracyMeasures.Of(measure)!;

    public static string Name(this Measure measure) => measure.Definition().Name;

    public static string Title(this Measure measure) => Words.Capital(measure.Name());

    public static string Symbol(this Measure measure) => measure.Definition().Symbol;

    public static bool IsRatio(this Measure measure) => measure.Definition().IsRatio;

    public static double? Neutral(this Measure measure) => measure.Definition().Neutral;

    /// <summary>Makes a formula the step that gives this measure.</summary>
    public static Expr Called(this Expr formula, Measure measure) => formula.Called(measure.Symbol(), measure.Name());

    /// <summary>What to type for this measure by that method: a table's own call, or the argument to add to a function.</summary>
    public static string Call(this Measure measure, Method method) =>
        measure.Definition().IsFunction ? $"Method.{method}" : $"{measure}(Method.{method})";
}

/// <summary>The cautions and premises that several measures share.</summary>
internal static class Caveats
{
    public const string NotCause =
        "An association is not proof of a cause: bias and confounding can also produce one, or hide one.";

    public const string OneTime =
        "These are cases present at one time, not new ones, so the exposure may have followed the disease, "
        + "or changed how long it lasts.";

    public const string Censoring =
        "This takes those who were censored to have had the same outlook as those who stayed in the study.";

    public const string OnlyChance =
        "The interval allows for chance only, not for errors in who was studied or how they were classified.";

    public const string Weighted =
        "This is an effect only if the weights account for all confounding, their model is right, and everyone could have been in either group.";

    public const string Standardized =
        "This is an effect only if the terms account for all confounding, the model is right, and everyone could have been in either group.";

    public const string OfStudies =
        "This compares studies, not people: the studies differ in other ways too, and what holds among them need not hold within one.";

    public const string Causal = "The association is causal, and free of bias and confounding.";

    public const string SamePeriod = "Both groups were free of the disease at the start, and followed for the same period.";
}
