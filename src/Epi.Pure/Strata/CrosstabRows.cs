namespace Epi;

/// <summary>Counts the rows of a line list by two variables.</summary>
internal static class CrosstabRows
{
    private const int MostCells = 1_000_000;

    public static Validation<Problem, CrossTable> Of(Validation<Problem, LineList> list, Variable? rows, Variable? columns)
    {
        var (down, across) = (Variable.OrUnnamed(rows), Variable.OrUnnamed(columns));
        return list.Then(l => Selection.For(l, down, across))
            .Then(chosen =>
                chosen.Read(Levels.Of(down, chosen), Levels.Of(across, chosen), (read, x, y) => Count(read, down, x, across, y))
            );
    }

    private static Validation<Problem, CrossTable> Count(Selection chosen, Variable down, Levels x, Variable across, Levels y)
    {
        var cells = (long)x.Names.Length * y.Names.Length;
        if (cells > MostCells)
            return Problems.TooLarge("The number of cells", Digits.Count(cells), "a million");
        var (complete, context) = chosen.Complete(row => x.Codes[row] >= 0 && y.Codes[row] >= 0, down, across);
        if (complete is [])
            return Problems.EmptyGroup($"No row of {chosen.List.Source} has both of these values.");
        var counts = Array.ConvertAll(x.Names, _ => new long[y.Names.Length]);
        foreach (var row in complete)
            counts[x.Codes[row]][y.Codes[row]] += chosen.Weight(row);

        // Rows rise from the reference. The columns of a yes/no outcome are cases and then non-cases, as in every 2×2 table.
        int[] keptRows = [.. Enumerable.Range(0, counts.Length).Where(i => counts[i].Sum() > 0).OrderBy(i => i != x.Reference)];
        int[] keptColumns = y.Yes is { } yes
            ? [yes, 1 - yes]
            : [.. Enumerable.Range(0, y.Names.Length).Where(j => counts.Any(row => row[j] > 0))];
        return new CrossTable(
            [.. keptRows.Select(i => Array.ConvertAll(keptColumns, j => counts[i][j]))],
            Array.ConvertAll(keptRows, i => x.Names[i]),
            Array.ConvertAll(keptColumns, j => y.Names[j])
        )
        {
            Context = context,
            KeysOf = Array.ConvertAll(keptRows, i => x.KeysOf(i)).ElementAt,
            GivenPlaces = x.InGivenOrder ? keptRows : null,
        };
    }
}
