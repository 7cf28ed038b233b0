using System.Globalization;
using System.Text.RegularExpressions;

namespace Epi;

/// <summary>An age band of a standard population.</summary>
public sealed record AgeWeight
{
    internal AgeWeight(int from, double weight) => (From, Weight) = (from, weight);

    /// <summary>The first age in the band, in years.</summary>
    public int From { get; }

    /// <summary>The standard's people in it.</summary>
    public double Weight { get; }
}

/// <summary>
/// A standard population by age. Strata named as age bands, such as "0-14" and "65+", are matched to it by name.
/// </summary>
public sealed partial record Standard : Printable
{
    private const int FiveYearBands = 18;

    private Standard(string name, AgeWeight[] ages) => (Name, Ages) = (name, ages);

    /// <summary>
    /// The WHO world standard for 2000–2025, in percent, to 100+ (Ahmad and others 2001). As published it sums to 100.035.
    /// </summary>
    public static Standard Who2000 =>
        Of(
            "WHO 2000–2025",
            infants: null,
            8.86,
            8.69,
            8.60,
            8.47,
            8.22,
            7.93,
            7.61,
            7.15,
            6.59,
            6.04,
            5.37,
            4.55,
            3.72,
            2.96,
            2.21,
            1.52,
            0.91,
            0.44,
            0.15,
            0.04,
            0.005
        );

    /// <summary>The European standard of 2013, per 100,000, to 95+ (Eurostat 2013).</summary>
    public static Standard European2013 =>
        Of(
            "European 2013",
            infants: 1000,
            4000,
            5500,
            5500,
            5500,
            6000,
            6000,
            6500,
            7000,
            7000,
            7000,
            7000,
            6500,
            6000,
            5500,
            5000,
            4000,
            2500,
            1500,
            800,
            200
        );

    /// <summary>The United States standard million of 2000, to 85+ (Day 1996).</summary>
    public static Standard Us2000 =>
        Of(
            "US 2000",
            infants: 13818,
            55317,
            72533,
            73032,
            72169,
            66478,
            64529,
            71044,
            80762,
            81851,
            72118,
            62716,
            48454,
            38793,
            34264,
            31773,
            26999,
            17842,
            15508
        );

    /// <summary>Segi's world standard, per 100,000, to 85+ (Segi 1960; Doll and others 1966).</summary>
    public static Standard Segi =>
        Of(
            "Segi",
            infants: null,
            12000,
            10000,
            9000,
            9000,
            8000,
            8000,
            6000,
            6000,
            6000,
            6000,
            5000,
            4000,
            4000,
            3000,
            2000,
            1000,
            500,
            500
        );

    /// <summary>The standard's name.</summary>
    public string Name { get; }

    /// <summary>The bands, youngest first. The last has no upper end.</summary>
    public IReadOnlyList<AgeWeight> Ages { get; }

    internal static Validation<Problem, Standard> Merged(Validation<Problem, Standard> standard, IEnumerable<double>? cuts) =>
        (standard, Check.Rising(cuts)).Then(
            (s, rising) =>
                rising.Where(cut => cut != 0).Prepend(0).ToArray() is var starts
                    ? starts
                        .Select(
                            (from, i) =>
                                s.Between(from, i + 1 < starts.Length ? starts[i + 1] : double.PositiveInfinity)
                                    .To(weight => new AgeWeight((int)from, weight))
                        )
                        .Every()
                        .To(ages => new Standard(s.Name, ages))
                    : default
        );

