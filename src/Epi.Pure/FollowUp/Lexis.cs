namespace Epi;

/// <summary>
/// Splits follow-up among bands of time, age and calendar period. An event on a cut belongs to the earlier band.
/// </summary>
internal static class Lexis
{
    private const int MostStrata = 100_000;

    private static readonly TimeUnit Year = new(Calendar.Year),
        Day = new(Calendar.Day);

    public static Validation<Problem, RateTable> ByTime(
        Validation<Problem, FollowUpStudy> study,
        IEnumerable<TimeAmount>? cuts
    ) =>
        (study, Check.Each(cuts, cut => TimeAmount.Check(cut, "A cut"))).Then(
            (s, given) =>
                Check
                    .Rising(given.Select(cut => cut.ValueIn(given[0].Basis)), nameof(cuts))
                    .Then(rising => Split(s, Times(rising, given[0].Basis, s.Basis)))
        );

    public static Validation<Problem, RateTable> ByAge(Validation<Problem, FollowUpStudy> study, IEnumerable<double>? years) =>
        Ages(study, years).Then(axis => Split(study.Unwrap(), axis));

    public static Validation<Problem, RateTable> ByPeriod(Validation<Problem, FollowUpStudy> study, IEnumerable<double>? years) =>
        Periods(study, years).Then(axis => Split(study.Unwrap(), axis));

    public static Validation<Problem, RateTable> ByBoth(
        Validation<Problem, FollowUpStudy> study,
        IEnumerable<double>? ages,
        IEnumerable<double>? periods
    ) => (Ages(study, ages), Periods(study, periods)).Then((age, period) => Split(study.Unwrap(), age, period));

    private static Axis Times(double[] cuts, TimeUnit unit, TimeUnit ofStudy)
    {
        string[] edges = ["0", .. cuts.Select(Digits.Short)];
        string Name(string from, int i) =>
            i < cuts.Length ? $"{from} to {edges[i + 1]} {unit.Plural}" : $"over {from} {unit.Plural}";
        return new("time", [.. cuts.Select(cut => unit.Convert(cut, ofStudy))], _ => 0, [.. edges.Select(Name)]);
    }

    private static Validation<Problem, Axis> Ages(Validation<Problem, FollowUpStudy> study, IEnumerable<double>? years) =>
        (study, Check.Rising(years)).Then<FollowUpStudy, double[], Axis>(
            (s, cuts) =>
                s.Records.Ages is { } ages
                    ? new Axis(
                        "age",
                        [.. cuts.Select(cut => Year.Convert(cut, s.Basis))],
                        i => Year.Convert(ages[i], s.Basis),
                        Bands(cuts)
                    )
                    : Problems.Unsupported(
                        "These records have no ages.",
                        "Name a column in FollowUpByDates(…, birth: …) or FollowUp(…, age: …). If the times themselves are "
                            + "ages, use ByTime."
                    )
        );

    private static Validation<Problem, Axis> Periods(Validation<Problem, FollowUpStudy> study, IEnumerable<double>? years) =>
        (study, Check.Rising(years)).Then(Periods);

    private static Validation<Problem, Axis> Periods(FollowUpStudy study, double[] cuts)
    {
        if (study.Records.Origins is not { } origins)
            return Problems.Unsupported("These records have no dates.", "Make them with FollowUpByDates.");
        if (cuts.Where(cut => cut is < 1000 or >= 9999).ToArray() is [var year, ..])
            return Problems.OutOfRange("A year", year, "from 1000 to 9998", "Write calendar years in full, such as 1980.");
        double InUnit(double day) => Day.Convert(day, study.Basis);
        return new Axis("period", [.. cuts.Select(cut => InUnit(DayOf(cut)))], i => InUnit(origins[i]), Bands(cuts));
    }

    private static double DayOf(double year) =>
        new DateOnly((int)year, 1, 1).DayNumber + (year % 1 * (DateTime.IsLeapYear((int)year) ? 366 : 365));

    private static string[] Bands(double[] cuts) => Words.Bands(cuts, cuts.All(double.IsInteger));

