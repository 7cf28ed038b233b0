namespace Epi;

/// <summary>The checks at the door of a follow-up. Each problem names the first few records at fault, and counts them.</summary>
internal static class RecordChecks
{
    private const int MostNamed = 5;

    public static Validation<Problem, Records> Of(Records r, string noun, Func<int, long> number)
    {
        Problem? If(Func<int, bool> isBad, Func<string, Problem> problem)
        {
            var (named, count) = (new List<string>(), 0);
            for (var i = 0; i < r.Count; i++)
                if (isBad(i) && count++ < MostNamed)
                    named.Add(Digits.Count(number(i)));
            return count == 0
                ? null
                : problem(
                    count == 1 ? $"{noun} {named[0]}"
                    : count <= MostNamed ? $"{noun}s {Words.List(named)}"
                    : $"{noun}s {string.Join(", ", named)} and others ({Digits.Count(count)} in all)"
                );
        }

        static bool Usual(double time) => time is 0 or (>= TimeAmount.Shortest and <= TimeAmount.Longest);
        var usual = Array.TrueForAll(r.Exits, Usual) && Array.TrueForAll(r.Entries ?? [], Usual);
        Problem? IfTime(Func<double, bool> isBad, Func<string, Problem> problem) =>
            usual ? null : If(i => isBad(r.Exits[i]) || isBad(r.Entry(i)), where => problem($"A time in {where}"));

        Problem?[] faults =
        [
            IfTime(t => !double.IsFinite(t), time => Problems.NotFinite(time, double.NaN)),
            r.Origins is not null
                ? null
                : IfTime(
                    t => t < 0 && double.IsFinite(t),
                    time =>
                        Problems.Backward(
                            $"{time} is below 0.",
                            "Times count forward from the start of follow-up. Correct each, or leave it out."
                        )
                ),
            IfTime(t => t > TimeAmount.Longest && double.IsFinite(t), time => Problems.TooLarge(time, "enormous", "10^60")),
            IfTime(
                t => t is > 0 and < TimeAmount.Shortest,
                time => Problems.OutOfRange($"{time} is above 0 but under 10^-60.", "Check the number and its unit.")
            ),
            r.Entries is null && r.Origins is null
                ? null
                : If(
                    i =>
                        (r.Origins is not null || r.Exits[i] >= 0)
                        && double.IsFinite(r.Entry(i))
                        && Ties.Before(r.Exits[i], r.Entry(i)),
                    where =>
                        Problems.Backward(
                            $"Exit comes before entry in {where}.",
                            "Correct each, and check that the two are not swapped."
                        )
                ),
            r.Ages is null
                ? null
                : If(
                    i => r.Ages[i] < 0,
                    where =>
                        Problems.Backward(
                            $"Entry comes before birth in {where}.",
                            "Correct each. A year written with two digits may have been put in the wrong century."
                        )
                ),
        ];
        if (faults.OfType<Problem>().ToArray() is [_, ..] problems)
            return Checked.Fail<Records>(problems);

        var overlapping = Overlapping(r);
        return overlapping.Count == 0
            ? r
            : If(overlapping.Contains, where =>
                Problems.OutOfRange(
                    $"One person is followed twice at the same time, in {where}.",
                    "Give each later spell an entry no earlier than the exit of the one before."
                )
            )!;
    }

    private static System.Collections.Generic.HashSet<int> Overlapping(Records r)
    {
        var found = new System.Collections.Generic.HashSet<int>();
        var order = r.People is null ? [] : r.ByPerson();
        for (var k = 1; k < order.Length; k++)
        {
            var (before, after) = (order[k - 1], order[k]);
            if (r.People![before] == r.People[after] && Ties.Before(r.Entry(after), r.Exits[before]))
                found.UnionWith([before, after]);
        }

        return found;
    }
}
