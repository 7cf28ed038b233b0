namespace Epi;

/// <summary>Turns columns into rows, and rows into columns. Each new row cites the row that it came from.</summary>
internal static class Pivoting
{
    private const int MostColumns = 1000;
    private const long MostRows = 200_000_000;

    public static Validation<Problem, LineList> Longer(
        Validation<Problem, LineList> list,
        IEnumerable<string>? columns,
        string? names,
        string? values
    ) =>
        (list, list.Then(l => Check.Each(columns, l.Find, nameof(columns))), Check.Text(names), Check.Text(values)).Then<
            LineList,
            int[],
            string,
            string,
            LineList
        >(
            (l, given, namesColumn, valuesColumn) =>
            {
                int[] moved = [.. given.Distinct()];
                int[] kept = [.. l.Step.Names.Positions.Except(moved)];
                if (RowWeights.Harms(l, moved) is { } problem)
                    return problem;
                return (Apart(l, kept, [namesColumn.Trim(), valuesColumn.Trim()]), Selection.Of(l, l.Step.Names.Positions)).Then(
                    (all, rows) =>
                        rows.Read(
                            moved.Select(position => Mixture.Part(rows, Named(l, position), rows.Column(position))).Every(),
                            (read, parts) => Longer(read, all, kept, moved, parts)
                        )
                );
            }
        );

    public static Validation<Problem, LineList> Wider(Validation<Problem, LineList> list, string? names, string? values) =>
        list.Then(l =>
            (l.Find(names), l.Find(values), Selection.Of(l, l.Step.Names.Positions)).Then<int, int, Selection, LineList>(
                (namesAt, valuesAt, rows) =>
                {
                    if (namesAt == valuesAt)
                        return Problems.Unsupported(
                            "The names and the values are one column.",
                            "Give two, as in PivotWider(\"year\", \"deaths\")."
                        );
                    if (RowWeights.Harms(l, [namesAt, valuesAt]) is { } problem)
                        return problem;
                    int[] kept = [.. l.Step.Names.Positions.Except([namesAt, valuesAt])];
                    var keys = kept.Select(position =>
                        RowKeys.Of(Named(l, position), (rows, rows.Column(position))).To(own => own.WithBlanks())
                    );
                    return rows.Read(
                        kept is [] ? new RowKeys(new int[rows.RowCount], 1) : RowKeys.Together(keys),
                        Levels.Of(Named(l, namesAt), rows.Column(namesAt), rows),
                        (read, key, levels) => Wider(read, kept, key, levels, namesAt, valuesAt)
                    );
                }
            )
        );

    private static Validation<Problem, LineList> Longer(
        Selection rows,
        string[] names,
        int[] kept,
        int[] moved,
        ColumnData[] parts
    )
    {
        var (order, width) = (rows.InOrder, moved.Length);
        if ((long)order.Length * width > MostRows)
            return Problems.TooLarge("The number of rows", Digits.Count((long)order.Length * width), "200 million");
        var cells = new Mixture(order.Length * width);
        foreach (var (j, part) in parts.Index())
            cells.Add(part.Gathered(order), _ => true, start: j * order.Length);

        int[] each = [.. Enumerable.Range(0, order.Length * width)];
        var from = Array.ConvertAll(each, row => order[row / width]);
        ColumnData[] columns =
        [
            .. kept.Select(position => rows.Column(position).Gathered(from)),
            new(
                WrittenValues.InOrder(Array.ConvertAll(moved, position => rows.List.Columns[position])),
                new([Array.ConvertAll(each, row => row % width)])
            ),
            cells.Build().Gathered(Array.ConvertAll(each, row => (row % width * order.Length) + (row / width))) with
            {
                IsCounts = parts.All(part => part.IsCounts),
            },
        ];
        return Listed(rows, names, columns, from);
    }

    private static Validation<Problem, LineList> Wider(
        Selection rows,
        int[] kept,
        RowKeys keys,
        Levels levels,
        int namesAt,
        int valuesAt
    )
    {
        var (list, order) = (rows.List, rows.InOrder);
        if (RowList.Of(rows, row => levels.Codes[row] < 0) is { } blank)
            return Problems.UnclearValues(
                $"{rows.Place(Named(list, namesAt))} is blank in {blank}, which so has no column to go to.",
                "Fill it in with OrElse, or leave such rows out with Where."
            );
        if (keys.With(new(levels.Codes, levels.Names.Length)).Keys.Repeating(rows, _ => true) is { } repeated)
            return Problems.DuplicateKeys(
                $"In {list.Source}, {repeated} would share cells, since they differ in nothing but {Words.Quote(list.Columns[valuesAt])}.",
                "Keep one of each with Distinct, or first add them up with By(…).Summarize(…)."
            );
        var byName = order.ToLookup(row => levels.Codes[row]).OrderBy(rowsOfName => rowsOfName.Key).ToArray();
        int[] firsts = [.. order.DistinctBy(row => keys.Codes[row])];
        if (byName.Length > MostColumns || (long)byName.Length * firsts.Length > MostRows)
            return Problems.TooLarge(
                $"There would be {byName.Length} new columns, in {firsts.Length} rows.",
                "Check that the names come first, and the values second."
            );

        ColumnData Spread(IEnumerable<int> own)
        {
            var rowOf = own.ToDictionary(row => keys.Codes[row]);
            return rows.Column(valuesAt)
                .Gathered(Array.ConvertAll(firsts, row => rowOf.GetValueOrDefault(keys.Codes[row], -1))) with
            {
                Title = null,
            };
        }

        return Apart(list, kept, [.. byName.Select(rowsOfName => levels.Names[rowsOfName.Key])])
            .Then(names =>
                Listed(
                    rows,
                    names,
                    [.. kept.Select(position => rows.Column(position).Gathered(firsts)), .. byName.Select(Spread)],
                    firsts
                )
            );
    }

    // A name that two columns share cannot be looked up, and is only wanted for a message here.
    private static Variable Named(LineList list, int position) =>
        list.Find(list.Columns[position]).IsSuccess
            ? new NamedColumn(list.Columns[position])
            : Constant.Of(list.Columns[position]);

    private static Validation<Problem, string[]> Apart(LineList list, int[] kept, string[] added)
    {
        string[] names = [.. kept.Select(position => list.Columns[position]), .. added];
        return added.FirstOrDefault(name => names.Count(other => Notation.Same(other, name)) > 1) is { } twice
            ? Problems.DuplicateColumns(
                $"The list would have two columns called {Words.Quote(twice)}.",
                "Choose another name, or first Rename or Drop the one that it has."
            )
            : names;
    }

    private static Validation<Problem, LineList> Listed(Selection rows, string[] names, ColumnData[] columns, int[] from)
    {
        var (list, unknown, before) = (rows.List, Tallying.Unplaced(rows), rows.Provenance.Concluded);
        var state = new RowState(from.Length)
        {
            Provenance = unknown == 0 ? before : before with { LeftOut = (before.LeftOut ?? 0) + unknown },
        };
        return list with
        {
            Step = new MadeRows(list.Source, names, columns, state)
            {
                Citation = row => list.Step.Cite(from[row]),
                IsSummary = list.Step.Origin is MadeRows { IsSummary: true },
            },
            MayRepeat = false,
        };
    }
}
