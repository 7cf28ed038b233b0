namespace Epi;

/// <summary>Each row's category, as an index into the names, or −1 where it is missing.</summary>
internal sealed record Levels(int[] Codes, string[] Names, int Reference = 0)
{
    /// <summary>A category's value of each variable that it is made by.</summary>
    public Func<int, KeyValue[]> KeysOf { get; init; } = _ => [];

    /// <summary>Where the categories are the two answers: which is yes.</summary>
    public int? Yes { get; private init; }

    /// <summary>Whether their order was given, by a list, by codes or by the calendar, and need not be read from their names.</summary>
    public bool InGivenOrder { get; private init; }

    public static Traced<Levels> Of(Variable variable, Selection rows) =>
        variable.Evaluate(rows).Then(column => Of(variable, column, rows));

    public static Traced<Levels> Of(Variable variable, ColumnData column, Selection rows)
    {
        var categories = Categories.Of(column.Values);

        var reference = column.Reference is { } value ? categories.OfValue[value] : 0;
        var levels = new Levels(column.ForEachRow(categories.OfValue), [.. categories.Names], reference)
        {
            Yes = categories.Yes,
            KeysOf = Keys(variable.Label, column.Values, categories, column.Reach),
            InGivenOrder = HasOwnOrder(column.Values),
        };
        return Traces.Of(levels).As(_ => new AsCategory(rows, variable, column, categories.Sameness));
    }

    /// <summary>One category for each combination that occurs.</summary>
    public static Traced<Levels> Crossed(IEnumerable<Variable> variables, Selection rows) =>
        rows.Variables.Except(variables).FirstOrDefault(other => other is not Product && other.Uses<OverGroup>()) is { } unsure
            ? Problems.Unsupported(
                $"{unsure.Label} could be worked out within each group, or over the whole list.",
                $"Make it a column first: by By(…).With(name, {unsure.Code}) for the one, or With for the other."
            )
            : variables.Select(variable => Of(variable, rows)).Every().To(all => all.Aggregate(Cross));

    public static Levels Cross(Levels left, Levels right)
    {
        var (keys, pairs) = new RowKeys(left.Codes, left.Names.Length).With(new(right.Codes, right.Names.Length));
        int[] order = [.. Enumerable.Range(0, pairs.Count).OrderBy(pair => pairs[pair])];
        var places = new int[order.Length];
        for (var place = 0; place < order.Length; place++)
            places[order[place]] = place;
        for (var row = 0; row < keys.Codes.Length; row++)
            keys.Codes[row] = keys.Codes[row] < 0 ? -1 : places[keys.Codes[row]];
        var pairAt = Array.ConvertAll(order, pair => pairs[pair]);
        return new(keys.Codes, Array.ConvertAll(pairAt, pair => $"{left.Names[pair.Left]}, {right.Names[pair.Right]}"))
        {
            KeysOf = Keys(pairAt, left.KeysOf, right.KeysOf),
        };
    }

    /// <summary>Whether only the alphabet orders the categories, and the rows first have them in another order.</summary>
    public bool AreResorted(Selection rows)
    {
        if (InGivenOrder || Names.Length < 2 || !Band.Of(Names).Contains(null))
            return false;
        var (seen, last, unseen) = (new bool[Names.Length], -1, Names.Length);
        for (var i = 0; i < Codes.Length && unseen > 0; i++)
        {
            var row = rows.State.Order?[i] ?? i;
            if (Codes[row] < 0 || seen[Codes[row]] || !rows.Counts(row))
                continue;
            if (Codes[row] < last)
                return true;
            (seen[Codes[row]], last, unseen) = (true, Codes[row], unseen - 1);
        }
        return false;
    }

    /// <summary>The same categories and one more, last, for the rows that have none.</summary>
    public Levels WithBlanks() => new(Array.ConvertAll(Codes, code => code < 0 ? Names.Length : code), [.. Names, ""]);

    // These two are apart from their callers so that a result's keys do not keep every row's code in memory.
    private static Func<int, KeyValue[]> Keys(
        (int Left, int Right)[] pairs,
        Func<int, KeyValue[]> left,
        Func<int, KeyValue[]> right
    ) => place => [.. left(pairs[place].Left), .. right(pairs[place].Right)];

    private static Func<int, KeyValue[]> Keys(string name, ColumnValues values, Categories categories, Interval? reach) =>
        place =>
        {
            var value = categories.Examples[place];
            return
            [
                new(name, values.Kind == ColumnKind.Date ? values.Plain(value) : categories.Names[place], place)
                {
                    IsVariable = true,
                    Reach = reach is var (least, most) ? (least, most) : null,
                    Code = values is WrittenValues { HasLabels: true } ? values.Text(value) : null,
                },
            ];
        };

    private static bool HasOwnOrder(ColumnValues values) =>
        values.Kind == ColumnKind.Date || values.Present.All(value => value < values.Listed || values.Label(value) is not null);
}
