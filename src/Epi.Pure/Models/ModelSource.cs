namespace Epi;

/// <summary>A line list, with the design that it was sampled by if it has one.</summary>
internal sealed record ModelSource(LineList List, SampleDesign? Design = null)
{
    public static Validation<Problem, ModelSource> Of(Validation<Problem, LineList> list) =>
        list.To(rows => new ModelSource(rows));

    /// <summary>The chosen rows that are complete. One that a design gives no weight is no row left out, and is not used.</summary>
    public Validation<Problem, ModelRows> Complete(
        Selection rows,
        Func<int, bool> isComplete,
        Variable? outcome,
        Func<int, bool>? isUsed = null
    )
    {
        var (used, context) = rows.Complete(
            Design is null ? isComplete : row => Design.Holds(row) && isComplete(row),
            outcome: outcome
        );
        if (Design is not null)
            (used, context) = (Array.FindAll(used, row => Design.Weights[row] > 0), Design.Marked(context));
        if (isUsed is not null)
            used = Array.FindAll(used, row => isUsed(row));
        return used.Length == 0 ? context.NoCompleteRow(List.Source) : new ModelRows(rows, used, context, Design);
    }
}
