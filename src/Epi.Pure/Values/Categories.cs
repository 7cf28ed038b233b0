namespace Epi;

/// <summary>A column's distinct values in their order, each under one name.</summary>
/// <param name="OfValue">For each value, its place among the names, or −1 if it is missing.</param>
/// <param name="Names">The names, in order.</param>
/// <param name="Sameness">Which values were taken for one.</param>
internal sealed record Categories(int[] OfValue, IReadOnlyList<string> Names, Sameness Sameness)
{
    /// <summary>In a yes/no column with both answers among its names, the place of yes.</summary>
    public int? Yes { get; private init; }

    /// <summary>For each name, one of its values. Plain answers need none, and have 0.</summary>
    public int[] Examples { get; private init; } = [0, 0];

    public static Categories Of(ColumnValues values)
    {
        var sameness = Sameness.Of(identifying: false, values);
        var isYesNo = values.Kind == ColumnKind.YesNo;
        if (isYesNo && values is WrittenValues { HasLabels: false, Listed: 0, Rules.Exact: false, AsNumbers.HasCodes: false })
        {
            int PlaceOf(int value) => values.Answer(value) == true ? 1 : 0;
            return new(values.ForEach(value => values.IsMissing(value) ? -1 : PlaceOf(value)), ["no", "yes"], sameness)
            {
                Yes = 1,
            };
        }

        // Each class goes by the first of its values.
        var classes = sameness.Classes[0];
        var (met, firsts) = (new bool[sameness.Count], new List<int>());
        for (var value = 0; value < classes.Length; value++)
        {
            if (classes[value] < 0 || met[classes[value]])
                continue;
            met[classes[value]] = true;
            firsts.Add(value);
        }
        var ordered = InOrder(values, [.. firsts]);
        var places = new int[sameness.Count];
        for (var place = 0; place < ordered.Length; place++)
            places[classes[ordered[place]]] = place;
        var hasBothAnswers = isYesNo && ordered.Length == 2 && values.Answer(ordered[0]) != values.Answer(ordered[1]);
        return new(
            Array.ConvertAll(classes, same => same < 0 ? -1 : places[same]),
            new Computed<string>(ordered.Length, place => NameOf(values, ordered[place])),
            sameness
        )
        {
            Examples = ordered,
            Yes = hasBothAnswers ? Array.FindIndex(ordered, value => values.Answer(value) == true) : null,
        };
    }

    private static string NameOf(ColumnValues values, int value)
    {
        var isPlainNumber =
            values is WrittenValues { AllNumbers: true, AsNumbers.HasCodes: false, Rules.Exact: false, Listed: 0 };
        return values.Label(value) ?? (isPlainNumber ? Literals.Number(values.Numbers[value]) : values.Text(value));
    }

    private static int[] InOrder(ColumnValues values, int[] firsts)
    {
        if (firsts.All(value => !double.IsNaN(values.Numbers[value])))
            return SortedBy(firsts, value => values.Numbers[value]);

        // With only some bands renamed, all of them are still bands; and dates go by the calendar.
        var listed = Array.FindAll(firsts, value => value < values.Listed);
        var others = Array.FindAll(firsts, value => value >= values.Listed);
        var isPartlyListed = listed.Length > 0 && others.Length > 0;
        if (isPartlyListed && (values.LooksLikeDates || Band.HaveOrder(Array.ConvertAll(firsts, values.Text))))
            (listed, others) = ([], firsts);

        var moments = DatedBands.In(values) is [] ? values.SettledDates : null;
        var dates = moments is null ? [] : Array.FindAll(others, value => !moments[value].IsMissing);
        var words = moments is null ? others : Array.FindAll(others, value => moments[value].IsMissing);
        return
        [
            .. listed,
            .. SortedBy(dates, value => moments![value].Seconds(utc: true)),
            .. Band.InOrder(Array.ConvertAll(words, values.Text)).Select(i => words[i]),
        ];
    }

    private static int[] SortedBy(int[] values, Func<int, double> key) => [.. values.OrderBy(key)];
}
