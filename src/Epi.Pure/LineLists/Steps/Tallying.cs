namespace Epi;

/// <summary>
/// One row for each group of another list, with its count. Rows with a missing value form groups too, so that the counts add
/// up; those that a filter could not decide on stay as one row that is left out.
/// </summary>
internal static class Tallying
{
    private const string CountName = "count";

    public static Validation<Problem, LineList> Of(Validation<Problem, GroupedLineList> grouped) =>
        grouped.Then(g =>
        {
            string NameOf(Variable variable) =>
                variable is NamedColumn column ? g.List.Columns[g.List.Find(column.Name).Unwrap()] : variable.Label;
            string[] names = [.. g.Variables.Select(NameOf), CountName];
            if (names.CountBy(name => Notation.Key(name)).FirstOrDefault(same => same.Value > 1).Key is { } twice)
            {
                return Problems.DuplicateColumns(
                    $"The tally would have two columns called {Words.Quote(names.First(name => Notation.Key(name) == twice))}.",
                    "In By, give one of them another name with .Named(…)."
                );
            }
            return Selection
                .For(g.List, g.Variables)
                .Then(rows =>
                {
                    var values = g.Variables.Select(variable => variable.Evaluate(rows)).Every();
                    var levels = values.Then(all =>
                        g.Variables.Zip(all, (variable, column) => Levels.Of(variable, column, rows)).Every()
                    );
                    return rows.Read(values, levels, (read, columns, each) =>
                        Checked.Ok(Of(g, read, names, columns, Array.ConvertAll(each, own => own.WithBlanks())))
                    );
                });
        });

    private static LineList Of(GroupedLineList grouped, Selection rows, string[] names, ColumnData[] values, Levels[] each)
    {
        var groups = each.Aggregate(Levels.Cross);
        var (counts, firstRows, unknown) = (new long[groups.Names.Length], new int[groups.Names.Length], 0L);
        for (var row = 0; row < rows.RowCount; row++)
        {
            var group = groups.Codes[row];
            if (rows.Chosen(row) == Truth.Missing)
                unknown += rows.Weight(row);
            if (!rows.Counts(row))
                continue;
            if (counts[group] == 0)
                firstRows[group] = row;
            counts[group] += rows.Weight(row);
        }

        var kept = Enumerable
            .Range(0, counts.Length)
            .Where(group => counts[group] > 0)
            .Select(group => (Row: firstRows[group], Count: counts[group]))
            .ToList();
        if (unknown > 0)
            kept.Add((-1, unknown));
        int[] gathered = [.. kept.Select(group => group.Row)];
        ColumnData[] columns =
        [
            .. values.Select((column, i) => column.Gathered(InOneSpelling(gathered, each[i]))),
            ColumnData.OfNumbers([.. kept.Select(group => (double)group.Count), 0]) with
            {
                IsCounts = true,
            },
        ];
        var state = new RowState(kept.Count)
        {
            Chosen = unknown == 0 ? null : Array.ConvertAll(gathered, row => row < 0 ? Truth.Missing : Truth.Yes),
            Provenance = rows.ContextOf().Provenance,
        };
        return new(new MadeRows($"the tally of {grouped.List.Source}", names, columns, state)) { Filters = grouped.List.Filters };
    }

    // For each of these rows, the first that has the same value, so that "m" is not "M" in another group.
    private static int[] InOneSpelling(int[] rows, Levels levels)
    {
        var first = new int[levels.Names.Length];
        for (var row = levels.Codes.Length - 1; row >= 0; row--)
            first[levels.Codes[row]] = row;
        return Array.ConvertAll(rows, row => row < 0 ? -1 : first[levels.Codes[row]]);
    }
}
