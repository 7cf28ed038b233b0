namespace Epi;

internal sealed partial class Code
{
    public static readonly Code DoubtfulAnswers = new("doubtful-answers", "Which value means yes is in doubt");
    public static readonly Code DoubtfulCodes = new("doubtful-codes", "Labeled codes count as measurements");
    public static readonly Code DoubtfulCounts = new("doubtful-counts", "The counts are in doubt");
    public static readonly Code DoubtfulDates = new("doubtful-dates", "Some dates are in doubt");
    public static readonly Code DoubtfulInput = new("doubtful-input", "The input is in doubt");
    public static readonly Code DoubtfulMissing = new("doubtful-missing", "Unknown values may be misread");
    public static readonly Code DoubtfulOutcome = new("doubtful-outcome", "The outcome is in doubt");
    public static readonly Code DoubtfulTimes = new("doubtful-times", "The time at risk is in doubt");
    public static readonly Code MergedSpellings = new("merged-spellings", "Spellings were taken for one value");
    public static readonly Code MidnightAssumed = new("midnight-assumed", "Dates were taken for midnight");
    public static readonly Code ReplacedColumn = new("replaced-column", "A column was replaced");
    public static readonly Code SkippedColumn = new("skipped-column", "A column is not in the table");
    public static readonly Code TiedQuantiles = new("tied-quantiles", "The bands are of unequal size");
    public static readonly Code UndefinedValues = new("undefined-values", "Undefined values count as missing");
    public static readonly Code UnseenValues = new("unseen-values", "A value is nowhere in its column");
}

// The warnings about what a column holds.
internal static partial class Warnings
{
    public const string FromYears =
        "For a time between years, subtract them, as in With(\"years\", Column(exit) - Column(entry)), and give that to FollowUp.";

    public static Warning LoneLetter(Place at, string values, string letter, bool isYes) =>
        new(
            Code.DoubtfulAnswers,
            $"{at} holds {values}, and {letter} was taken for {(isYes ? "yes" : "no")}.",
            $"To say which value is yes, write {at.Code}.Is({letter})."
        );

    /// <summary>Each of <paramref name="merged"/> is the spellings of one value.</summary>
    public static Warning MergedSpellings(Place at, string[][] merged) =>
        new(
            Code.MergedSpellings,
            $"{at} has spellings that were taken for one value: "
                + $"{string.Join("; ", merged.Take(3).Select(spellings => Words.SomeQuoted(spellings, 4)))}"
                + $"{(merged.Length > 3 ? $"; and {merged.Length - 3} more" : "")}.",
            $"If they differ, use {at.Code}.AsWritten()."
        );

    public static Warning? Unseen(Place at, string[] texts, Func<string> values) =>
        texts is []
            ? null
            : new(
                Code.UnseenValues,
                $"{at} never holds {Words.SomeQuoted(texts, 5)}.",
                $"Check the spelling. It holds {values()}."
            );

    public static Warning UnknownCodes(Place at, string found, double[] codes, Interval others, bool asNo) =>
        new(
            Code.DoubtfulMissing,
            $"{at} has {found}, apart from its other values of {others.Lower} to {others.Upper}. "
                + $"Each was taken as {(asNo ? "a no" : "it stands")}.",
            $"If that is a code for unknown, use {at.Code}.Recode({string.Join(", ", codes.Select(code => $"({Literals.Number(code)}, null)"))})."
        );

    public static Warning UnknownAsNo(Place at, string found, string[] codes) =>
        new(
            Code.DoubtfulMissing,
            $"{at} has {found}. Each was taken as a no.",
            $"If that means unknown, use {at.Code}.Recode({string.Join(", ", codes.Select(code => $"({code}, null)"))}), or give it to Read as missing."
        );

    public static Warning UnknownAsValue(Place at, string found, string ifMissing) =>
        new(Code.DoubtfulMissing, $"{at} has {found}, which counts as a value like any other.", ifMissing);

    public static Warning UnopenedForm(Place at, string rows, string status, string incomplete) =>
        new(
            Code.DoubtfulMissing,
            $"{at} was taken as a no in {rows}, where nothing of its form is filled in. A form that nobody opened has no box ticked.",
            $"To use only the forms that were filled in, write Where({status}.Is({incomplete}).Not())."
        );

    public static Warning RunningTotals(Place at) =>
        new(
            Code.DoubtfulCounts,
            $"{at} never falls from one row of a population to the next, as a running total does, and yet it was added up.",
            "Give the new cases of each period; or keep only the last row of each population, with Where."
        );

    public static Warning NoEntry(Place at, string start) =>
        new(
            Code.DoubtfulTimes,
            $"{at} was taken as the time at risk from 0, though {Words.Quote(start)} seems to say when each row starts.",
            $"Give FollowUp entry: {Literals.Text(start)}; for a rate, give the difference of the two."
        );

    public static Warning TwoValued(string[] columns, string example) =>
        new(
            Code.SkippedColumn,
            $"Not in the table, since nothing says which value is the exposure: {Words.SomeQuoted(columns, 8)}.",
            $"Name the exposures, as in {example}."
        )
        {
            About = new(columns),
        };

    public static Warning LostValues(Place at, string rows, double code) =>
        new(
            Code.DoubtfulMissing,
            $"{at} was made missing in {rows} by a code that lies among its true values.",
            $"To give a code for one column only, write missing: [Column(name).Is({Literals.Number(code)})]."
        );

    public static Warning LabeledCodes(Place at, (string Code, string Label)[] labeled, bool hideNumbers) =>
        new(
            Code.DoubtfulCodes,
            $"{at} has labeled codes that were counted as measurements: "
                + $"{Words.Some([.. labeled.Select(each => $"{each.Code} for {Words.Quote(each.Label)}")], 5)}.",
            hideNumbers
                ? $"To use the labels' numbers, write {at.Code}.AsWritten()."
                : $"To make one missing, use {at.Code}.Recode(({labeled[0].Code}, null))."
        );

