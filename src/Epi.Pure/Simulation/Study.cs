namespace Epi;

/// <summary>Where a case-control study's controls come from, which decides what its odds ratio estimates.</summary>
public enum Controls
{
    /// <summary>Those still well at the end (cumulative sampling). It estimates the odds ratio of the disease.</summary>
    Survivors,

    /// <summary>Everyone at the start, future cases included (case-base sampling). It estimates the risk ratio.</summary>
    Base,

    /// <summary>The person-time at risk (density sampling). It estimates the rate ratio.</summary>
    Density,
}

/// <summary>A study of a made-up population that is planned and not yet done. Draw it once, or repeat it many times.</summary>
/// <typeparam name="T">The table that it gives.</typeparam>
public sealed partial record Study<T> : Printable
    where T : StudyTable
{
    internal Study(Plan plan) => Plan = plan;

    /// <summary>The population that it samples.</summary>
    public KnownPopulation Population => Plan.Population;

    /// <summary>Its design, size and flaws, in words.</summary>
    public string Description => Plan.Description;

    internal Plan Plan { get; }

    internal override IEnumerable<Block> Blocks() =>
        [
            new Paragraph($"Planned: {Description}.", Strong: true),
            new Remark("Draw(seed: 1) does it once, and Repeat(…) many times."),
        ];
}
