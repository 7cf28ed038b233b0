namespace Epi.Host.Drawing;

/// <summary>A labeled place on an axis. A row of a forest plot has a note too, and may have a weight, for the far side.</summary>
internal sealed record Tick(double At, string Label, string Note = "", string Weight = "");

/// <summary>
/// A range of positions with its ticks. On a log axis a position is the value's logarithm. The ticks are chosen here,
/// and not by OxyPlot, so that the terminal has the same ones without loading it.
/// </summary>
internal sealed record Axis(string Title, double Min, double Max, Tick[] Ticks)
{
    private const int MostSteps = 6;

    public bool IsLog { get; private init; }

    /// <summary>Whether each tick is a row of its own, the first at the top.</summary>
    public bool IsRows { get; private init; }

    public static Axis Rows(IEnumerable<(string Label, string Note)> rows) => Rows(rows.Select(row => (row.Label, row.Note, "")));

    public static Axis Rows(IEnumerable<(string Label, string Note, string Weight)> rows)
    {
        Tick[] ticks = [.. rows.Select((row, i) => new Tick(-i, row.Label, row.Note, row.Weight))];
        return new("", 0.4 - ticks.Length, 0.6, ticks) { IsRows = true };
    }

    /// <summary>An axis of time. Months and hours go in steps of 3, 6 and 12, and not of 5 and 10.</summary>
    public static Axis Time(TimeUnit unit, double start, double end)
    {
        var isInDozens = unit is { Calendar: Epi.Calendar.Month or Epi.Calendar.Hour, Multiple: 1 };
        int[] steps = isInDozens && end - start >= MostSteps && end < 1e6 ? [1, 2, 3, 6, 12, 24, 36, 48, 120] : [];
        var step = Array.Find(steps, each => end - start <= each * MostSteps);
        var title = Words.Capital(unit.Plural);
        var axis = step == 0 ? Linear(title, [start, end]) : Stepped(title, start, end, step, Label);

        // It goes on to a round number only if that is near.
        return axis.Ticks is [_, .., var before, var last] && end > start && last.At - end > (last.At - before.At) / 5
            ? axis with
            {
                Max = Math.Max(end, before.At),
                Ticks = axis.Ticks[..^1],
            }
            : axis;
    }

    /// <summary>An axis that holds all of the finite values, from one round number to another.</summary>
    public static Axis Linear(string title, IEnumerable<double> values, bool percent = false, bool whole = false)
    {
        var (low, high) = Ends(values);
        if (high - low <= 1e-10 * Math.Abs(high) || high - low < 1e-200)
            (low, high) = Math.Abs(high) < 1e-190 ? (0, 1) : (low - Math.Abs(low / 2), high + Math.Abs(high / 2));
        var step = Math.Max(whole ? 1 : 0, RoundStep((high - low) / MostSteps));
        return Stepped(title, low, high, step, at => percent ? Label(100 * at) + "%" : Label(at));
    }

    /// <summary>An axis that holds all of the values between 0 and ∞, with a little room at each end.</summary>
    public static Axis Log(string title, IEnumerable<double> values)
    {
        var (low, high) = Ends(values.Select(Math.Log10));
        var room = high - low < 1e-9 ? 0.5 : 0.04 * (high - low);
        (low, high) = (low - room, high + room);
        var every = (int)Math.Ceiling((high - low) / MostSteps);
        int[] factors = (high - low) switch
        {
            < 2.8 => [1, 2, 5],
            < 4 => [1, 3],
            _ => [1],
        };
        var round =
            high - low < 0.9
                ? Linear("", [Math.Pow(10, low), Math.Pow(10, high)]).Ticks.Select(tick => tick.At)
                : Enumerable
                    .Range((int)Math.Floor(low), (int)(high - low) + 2)
                    .Where(power => power % every == 0)
                    .SelectMany(power => factors.Select(factor => factor * Math.Pow(10, power)));
        Tick[] ticks =
        [
            .. round.Select(value => new Tick(Math.Log10(value), Label(value))).Where(tick => tick.At >= low && tick.At <= high),
        ];
        return new($"{title} (log scale)", low, high, ticks) { IsLog = true };
    }

    /// <summary>The least of 1, 2, 5, 10, 20 and so on that is at least this.</summary>
    public static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * ((double[])[1, 2, 5, 10]).First(factor => factor * power >= least * (1 - 1e-9));
    }

    /// <summary>The least and greatest of the finite values, or zeros.</summary>
    public static (double Low, double High) Ends(IEnumerable<double> values)
    {
        double[] finite = [.. values.Where(double.IsFinite).DefaultIfEmpty()];
        return (finite.Min(), finite.Max());
    }

    /// <summary>Where a value is drawn. One beyond the axis, as 0 and ∞ can be, is at its end.</summary>
    public double At(double value) => Math.Clamp(IsLog ? Math.Log10(value) : value, Min, Max);

    public bool Holds(double value)
    {
        var position = IsLog ? Math.Log10(value) : value;
        return position >= Min - Slack && position <= Max + Slack;
    }

    public double ValueAt(double position) => IsLog ? Math.Pow(10, position) : position;

    /// <summary>How far along a position is, from 0 to 1.</summary>
    public double Share(double position) => (position - Min) / (Max - Min);

    private double Slack => 1e-8 * (Max - Min);

    private static Axis Stepped(string title, double low, double high, double step, Func<double, string> label)
    {
        var (first, last) = (Math.Floor((low / step) + 1e-9), Math.Ceiling((high / step) - 1e-9));
        var places = Enumerable.Range(0, (int)(last - first) + 1).Select(i => (first + i) * step);
        return new(title, first * step, last * step, [.. places.Select(at => new Tick(at, label(at)))]);
    }

    private static string Label(double value)
    {
        var round = double.Parse(value.ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return Math.Abs(round) >= 1e7 ? round.ToString("0.############e0", CultureInfo.InvariantCulture) : Digits.Exact(round);
    }
}
