namespace Epi;

/// <summary>
/// Says which values fell on each side, wherever a condition splits a column that is not plain yes and no. It holds the condition's
/// answers against the column's values, so it needs to know nothing of the condition.
/// </summary>
internal static class Receipts
{
    private const int MostListed = 5,
        MostInAside = 30,
        MostTexts = 5000;

    /// <summary>For the analysis's own conditions on these columns, among the rows that it uses.</summary>
    public static Receipt[] Of(Selection rows, IEnumerable<int> columns, Func<int, bool>? isUsed) =>
        Array.TrueForAll(rows.Variables, variable => variable is NamedColumn)
            ? []
            :
            [
                .. rows
                    .Variables.SelectMany(Splits, (whole, part) => (Part: part, IsAside: whole != part))
                    .Where(each => columns.Contains(rows.List.ColumnsOf(each.Part).Unwrap()[0]))
                    .Select(each => Of(rows, each.Part, isUsed, each.IsAside))
                    .OfType<Receipt>(),
            ];

    /// <summary>The same rows, with the receipts of a filter or of a new column.</summary>
    public static Selection WithAsides(this Selection rows, Variable variable) =>
        rows.And(
            new() { Receipts = [.. Splits(variable).Select(part => Of(rows, part, null, isAside: true)).OfType<Receipt>()] }
        );

    // The largest parts that are questions about one column.
    private static IEnumerable<Condition> Splits(Variable variable) =>
        variable is Condition { Underlying: Predicate, UsesAllRows: false } whole && whole.ColumnNames.Distinct().Count() == 1
            ? [whole]
            : variable.Parts.SelectMany(Splits);

    private static Receipt? Of(Selection rows, Condition condition, Func<int, bool>? isUsed, bool isAside)
    {
        var column = rows.Column(condition.ColumnNames.First());
        var (values, isCut) = (column.Values, condition.Uses<Comparison>() || condition.Uses<InRange>());
        if ((isAside && (isCut || values.Count > 3 * MostInAside)) || values.Kind == ColumnKind.YesNo || condition.Uses<Absent>())
            return null;
        var places = values.Kind switch
        {
            ColumnKind.Number => values.Numbers,
            ColumnKind.Date => values.SettledDates?.Select(date => date.IsMissing ? double.NaN : date.DayNumber).ToArray(),
            _ => null,
        };
        if ((places is null && values.Count > MostTexts) || condition.Answer(rows).Result is not { IsSuccess: true } answers)
            return null;

        var (counts, sides) = Count(rows, column, answers.Unwrap(), isUsed);
        int[] On(Truth side) => [.. Enumerable.Range(0, counts.Length).Where(value => counts[value] > 0 && sides[value] == side)];
        var (yes, no) = (On(Truth.Yes), On(Truth.No));
        if (isAside && (yes.Length + no.Length > MostInAside || Math.Max(yes.Length, no.Length) < 2 || no is []))
            return null;

        var inRanges = places is not null && yes.Length + no.Length > (isCut ? MostListed : 2 * MostListed);
        string Side(int[] own, int[] other) =>
            own is []
                ? "none"
                : string.Join(", ", inRanges ? Ranges(values, places!, counts, own, other) : Listed(values, counts, own));
        return new(condition.Label, Side(yes, no), Side(no, yes))
        {
            IsAside = isAside,
            Sides =
                condition == rows.Compared?.Exposure ? ("Exposed", "Unexposed")
                : condition == rows.Compared?.Outcome ? ("Cases", "Non-cases")
                : null,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long[] Counts, Truth[] Sides) Count(
        Selection rows,
        ColumnData column,
        Truth[] answers,
        Func<int, bool>? isUsed
    )
    {
        // A step has no weights of its own, and a later filter may yet remove those that are wrong.
        var weights =
            rows.List.WeightPosition is { } position
            && rows.List.Step.Column(position, new Truth[rows.RowCount]) is { IsSuccess: true } read
                ? read.Unwrap().ForEachRow(read.Unwrap().Values.Numbers)
                : null;
        var (counts, sides) = (new long[column.Values.Count], new Truth[column.Values.Count]);
        for (var row = 0; row < answers.Length; row++)
        {
            if (!rows.Counts(row) || isUsed?.Invoke(row) == false)
                continue;
            var value = column.Codes[row];
            counts[value] +=
                weights is null ? 1
                : weights[row] is >= 0 and <= Check.LargestCount ? (long)weights[row]
                : 0;
            sides[value] = answers[row];
        }

        return (counts, sides);
    }

    // Of many, the commonest and the rarest are shown, since a stray value is among the rare.
    private static IEnumerable<string> Listed(ColumnValues values, long[] counts, int[] own)
    {
        string Name(int value) =>
            values.IsMissing(value) ? "blank"
            : values.Shown(value).AsSpan().ContainsAny(",(") ? Words.Quote(values.Shown(value))
            : Words.Quote(values.Shown(value))[1..^1];
        var all = own.GroupBy(Name, (name, same) => (Name: name, Rows: same.Sum(value => counts[value])))
            .OrderByDescending(each => each.Rows)
            .ToList();
        if (all.Count > MostListed)
            all = [.. all[..2], ($"{all.Count - 4} others", all[2..^2].Sum(each => each.Rows)), .. all[^2..]];
        return all.Select(each => $"{each.Name} ({each.Rows})");
    }

    // One side may lie at both ends of the other. A code such as 999 is then at an end of a range.
    private static IEnumerable<string> Ranges(ColumnValues values, double[] places, long[] counts, int[] own, int[] other)
    {
        var known = other.Select(value => places[value]).Where(x => !double.IsNaN(x)).DefaultIfEmpty(double.NaN);
        var (least, most) = (known.Min(), known.Max());
        string Name(int value) => values.Kind == ColumnKind.Date ? values.Plain(value) : Digits.Short(places[value]);
        foreach (
            var run in own.GroupBy(value =>
                    double.IsNaN(places[value]) ? 3
                    : places[value] < least ? 0
                    : places[value] > most ? 2
                    : 1
                )
                .OrderBy(run => run.Key)
        )
        {
            var (from, to) = (Name(run.MinBy(value => places[value])), Name(run.MaxBy(value => places[value])));
            yield return $"{(run.Key == 3 ? "blank" : from == to ? from : $"{from} to {to}")} ({run.Sum(value => counts[value])})";
        }
    }
}
