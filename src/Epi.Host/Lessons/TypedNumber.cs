namespace Epi.Host.Lessons;

/// <summary>One way to read a typed number, the worth of its last digit, and how many of its digits are significant.</summary>
internal sealed record Reading(double Value, double Step, int Significant)
{
    public bool IsRounded(double target) => double.IsFinite(Step) && Math.Abs(Value - target) <= 0.500001 * Step;
}

/// <summary>An answer as a student writes it. 4.500 and 4,500 are each four and a half in some countries, and 4500 in others.</summary>
internal sealed partial record TypedNumber(Reading[] Readings, bool IsPercentage, bool HasUnit)
{
    /// <summary>Null if the text is no number.</summary>
    public static TypedNumber? Of(string typed)
    {
        var form = Form().Match(typed.Trim().Replace('−', '-').Replace('–', '-'));
        if (!form.Success)
            return null;
        var (sign, digits, power) = (form.Groups["sign"].Value, form.Groups["digits"].Value, form.Groups["power"].Value);
        var (isPercentage, hasUnit) = (form.Groups["percent"].Success, form.Groups["unit"].Success);
        if (digits == "")
            return new([new(sign == "-" ? double.NegativeInfinity : double.PositiveInfinity, 0, 0)], false, hasUnit);

        var scale = (power == "" ? 0 : int.Parse(power, CultureInfo.InvariantCulture)) - (isPercentage ? 2 : 0);
        Reading Read(string text)
        {
            var decimals = text.Contains('.') ? text.Length - text.IndexOf('.') - 1 : 0;
            return new(
                double.Parse($"{sign}{text}e{scale}", CultureInfo.InvariantCulture),
                Math.Pow(10, scale - decimals),
                text.Replace(".", "").TrimStart('0').Length
            );
        }

        // Nobody writes thousands before an exponent or a % sign.
        return new([.. Spellings(digits, mayBeGrouped: power == "" && !isPercentage).Select(Read)], isPercentage, hasUnit);
    }

    // Each with a decimal point, and nothing between its thousands.
    private static IEnumerable<string> Spellings(string digits, bool mayBeGrouped)
    {
        if (Ungrouped().IsMatch(digits))
            yield return digits.Replace(',', '.');
        if (mayBeGrouped && Grouped().Match(digits) is { Success: true } grouped)
            yield return digits.Replace(grouped.Groups["between"].Value, "", StringComparison.Ordinal).Replace(',', '.');
    }

    // A unit has no number of its own but after "per", so that "2 or 3" is no answer.
    [GeneratedRegex(
        @"^(\((?<digits>[0-9])\)|(?<digits>[0-9])\)|(?<sign>[-+]?)((?<digits>[.,]?[0-9]([0-9.,]|[\s'’](?=[0-9]{3}))*)(e(?<power>[-+]?[0-9]{1,3}))?"
            + @"\s*(?<percent>%|per ?cent\b)?|∞|inf(inity)?))(?<unit>(\s+(per|ανά)\s+[0-9][0-9., ]*(?<! )|\s+\p{L}[\p{L}-]*,?)+)?[.;]?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Form();

    [GeneratedRegex(@"^[0-9]*[.,]?[0-9]*$")]
    private static partial Regex Ungrouped();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<between>[^0-9])[0-9]{3}(\k<between>[0-9]{3})*((?!\k<between>)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}
