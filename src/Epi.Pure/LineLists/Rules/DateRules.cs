namespace Epi;

/// <summary>A column of written dates that are passed on to another, as by <c>OrElse</c>.</summary>
internal record AsCopiedDate(Selection Rows, Variable Variable, ColumnData Column, Moment[] Moments)
    : ColumnUse(Rows, Variable, Column);

/// <summary>A column of written dates that are counted with.</summary>
internal sealed record AsDate(Selection Rows, Variable Variable, ColumnData Column, Moment[] Moments)
    : AsCopiedDate(Rows, Variable, Column, Moments);

/// <summary>Each row's age in years, and the columns that it was worked out from, in words.</summary>
internal sealed record AsAge(Selection Rows, Func<int, double> Years, string From) : Use(Rows);

internal static partial class Rules
{
    private const double LongestLife = 120;

    private static Rule[] OfDates =>
        [
            For<AsCategory>(use =>
                use.Values.LooksLikeDates && use.Values.Moments(use.At).Faults() is [var why, ..]
                    ? Warnings.UnorderedDates(why)
                    : null
            ),
            For<AsCategory>(use => DatedBands.In(use.Values) is [_, ..] dated ? Warnings.BandsAsDates(use.At, dated) : null),
            For<AsCopiedDate>(use => DateDoubts.LookSwapped(use.Values, use.Moments) ? Warnings.SwappedDates(use.At) : null),
            For<AsDate>(Placeholders),
            For<AsDate>(use => Dates.LooksLikeYears(use.Values) ? Warnings.YearsAsDays(use.At) : null),
            For<AsAge>(OldAges),
        ];

    private static Warning? Placeholders(AsDate use)
    {
        var days = DateDoubts.Placeholders(use.Moments).ToHashSet();
        return days.Count > 0 && use.Find(value => days.Contains(use.Moments[value].Day)) is { } far
            ? Warnings.FarDates(use.At, $"{far}", far.IfMissing)
            : null;
    }

    private static Warning? OldAges(AsAge use) =>
        RowList.Of(use.Rows, row => Math.Floor(use.Years(row)) > LongestLife) is { } old
            ? Warnings.OldAges(use.Rows.List.Source, LongestLife, old, use.From)
            : null;
}
