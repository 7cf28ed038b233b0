namespace Epi;

/// <summary>Names some rows in a message.</summary>
internal static class RowList
{
    private const int MostNamed = 5;

    /// <summary>"row 3", or "rows 3, 5, 8, 9, 12 and others (40 in all)"; null if no chosen row is one of them.</summary>
    public static string? Of(Selection rows, Func<int, bool> isOne) =>
        Of(rows.RowCount, row => isOne(row) && rows.Counts(row), "row", row => rows.List.Step.Cite(row));

    public static string? Of(int count, Func<int, bool> isOne, string noun, Func<int, string> name)
    {
        var (named, found) = (new List<string>(), 0);
        for (var i = 0; i < count; i++)
        {
            if (isOne(i) && found++ < MostNamed)
                named.Add(name(i));
        }
        return found switch
        {
            0 => null,
            1 => $"{noun} {named[0]}",
            <= MostNamed => $"{noun}s {Words.List(named)}",
            _ => $"{noun}s {string.Join(", ", named)} and others ({found} in all)",
        };
    }
}
