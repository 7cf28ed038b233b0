using Epi.Host.Drawing;
using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>Forest plots: an estimate to a row.</summary>
internal static class Forests
{
    private const int MostRows = 60;

    public static Validation<Problem, Graphic> Of(Adjustment measure, Context context)
    {
        var title = measure.Measure.Title() + (context with { Adjusted = null }).Subject;
        if (context.Adjusted is { } by)
            title += by == "stratum" ? ", in each stratum" : $", in each stratum of {by}";
        (string, Validation<Problem, Estimate>)[] pooled = [("Crude", measure.Crude), ("Adjusted", measure.Adjusted)];
        return measure.Names.Length > StrataLayout.MostListed
            ? Of(title, context, [], pooled, $" The {Digits.Count(measure.Names.Length)} strata are too many to draw.")
            : Of(title, context, [.. measure.Strata.Select((estimate, i) => (measure.Names[i], estimate))], pooled);
    }

    public static Validation<Problem, Graphic> Of(AttackRateTable table) =>
        Of("Risk ratios" + table.Context.Subject, table.Context, [.. table.Rows.Select(row => (row.Exposure, row.RiskRatio))]);

    public static Validation<Problem, Graphic> Of(string title, Context context, IEnumerable<NamedEstimate> rows) =>
        Of(title, context, [.. rows.Select(row => (row.Name, row.Estimate))], pooled: []);

    /// <summary>The two groups of a study side by side: their risks, prevalences or rates, or their shares exposed.</summary>
    public static Validation<Problem, Graphic> OfGroups(StudyTable table, Level level)
    {
        static Share Exposed(Fourfold t, bool cases) => cases ? new((long)t.A, (long)t.First) : new((long)t.C, (long)t.Second);
        Validation<Problem, Estimate> Group(bool first) =>
            table switch
            {
                RateCohortTable rates => Comparisons.Group(Checked.Ok(rates), first, Method.Exact, level.Value),
                PopulationTable people => Comparisons.Group(
                    Checked.Ok(people),
                    first,
                    people.Occurrence,
                    Method.Score,
                    level.Value
                ),
                CaseControlTable cases => Proportions.Of(
                    Exposed(cases.Sampled, first),
                    new(Measure.Proportion, Method.Score, level),
                    Context.None
                ),
                _ => Problems.Unsupported("This design has no picture of its groups.", Problems.AskForOne("Plot")),
            };
        var sampled = table is CaseControlTable;
        return Of(
                table.Design + table.Context.Subject,
                table.Context,
                [(sampled ? "Cases" : "Exposed", Group(true)), (sampled ? "Controls" : "Unexposed", Group(false))]
            )
            .To(graphic =>
                sampled && graphic is Chart chart ? chart with { X = chart.X with { Title = "Share exposed" } } : graphic
            );
    }

    public static Validation<Problem, Graphic> Of(
        string title,
        Context context,
        (string Name, Validation<Problem, Estimate> Result)[] each,
        (string Name, Validation<Problem, Estimate> Result)[]? pooled = null,
        string remark = ""
    )
    {
        if (each.Length > MostRows)
            remark += $" These are the first {Digits.Count(MostRows)} of {Digits.Count(each.Length)}.";
        (string Name, Validation<Problem, Estimate> Result)[] rows = [.. each.Take(MostRows), .. pooled ?? []];
        if (rows is [])
            return Problems.NoInformation("There is no estimate to draw.", "Give it a term, an exposure or a second row.");
        if (rows.All(row => row.Result.IsFail))
            return Checked.Fail<Graphic>(rows[^1].Result.Faults());

        var readable = EstimateLayout.Readable(rows.Where(row => row.Result.IsSuccess).Select(row => row.Result.Unwrap()));
        var estimates = Array.ConvertAll(rows, row => row.Result.IsSuccess ? readable(row.Result.Unwrap()) : null);
        Estimate[] all = [.. estimates.OfType<Estimate>()];
        var first = all[0];
        bool IsOdd(Estimate e) =>
            (e.Measure.IsRatio(), e.PerUnit, e.Level) != (first.Measure.IsRatio(), first.PerUnit, first.Level)
            || (e.Measure != first.Measure && !e.Measure.IsRatio() && e.Inference.Range != first.Inference.Range);
        if (Array.Find(all, IsOdd) is { } odd)
        {
            return Problems.Unsupported(
                $"The {first.Measure.Name()} and the {odd.Measure.Name()} differ in scale, unit or level.",
                "They cannot share an axis, so plot each kind by itself."
            );
        }

        var neutral = all[0].Measure.Neutral();
        var (x, y) = (Intervals.AxisFor(all, neutral ?? 0), Axis.Rows(rows.Select((row, i) => (row.Name, Note(estimates[i])))));
        if (all.Any(e => e.Measure != all[0].Measure))
            x = x with { Title = x.IsLog ? "Ratio (log scale)" : "Estimate" };
        var placed = estimates
            .Index()
            .Where(row => row.Item is not null)
            .Select(row => (Estimate: row.Item!, At: (double)-row.Index));
        var isPooled = placed.ToLookup(row => -row.At >= Math.Min(each.Length, MostRows));
        var caption =
            $"Estimates with {Digits.Level(first.Level)} "
            + (all.Any(e => e.Method == Method.Simulation) ? "intervals." : "confidence intervals.");
        return new Chart(
            title,
            caption + Intervals.Arrows(all, x) + remark + Intervals.Remarks(context),
            x,
            y,
            [
                .. neutral is { } at ? [new Mark.Guide(new(x.At(at), y.Min), new(x.At(at), y.Max))] : Array.Empty<Mark>(),
                .. Intervals.Marks([.. isPooled[false]], x, upright: false, Shape.Square),
                .. Intervals.Marks([.. isPooled[true]], x, upright: false, Shape.Diamond, series: 1),
            ]
        );
    }

    private static string Note(Estimate? e)
    {
        if (e is null)
            return "no estimate";
        if (e.Measure.IsRatio() && e.Upper - e.Lower > 0.05)
            return $"{Digits.Ratio(e.Value)} ({Digits.Ratio(e.Lower)} to {Digits.Ratio(e.Upper)})";
        if (e.Inference.Range != Interval.Probabilities)
            return $"{EstimateLayout.Value(e)} ({EstimateLayout.Limits(e)})";
        var say = new Phrases(e);
        return $"{say.Percent(e.Value)} ({say.Points(e.Lower)} to {say.Points(e.Upper)})";
    }
}
