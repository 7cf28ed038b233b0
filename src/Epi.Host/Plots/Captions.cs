namespace Epi.Host.Plots;

/// <summary>
/// A picture's words. A column's name may be a noun, an adjective or a code, so the outcome and the subgroup are never made
/// part of a sentence: the title is short, and the caption lists them.
/// </summary>
internal static partial class Captions
{
    /// <summary>"Risk ratio for vanilla ice cream", or "Prevalence by region".</summary>
    public static string Title(Measure measure, Context context) =>
        Title(measure.Title(), context, measure.Neutral() is null ? "by" : "for");

    public static string Title(string what, Context context, string joiner = "by") =>
        what
        + (context.Period is { } time ? $" over {time}" : "")
        + (context.Exposure is { } by ? $" {joiner} {Spaced(by)}" : "");

    /// <summary>What the numbers are about, how to read the picture, the rows left out, and the warnings about the data.</summary>
    public static string Of(Context context, string reading)
    {
        static string? Listed(string lead, string? names) => names is null ? null : $"{lead} {Spaced(names)}.";
        var outcome = context.Outcome + (context.Events is null ? "" : $" ({context.Events})");
        string?[] sentences =
        [
            Listed("Outcome:", outcome == "" ? null : outcome),
            Listed("Subgroup:", context.Who("")),
            Listed("Adjusted for", context.Adjusted),
            Listed("Corrected for", context.CorrectedFor),
            reading,
            context.Provenance.LeftOutText,
            .. context.Provenance.Warnings.Select(warning => warning.Says.ToString()),
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>A column's name as words: vanilla.ice.cream and age_group lose their dots and underscores.</summary>
    public static string Spaced(string name) => Joint().Replace(name, " ");

    public static string AxisTitle(string name) => Words.Capital(Spaced(name));

    [GeneratedRegex(@"(?<=\p{Ll})[._](?=\p{Ll})")]
    private static partial Regex Joint();
}
