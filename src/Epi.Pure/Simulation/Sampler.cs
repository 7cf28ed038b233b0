namespace Epi;

/// <summary>
/// Does a study again and again. It works out once the chance that a person ends up in each cell, and then draws the
/// cells' counts and not the people, so a study of a billion costs no more than one of a hundred.
/// </summary>
internal sealed class Sampler
{
    // Cells run a, b, c, d without the confounder, then with it. The last is for those who are in no table.
    private const int Nowhere = 8;

    private readonly Plan plan;
    private readonly Draws draws;
    private readonly (long Size, Route[] Routes)[] pools;
    private readonly Context context;
    private readonly long[] counts = new long[Nowhere + 1];
    private readonly double[] periods = new double[Nowhere + 1];

    public Sampler(Plan plan, long seed)
    {
        (this.plan, draws) = (plan, new(seed));
        context = plan.Sampling == Sampling.Cohort ? new(Period: plan.Population.Over) : Context.None;
        var fates = Fates.Of(plan).ToArray();
        pools = plan switch
        {
            { Second: null } => [(plan.First, Routes(fates))],
            { Sampling: Sampling.CaseControl } =>
            [
                (plan.First, Routes(fates.Where(fate => fate.IsCase))),
                (plan.Second.Value, Routes(fates.Select(AsControl))),
            ],
            _ =>
            [
                (plan.First, Routes(fates.Where(fate => fate.Group.IsExposed))),
                (plan.Second.Value, Routes(fates.Where(fate => !fate.Group.IsExposed))),
            ],
        };
    }

    /// <summary>Draws a new study in place of the last.</summary>
    public Sampler Next()
    {
        Array.Clear(counts);
        Array.Clear(periods);
        foreach (var (size, routes) in pools)
        {
            var rest = size;
            foreach (var route in routes)
            {
                var people = draws.Binomial(rest, route.Chance);
                rest -= people;
                counts[route.Cell] += people;
                periods[route.Cell] += route.Stay is { } stay && people > 0 ? TimeOf(people, stay.Mean, stay.Variance) : people;
            }
        }

        return this;
    }

    public StudyTable Whole() => Table(0, Nowhere);

    public Stratified<T> Strata<T>()
        where T : StudyTable =>
        new(
            [
                (T)(Table(0, 4) with { StratumName = KnownGroup.Stratum(false) }),
                (T)(Table(4, Nowhere) with { StratumName = KnownGroup.Stratum(true) }),
            ],
            context with
            {
                Adjusted = "the confounder",
            },
            mayOverlap: false
        );

    private StudyTable Table(int from, int to)
    {
        var (cells, exposedTime, unexposedTime) = (default(Fourfold), 0.0, 0.0);
        for (var at = from; at < to; at += 4)
        {
            cells = new(cells.A + counts[at], cells.B + counts[at + 1], cells.C + counts[at + 2], cells.D + counts[at + 3]);
            exposedTime += periods[at] + periods[at + 1];
            unexposedTime += periods[at + 2] + periods[at + 3];
        }

        var over = plan.Population.Over;
        return plan.Sampling switch
        {
            Sampling.Cohort => new CohortTable(cells) { Context = context },
            Sampling.Survey => new CrossSectionalTable(cells),
            Sampling.CaseControl => new CaseControlTable(cells),
            _ => new RateCohortTable((long)cells.A, exposedTime * over, (long)cells.C, unexposedTime * over),
        };
    }

    // The one approximation: the average stay of those who leave early is a beta variable with its true mean and variance.
    private double TimeOf(long people, double mean, double variance)
    {
        var weight = (people * mean * (1 - mean) / variance) - 1;
        return people * draws.Beta(mean * weight, (1 - mean) * weight);
    }

    private Fate AsControl(Fate fate) =>
        new(
            fate.Group,
            fate.Chance
                * plan.Controls switch
                {
                    Controls.Survivors => fate.IsCase || fate.IsLost ? 0 : 1,
                    Controls.Density when fate.Leaving > 0 => Fates.Stay(fate.Leaving).Mean,
                    _ => 1,
                },
            IsCase: false,
            IsLost: false,
            Leaving: 0
        );

    private Route[] Routes(IEnumerable<Fate> fates)
    {
        var routes = fates
            .SelectMany(Recorded)
            .Where(route => route.Chance > 0)
            .GroupBy(route => (route.Cell, route.Stay))
            .Select(same => same.First() with { Chance = same.Sum(route => route.Chance) })
            .ToArray();

        // Each chance becomes one among those whom the routes before it did not take.
        var rest = 0.0;
        for (var i = routes.Length - 1; i >= 0; i--)
        {
            rest += routes[i].Chance;
            routes[i] = routes[i] with { Chance = routes[i].Chance / rest };
        }

        return routes;
    }

    private IEnumerable<Route> Recorded(Fate fate)
    {
        var exposed = fate.Group.IsExposed;
        var taken = (fate.IsCase, exposed) switch
        {
            _ when fate.IsLost && plan.Sampling == Sampling.Cohort => 0,
            (true, true) => plan.Selection.A,
            (false, true) => plan.Selection.B,
            (true, false) => plan.Selection.C,
            (false, false) => plan.Selection.D,
        };
        var accuracy = fate.IsCase ? plan.ExposureOfCases : plan.ExposureOfOthers;
        var cell = (fate.Group.HasConfounder ? 4 : 0) + (fate.IsCase ? 0 : 1);
        (double, double)? stay = plan.Sampling == Sampling.RateCohort && fate.Leaving > 0 ? Fates.Stay(fate.Leaving) : null;
        yield return new(cell, fate.Chance * taken * accuracy.ChanceOf(true, exposed), stay);
        yield return new(cell + 2, fate.Chance * taken * accuracy.ChanceOf(false, exposed), stay);

        // A case-control study replaces those who refuse.
        if (plan.Sampling != Sampling.CaseControl)
            yield return new(Nowhere, fate.Chance * (1 - taken), null);
    }

    private sealed record Route(int Cell, double Chance, (double Mean, double Variance)? Stay);
}
