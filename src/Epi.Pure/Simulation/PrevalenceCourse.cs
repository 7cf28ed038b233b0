namespace Epi;

/// <summary>The prevalence over time in a made-up open population whose people fall ill and recover.</summary>
public sealed partial record PrevalenceCourse : Printable
{
    private const int Steps = 100;

    private readonly string setting;

    private PrevalenceCourse(string setting, TimeAmount over, double[] prevalences, double predicted) =>
        (this.setting, Over, Prevalences, Predicted) = (setting, over, prevalences, predicted);

    /// <summary>How long it was watched.</summary>
    public TimeAmount Over { get; }

    /// <summary>
    /// When it was counted, in the unit of <see cref="Over"/>: at the start, and after each of 100 equal steps.
    /// </summary>
    public IReadOnlyList<double> Times => [.. Enumerable.Range(0, Steps + 1).Select(step => Over.Value * step / Steps)];

    /// <summary>The share who were ill at each of those times.</summary>
    public IReadOnlyList<double> Prevalences { get; }

    /// <summary>The prevalence of the steady state, ID·D/(1 + ID·D).</summary>
    public double Predicted { get; }

    /// <summary>The mean prevalence over the second half of the time.</summary>
    public double Settled => Prevalences.Skip((Steps / 2) + 1).Average();

    internal static Validation<Problem, PrevalenceCourse> Of(
        long size,
        Given<RateAmount> rate,
        Given<TimeAmount> duration,
        Given<TimeAmount> over,
        long seed,
        long illAtStart
    ) =>
        (
            Chances.People(size).Then(_ => Check.Part(illAtStart, size)),
            RateAmount.Check(rate),
            TimeAmount.CheckPositive(duration),
            TimeAmount.CheckPositive(over)
        ).To((start, incidence, spell, time) => Run(start, incidence, spell, time, new(seed)));

    internal override IEnumerable<Block> Blocks() =>
        [
            new Heading("A made-up open population"),
            new Paragraph(setting),
            new Grid(
                [new(Words.Capital(Over.Unit)), new("Prevalence")],
                [
                    .. new[] { 0, 5, 10, 25, 50, Steps }.Select(step =>
                        new[] { Cell.Short(Times[step]), Cell.Of(Prevalences[step]) }
                    ),
                ]
            ),
            new Paragraph($"Mean of the second half: {Digits.Of(Settled)}. Steady state: {Digits.Of(Predicted)}.", Strong: true),
        ];

    // Each person flips between well and ill at constant rates. These chances are exact for a step of any length.
    private static PrevalenceCourse Run(Share start, RateAmount rate, TimeAmount duration, TimeAmount over, Draws draws)
    {
        var odds = rate.Times(duration);
        var mixed = -Portable.ExpM1(-(1 + odds) * over.ValueIn(duration.Basis) / duration.Value / Steps);
        var (falls, recovers) = (mixed * odds / (1 + odds), mixed / (1 + odds));
        var (ill, prevalences) = (start.Count, new double[Steps + 1]);
        for (var step = 0; step <= Steps; step++)
        {
            prevalences[step] = (double)ill / start.Total;
            ill += draws.Binomial(start.Total - ill, falls) - draws.Binomial(ill, recovers);
        }

        return new(
            $"Its {start.Total} people fall ill at {rate}, for {duration} on average.",
            over,
            prevalences,
            odds / (1 + odds)
        );
    }
}
