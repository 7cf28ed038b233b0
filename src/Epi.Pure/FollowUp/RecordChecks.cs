namespace Epi;

/// <summary>For records from a line list: the conditions that find each kind of impossible row, and the column of persons.</summary>
internal sealed record RowFinders(string? Negative = null, string? Backward = null, string? Unborn = null, string? Person = null);

/// <summary>The checks at the door of a follow-up. Each problem names the first few records at fault, and counts them.</summary>
internal static class RecordChecks
{
    public static Validation<Problem, Records> Of(Records r, string noun, Func<int, string> name, RowFinders finders)
    {
        var problems = new List<Problem>();
        void Check(Func<int, bool> isBad, Func<string, Problem> problem)
        {
            if (RowList.Of(r.Count, isBad, noun, name) is { } where)
                problems.Add(problem(where));
        }
        void CheckTimes(Func<double, bool> isBad, Func<string, Problem> problem) =>
            Check(i => isBad(r.Exits[i]) || isBad(r.Entry(i)), where => problem($"A time in {where}"));

        static bool IsUsual(double time) => time is 0 or (>= TimeAmount.Shortest and <= TimeAmount.Longest);
        var byDates = r.Origins is not null;
        if (!Array.TrueForAll(r.Exits, IsUsual) || !Array.TrueForAll(r.Entries ?? [], IsUsual))
        {
            CheckTimes(t => !double.IsFinite(t), time => Problems.NotFinite(time, double.NaN));
            CheckTimes(
                t => !byDates && t < 0 && double.IsFinite(t),
                time =>
                    Problems.Backward(
                        $"{time} is below 0.",
                        $"Times count forward from the start of follow-up. Correct each.{Finding(finders.Negative)}"
                    )
            );
            CheckTimes(t => t > TimeAmount.Longest && double.IsFinite(t), time => Problems.TooLarge(time, "enormous", "10^60"));
            CheckTimes(
                t => t is > 0 and < TimeAmount.Shortest,
                time => Problems.OutOfRange($"{time} is above 0 but under 10^-60.", "Check the number and its unit.")
            );
        }
        if (r.Entries is not null || byDates)
        {
            Check(
                i => (byDates || r.Exits[i] >= 0) && double.IsFinite(r.Entry(i)) && Ties.Before(r.Exits[i], r.Entry(i)),
                where =>
                    Problems.Backward(
                        $"Exit comes before entry in {where}.",
                        $"Correct each, and check that the two are not swapped.{Finding(finders.Backward)}"
                    )
            );
        }
        if (r.Ages is { } ages)
        {
            Check(
                i => ages[i] < 0,
                where =>
                    Problems.Backward(
                        $"Entry comes before birth in {where}.",
                        $"Correct each. A year written with two digits may have been put in the wrong century.{Finding(finders.Unborn)}"
                    )
            );
        }
        if (problems.Count == 0 && r.People is not null)
        {
            var listing = finders.Person is null ? "" : $" Duplicates({finders.Person}) lists those with several spells.";
            Check(Overlapping(r, r.People).Contains, where =>
                Problems.OutOfRange(
                    $"One person is followed twice at the same time, in {where}.",
                    $"Give each later spell an entry no earlier than the exit of the one before.{listing}"
                )
            );
        }
        return problems.Count == 0 ? r : Checked.Fail<Records>(problems);
    }

    private static string Finding(string? condition) =>
        condition is null ? "" : $" Where({condition}).Head() lists them, and Where(({condition}).Not()) drops them.";

    private static System.Collections.Generic.HashSet<int> Overlapping(Records r, int[] people)
    {
        var found = new System.Collections.Generic.HashSet<int>();
        var order = r.ByPerson();
        for (var k = 1; k < order.Length; k++)
        {
            var (before, after) = (order[k - 1], order[k]);
            if (people[before] == people[after] && Ties.Before(r.Entry(after), r.Exits[before]))
                found.UnionWith([before, after]);
        }
        return found;
    }
}
