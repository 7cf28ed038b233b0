namespace Epi;

/// <summary>Where a result is going, which decides its rounding and the form of its tables.</summary>
internal enum Medium
{
    Screen,

    /// <summary>A screen that the usual table does not fit.</summary>
    Narrow,

    /// <summary>A document. A journal wants ratios to two decimals, shares as percentages, and p &lt; 0.001.</summary>
    Paper,

    /// <summary>A spreadsheet, which wants every row, and numbers in cells and not in sentences.</summary>
    File,
}

internal enum Rounding
{
    Plain,
    Share,
    Ratio,
    P,

    /// <summary>"= 0.03" or "&lt; 0.001", to follow "p".</summary>
    PIs,
    PersonTime,
}

/// <summary>A number that is yet to be rounded. One with a narrow interval keeps the digits that show its width.</summary>
internal sealed record Quantity(double Value, Rounding Rounding, double Width = 0) : IWorded
{
    public string In(Medium medium) =>
        (Rounding, medium == Medium.Paper) switch
        {
            (Rounding.P, true) when Value < 0.001 => "<0.001",
            (Rounding.P, _) => Digits.P(Value),
            (Rounding.PIs, true) when Value < 0.001 => "< 0.001",
            (Rounding.PIs, _) => Value < 1e-300 ? "< 1e-300" : $"= {Digits.P(Value)}",
            (Rounding.PersonTime, true) when Value is >= 10 and < 1e5 && Value % 1 != 0 => Digits.Fixed(Value, 1),
            (Rounding.PersonTime, _) => Digits.Short(Value),
            (Rounding.Share, true) => Digits.Points(Value, Width) + "%",
            // A limit of 0.998 must not read as 1.00.
            (Rounding.Ratio, true) when Width >= 0.1 && Value is not (>= 0.995 and < 1) => Digits.Ratio(Value),
            _ => Digits.Of(Value, Width),
        };
}

internal static class Media
{
    /// <summary>The blocks as one medium has them: each view in its form, and each number rounded.</summary>
    public static Block[] In(this IEnumerable<Block> blocks, Medium medium) =>
        [
            .. blocks
                .Where(block => medium != Medium.Paper || block is not Remark { IsRoutine: true })
                .Select(block => block.In(medium)),
        ];

    private static Block In(this Block block, Medium medium) =>
        block switch
        {
            View view => view.Form(medium).In(medium),
            _ when medium != Medium.Paper => block,
            Paragraph paragraph => paragraph with { Words = paragraph.Words.In(medium) },
            Note note => note with { Says = note.Says.In(medium) },
            Grid grid => grid with
            {
                Rows = [.. grid.Rows.Select(row => Array.ConvertAll(row, cell => cell with { Words = cell.Words.In(medium) }))],
            },
            _ => block,
        };
}
