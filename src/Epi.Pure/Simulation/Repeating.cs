namespace Epi;

/// <summary>Does a study many times, analyzes each with the engine's own methods, and holds each against the truth.</summary>
internal static class Repeating
{
    private const int MostTimes = 10_000_000,
        Kept = 100;

    public static Validation<Problem, Repetitions> Of<T>(
        Validation<Problem, Study<T>> study,
        Measure measure,
        int times,
        long seed,
        Method? method,
        double level,
        bool adjusted
    )
        where T : StudyTable =>
        (study.Then(s => Fitting(s.Plan, measure, adjusted)), Times(times), Ask<T>(measure, method, level, adjusted)).To(
            (plan, _, request) => Run<T>(plan, measure, request, times, seed, adjusted)
        );

    private static Validation<Problem, int> Times(int times) =>
        times switch
        {
            < 1 => Problems.OutOfRange(nameof(times), times, "1 or more", "Give the number of studies, such as 1000."),
            > MostTimes => Problems.TooLarge(nameof(times), Digits.Count(times), "10^7"),
            _ => times,
        };

    private static Validation<Problem, Plan> Fitting(Plan plan, Measure measure, bool adjusted)
    {
        var measures = Truths.Of(plan.Sampling);
        if (!measures.Contains(measure))
            return Problems.Unsupported(measure, "this design", measures);
        if (adjusted && plan.Population.Confounder is null)
            return Studies.NoConfounder;
        if (adjusted && Truths.IsOverall(measure))
            return Problems.Unsupported(
                $"The {measure.Name()} compares no groups, so there is nothing to adjust.",
                "Leave out adjusted."
            );
        return plan;
    }

    private static Validation<Problem, Request> Ask<T>(Measure measure, Method? method, double level, bool adjusted)
        where T : StudyTable
    {
        // Whatever it is taken to estimate, a case-control study has only its odds ratio.
        if (typeof(T) == typeof(CaseControlTable) || !Enum.IsDefined(measure))
            measure = Measure.OddsRatio;
        var chosen = method ?? Method.Wald;
        return measure switch
        {
            Measure.Risk or Measure.Prevalence => Proportions.Ask(measure, method ?? Method.Score, level),
            Measure.Rate => Incidence.Ask(measure, method ?? Method.Exact, level),
            Measure.OddsRatio when adjusted => Request.Of(measure, chosen, level, [Method.Wald, Method.Exact, Method.MidP]),
            _ when adjusted || measure == Measure.RateDifference => Request.Of(measure, chosen, level, [Method.Wald]),
            _ => Comparisons.Ask<T>(measure, chosen, level),
        };
    }

    private static Repetitions Run<T>(Plan plan, Measure measure, Request request, int times, long seed, bool adjusted)
        where T : StudyTable
    {
        var (sampler, truth) = (new Sampler(plan, seed), Truths.Of(plan, measure));
        var (values, first) = (new List<double>(times), new List<Validation<Problem, Estimate>>());
        var (noEffect, low, high, significant, degenerate) = (measure.IsRatio() ? 1 : 0, 0, 0, 0, 0);
        for (var i = 0; i < times; i++)
        {
            sampler.Next();
            var result = adjusted
                ? MantelHaenszel.Of(sampler.Strata<T>(), request)
                : Analyzed(sampler.Whole(), request, isShown: i < Kept);
            if (i < Kept)
                first.Add(result);
            if (result.IsSuccess)
            {
                var estimate = result.Unwrap();
                values.Add(estimate.Value);
                if (estimate.Upper < truth)
                    low++;
                if (estimate.Lower > truth)
                    high++;
                if (estimate.Upper < noEffect || estimate.Lower > noEffect)
                    significant++;
            }
            else
            {
                // A zero cell breaks the interval, but its estimate of 0 or ∞ still has a place among the others.
                degenerate++;
                var value = result.Faults()[0].Working.FirstOrDefault()?.Value ?? double.NaN;
                if (!double.IsNaN(value))
                    values.Add(value);
            }
        }

        values.Sort();
        return new(plan, measure, request, adjusted, truth, new(times, low, high, significant, degenerate), values, first);
    }

    private static Validation<Problem, Estimate> Analyzed(StudyTable table, Request request, bool isShown) =>
        table switch
        {
            CountTable t when Truths.IsOverall(request.Measure) => Proportions.Of(
                new Share((long)t.Cells.With, (long)t.Cells.Total),
                request,
                t.Context
            ),
            RateCohortTable t when Truths.IsOverall(request.Measure) => Incidence.Rate(
                t.Cases,
                t.ExposedTime + t.UnexposedTime,
                request,
                t.Context
            ),
            _ => isShown ? Comparisons.Of(table, request) : Comparisons.Compute(table, request),
        };
}
