namespace Epi;

/// <summary>Counts the rows of a line list by two variables.</summary>
internal static class CrosstabRows
{
    private const int MostCells = 1_000_000;

    public static Validation<Problem, CrossTable> Of(Validation<Problem, LineList> list, Variable? rows, Variable? columns)
    {
        var (down, across) = (Variable.OrUnnamed(rows), Variable.OrUnnamed(columns));
        return list.Then(l => Selection.Of(l, [.. down.ColumnNames, .. across.ColumnNames]))
            .Then(chosen =>
                (Levels.Of(down, chosen), Levels.Of(across, chosen)).Then<Levels, Levels, CrossTable>(
                    (x, y) =>
                    {
                        if ((long)x.Names.Length * y.Names.Length > MostCells)
                            return Problems.TooLarge(
                                "The number of cells",
                                Digits.Count((long)x.Names.Length * y.Names.Length),
                                "a million"
                            );
                        var counts = Array.ConvertAll(x.Names, _ => new long[y.Names.Length]);
                        var (complete, leftOut) = Tally.Complete(chosen, row => x.Codes[row] >= 0 && y.Codes[row] >= 0);
                        foreach (var row in complete)
                            counts[x.Codes[row]][y.Codes[row]] += chosen.Weight(row);
                        if (complete is [])
                            return Problems.EmptyGroup($"No row of {chosen.List.Source} has both of these values.");

                        // Rows rise from the reference. The columns of a yes/no outcome are cases and then non-cases, as in
                        // every 2×2 table.
                        int[] keptRows =
                        [
                            .. Enumerable.Range(0, counts.Length).Where(i => counts[i].Sum() > 0).OrderBy(i => i != x.Reference),
                        ];
                        int[] keptColumns = y.IsYesNo
                            ? [1, 0]
                            : [.. Enumerable.Range(0, y.Names.Length).Where(j => counts.Any(row => row[j] > 0))];
                        return new CrossTable(
                            [.. keptRows.Select(i => Array.ConvertAll(keptColumns, j => counts[i][j]))],
                            Array.ConvertAll(keptRows, i => x.Names[i]),
                            Array.ConvertAll(keptColumns, j => y.Names[j])
                        )
                        {
                            Context = Tally.ContextOf(chosen, down, across) with { LeftOut = leftOut },
                        };
                    }
                )
            );
    }
}
