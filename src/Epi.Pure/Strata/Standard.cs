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
            (whole, rising) =>
            {
                double[] starts = [0, .. rising.Where(cut => cut != 0)];
                double[] ends = [.. starts.Skip(1), double.PositiveInfinity];
                return starts
                    .Zip(ends, (from, to) => whole.Between(from, to).To(weight => new AgeWeight((int)from, weight)))
                    .Every()
                    .To(ages => new Standard(whole.Name, ages));
            }
        );

    internal bool StartsAt(double age) => Ages.Any(band => band.From == age);

    /// <summary>The standard's people from one age up to another, if its bands divide there.</summary>
    internal Validation<Problem, double> Between(double from, double to)
    {
        foreach (var cut in (double[])[from, to])
            if (double.IsFinite(cut) && !StartsAt(cut))
                return Problems.OutOfRange(
                    $"No band of the {Name} standard starts at age {Digits.Short(cut)}.",
                    $"Cut at {Words.Some([.. Ages.Skip(1).Select(age => Digits.Count(age.From))], 22)}."
                );
        return Ages.Where(age => age.From >= from && age.From < to).Sum(age => age.Weight);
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

    private static Standard Of(string name, double? infants, params double[] fiveYears) =>
        new(
            name,
            [
                .. infants is { } first ? [new AgeWeight(0, first)] : Array.Empty<AgeWeight>(),
                .. fiveYears.Select((weight, i) => new AgeWeight(i == 0 && infants is not null ? 1 : 5 * i, weight)),
            ]
        );
}
