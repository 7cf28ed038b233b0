namespace Epi;

/// <summary>What a result says, and does not say, in a few plain sentences.</summary>
public sealed partial record Interpretation : Printable
{
    internal Interpretation(params IEnumerable<string?> sentences) => Sentences = [.. sentences.OfType<string>()];

    /// <summary>Two to four sentences: the finding, its interval, and what to beware of.</summary>
    public IReadOnlyList<string> Sentences { get; }

    /// <summary>The sentences as one paragraph.</summary>
    public string Text => string.Join(' ', Sentences);

    /// <summary>The result's own warnings, which hold for the sentences too.</summary>
    public IReadOnlyList<Warning> Warnings { get; private init; } = [];

    private Context? Context { get; init; }

    /// <summary>
    /// Of many estimates, the sentences of one: the highest or, of ratios that may well protect, the one whose interval
    /// lies furthest from 1.
    /// </summary>
    internal static Validation<Problem, Interpretation> OfStrongest(
        IEnumerable<Validation<Problem, Estimate>> results,
        string noun,
        bool highest = false
    )
    {
        var asked = results.ToArray();
        var all = asked.Where(result => result.IsSuccess).Select(result => result.Unwrap()).ToArray();
        if (all.Length == 0)
            return asked.Length == 0 ? Problems.NothingTo("interpret") : Checked.Fail<Interpretation>(asked[0].Faults());
        highest |= !all[0].Measure.IsRatio();
        var best = all.MaxBy(e => highest ? e.Value : Math.Max(e.Lower, 1 / e.Upper))!;
        return OfOne(
            best,
            all.Length,
            noun,
            highest ? $"has the highest {best.Measure.Name()}" : "has the interval that lies furthest from 1"
        );
    }

    /// <summary>The sentences of one estimate that was picked from so many, for this reason.</summary>
    internal static Interpretation OfOne(Estimate picked, int count, string noun, string why)
    {
        var own = Epi.Sentences.Of(picked);
        var ofMany =
            $"Of {Words.Counted(count, noun)} this one {why}, and the pick of many tends to be overstated: "
            + "read the others too, and weigh bias and confounding before calling it a cause.";
        return new Interpretation((count == 1 ? own : own with { Caveat = ofMany }).All).About(picked);
    }

    /// <summary>The same sentences, followed by a finding's warnings and by the rows that it left out.</summary>
    internal Interpretation About(Finding finding) =>
        this with
        {
            Warnings = [.. Warnings.Union(finding.Concerns)],
            Context = Context ?? finding.Context,
        };

    internal override IEnumerable<Block> Blocks() =>
        [
            new Paragraph(Text),
            .. Warnings.Select(warning => warning.Note),
            .. Context?.LeftOut > 0 ? Context.Provenance.LeftOutNote : [],
        ];
}
