namespace Epi;

/// <summary>The checks at the door of a meta-analysis.</summary>
internal static class StudyChecks
{
    public static Validation<Problem, MetaAnalysis> Of(
        IEnumerable<(string Name, Validation<Problem, Estimate> Estimate)>? studies
    ) =>
        Check
            .Each(studies, study => Check.Text(study.Name, "A study's name").Then(name => Usable(name, study.Estimate, InTurn)))
            .Then(all => Together(all, Shared(all)));

    public static Validation<Problem, MetaAnalysis> Of<T>(
        Validation<Problem, Stratified<T>> strata,
        Measure measure,
        Method method
    )
        where T : StudyTable =>
        strata.Then(all =>
        {
            var first = all.Strata[0];
            var measures = Comparisons.MainMeasures(first);
            if (!measures.Contains(measure))
                return Problems.Unsupported(measure, "this design", measures);
            var takesHalf = first is CountTable && measure.IsRatio();
            var remedy =
                (
                    takesHalf
                        ? $"Use Meta(Measure.{measure}, Method.Haldane), which adds ½ to the cells of such strata. Or use "
                        : "Use "
                ) + $"{measure}(), which pools the strata with nothing added.";
            Validation<Problem, Estimate> Own(T table)
            {
                var plain = Comparisons.Of(table, new(measure, Method.Wald, Level.Usual));
                return plain.IsFail && method == Method.Haldane
                    ? Comparisons.Of(table, new(measure, method, Level.Usual))
                    : plain;
            }

            return Check
                .MethodOf(measure, method, takesHalf ? [Method.Wald, Method.Haldane] : [Method.Wald])
                .Then(_ => all.Strata.Select(table => Usable(table.StratumName ?? "", Own(table), remedy)).Every())
                .Then(studies => Together(studies, all.About with { Adjusted = null }))
                .To(meta => meta with { Rows = all.Source is { } groups ? new(groups.List, groups.Variables) : null });
        });

    /// <summary>A row for each study. A blank is a problem, since a study that is left out unseen changes the average.</summary>
    public static Validation<Problem, MetaAnalysis> Of(
        Validation<Problem, LineList> list,
        string?[] columns,
        double level,
        Func<double, double, double, double, Validation<Problem, Estimate>> published
    ) =>
        (list, Level.Of(level))
            .Then(
                (l, _) =>
                    l.Weight is null
                        ? Selection.Of(l, columns)
                        : Problems.Unsupported("Studies are weighted by their own intervals.", "Leave out WeightedBy.")
            )
            .Then(rows =>
                rows.Read(columns[1..].Select(name => rows.Numbers(name)).Every(), (read, numbers) =>
                    InRows(read, columns, row => published(numbers[0][row], numbers[1][row], numbers[2][row], level))
                )
            );

    private static Validation<Problem, MetaAnalysis> InRows(
        Selection rows,
        string?[] columns,
        Func<int, Validation<Problem, Estimate>> estimate
    )
    {
        bool IsBlank(string? name, int row) => rows.Column(name).Values.IsMissing(rows.Column(name).Codes[row]);
        foreach (var name in columns)
        {
            if (RowList.Of(rows, row => IsBlank(name, row)) is { } where)
            {
                return Problems.UnclearValues(
                    $"{rows.Place(new NamedColumn(name))} is blank in {where}.",
                    $"Fill it in, or leave such studies out with Where({new NamedColumn(name).Code}.IsMissing().Not())."
                );
            }
        }

        // A column such as n is a study's size here, and not how many studies the row stands for.

        var (names, context) = (
            rows.Column(columns[0]),
            rows.Settling(Code.UnusedCounts, Code.OverlappingRows).Complete(_ => true).Context
        );
        return rows
            .InOrder.Select(row => Usable(names.Values.Shown(names.Codes[row]), estimate(row), InTurn))
            .Every()
            .Then(studies => Together(studies, context))
            .To(meta => meta with { Rows = new(rows.List, null) });
    }

    private static string InTurn =>
        $"A ratio of risks or odds can be given by Method.Haldane, as in RiskRatio(Method.Haldane). For any measure you can {Warnings.AsStrata}.";

    private static Validation<Problem, (string Name, Estimate Estimate)> Usable(
        string name,
        Validation<Problem, Estimate> result,
        string remedy
    )
    {
        var zeroCell = Problems.ZeroCell(
            $"{Words.Quote(name)} has a zero cell, and so no standard error to weight it by.",
            remedy
        );
        Problem Named(Problem problem) =>
            problem.Kind == Code.ZeroCell ? zeroCell
            : problem.Kind == Code.NoInformation
                ? Problems.ZeroCell($"In {Words.Quote(name)}: {problem.Says}", $"Leave it out, or {Warnings.AsStrata}.")
            : problem.After($"In {Words.Quote(name)}:");
        if (result.IsFail)
            return Checked.Fail<(string, Estimate)>(result.Faults().Select(Named));

        var estimate = result.Unwrap();
        if (estimate.Measure.IsRatio() && estimate.Value is 0 or double.PositiveInfinity)
            return zeroCell;
        if (estimate.IsPrediction || estimate.Inference.StandardError is not { } error)
        {
            return Problems.Unsupported(
                $"The {estimate.Measure.Name()} of {Words.Quote(name)} has no standard error of its own to weight it by.",
                "Give each study's estimate by Method.Wald, or as Reported(ratio, lower, upper)."
            );
        }

        return error.Value is > 1e-70 and < 1e70 && Math.Abs(error.Scale.To(estimate.Value).Value) < 1e70
            ? (name, estimate)
            : Problems.OutOfRange(
                $"{Words.Quote(name)} has a value or a standard error too extreme to pool.",
                "Check its numbers."
            );
    }

