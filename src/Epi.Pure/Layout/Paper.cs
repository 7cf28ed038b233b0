namespace Epi;

/// <summary>
/// A result as a document words it. A screen keeps three digits and every p-value; a journal wants ratios to two decimals,
/// shares as percentages, and p &lt; 0.001.
/// </summary>
internal static class Paper
{
    private const double SmallestP = 0.001;

    public static Block[] Of(Block[] blocks) => [.. blocks.Where(block => block is not Note { OnPaper: "" }).Select(Of)];

    public static string P(double p) => p < SmallestP ? $"<{Digits.Exact(SmallestP)}" : Digits.P(p);

    /// <summary>"= 0.03" or "&lt; 0.001", to follow "p".</summary>
    public static string PIs(double p) => p < SmallestP ? $"< {Digits.Exact(SmallestP)}" : Digits.PIs(p);

    private static Block Of(Block block) =>
        block switch
        {
            Paragraph { OnPaper: { } text } paragraph => paragraph with { Text = text },
            Note { OnPaper: { } text } note => note with { Text = text },
            Grid grid => grid with
            {
                Rows =
                [
                    .. grid.Rows.Select(row => Array.ConvertAll(row, cell => cell with { Text = cell.OnPaper ?? cell.Text })),
                ],
            },
            _ => block,
        };
}
