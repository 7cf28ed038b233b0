namespace Epi;

/// <summary>The column of each row's person-time, and the unit that it is said to be in, which the caller checks.</summary>
internal sealed record TimeColumn(string? Name, Given<TimeAmount> Unit)
{
    // In a short list, rows of one case or none may yet be groups.
    private const int MostGroups = 20;

    public NamedColumn Column => new(Name);

    /// <summary>Each row's time. What is doubtful depends on whether the cases show each row to be one person or a group.</summary>
    public Validation<Problem, double[]> Read(Selection rows, Variable outcome, Validation<Problem, double[]> cases)
    {
        if (PieceColumns.Are(rows, outcome, Column))
            rows.Dismiss(PieceColumns.CautionCode);
        rows.WarnIfWeightedBy(outcome, Column);
        var times = rows.Times(Name);
        if (times.IsFail || cases.IsFail || TimeAmount.CheckPositive(Unit) is not { IsSuccess: true } unit)
            return times;
        var areGroups = Array.Exists(cases.Unwrap(), count => count > 1);
        if (areGroups)
        {
            rows.CountsRows = false;
            rows.WarnOfSwap(outcome, cases.Unwrap(), times.Unwrap(), unit.Unwrap());
            if (rows.List.Weight is null)
                rows.WarnOfTotals(cases.Unwrap(), times.Unwrap());
        }

        if (areGroups || rows.RowCount <= MostGroups)
            rows.WarnOfRoundUnit(Column, unit.Unwrap());
        else
            rows.WarnOfLongTimes(Name, times.Unwrap(), null, unit.Unwrap());
        return times;
    }
}
