namespace Epi;

/// <summary>Says which column holds each row's count.</summary>
internal static class RowWeights
{
    public static Validation<Problem, LineList> By(Validation<Problem, LineList> list, string? column) =>
        list.Then(l =>
            l.Weight is null
                ? l.Find(column).To(position => l with { Weight = l.Columns[position] })
                : Problems.Unsupported(
                    $"The rows are already weighted by {Words.Quote(l.Weight)}.",
                    "Call WeightedBy once, on the list as it was read."
                )
        );

    /// <summary>The problem, if a step would drop or replace the column of weights.</summary>
    public static Problem? Harms(LineList list, IEnumerable<int> positions) =>
        list.WeightPosition is { } weight && positions.Contains(weight)
            ? Problems.Unsupported(
                $"The rows are weighted by {Words.Quote(list.Weight)}, so that column must stay as it is.",
                "Take this step before WeightedBy."
            )
            : null;
}
