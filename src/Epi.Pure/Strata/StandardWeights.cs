namespace Epi;

/// <summary>Each stratum's weight, and what to know of how it was found.</summary>
internal sealed record StratumWeights(double[] Values, params Warning[] Warnings);

/// <summary>Pairs strata with the ages of a standard population, by what their names mean.</summary>
internal static class StandardWeights
{
    private const int FiveYearBands = 18;

    // A band that ends beyond this age has no real end, as in "85-120".
    private const double Oldest = 110;

    /// <param name="standard">The standard.</param>
    /// <param name="names">The strata's names.</param>
    /// <param name="fromColumn">Whether the names are a column's values, and not the places of strata that were typed in.</param>
    public static Validation<Problem, StratumWeights> Of(Standard standard, IReadOnlyList<string> names, bool fromColumn)
    {
        // A total is left with no weight. The table warns of it.
        var parts = names.Where(name => !Totals.IsEveryone(name)).ToArray();
        var bands = Band.Of(parts);
        if (parts.Length == 0 || bands.Contains(null))
            return Unclear(names);
        var known = Array.ConvertAll(bands, band => band!.Value);
        var numbers = Array.ConvertAll(known, band => band.From);
        var areNumbers = known.All(band => band.Label.IsSingle);
        var areCodes = areNumbers && numbers[0] is 0 or 1 && numbers.Index().All(each => each.Item == numbers[0] + each.Index);
        var ages = areCodes ? InOrder(standard, parts.Length) : Spelled(standard, known, parts);
        return ages.Then(ranges =>
            ranges
                .Select(range => standard.Between(range.Lower, range.Upper))
                .Every()
                .To(weights =>
                {
                    var warnings = Partial(standard, ranges, weights.Sum()).ToList();
                    if (areCodes && fromColumn)
                        warnings.Add(Warnings.NumberedAges(parts[0], Name(ranges[0])));
                    var inTurn = new Queue<double>(weights);
                    return new StratumWeights(
                        [.. names.Select(name => Totals.IsEveryone(name) ? 0 : inTurn.Dequeue())],
                        [.. warnings]
                    );
                })
        );
    }

    private static Validation<Problem, Interval[]> InOrder(Standard standard, int count)
    {
        if (count == standard.Ages.Count)
            return FromStarts([.. standard.Ages.Select(age => (double)age.From)]);
        return count == FiveYearBands
            ? FromStarts([.. Enumerable.Range(0, count).Select(i => 5.0 * i)])
            : Problems.LengthMismatch(
                $"There are {count} strata, and the {standard.Name} standard has {standard.Ages.Count} age bands.",
                "Name the strata by their ages, as in \"0-14\" and \"65+\", or merge the standard with .Bands(15, 65)."
            );
    }

    private static Validation<Problem, Interval[]> Spelled(Standard standard, Band[] bands, string[] names)
    {
        // "0", "5", "10" and so on to old age are the first years of five-year bands.
        if (bands.All(band => band.Label.IsSingle))
        {
            var starts = bands.Select(band => band.From).Order().ToArray();
            var coverLife =
                starts[0] == 0
                && starts[^1] >= 75
                && starts.Skip(1).Select((start, i) => start - starts[i]).All(gap => gap is > 0 and <= 5);
            return coverLife
                ? Array.ConvertAll(bands, band => FromStarts(starts)[Array.IndexOf(starts, band.From)])
                : Unclear(names);
        }

        // "60-65" ends at 65 if the standard has no band that starts at 66.
        double End(Band band)
        {
            if (band.To > Oldest)
                return double.PositiveInfinity;
            var to = Band.Meets(band.To, 1) ? 1 : band.To;
            return !standard.StartsAt(to) && band.Label.IsPlainRange && standard.StartsAt(to - 1) && to - 1 > band.From
                ? to - 1
                : to;
        }

        var ages = Array.ConvertAll(bands, band => new Interval(Math.Max(0, band.From), End(band)));
        var rising = ages.OrderBy(range => range.Lower).ToArray();
        return
            rising.Any(range => range.Upper <= range.Lower)
            || rising.Skip(1).Where((range, i) => range.Lower < rising[i].Upper).Any()
            ? Problems.UnclearValues(
                $"The age bands {Words.Some(names, 8)} overlap or run backward.",
                "Give each age to one stratum."
            )
            : ages;
    }

    private static Warning[] Partial(Standard standard, Interval[] ages, double weight)
    {
        var runs = new List<Interval>();
        foreach (var range in ages.OrderBy(range => range.Lower))
        {
            if (runs.Count > 0 && runs[^1].Upper == range.Lower)
                runs[^1] = runs[^1] with { Upper = range.Upper };
            else
                runs.Add(range);
        }

        return runs[0] == Interval.Ratios
            ? []
            :
            [
                Warnings.PartialStandard(
                    Words.List(runs.Select(Name)),
                    standard.Name,
                    weight / standard.Ages.Sum(age => age.Weight)
                ),
            ];
    }

    private static Interval[] FromStarts(double[] starts) =>
        [.. starts.Select((start, i) => new Interval(start, i + 1 < starts.Length ? starts[i + 1] : double.PositiveInfinity))];

    private static string Name(Interval ages) => Words.Band(ages.Lower, double.IsFinite(ages.Upper) ? ages.Upper : null);

    private static Problem Unclear(IReadOnlyList<string> names)
    {
        var bands = Band.Of(names);
        var unclear = names.Where((_, i) => bands[i] is null).ToArray();
        var quoted = (unclear.Length > 0 ? unclear : names).Select(name => Words.Quote(name)).ToArray();
        return Problems.UnclearValues(
            quoted.Length == 1
                ? $"The stratum {quoted[0]} does not say which ages it is."
                : $"The strata {Words.Some(quoted, 6)} do not say which ages they are.",
            "Name them as in \"0-14\" and \"65+\", or make them with Column(\"age\").Bands(15, 65)."
        );
    }
}