    /// <summary>The weights for strata of these names: by the ages that they spell, or else by position.</summary>
    internal Validation<Problem, double[]> For(IReadOnlyList<string> names)
    {
        var bands = names.Select(name => Band().Match(name)).ToArray();
        if (!bands.All(band => band.Success) || bands.All(band => !band.Groups["mark"].Success))
        {
            // By position only if the names themselves rise, as numbers or as ages such as "85 and over".
            var starts = names.Select(name => Words.Leading(name.Trim())).ToArray();
            if (
                !starts
                    .Skip(1)
                    .Select(
                        (start, i) =>
                            double.IsFinite(start) && (start > starts[i] || (i == 0 && start > 0 && double.IsInfinity(starts[0])))
                    )
                    .All(rises => rises)
            )
                return Problems.UnclearValues(
                    $"The strata {Words.Some([.. names.Select(name => Words.Quote(name))], 6)} do not say which ages they are.",
                    "Name them as in \"0-14\" and \"65+\", or make them with Column(\"age\").Bands(15, 65)."
                );
            return names.Count == Ages.Count ? Ages.Select(age => age.Weight).ToArray()
                : names.Count == FiveYearBands
                    ? Merged(this, Enumerable.Range(1, FiveYearBands - 1).Select(i => 5.0 * i)).Then(merged => merged.For(names))
                : Problems.LengthMismatch(
                    $"There are {Digits.Count(names.Count)} strata, and the {Name} standard has "
                        + $"{Digits.Count(Ages.Count)} age bands.",
                    "Name the strata by their ages, as in \"0-14\" and \"65+\", or merge the standard with .Bands(15, 65)."
                );
        }

        // "5-9" ends where age 10 starts; "5-10" is taken to mean the same if the standard has no band that starts at 11.
        double End(Match band) =>
            band.Groups["open"].Success
                ? double.PositiveInfinity
                : Age(
                    band,
                    "under",
                    Age(band, "last", Age(band, "from", 0)) is var last && Ages.Any(age => age.From == last + 1) ? last + 1 : last
                );
        var ranges = bands.Select(band => (From: Age(band, "from", 0), To: End(band))).ToArray();
        var sorted = ranges.Order().ToArray();
        return sorted.Any(range => range.To <= range.From) || sorted.Skip(1).Where((range, i) => range.From < sorted[i].To).Any()
            ? Problems.UnclearValues(
                $"The age bands {Words.Some(names, 8)} overlap or run backward.",
                "Give each age to one stratum."
            )
            : ranges.Select(range => Between(range.From, range.To)).Every();
    }

    internal override IEnumerable<Block> Blocks() =>
        [
            new Heading($"{Name} standard population"),
            new Grid(
                [GridColumn.Words("Age"), new("Weight"), new("Share")],
                [
                    .. Ages.Select(
                        Cell[] (age, i) =>
                            [
                                Words.Band(age.From, i + 1 < Ages.Count ? Ages[i + 1].From : null),
                                Cell.Short(age.Weight),
                                Cell.Percent(age.Weight / Ages.Sum(all => all.Weight)),
                            ]
                    ),
                ]
            ),
        ];

    /// <summary>The ages that a name such as "5-9" spells, from the first to just past the last.</summary>
    internal static (double From, double To)? AgesOf(string name) =>
        Band().Match(name) is { Success: true } band
            ? (
                Age(band, "from", 0),
                band.Groups["open"].Success
                    ? double.PositiveInfinity
                    : Age(band, "under", Age(band, "last", Age(band, "from", 0)) + 1)
            )
            : null;

    private static double Age(Match band, string part, double otherwise) =>
        band.Groups[part].Success ? double.Parse(band.Groups[part].Value, CultureInfo.InvariantCulture) : otherwise;

    private static Standard Of(string name, double? infants, params double[] fiveYears) =>
        new(
            name,
            [
                .. infants is { } first ? [new AgeWeight(0, first)] : Array.Empty<AgeWeight>(),
                .. fiveYears.Select((weight, i) => new AgeWeight(i == 0 && infants is not null ? 1 : 5 * i, weight)),
            ]
        );

    [GeneratedRegex(
        @"^\s*(?:(?<from>[0-9]{1,3})\s*(?:(?<mark>[-–]|to)\s*(?:<\s*(?<under>[0-9]{1,3})|(?<last>[0-9]{1,3}))|(?<mark>(?<open>\+)))?|(?<mark><)\s*(?<under>[0-9]{1,3})|(?<mark>(?<open>≥|>=))\s*(?<from>[0-9]{1,3}))\s*$"
    )]
    private static partial Regex Band();

    private Validation<Problem, double> Between(double from, double to) =>
        new[] { from, to }.Where(cut => !double.IsInfinity(cut) && Ages.All(age => age.From != cut)).ToArray() is [var stray, ..]
            ? Problems.OutOfRange(
                $"No band of the {Name} standard starts at age {Digits.Short(stray)}.",
                $"Cut at {Words.Some([.. Ages.Skip(1).Select(age => Digits.Count(age.From))], 22)}."
            )
            : Ages.Where(age => age.From >= from && age.From < to).Sum(age => age.Weight);
}
