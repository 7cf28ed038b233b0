namespace Epi;

internal sealed partial class Code
{
    public static readonly Code IgnoredText = new("ignored-text", "Numbers were taken out of text");
}

// The warnings about cells that hold more, or other, than they were taken for.
internal static partial class Warnings
{
    public static Warning ListsAsDecimals(Place at, string found) =>
        new(
            Code.DoubtfulInput,
            $"{at} has {found}, which may list several choices. Each was taken for one number with a decimal comma.",
            $"To ask for a choice, use {at.Code}.Has(1); for numbers, give Read decimalMark: \",\"."
        );

    public static Warning ListsAsNo(Place at, string found, string choice) =>
        new(
            Code.DoubtfulInput,
            $"{at} seems to list {choice} among other choices in {found}. Each was taken as a no.",
            $"To count them, use {at.Code}.Has({choice})."
        );

    public static Warning LongerChoices(Place at, string found, string choice) =>
        new(
            Code.DoubtfulInput,
            $"{at} has {choice} only as part of a longer word in {found}. Each was taken as a yes.",
            $"For the whole choice alone, use {at.Code}.Has({choice})."
        );

    public static Warning PartOfChoice(Place at, string found, string choice) =>
        new(
            Code.DoubtfulInput,
            $"{at} has choices of several words, and {choice} may be only part of one in {found}. Each was taken as a yes.",
            $"To leave one out, add .And({at.Code}.Has(…).Not())."
        );

    public static Warning BandsAsDates(Place at, (string Date, string Band)[] dated) =>
        new(
            Code.DoubtfulDates,
            $"{at} has {Words.SomeQuoted(dated.Select(each => each.Date), 5)} among its bands, as a spreadsheet writes "
                + $"{Words.Some([.. dated.Select(each => each.Band)], 5)} when it takes them for dates. "
                + $"Each was put in that band's place.",
            $"To name them so, use {at.Code}.Recode({string.Join(", ", dated.Select(each => $"(\"{each.Date}\", \"{each.Band}\")"))})."
        );

    public static Warning InUtc(Place at, string example) =>
        new(
            Code.DoubtfulDates,
            $"{at} holds times in UTC, such as {example}. Its days are those of UTC, so a local midnight may fall on the day before.",
            $"Ask for local times, as in SELECT {at.Name} AT TIME ZONE 'Europe/Athens', or give DateTimeOffset values."
        );

    /// <summary>The warning, if any text stood beside the numbers of so many rows, or any cells had <paramref name="none"/>.</summary>
    public static Warning? PassedOver(Place at, long rows, string[] texts, string? none)
    {
        var passed = texts is []
            ? "was taken for numbers."
            : $"has text beside its numbers in {Words.Counted(rows, "row")}, which was passed over: {Words.SomeQuoted(texts, 8)}.";
        return texts is [] && none is null
            ? null
            : new(
                Code.IgnoredText,
                $"{at} {passed}{NoNumber(none)}",
                $"If the text changes what a number means, first use {at.Code}.Recode(…)."
            );
    }

    public static Warning InHours(Place at, string? none) =>
        new(
            Code.IgnoredText,
            $"{at} holds lengths of time, which were taken in hours.{NoNumber(none)}",
            $"For days, use {at.Code}.AsNumber() / 24."
        );

    private static string NoNumber(string? cells) =>
        cells is null ? "" : $" No single number is in {cells}, so each counts as missing.";
}
