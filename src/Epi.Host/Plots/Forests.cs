using LanguageExt;

namespace Epi.Host.Plots;

/// <summary>The results whose picture is a forest plot: which of their rows are drawn, and under what title.</summary>
internal static class Forests
{
    public static Validation<Problem, Graphic> Of(Adjustment measure, Context context) =>
        Forest.Of(
            Captions.Title(measure.Measure, context) + (context.Adjusted is { } by ? $", by {Captions.Spaced(by)}" : ""),
            context with
            {
                Adjusted = null,
            },
            measure.Listed,
            measure.Count > StrataLayout.MostListed ? $" The {measure.Count} strata are too many to draw." : ""
        );

    public static Validation<Problem, Graphic> Of(AttackRateTable table) =>
        Forest.Of(
            "Risk ratio for each exposure",
            table.Context,
            table.Keyed.Select(row => row with { Name = Captions.Spaced(row.Name) })
        );

    public static Validation<Problem, Graphic> Of(EstimateTable table)
    {
        var (measure, context) = (table.Request.Measure, table.Context);
        if (measure is Measure.Mean or Measure.Median && context.Outcome is { } number)
            return Forest.Of(
                Captions.Title($"{measure.Title()} {Captions.Spaced(number)}", context),
                context with
                {
                    Outcome = null,
                },
                table.Keyed
            );
        return table.Keyed.Any(row => row.Term is null)
            ? Forest.Of(Captions.Title(measure, context), context, table.Keyed)
            : Forest.Of(
                Captions.Title(table.Kind, context),
                context,
                table.Keyed.Select(row => row with { Name = (row.Term! with { Term = Captions.Spaced(row.Term.Term) }).Name })
            );
    }

    public static Validation<Problem, Graphic> Of(SideBySideTable table) =>
        Forest.Of(
            table.Kind,
            table.Context,
            table
                .Keyed.Where(row => row.Role != RowRole.Reference)
                .Select(row =>
                    row with
                    {
                        Name = $"{Captions.Spaced(row.Term!.Name)}, {row.Keys[0].Value}",
                        Role = row.Keys[0].Order == table.All.Length - 1 ? RowRole.Pooled : RowRole.Plain,
                    }
                )
        );

    public static Validation<Problem, Graphic> Of(MetaAnalysis meta) =>
        Forest.Of(
            Captions.Title($"Meta-analysis of {meta.Studies.Count} studies", meta.Context, "of"),
            meta.Context.Warned(meta.Warnings),
            meta.Keyed,
            $" The weights are those of the random-effects average. τ² = {Digits.Of(meta.TauSquared)}, I² = {Digits.Percent(meta.ISquared)}."
        );

    /// <summary>The two groups of a study side by side: their risks, prevalences or rates, or their shares exposed.</summary>
    public static Validation<Problem, Graphic> OfGroups(StudyTable table, Level level) =>
        Forest
            .Of(Captions.Title(table.Design, table.Context, "of"), table.Context, Comparisons.Groups(table, level))
            .To(graphic => table is CaseControlTable ? graphic.Titled(null, "Share exposed", null) : graphic);
}
