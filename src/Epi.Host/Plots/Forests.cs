using Epi.Host.Drawing;
using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>The results whose picture is a forest plot.</summary>
internal static class Forests
{
    public static Validation<Problem, Graphic> Of(Adjustment measure, Context context)
    {
        var title = Captions.Title(measure.Measure, context) + (context.Adjusted is { } by ? $", by {Captions.Spaced(by)}" : "");
        var own = context with { Adjusted = null };
        ForestRow[] pooled = [new("Crude", measure.Crude, RowKind.Pooled), new("Adjusted", measure.Adjusted, RowKind.Pooled)];
        return measure.Names.Length > StrataLayout.MostListed
            ? Forest.Of(title, own, pooled, $" The {Digits.Count(measure.Names.Length)} strata are too many to draw.")
            : Forest.Of(
                title,
                own,
                [.. measure.Names.Zip(measure.Strata, (name, estimate) => new ForestRow(name, estimate)), .. pooled]
            );
    }

    public static Validation<Problem, Graphic> Of(AttackRateTable table) =>
        Forest.Of(
            "Risk ratio for each exposure",
            table.Context,
            table.Rows.Select(row => new ForestRow(Captions.Spaced(row.Exposure), row.RiskRatio))
        );

    public static Validation<Problem, Graphic> Of(string title, Context context, IEnumerable<NamedEstimate> rows) =>
        Forest.Of(title, context, rows.Select(row => new ForestRow(row.Name, row.Estimate)));

    public static Validation<Problem, Graphic> Of(EstimateTable table)
    {
        var (measure, context) = (table.Request.Measure, table.Context);
        if (measure is Measure.Mean or Measure.Median && context.Outcome is { } number)
            return Of(
                Captions.Title($"{measure.Title()} {Captions.Spaced(number)}", context),
                context with
                {
                    Outcome = null,
                },
                table.Rows
            );
        if (table.Rows.Any(row => row.Term is null))
            return Of(Captions.Title(measure, context), context, table.Rows);

        ForestRow Row((TermRow Row, AnalysisLine? Line) each)
        {
            var name = (each.Row with { Term = Captions.Spaced(each.Row.Term) }).Name;
            return each.Line is null ? ForestRow.Reference(name) : new(name, each.Line.Result);
        }

        return Forest.Of(
            Captions.Title(table.Kind, context),
            context.Warned(table.OwnWarnings),
            table.WithReferences.Select(Row)
        );
    }

    public static Validation<Problem, Graphic> Of(SideBySideTable table)
    {
        var rows =
            from row in table.Rows
            from column in table.All
            let line = column.Lines.GetValueOrDefault(row.Row)
            where line is not null
            select new ForestRow(
                $"{Captions.Spaced(row.Row.Name)}, {column.Name}",
                line.Result,
                column == table.All[^1] ? RowKind.Pooled : RowKind.Plain
            );
        return Forest.Of(table.Kind, table.Context.Warned(table.OwnWarnings), rows);
    }

    public static Validation<Problem, Graphic> Of(MetaAnalysis meta)
    {
        var studies = meta.Studies.Select(study => new ForestRow(study.Name, study.Estimate, Weight: study.RandomWeight));
        var summaries = meta
            .Summaries.Where(summary => summary.Result.IsSuccess)
            .Select(summary => new ForestRow(
                summary.Name,
                summary.Result,
                summary.Result.Unwrap().IsPrediction ? RowKind.Prediction : RowKind.Pooled
            ));
        return Forest.Of(
            Captions.Title($"Meta-analysis of {Digits.Count(meta.Studies.Count)} studies", meta.Context, "of"),
            meta.Context.Warned(meta.OwnWarnings),
            [.. studies, .. summaries],
            $" The weights are those of the random-effects average. τ² = {Digits.Of(meta.TauSquared)}, I² = {Digits.Percent(meta.ISquared)}."
        );
    }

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
        return Forest
            .Of(
                Captions.Title(table.Design, table.Context, "of"),
                table.Context,
                [new(sampled ? "Cases" : "Exposed", Group(true)), new(sampled ? "Controls" : "Unexposed", Group(false))]
            )
            .To(graphic => sampled ? graphic.Titled(null, "Share exposed", null) : graphic);
    }
}
