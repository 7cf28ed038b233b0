using System.Globalization;
using System.Text.RegularExpressions;

namespace Epi.Host.Lessons;

internal sealed record Verdict(bool IsRight, string Comment);

/// <summary>Holds what a student typed against an exercise's answer and its slips.</summary>
internal static partial class Marking
{
    // Room for the rounding of steps on the way.
    private const double Leeway = 0.005;

    /// <summary>The verdict, or null if this is code and not an answer.</summary>
    public static Verdict? Of(Exercise exercise, string typed)
    {
        if (Form().Match(typed.Trim().Replace('−', '-')) is not { Success: true } form)
            return null;
        if (form.Groups["words"].Success)
            return new(false, "Give the number alone, in the unit that the question names.");

        var readings = Readings(form);
        string[] slips =
        [
            .. exercise
                .Slips.Where(slip => !IsSame(slip.Value, exercise) && readings.Exists(given => given.Fits(slip.Value)))
                .Select(slip => slip.Why),
        ];
        var fits = !exercise.IsCount && readings.Exists(given => given.Fits(exercise.Answer));
        if (readings.Exists(given => IsSame(given.Value, exercise)) || (fits && slips is []))
            return new(true, exercise.IsCount ? "Right." : $"Right: {Figures.Text(exercise.Answer)}.");

        // With some students' numbers, two slips come to the same.
        if (slips is not [] && !fits)
            return new(false, string.Join(" Or: ", slips));
        if (fits || (!exercise.IsCount && readings.Exists(given => given.Value != 0 && given.IsRounded(exercise.Answer))))
            return new(false, "That is too rounded to tell. Give three significant digits.");
        var isPercentage = Math.Abs(exercise.Answer) < 1 && readings.Exists(given => given.Fits(100 * exercise.Answer));
        return new(
            false,
            isPercentage && !form.Groups["percent"].Success
                ? "If that is a percentage, put % after it."
                : $"Not yet. {exercise.Hint}"
        );
    }

    private static bool IsSame(double value, Exercise exercise) =>
        exercise.IsCount ? value == exercise.Answer : IsNear(value, exercise.Answer);

    private static bool IsNear(double value, double target) =>
        value == target || (double.IsFinite(target) && Math.Abs(value - target) <= Leeway * Math.Abs(target));

    // 1,500 is a thousand and a half in some countries, and one and a half in others. Either may be meant.
    private static List<Reading> Readings(Match form)
    {
        var (sign, digits, power) = (form.Groups["sign"].Value, form.Groups["digits"].Value, form.Groups["power"].Value);
        if (digits == "")
            return [new(sign == "-" ? double.NegativeInfinity : double.PositiveInfinity, 0, 0)];
        var scale = (power == "" ? 0 : int.Parse(power, CultureInfo.InvariantCulture)) - (form.Groups["percent"].Success ? 2 : 0);
        string[] spellings = [digits.Replace(',', '.'), Grouped().IsMatch(digits) ? digits.Replace(",", "") : ""];
        return
        [
            .. from text in spellings
            where text != "" && text.Count('.') <= 1
            let decimals = text.Contains('.') ? text.Length - text.IndexOf('.') - 1 : 0
            select new Reading(
                double.Parse($"{sign}{text}e{Digits.Count(scale)}", CultureInfo.InvariantCulture),
                Math.Pow(10, scale - decimals),
                text.Replace(".", "").TrimStart('0').Length
            ),
        ];
    }

    [GeneratedRegex(
        @"^(?<sign>[-+]?)((?<digits>[.,]?[0-9][0-9.,]*)(e(?<power>[-+]?[0-9]{1,3}))? *(?<percent>%)?|∞|inf(inity)?)"
            + @"(?<words> +\p{L}[\p{L}0-9 ,-]*)?;?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Form();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Grouped();

    /// <summary>A typed number, the worth of its last digit, and how many of its digits are significant.</summary>
    private sealed record Reading(double Value, double Step, int Significant)
    {
        public bool IsRounded(double target) => double.IsFinite(Step) && Math.Abs(Value - target) <= 0.500001 * Step;

        public bool Fits(double target) => IsNear(Value, target) || (Significant >= 2 && IsRounded(target));
    }
}
