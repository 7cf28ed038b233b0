namespace Epi;

/// <summary>How a test does when it is called positive at or above one value.</summary>
public sealed partial record RocPoint : Finding, IHasParts, IHasSentences
{
    internal RocPoint(double cutoff, Fourfold cells, Context context) =>
        (Cutoff, Sensitivity, Specificity, Cells, Context) = (
            cutoff,
            cells.A / cells.First,
            cells.D / cells.Second,
            cells,
            context
        );

    /// <summary>The lowest value that is called positive.</summary>
    public double Cutoff { get; }

    /// <summary>The share of cases at or above the cutoff.</summary>
    public double Sensitivity { get; }

    /// <summary>The share of controls below it.</summary>
    public double Specificity { get; }

    internal Fourfold Cells { get; }

    Part[] IHasParts.Parts => ((IHasParts)new DiagnosticTable(Cells)).Parts;

    Validation<Problem, Interpretation> IHasSentences.Interpretation =>
        new Interpretation(
            $"Calling a score of {Digits.Exact(Cutoff)} or more positive finds {Digits.Percent(Sensitivity)} of those with the "
                + $"disease, and clears {Digits.Percent(Specificity)} of those without.",
            "A cutoff that was chosen from these data will do less well on new people."
        );

    private protected override IEnumerable<Block> Body() =>
        [
            new Paragraph(
                $"Positive at {Digits.Exact(Cutoff)} or more: sensitivity {Digits.Of(Sensitivity)}, specificity "
                    + $"{Digits.Of(Specificity)}",
                true
            ),
        ];
}

/// <summary>The sensitivity and specificity of a score at every cutoff. A higher score means disease.</summary>
public sealed partial record RocCurve : Finding, IHasParts
{
    private const int MostShown = 20;

    private RocCurve(RocLevel[] levels, Context context) => (Levels, Context) = (levels, context);

    /// <summary>How many have the disease.</summary>
    public long Cases => Levels[^1].CasesBelow + Levels[^1].Cases;

    /// <summary>How many do not.</summary>
    public long Controls => Levels[^1].ControlsBelow + Levels[^1].Controls;

    /// <summary>One point for each value observed, lowest first.</summary>
    public IReadOnlyList<RocPoint> Points =>
        new Computed<RocPoint>(Levels.Length, i => new(Levels[i].Score, CellsAt(i), Context.None));

    internal RocLevel[] Levels { get; }

    /// <summary>The warning, if the area is under ½.</summary>
    internal Warning[] Backward =>
        Levels.Sum(level => level.Cases * ((2.0 * level.ControlsBelow) + level.Controls)) < (double)Cases * Controls
            ? [Epi.Warnings.LowerInCases]
            : [];

    internal override IEnumerable<EstimateRow> Keyed => [Area];

    private protected override IEnumerable<Warning> PartWarnings => Area.Estimate?.Warnings ?? [];

    private EstimateRow Area =>
        field ??= EstimateRow.Of(new(Measure.Auc, Method.Wald, Level.Usual), request => RocArea.Of(this, request));

    internal static Validation<Problem, RocCurve> Of(IEnumerable<double>? cases, IEnumerable<double>? controls) =>
        (Check.Numbers(cases), Check.Numbers(controls)).Then(
            (ill, well) => Of([.. ill, .. well], i => i < ill.Length ? 1 : -1, Context.None.Warned(TruthAndScores(ill, well)))
        );

    /// <summary>From scores, each of which stands for so many cases, or for minus so many controls.</summary>
    internal static Validation<Problem, RocCurve> Of(double[] scores, Func<int, long> signedCount, Context context)
    {
        var (order, levels) = (Enumerable.Range(0, scores.Length).ToArray(), new List<RocLevel>());
        Array.Sort(scores, order);
        var (casesBelow, controlsBelow) = (0L, 0L);
        var i = 0;
        while (i < scores.Length)
        {
            var (score, cases, controls) = (scores[i], 0L, 0L);
            for (; i < scores.Length && scores[i] == score; i++)
            {
                var count = signedCount(order[i]);
                cases += Math.Max(count, 0);
                controls += Math.Max(-count, 0);
            }

            levels.Add(new(score + 0.0, cases, controls, casesBelow, controlsBelow));
            (casesBelow, controlsBelow) = (casesBelow + cases, controlsBelow + controls);
        }

        return casesBelow == 0 || controlsBelow == 0
            ? Problems.EmptyGroup($"There are no {(casesBelow == 0 ? "cases" : "controls")}, so there is nothing to tell apart.")
            : new RocCurve([.. levels], context);
    }

    /// <summary>
    /// The lowest of the cutoffs with the greatest Youden index, compared in whole numbers so that ties are exact.
    /// </summary>
    internal RocPoint Best()
    {
        Int128 Youden(RocLevel level) => ((Int128)level.ControlsBelow * Cases) - ((Int128)level.CasesBelow * Controls);
        var greatest = Levels.Max(Youden);
        var best = Enumerable.Range(0, Levels.Length).Where(i => Youden(Levels[i]) == greatest).ToArray();
        var others = best.Skip(1).Select(i => Digits.Exact(Levels[i].Score)).ToArray();
        return new(Levels[best[0]].Score, CellsAt(best[0]), Context.Warned([.. Backward, Epi.Warnings.TiedCutoffs(others)]));
    }

    Part[] IHasParts.Parts => [Area.Part];

    private protected override IEnumerable<Block> Body()
    {
        var (points, area) = (Points, Area);
        return
        [
            new Heading($"ROC curve{Context.Subject}: {Words.Counted(Cases, "case")} and {Words.Counted(Controls, "control")}")
            {
                HoldsFacts = true,
            },
            new Grid(
                [new("Positive from"), new("Sensitivity"), new("Specificity")],
                new Computed<Cell[]>(points.Count, i =>
                    [Cell.Short(points[i].Cutoff), Cell.Of(points[i].Sensitivity), Cell.Of(points[i].Specificity)]
                )
            )
            {
                MostShown = MostShown,
            },
            .. area.Estimate is { } auc ? (auc with { Context = Context.None }).Blocks() : [area.Problem!.Note],
        ];
    }

    // Other programs take everyone's truth and everyone's score.
    private static Warning? TruthAndScores(double[] first, double[] second)
    {
        static bool AreAnswers(double[] list) => list.All(x => x is 0 or 1) && list.Contains(0) && list.Contains(1);
        return first.Length == second.Length && AreAnswers(first) != AreAnswers(second) && first.Union(second).Count() > 3
            ? Epi.Warnings.TruthAsScores
            : null;
    }

    private Fourfold CellsAt(int i) =>
        new(Cases - Levels[i].CasesBelow, Levels[i].CasesBelow, Controls - Levels[i].ControlsBelow, Levels[i].ControlsBelow);
}

/// <summary>One observed score, with the cases and controls that have it and that lie below it.</summary>
internal readonly record struct RocLevel(double Score, long Cases, long Controls, long CasesBelow, long ControlsBelow);