    private static Validation<Problem, MetaAnalysis> Together((string Name, Estimate Estimate)[] studies, Context context)
    {
        if (studies.Length < 2)
            return Problems.NoInformation(
                $"There is {(studies is [] ? "no" : "one")} study, so there is nothing to pool.",
                "Give two or more."
            );

        // A reported ratio is taken to be whatever ratio the others are.
        var first = studies.OrderBy(study => study.Estimate.Measure == Measure.ReportedRatio).First();
        var (measure, unit) = (first.Estimate.Measure, first.Estimate.PerUnit);
        foreach (var (name, estimate) in studies)
        {
            var sameMeasure = estimate.Measure == measure || (estimate.Measure == Measure.ReportedRatio && measure.IsRatio());
            if (!sameMeasure || estimate.Scale != first.Estimate.Scale || estimate.PerUnit is null != unit is null)
            {
                return Problems.Unsupported(
                    $"{Words.Quote(first.Name)} gives the {measure.Name()} and {Words.Quote(name)} the {estimate.Measure.Name()}"
                        + $"{(sameMeasure ? " on another scale" : "")}, which cannot be averaged.",
                    "Give the same measure of every study, by the same method."
                );
            }
        }

        Estimate InUnit(Estimate estimate) =>
            unit is { } to ? estimate.Per(estimate.PerUnit!.Value, to) : estimate.Among(people: 1);
        var warnings = studies.SelectMany(study =>
            study.Estimate.Warnings.Except(context.Provenance.Warnings).Select(warning => (study.Name, Warning: warning))
        );
        var meta = new MetaAnalysis(measure, [.. studies.Select(study => (study.Name, InUnit(study.Estimate)))], context);
        string[] repeated =
        [
            .. studies
                .GroupBy(study => Notation.Key(study.Name))
                .Where(same => same.Count() > 1)
                .Select(same => same.First().Name),
        ];
        var areNotRatios = AreEven(Array.ConvertAll(studies, study => study.Estimate));
        Warning?[] doubts =
        [
            repeated is [] ? null : Warnings.RepeatedStudies(repeated),
            areNotRatios ? Warnings.NotRatios : null,
            .. Attributed(
                warnings.Where(each => !areNotRatios || each.Warning.Kind != Code.Asymmetric),
                studiesAgree: meta.ISquared < 0.25
            ),
        ];
        return new MetaAnalysis(measure, [.. meta.Studies.Select(study => (study.Name, study.Estimate))], context.Warned(doubts));
    }

    // Rounding can make one narrow interval of a ratio look even. It does not do so to all of them, by more than its own size.
    private static bool AreEven(Estimate[] studies)
    {
        double Miss(Func<Estimate, double> middle) => studies.Average(e => Math.Abs(middle(e) - e.Value));
        var asRatios = Miss(e => Math.Sqrt(e.Lower * e.Upper));
        return studies.All(e => e.Measure == Measure.ReportedRatio)
            && asRatios > 0.01
            && Miss(e => (e.Lower + e.Upper) / 2) < asRatios / 4;
    }

    private static IEnumerable<Warning> Attributed(IEnumerable<(string Name, Warning Warning)> warnings, bool studiesAgree) =>
        warnings
            .Where(each => each.Warning != Warnings.Clipped)
            .GroupBy(
                each => each.Warning.Kind == Code.Sparse ? Warnings.SparseStudy(studiesAgree) : each.Warning,
                each => Words.Quote(each.Name)
            )
            .Select(same => same.Key.In(Words.Some([.. same], 4)));

    private static Context Shared((string Name, Estimate Estimate)[] studies)
    {
        var contexts = Array.ConvertAll(studies, study => study.Estimate.Context);
        T? Common<T>(Func<Context, T> part) => contexts.Select(part).Distinct().Count() == 1 ? part(contexts[0]) : default;
        var rows = contexts.Aggregate(Context.None, (all, next) => all.With(next));
        return new(Common(c => c.Exposure), Common(c => c.Outcome), Common(c => c.Period))
        {
            Provenance = new() { LeftOut = rows.LeftOut, Naming = rows.Provenance.Naming },
            OfCaseControl = Common(c => c.OfCaseControl),
            OfPrevalence = Common(c => c.OfPrevalence),
            Contrast = Common(c => c.Contrast),
            Than = Common(c => c.Than),
        };
    }
}
