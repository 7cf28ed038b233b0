namespace Epi;

/// <summary>For each row of one list, the row of another that has the same key. In the other, no key repeats.</summary>
/// <param name="Many">The rows that look for a partner.</param>
/// <param name="One">The rows that are looked among.</param>
/// <param name="Keys">The parts of the key.</param>
/// <param name="Partners">For each of the many, its partner's position, or −1.</param>
internal sealed record KeyMatch(Selection Many, Selection One, Variable[] Keys, int[] Partners)
{
    private const int MostNamed = 3;

    /// <summary>The keys, if there is at least one and both lists have all of their columns.</summary>
    public static Validation<Problem, Variable[]> KeysOf(LineList first, LineList second, IEnumerable<Variable>? keys) =>
        Check.Each(
            keys?.Select(Variable.OrUnnamed),
            key => (first.ColumnsOf(key), second.ColumnsOf(key)).To((_, _) => key),
            nameof(keys)
        );

    /// <summary>The list, if no key repeats in it. Otherwise the problem says what the repeats <paramref name="would"/> do.</summary>
    public static Validation<Problem, LineList> Unique(LineList list, Variable[] keys, string would) =>
        Selection
            .For(list, keys)
            .Then(rows => rows.Read<RowKeys, LineList>(RowKeys.Together(keys.Select(key => RowKeys.Of(key, rows))), (_, found) =>
                {
                    var (times, examples) = (new long[found.Count], new List<int>());
                    for (var row = 0; row < rows.RowCount; row++)
                    {
                        var key = found.Codes[row];
                        if (key < 0 || !rows.Counts(row) || times[key] > 1)
                            continue;
                        times[key] += rows.Weight(row);
                        if (times[key] > 1)
                            examples.Add(row);
                    }
                    if (examples.Count == 0)
                        return list;
                    var code = string.Join(", ", keys.Select(key => key.KeyCode));
                    return Problems.DuplicateKeys(
                        $"In {list.Source}, {Quoted(rows, keys, examples)} {(examples.Count == 1 ? "is" : "are each")} the "
                            + $"{Words.List(keys.Select(key => key.Label))} of more than one row, which would {would}.",
                        $"See them with Duplicates({code}). Keep the first of each with Distinct({code}), or add a key that tells them apart."
                    );
                }));

    public static Validation<Problem, KeyMatch> Of(LineList many, LineList one, Variable[] keys) =>
        (Selection.Unweighted(many, many.ColumnsOf(keys).Unwrap()), Selection.For(one, keys)).Then(
            (left, right) =>
                left.Read(PartnersBy(left, right, keys, column => column), (read, partners) =>
                    Checked.Ok(new KeyMatch(read, right, keys, partners))
                )
        );

    /// <summary>The chosen rows of the many that found no partner, as "3 rows of a.csv ("7", "9" and a blank)".</summary>
    public string? StraysOfMany() => Strays(Many, row => Partners[row] < 0);

    /// <summary>The same for the chosen rows of the other list that are nobody's partner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string? StraysOfOne()
    {
        var found = new bool[One.RowCount];
        for (var row = 0; row < Partners.Length; row++)
        {
            if (Partners[row] >= 0 && Many.Counts(row))
                found[Partners[row]] = true;
        }
        return Strays(One, row => !found[row]);
    }

    /// <summary>How many strays would match were codes such as 042 taken as numbers, if any would, and in which column.</summary>
    public (int Rows, string Name, string Code)? LostZeros()
    {
        bool HasCodes(Variable key) =>
            new[] { Many, One }.Any(rows => ValuesOf(key, rows).Values is WrittenValues { AsNumbers.HasCodes: true });
        if (Keys.FirstOrDefault(HasCodes) is not NamedColumn coded)
            return null;
        static ColumnData ByValue(ColumnData column) =>
            column.Values is WrittenValues written
                ? column with
                {
                    Values = WrittenValues.Of(written.ForEach(value => WithoutZeros(written, value))),
                }
                : column;
        var byValue = PartnersBy(Many, One, Keys, ByValue).Result.Unwrap();
        var mended = Enumerable
            .Range(0, Partners.Length)
            .Count(row => Partners[row] < 0 && byValue[row] >= 0 && Many.Counts(row));
        return mended == 0 ? null : (mended, Literal.Of(coded.Name).Code, coded.Code);
    }

    // Only for a key that was worked out before, with no problem.
    private static ColumnData ValuesOf(Variable key, Selection rows) => key.Evaluate(rows).Result.Unwrap();

    private static string WithoutZeros(WrittenValues values, int value)
    {
        var text = values.Plain(value);
        return text.Length > 1 && text.All(char.IsAsciiDigit) ? text[..^1].TrimStart('0') + text[^1] : text;
    }

    private static Traced<int[]> PartnersBy(Selection many, Selection one, Variable[] keys, Func<ColumnData, ColumnData> read) =>
        RowKeys
            .Together(
                keys.Select(key =>
                    (key.Evaluate(many), key.Evaluate(one)).Then(
                        (own, other) => RowKeys.Of(key, (many, read(own)), (one, read(other)))
                    )
                )
            )
            .To(found => PartnersBy(many, one, found));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] PartnersBy(Selection many, Selection one, RowKeys found)
    {
        var rowOf = new int[found.Count];
        Array.Fill(rowOf, -1);
        for (var row = 0; row < one.RowCount; row++)
        {
            var key = found.Codes[many.RowCount + row];
            if (key >= 0 && one.Counts(row))
                rowOf[key] = row;
        }
        var partners = GC.AllocateUninitializedArray<int>(many.RowCount);
        for (var row = 0; row < partners.Length; row++)
            partners[row] = found.Codes[row] < 0 ? -1 : rowOf[found.Codes[row]];
        return partners;
    }

    private static string Quoted(Selection rows, Variable[] keys, IEnumerable<int> examples)
    {
        string Cell(ColumnData column, int row) =>
            column.Values.IsMissing(column.Codes[row]) ? "a blank" : Words.Quote(column.Values.Shown(column.Codes[row]));
        var columns = Array.ConvertAll(keys, key => ValuesOf(key, rows));
        var first = examples
            .Select(row => string.Join(" with ", columns.Select(column => Cell(column, row))))
            .Distinct()
            .Take(MostNamed + 1)
            .ToArray();
        return first.Length > MostNamed ? $"{string.Join(", ", first[..MostNamed])} and others" : Words.List(first);
    }

    private string? Strays(Selection rows, Func<int, bool> isStray)
    {
        var strays = new List<int>();
        for (var row = 0; row < rows.RowCount; row++)
        {
            if (isStray(row) && rows.Counts(row))
                strays.Add(row);
        }
        return strays.Count == 0
            ? null
            : $"{Words.Counted(strays.Count, "row")} of {rows.List.Source} ({Quoted(rows, Keys, strays)})";
    }
}