    private static Validation<Problem, RateTable> Split(FollowUpStudy study, Axis first, Axis? second = null)
    {
        var (r, other) = (study.Records, second ?? new("", [], _ => 0, [""]));
        var across = other.Names.Length;
        if ((long)first.Names.Length * across > MostStrata)
            return Problems.TooLarge(
                "The number of strata",
                Digits.Count((long)first.Names.Length * across),
                Digits.Count(MostStrata)
            );
        var (cases, time, unknown) = (new long[first.Names.Length * across], new double[first.Names.Length * across], 0L);
        foreach (var piece in Pieces(r, first, other))
        {
            var weight = r.Weight(piece.Spell);
            if (piece.Cell < 0)
                unknown += weight;
            else
                (cases[piece.Cell], time[piece.Cell]) = (
                    cases[piece.Cell] + (piece.IsCase ? weight : 0),
                    time[piece.Cell] + (weight * piece.Time)
                );
        }

        (string Name, string[] Bands, Func<int, int> Of)[] scales =
        [
            (first.Name, first.Names, cell => cell / across),
            (other.Name, other.Names, cell => cell % across),
        ];
        string Name(int k) => second is null ? first.Names[k] : $"{first.Names[k / across]}, {second.Names[k % across]}";
        var context = FollowUps.OfRates(study) with
        {
            Adjusted = second is null ? first.Name : $"{first.Name} and {second.Name}",
        };
        return new RateTable([.. cases.Select((count, k) => new RateStratum(Name(k), count, new(time[k], study.Basis)))])
        {
            KeysOf = cell =>
                [
                    .. scales
                        .Take(second is null ? 1 : 2)
                        .Select(scale => new KeyValue(scale.Name, scale.Bands[scale.Of(cell)], scale.Of(cell))
                        {
                            IsVariable = true,
                        }),
                ],
            SplitRows = r.List is null
                ? null
                : () => SplitRows.Of(study, Pieces(r, first, other), scales[..(second is null ? 1 : 2)]),
            Context =
                unknown == 0 ? context : WithoutAges(context, unknown, Enumerable.Range(0, r.Count).Sum(r.Weight) - unknown),
        };
    }

    private static IEnumerable<Piece> Pieces(Records r, Axis first, Axis other)
    {
        for (var i = 0; i < r.Count; i++)
        {
            var (x, y, now, exit) = (first.AtZero(i), other.AtZero(i), r.Entry(i), r.Exits[i]);
            if (double.IsNaN(x))
            {
                yield return new(i, -1, double.NaN, r.Endings[i] == Ending.Event);
                continue;
            }

            var (lastRow, lastColumn) = (Ties.CountBefore(first.Cuts, x + exit), Ties.CountBefore(other.Cuts, y + exit));
            var row = Math.Min(lastRow, Ties.CountBefore(first.Cuts, x + now, orAt: true));
            var column = Math.Min(lastColumn, Ties.CountBefore(other.Cuts, y + now, orAt: true));
            while (true)
            {
                var down = row < lastRow ? first.Cuts[row] - x : double.PositiveInfinity;
                var right = column < lastColumn ? other.Cuts[column] - y : double.PositiveInfinity;
                var next = Math.Clamp(Math.Min(down, right), now, exit);
                var isLast = row == lastRow && column == lastColumn;
                yield return new(i, (row * other.Names.Length) + column, next - now, isLast && r.Endings[i] == Ending.Event);
                if (isLast)
                    break;

                // A birthday on New Year's Day crosses both cuts at once.
                var (crossesRow, crossesColumn) = (!Ties.Before(y + right, y + down), !Ties.Before(y + down, y + right));
                (row, column, now) = (row + (crossesRow ? 1 : 0), column + (crossesColumn ? 1 : 0), next);
            }
        }
    }

    private static Context WithoutAges(Context context, long unknown, long used) =>
        context.Warned(Warnings.ManyMissing(used, unknown, () => (", as their age is missing", null))) with
        {
            LeftOut = (context.LeftOut ?? 0) + unknown,
        };

    /// <summary>A scale that runs with follow-up, in its unit: the cuts, and where each spell stands on it at time 0.</summary>
    private sealed record Axis(string Name, double[] Cuts, Func<int, double> AtZero, string[] Names);
}
