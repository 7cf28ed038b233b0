namespace Epi;

/// <summary>The column of each row's person-time, and the unit that it is said to be in, which the caller checks.</summary>
internal sealed record TimeColumn(string? Name, Given<TimeAmount> Unit)
{
    // In a short list, rows of one case or none may yet be groups.
    private const int MostGroups = 20;

    public NamedColumn Column => new(Name);

    /// <summary>Each row's time. Where the cases show that each row is one person, a time longer than a life warns.</summary>
    public Validation<Problem, double[]> Read(Selection rows, Variable outcome, Validation<Problem, double[]> cases)
    {
        if (PieceColumns.Are(rows, outcome, Column))
            rows.Dismiss(PieceColumns.CautionCode);
        var times = rows.Times(Name);
        if (times.IsFail || TimeAmount.CheckPositive(Unit) is not { IsSuccess: true } unit)
            return times;
        if (rows.RowCount > MostGroups && cases.Exists(all => !Array.Exists(all, count => count > 1)))
            rows.WarnOfLongTimes(Name, times.Unwrap(), null, unit.Unwrap());
        else
            rows.WarnOfRoundUnit(Column, unit.Unwrap());
        return times;
    }
}
