namespace Epi;

/// <summary>One row for each group of another list. Rows with a missing value form groups too, so that the counts add up.</summary>
internal static class Tallying
{
    private const string CountName = "count";

    /// <summary>The groups and their counts. Rows that a filter could not decide on stay as one row that is left out.</summary>
    public static Validation<Problem, LineList> Of(Validation<Problem, GroupedLineList> grouped) =>
        grouped.Then(g => Grouped(g.List, g.Variables, [CountName], [], (rows, groups) =>
            {
                var counts = new double[groups.Firsts.Length + 2];
                for (var row = 0; row < rows.RowCount; row++)
                {
                    if (rows.Counts(row))
                        counts[groups.Keys.Codes[row]] += rows.Weight(row);
                }

                var unknown = Unplaced(rows);
                counts[^2] = unknown;
                int[] firsts = unknown == 0 ? groups.Firsts : [.. groups.Firsts, -1];
                var state = new RowState(firsts.Length)
                {
                    Chosen = unknown == 0 ? null : Array.ConvertAll(firsts, row => row < 0 ? Truth.Missing : Truth.Yes),
                    Provenance = rows.ContextOf().Provenance,
                };
                return groups.Listed(
                    "tally",
                    firsts,
                    [ColumnData.OfNumbers(counts[..(firsts.Length + 1)]) with { IsCounts = true }],
                    state
                );
            }));

    public static Validation<Problem, LineList> Summarize(
        LineList list,
        Variable[] by,
        IEnumerable<(string Name, Variable Summary)>? summaries
    ) =>
        Check
            .Each(summaries, each =>
                (Check.Text(each.Name, "A summary's name"), OnePerGroup(Variable.OrUnnamed(each.Summary), by)).To(
                    (name, summary) => (Name: name.Trim(), Summary: summary)
                )
            )
            .Then(all =>
                Grouped(list, by, [.. all.Select(each => each.Name)], [.. all.Select(each => each.Summary)], (rows, groups) =>
                    rows.Read(
                        all.Select(each => each.Summary.Evaluate(rows with { Groups = groups.Keys })).Every(),
                        (read, columns) =>
                        {
                            var before = read.ContextOf().Provenance;
                            var state = new RowState(groups.Firsts.Length)
                            {
                                Provenance = Unplaced(rows) is > 0 and var unknown
                                    ? before with
                                    {
                                        LeftOut = (before.LeftOut ?? 0) + unknown,
                                    }
                                    : before,
                            };
                            return groups.Listed(
                                "summary",
                                groups.Firsts,
                                [.. columns.Select(column => column.Gathered(groups.Firsts) with { Title = null })],
                                state
                            );
                        }
                    )
                )
            );

    /// <summary>How many rows a filter or a weight could not decide on.</summary>
    public static long Unplaced(Selection rows) =>
        Enumerable.Range(0, rows.RowCount).Where(row => rows.Chosen(row) == Truth.Missing).Sum(rows.Weight);

    private static Validation<Problem, Variable> OnePerGroup(Variable variable, Variable[] by)
    {
        bool IsOne(Variable part) =>
            part is Summary
            || by.Contains(part)
            || (part is not (NamedColumn or Window or QuantileBands) && part.Parts.All(IsOne));
        return IsOne(variable)
            ? variable
            : Problems.Unsupported(
                $"{variable.Label} has a value for each row, and not one for each group.",
                $"End it with Sum(), Mean(), Median(), Min(), Max(), First() or Last(), as in {variable.Code}.Mean()."
            );
    }

    private static Validation<Problem, LineList> Grouped(
        LineList list,
        Variable[] by,
        string[] added,
        Variable[] others,
        Func<Selection, Groups, Validation<Problem, LineList>> next
    )
    {
        string NameOf(Variable variable) =>
            variable is NamedColumn column ? list.Columns[list.Find(column.Name).Unwrap()] : variable.Label;
        string[] names = [.. by.Select(NameOf), .. added];
        if (names.CountBy(name => Notation.Key(name)).FirstOrDefault(same => same.Value > 1).Key is { } twice)
            return Problems.DuplicateColumns(
                $"The groups would have two columns called {Words.Quote(names.First(name => Notation.Key(name) == twice))}.",
                "Give one of them another name; in By, with .Named(…)."
            );

        return Selection
            .For(list, [.. by, .. others])
            .Then(rows =>
            {
                var values = by.Select(variable => variable.Evaluate(rows)).Every();
                var levels = values.Then(all => by.Zip(all, (variable, column) => Levels.Of(variable, column, rows)).Every());
                return rows.Read(values, levels, (read, columns, each) =>
                    next(read, new(read, names, columns, Array.ConvertAll(each, own => own.WithBlanks())))
                );
            });
    }

    /// <summary>The groups that hold anyone, in order.</summary>
    private sealed class Groups
    {
        private readonly LineList list;
        private readonly string[] names;
        private readonly ColumnData[] values;
        private readonly Levels[] each;

        public Groups(Selection rows, string[] names, ColumnData[] values, Levels[] each)
        {
            (list, this.names, this.values, this.each) = (rows.List, names, values, each);
            var crossed = each is [] ? new Levels(new int[rows.RowCount], [""]) : each.Aggregate(Levels.Cross);
            var (firsts, places) = (new int[crossed.Names.Length], new int[crossed.Names.Length]);
            Array.Fill(firsts, -1);
            for (var row = rows.RowCount - 1; row >= 0; row--)
            {
                if (rows.Counts(row))
                    firsts[crossed.Codes[row]] = row;
            }

            Firsts = Array.FindAll(firsts, row => row >= 0);
            foreach (var (place, row) in Firsts.Index())
                places[crossed.Codes[row]] = place;
            Keys = new(Array.ConvertAll(crossed.Codes, code => places[code]), Firsts.Length);
        }

        /// <summary>The first row of each.</summary>
        public int[] Firsts { get; }

        /// <summary>Each chosen row's group.</summary>
        public RowKeys Keys { get; }

        public Validation<Problem, LineList> Listed(string noun, int[] rows, ColumnData[] added, RowState state)
        {
            ColumnData[] columns = [.. values.Select((column, i) => column.Gathered(InOneSpelling(rows, each[i]))), .. added];
            return new LineList(new MadeRows($"the {noun} of {list.Source}", names, columns, state) { IsSummary = true })
            {
                Filters = list.Filters,
            };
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
}
