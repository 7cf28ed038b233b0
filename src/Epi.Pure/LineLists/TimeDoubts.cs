namespace Epi;

/// <summary>Warns of times at risk that seem to be in another unit, or in the wrong place.</summary>
internal static class TimeDoubts
{
    private const string Code = "doubtful-times";
    private const double LongestLife = 120;
    private const double HighestRate = 100;

    private static readonly TimeUnit Year = new(Calendar.Year);

    /// <summary>Warns if one person's time at risk is longer than a life, as it is in the wrong unit.</summary>
    public static void WarnOfLongTimes(this Selection rows, string? name, double[] exits, double[]? entries, TimeAmount unit)
    {
        var longest = LongestLife / unit.ValueIn(Year);
        if (!Array.Exists(rows.Column(name).Values.Numbers, time => time > longest))
            return;
        if (RowList.Of(rows, row => exits[row] - (entries?[row] ?? 0) > longest) is not { } where)
            return;
        rows.Warn(
            new Warning(
                Code,
                $"{rows.Place(new NamedColumn(name))} was read in units of {unit}, which gives one person over {LongestLife} years at "
                    + $"risk in {where}. Give the unit that the column is in, such as Days(1). For a rate per 1000, use "
                    + "Per(Years(1000)) on the result."
            )
        );
    }

    /// <summary>Warns unless the unit and the column's name agree on whether it is in hundreds or thousands.</summary>
    public static void WarnOfRoundUnit(this Selection rows, NamedColumn time, TimeAmount unit)
    {
        var isNamedSo = time.IsNamedWith("1000", "100K", "HUNDRED", "THOUSAND", "MILLION");
        var read = $"{rows.Place(time)} was read in units of {unit}";
        string Written(double amount) => $"{Words.Capital(unit.Basis.Plural)}({Digits.Exact(amount)})";
        if (isNamedSo && unit.Value == 1)
            rows.Warn(new Warning(Code, $"{read}, though its name suggests a larger one. For thousands, give {Written(1000)}."));
        if (!isNamedSo && unit.Value >= 100 && double.IsInteger(Math.Log10(unit.Value)))
            rows.Warn(
                new Warning(
                    Code,
                    $"{read}, so each 1 in it is that long. If you meant a rate per {unit}, give {Written(1)} here, and use "
                        + $"Per({Written(unit.Value)}) on the result."
                )
            );
    }

    /// <summary>Warns of a rate so high that the cases and the years seem to have changed places.</summary>
    public static void WarnOfSwap(this Selection rows, Variable outcome, double[] cases, double[] times, TimeAmount unit)
    {
        static double Total(double[] column) => column.Where(x => x > 0).Sum();
        if (unit.Basis == Year && Total(times) > 0 && Total(cases) > HighestRate * Total(times) * unit.Value)
            rows.Warn(
                Warnings.DoubtfulInput(
                    $"{rows.Place(outcome)} gives over {HighestRate} cases for each person-year. The cases come first, then the time."
                )
            );
    }

    /// <summary>Warns if every stratum has several rows of counts with one and the same time, as when there is a row for each cause.</summary>
    public static void WarnOfRepeatedTimes(this Selection rows, NamedColumn time, int[] strata, double[] cases, double[] times)
    {
        if (strata is [] || !Array.Exists(cases, count => count > 1))
            return;
        var seen = new Dictionary<int, (double Time, int Rows)>();
        for (var row = 0; row < strata.Length; row++)
        {
            if (!rows.Counts(row) || strata[row] < 0 || double.IsNaN(times[row]))
                continue;
            var (first, count) = seen.GetValueOrDefault(strata[row], (times[row], 0));
            if (first != times[row])
                return;
            seen[strata[row]] = (first, count + 1);
        }

        if (seen.Values.All(each => each.Rows > 1) && seen.Values.DistinctBy(each => each.Time).Count() > 1)
            rows.Warn(
                new Warning(
                    Code,
                    $"{rows.Place(time)} is the same in all rows of each stratum, and was added up. That is right for rows of different "
                        + "periods. If they are the same people, as for each cause of death, keep one row of each stratum with Where."
                )
            );
    }
}