    public static Warning TakenForCounts(Problem doubt) =>
        new(Code.DoubtfulCounts, $"{doubt.Says} They were taken for counts.", doubt.Advice);

    public static Warning UnorderedDates(Problem why) =>
        new(Code.DoubtfulDates, $"{why.Says} So they may be out of order here.", why.Advice);

    public static Warning SwappedDates(Place at) =>
        new(
            Code.DoubtfulDates,
            $"{at} looks as if a spreadsheet had swapped day and month in the dates up to the 12th, and left the others.",
            "Check them against the original, and write them year first."
        );

    public static Warning FarDates(Place at, string found, string ifMissing) =>
        new(Code.DoubtfulDates, $"{at} has {found}, far from its other dates, and this was taken as a true date.", ifMissing);

    public static Warning YearsAsDays(Place at) =>
        new(Code.DoubtfulDates, $"{at} looks like years, and was read as a count of days.", FromYears);

    public static Warning OldAges(string source, double oldest, string rows, string from) =>
        new(Code.DoubtfulDates, $"In {source}, the age is over {oldest} in {rows}.", $"Check {from} there.");

    public static Warning MixedOffsets(IEnumerable<string> columns) =>
        new(
            Code.DoubtfulDates,
            $"Of the times in {Words.List(columns)}, some have an offset from UTC and some have none, so all were read as the "
                + $"clock showed them.",
            "Give each its offset, as in 2024-06-30 21:30+02:00."
        );

    public static Warning Midnight(Place at, string rows, string elapsed) =>
        new(
            Code.MidnightAssumed,
            $"{at} has no time of day in {rows}, so {elapsed} takes it for midnight.",
            $"If the times are in another column, use {at.Code}.At(time)."
        );

    public static Warning LongTimes(Place at, TimeAmount unit, double years, string rows) =>
        new(
            Code.DoubtfulTimes,
            $"{at} was read in units of {unit}, which gives one person over {years} years at risk in {rows}.",
            "Give the unit that the column is in, such as Days(1). For a rate per 1000, use Per(Years(1000)) on the result."
        );

    public static Warning SmallUnit(Place at, TimeAmount unit) =>
        new(
            Code.DoubtfulTimes,
            $"{at} was read in units of {unit}, though its name suggests a larger one.",
            $"For thousands, give {unit.Basis.Calendar}s(1000)."
        );

    public static Warning LargeUnit(Place at, TimeAmount unit) =>
        new(
            Code.DoubtfulTimes,
            $"{at} was read in units of {unit}, so each 1 in it is that long.",
            $"If you meant a rate per {unit}, give {unit.Basis.Calendar}s(1) here, and use "
                + $"Per({unit.Basis.Calendar}s({Literals.Number(unit.Value)})) on the result."
        );

    public static Warning RepeatedTimes(Place at) =>
        new(
            Code.DoubtfulTimes,
            $"{at} is the same in all rows of each stratum, and was added up. That is right for rows of different periods.",
            "If they are the same people, as for each cause of death, keep one row of each stratum with Where."
        );

    public static Warning SwappedRate(Place at, double highest) =>
        new(Code.DoubtfulInput, $"{at} gives over {highest} cases for each person-year.", "The cases come first, then the time.");

    public static Warning NamedForCensoring(Place at) =>
        new(
            Code.DoubtfulOutcome,
            $"{Words.Quote(at.Name)} is named for censoring, and yet its 1 or yes was taken for the event.",
            $"If that means censored, give {at.Code}.Is(0) as the outcome; if it is the event, {at.Code}.Is(1)."
        )
        {
            About = new(at.Columns),
        };

    public static Warning LaterEvents(string end, string rows, string outcome, string exit) =>
        new(
            Code.DoubtfulOutcome,
            $"An event falls on {end}, where follow-up was ended, in {rows}. One that came later must not count.",
            $"Give the outcome as in {outcome}.And({exit} <= \"{end}\"), with the event's own date, and likewise a competing event."
        );

    public static Warning Undefined(Place at, string rows, string why, string? remedy) =>
        new(Code.UndefinedValues, $"{at} is undefined in {rows}, as it is {why}. It counts as missing there.", remedy);

    public static Warning NoPrediction(string prediction, string rows) =>
        new(
            Code.UndefinedValues,
            $"There is no {prediction} in {rows}: a category there is not in the model, or a value is too extreme. It counts as missing."
        );

    public static Warning TiedQuantiles(Place at, int count) =>
        new(
            Code.TiedQuantiles,
            $"So many rows share a value of {at.Name} that some of its {count} quantiles are equal, and the bands are of unequal size.",
            $"To choose the cuts, use {at.Code}.Bands(…)."
        )
        {
            About = new(at.Columns),
        };

    public static Warning Shadowed(string condition) =>
        new(
            Code.DoubtfulInput,
            $"No row reaches the case for {condition}, as an earlier one takes them all.",
            "The first When that holds wins, so put the narrowest first."
        );

    public static Warning Replaced(string old, string given) =>
        new(
            Code.ReplacedColumn,
            $"The new column {Words.Quote(given)} replaced the column {Words.Quote(old)}, since names match in any case.",
            "To keep both, give With another name for the new one."
        );

    public static Warning Skipped(string column) =>
        new(
            Code.SkippedColumn,
            $"The column {Words.Quote(column)} is mostly yes and no, but not wholly, so it is not in the table.",
            "Name it to see the other values."
        )
        {
            About = new([column]),
        };
}
