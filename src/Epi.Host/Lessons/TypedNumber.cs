namespace Epi.Host.Lessons;

/// <summary>One way to read a typed number, the worth of its last digit, and how many of its digits are significant.</summary>
internal sealed record Reading(double Value, double Step, int Significant)
{
    public static Reading Exact(double value) => new(value, 0, 0);

    public bool IsRounded(double target) => double.IsFinite(Step) && Math.Abs(Value - target) <= 0.500001 * Step;

    public Reading Times(double factor) => new(Value * factor, Step * factor, Significant);
}

/// <summary>A number as a student writes it. 4.500 and 4,500 are each four and a half in some countries, and 4500 in others.</summary>
internal static partial class TypedNumber
{
    /// <summary>Digits with any marks between them, any exponent and any % sign.</summary>
    public const string Pattern = @"[.,]?[0-9]([0-9.,]|[\s'’](?=[0-9]{3}))*(e[-+]?[0-9]{1,3})?(\s*(%|per ?cent\b))?";

    /// <summary>Each way to read a text that fits the <see cref="Pattern"/>. There is none if its marks fit no custom.</summary>
    public static Reading[] Readings(string typed)
    {
        var form = Parts().Match(typed);
        var (power, isPercentage) = (form.Groups["power"].Value, form.Groups["percent"].Success);
        var scale = (power == "" ? 0 : int.Parse(power, CultureInfo.InvariantCulture)) - (isPercentage ? 2 : 0);
        Reading Read(string text)
        {
            var decimals = text.Contains('.') ? text.Length - text.IndexOf('.') - 1 : 0;
            return new(
                double.Parse($"{text}e{scale}", CultureInfo.InvariantCulture),
                Math.Pow(10, scale - decimals),
                text.Replace(".", "").TrimStart('0').Length
            );
        }

        // Nobody writes thousands before an exponent or a % sign.
        return [.. Spellings(form.Groups["digits"].Value.TrimEnd(), mayBeGrouped: power == "" && !isPercentage).Select(Read)];
    }

    // Each with a decimal point, and nothing between its thousands.
    private static IEnumerable<string> Spellings(string digits, bool mayBeGrouped)
    {
        if (Ungrouped().IsMatch(digits))
            yield return digits.Replace(',', '.');
        if (mayBeGrouped && Grouped().Match(digits) is { Success: true } grouped)
            yield return digits.Replace(grouped.Groups["between"].Value, "", StringComparison.Ordinal).Replace(',', '.');
    }

    [GeneratedRegex(@"^(?<digits>[^ep%]+)(e(?<power>[-+]?[0-9]+))?\s*(?<percent>[%p])?", RegexOptions.IgnoreCase)]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[0-9]*[.,]?[0-9]*$")]
    private static partial Regex Ungrouped();

    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?<between>[^0-9])[0-9]{3}(\k<between>[0-9]{3})*((?!\k<between>)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}
