namespace Epi;

// The rule about many rows left out. Those that were never meant to have the values do not count toward it.
internal static partial class Rules
{
    private static Rule[] OfMissing => [For<AsUsed>(ManyMissing)];

    private static Warning? ManyMissing(AsUsed use)
    {
        var rows = use.Rows;
        bool AreMany(long count) => 4 * count > use.Used;
        if (!AreMany(use.LeftOut))
            return null;
        int[] lost = [.. Enumerable.Range(0, rows.RowCount).Where(use.IsLeftOut)];
        Func<int, bool>?[] excuses = [OtherRowsOfPeople(use), OtherForm(use, lost), NeverHappened(use, lost)];
        if (!AreMany(lost.Where(row => !excuses.Any(excuse => excuse?.Invoke(row) == true)).Sum(rows.Weight)))
            return null;

        var incomplete = rows.Within(use.IsLeftOut);
        var unplaced = lost.Where(row => rows.State.Chosen?[row] == Truth.Missing).Sum(rows.Weight);
        var filter = rows.List.Filters is [] ? null : AllOrAny.Of(rows.List.Filters, both: true);
        Warnings.Lack[] gaps =
        [
            .. use.Columns.Select(position => GapIn(incomplete, position)),
            new(filter is null ? "the filter" : $"whether {filter.Label}", unplaced, Warnings.Blank.OfFilter)
            {
                Columns = [.. filter?.ColumnNames.OfType<string>() ?? []],
            },
        ];
        return Warnings.ManyMissing(
            use.Used,
            use.LeftOut,
            [.. gaps.Where(gap => gap.Rows > 0).OrderByDescending(gap => gap.Rows)]
        );
    }

    // Where some rows say no, a blank is something else, and to count it as no would bias the result.
    private static Warnings.Lack GapIn(Selection incomplete, int position)
    {
        var (column, name) = (incomplete.Column(position), incomplete.List.Columns[position]);
        var values = column.Values;
        var count = incomplete.Held(column).Where((_, value) => values.IsMissing(value)).Sum();
        var blank =
            count == 0 ? Warnings.Blank.Unknown
            : values.AllAnswers && values.Present.All(value => values.Answer(value) == true) ? Warnings.Blank.Unticked
            : values.Kind == ColumnKind.Text && new NamedColumn(name).IsNamedWith("CAUSE", "SYMPTOM", "COMPLICATION")
                ? Warnings.Blank.Unticked
            : values.Kind == ColumnKind.Date && !incomplete.Describes ? Warnings.Blank.OfDate
            : Warnings.Blank.Unknown;
        return new(name, count, blank) { Columns = [name] };
    }

    // Each person is counted once, and the rest are their rows of other forms.
    private static Func<int, bool>? OtherRowsOfPeople(AsUsed use)
    {
        var keys = PeopleIn(use.Rows)
            .Select(each => each.Keys)
            .FirstOrDefault(keys => keys.Repeating(use.Rows, use.IsComplete) is null);
        var counted = keys is null
            ? null
            : Enumerable.Range(0, use.Rows.RowCount).Where(use.IsUsed).Select(row => keys.Codes[row]).ToHashSet();
        return keys is null ? null : row => keys.Codes[row] >= 0 && counted!.Contains(keys.Codes[row]);
    }

    // The rows that a filter could not place have a column of their own, and lack one that the others have beside the filter's.
    private static Func<int, bool>? OtherForm(AsUsed use, int[] lost)
    {
        bool IsUnplaced(int row) => use.Rows.State.Chosen?[row] == Truth.Missing;
        int[] unplaced = Array.FindAll(lost, IsUnplaced),
            used = [.. Used(use)];
        if (unplaced is [])
            return null;
        var columns = ColumnsAt(use.Rows, use.Rows.List.Step.Names.Positions).Values;
        int OnlyOf(int[] own, int[] others) =>
            columns.Count(column =>
                2 * own.Count(row => !IsBlank(column, row)) > own.Length && others.All(row => IsBlank(column, row))
            );
        return OnlyOf(unplaced, used) > 0 && OnlyOf(used, unplaced) > 1 ? IsUnplaced : null;
    }

    // Only dates are lacking, and a column such as "ill" says yes wherever there is one.
    private static Func<int, bool>? NeverHappened(AsUsed use, int[] lost)
    {
        bool IsDate(int position) =>
            use.Rows.Column(position).Values.LooksLikeDates
            || new NamedColumn(use.Rows.List.Columns[position]).IsNamedWith("ONSET", "INCUBATION");
        if (!use.Rows.Describes || !use.Columns.Any(IsDate))
            return null;
        bool Says(ColumnData column, int row, bool answer) => column.Values.Answer(column.Codes[row]) == answer;
        var happened = ColumnsAt(use.Rows, [.. use.Rows.List.Step.Names.Positions.Except(use.Columns)])
            .Values.Where(column => column.Values.Kind == ColumnKind.YesNo && Used(use).All(row => Says(column, row, true)))
            .MaxBy(column => lost.Count(row => Says(column, row, false)));
        return happened is null ? null : row => Says(happened, row, false);
    }

    private static IEnumerable<int> Used(AsUsed use) => Enumerable.Range(0, use.Rows.RowCount).Where(use.IsUsed);
}
