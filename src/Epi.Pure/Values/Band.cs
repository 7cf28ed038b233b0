namespace Epi;

/// <summary>
/// What a label such as "5-9", "Under 5" or "80 and over" means: the values from <paramref name="From"/> up to, but not
/// including, <paramref name="To"/>. Times are in years, and weights in kilograms.
/// </summary>
internal readonly record struct Band(double From, double To)
{
    /// <summary>More labels than this are identifiers, and not worth reading for a meaning.</summary>
    public const int MostLabels = 2000;

    /// <summary>What the label itself says, before its neighbors settle the rest.</summary>
    public required BandLabel Label { get; init; }

    /// <summary>
    /// Each label's band, or null where it is none. The labels are read together, because they settle each other: whether
    /// "5-10" holds 10, whether "1.000" is a thousand, and what unit a label without one is in.
    /// </summary>
    public static Band?[] Of(IReadOnlyList<string> labels) => AsLabeled(DatedBands.Restored(labels) ?? labels);

    /// <summary>The same, with no label taken for a band that a spreadsheet made into a date.</summary>
    public static Band?[] AsLabeled(IReadOnlyList<string> labels)
    {
        var best = new Band?[labels.Count];
        var bestFit = -1;
        if (labels.Count > MostLabels)
            return best;
        foreach (var thousandsMark in ",.")
        {
            var read = labels.Select(label => BandLabel.Of(label, thousandsMark)).ToArray();
            var units = read.Select(label => label?.Unit).OfType<double>().Prepend(1).Distinct();
            foreach (var unit in units)
            {
                var bands = Settled(read, unit);
                var fit = Fit(bands);
                if (fit > bestFit)
                    (best, bestFit) = (bands, fit);
            }
        }

        return best;
    }

    /// <summary>
    /// The indexes of the labels in the order of their meaning: bands by their values, months and weekdays by the
    /// calendar, and the rest alphabetically, with "dose 2" before "dose 10". Totals come last.
    /// </summary>
    public static int[] InOrder(IReadOnlyList<string> labels) => BandOrder.Of(labels);

    /// <summary>Whether the labels themselves say what order they are in, as a trend needs.</summary>
    public static bool HaveOrder(IReadOnlyList<string> labels) => BandOrder.IsMeant(labels);

    /// <summary>Two labels that hold some of the same values, or null if there are none. A total overlaps any other.</summary>
    public static (string First, string Second)? Overlap(IReadOnlyList<string> labels)
    {
        if (labels.Count > MostLabels)
            return null;
        var bands = Of(labels);
        var other = labels.FirstOrDefault(label => !Totals.IsEveryone(label));

        // "ALL" among diagnoses is a leukemia. Among bands it is everyone.
        var total = labels.FirstOrDefault(label => Totals.IsEveryone(label, surely: Array.TrueForAll(bands, b => b is null)));
        if (total is not null && other is not null)
            return (total, other);

        // "Men 0-14" and "Women 0-14" are different people.
        var alike = Enumerable.Range(0, labels.Count).Where(i => bands[i] is not null).GroupBy(i => bands[i]!.Value.Label.Rest);
        foreach (var group in alike)
        {
            var rising = group.OrderBy(i => bands[i]!.Value.From).ThenBy(i => bands[i]!.Value.To).ToArray();
            for (var k = 1; k < rising.Length; k++)
            {
                var (lower, upper) = (bands[rising[k - 1]]!.Value, bands[rising[k]]!.Value);
                var bothSingle = lower.Label.IsSingle && upper.Label.IsSingle;
                if (!bothSingle && upper.From < lower.To && !Meets(lower.To, upper.From))
                    return (labels[rising[k - 1]], labels[rising[k]]);
            }
        }

        return null;
    }

    /// <summary>Whether two ends are the same but for rounding, or for a year being 365 days or 52 weeks.</summary>
    public static bool Meets(double end, double start) =>
        end == start || Math.Abs(end - start) < (start == 1 ? 0.004 : 1e-9 * Math.Min(Math.Abs(start), Math.Abs(end)));

    private static Band?[] Settled(BandLabel?[] labels, double usualUnit)
    {
        var known = labels.OfType<BandLabel>().Select(label => label.In(usualUnit)).ToArray();
        var ranges = Array.FindAll(known, label => label.IsPlainRange);
        var starts = known
            .Where(label => !label.IsSingle && label.Low.IsHeld)
            .Select(label => Rounded(label.Low.Value))
            .ToArray();

        // In "0-5, 5-10" each end is the next band's start. In "0-4, 5-9" it is the band's own last value.
        var sharesEnds =
            ranges.Any(range => starts.Contains(Rounded(range.High.Value)))
            && !ranges.Any(range => starts.Contains(Rounded(range.High.Next)));
        double End(BandLabel label) =>
            label.High.IsHeld && !(sharesEnds && label.IsPlainRange) ? label.High.Next : label.High.Value;
        var ends = known.Select(label => Rounded(End(label))).ToArray();

        Band Settle(BandLabel label)
        {
            // After "75-79", "over 80" means 80 and over.
            var holdsLow = label.Low.IsHeld || ends.Contains(Rounded(label.Low.Value));
            return new(Rounded(holdsLow ? label.Low.Value : label.Low.Next), Rounded(End(label))) { Label = label };
        }

        return Array.ConvertAll(labels, label => label is null ? (Band?)null : Settle(label.In(usualUnit)));
    }

    // A reading fits as well as it makes bands of the labels, and has each end where the next starts.
    private static int Fit(Band?[] bands)
    {
        var rising = bands.OfType<Band>().OrderBy(band => band.From).ToArray();
        return rising.Length + rising.Skip(1).Where((band, i) => Meets(rising[i].To, band.From)).Count();
    }

    private static double Rounded(double value) => Math.Abs(value) < 1e6 ? Math.Round(value, 12) : value;
}
