namespace Epi;

/// <summary>The estimates of any result as a line list: its keys, and then the same columns for every kind of result.</summary>
internal static class ResultRows
{
    private static (string Name, Func<EstimateRow, object?> Of)[] Columns =>
        [
            ("measure", row => $"{row.Measure}"),
            ("value", row => row.Written?.Value.First),
            ("lower", row => row.Written?.Ends.Lower),
            ("upper", row => row.Written?.Ends.Upper),
            ("level", row => row.Estimate?.Level),
            ("method", row => row.Estimate?.Method.ToString()),
            ("se", row => ErrorOf(row)?.Value),
            ("scale", row => ErrorOf(row)?.Scale.Name),
            ("p", row => row.P),
            ("cases", row => row.Sizes.Cases),
            ("total", row => row.Sizes.Total),
            ("time", row => row.Sizes.Time),
            ("unit", row => row.Unit),
            ("problem", row => row.Estimate is null ? row.Problem?.Code : null),
        ];

    public static Validation<Problem, LineList> Of(Printable result)
    {
        EstimateRow[] rows = [.. result.Keyed.Where(row => row.Role is RowRole.Plain or RowRole.Pooled)];
        if (rows is [])
            return Problems.Unsupported(
                "This holds no estimate to make rows of.",
                "Ask it of a measure, of a table of them or of Analyze(). For rows of counts, use By(…).Tally()."
            );

        // A row may have two keys of one name, as after By(age, age.Bands(…)).
        var keyed = Array.ConvertAll(rows, row =>
            row.Keys.GroupBy(key => key.Name)
                .SelectMany(same => same.Select((key, i) => (Id: (key.Name, i), Key: key)))
                .ToDictionary()
        );
        var ids = keyed.SelectMany(keys => keys.Keys).Distinct().ToArray();
        var names = Columns.Select(column => column.Name).ToList();
        foreach (var (i, (name, _)) in ids.Index())
            names.Insert(i, ColumnNames.Apart(name, names));

        ColumnData[] columns =
        [
            .. ids.Select(id => Texts(Array.ConvertAll(keyed, keys => keys.GetValueOrDefault(id)))),
            .. Columns.Select(column => Column(column.Name, Array.ConvertAll(rows, row => column.Of(row)))),
        ];
        var about = (result as Finding)?.Context ?? rows.Estimates().FirstOrDefault()?.Context;
        var provenance = Provenance.None.Warned((result as Finding)?.Warnings ?? rows.Warnings());
        var source = about?.Provenance.Source is { } file ? $"the estimates from {file}" : "the estimates";
        return new LineList(
            new MadeRows(source, [.. names], columns, new(rows.Length) { Provenance = provenance with { Source = source } })
        );
    }

    /// <summary>The cells that a member of a record gives. An estimate or a time is numbers, never the words that it prints.</summary>
    public static (string Name, object? Value)[] Cells(string name, object? member, List<Warning> warnings)
    {
        var value = member is IConvertible ? member : Checked.Inside(member);
        warnings.AddRange((value as Finding)?.Warnings.Except(warnings).ToArray() ?? []);
        return value switch
        {
            Number number => [(name, number.Value)],
            TimeAmount time => [(name, time.Value), ($"{name} unit", time.Unit)],
            RateAmount rate => [(name, rate.Value), ($"{name} unit", rate.Unit)],
            TestResult test => [(name, test.P)],
            Seq<Problem> problems => [(name, null), ($"{name} problem", problems.FirstOrDefault()?.Code)],
            Printable result => result.Keyed.Take(2).ToArray() is [{ Written: { } figures }]
                ? [(name, figures.Value.First), ($"{name} lower", figures.Ends.Lower), ($"{name} upper", figures.Ends.Upper)]
                : [],
            _ => [(name, value)],
        };
    }

    // The number needed is kept as its risk difference, whose error is not its own.
    private static (double Value, Scale Scale)? ErrorOf(EstimateRow row) =>
        row.Measure == Measure.NumberNeeded ? null : row.Estimate?.Inference.StandardError;

    private static ColumnData Column(string name, object?[] cells) =>
        cells.Any(cell => cell is string)
            ? Texts(Array.ConvertAll(cells, cell => cell is string text ? new KeyValue(name, text) : null))
            : ColumnData.OfNumbers([.. cells.Select(cell => cell as double? ?? double.NaN), double.NaN]) with
            {
                IsCounts = name is "cases" or "total",
            };

    // The values keep their order and their labels. Two that differ only in case were told apart, and stay so.
    private static ColumnData Texts(KeyValue?[] keys)
    {
        var values = keys.OfType<KeyValue>()
            .Where(key => key.Value != "")
            .DistinctBy(key => key.Value)
            .OrderBy(key => key.Order)
            .ToArray();
        var builder = new ColumnBuilder();
        var codes = values.ToDictionary(key => key.Value, key => builder.CodeOf(key.Code ?? key.Value));
        var blank = builder.CodeOf("");
        foreach (var key in keys)
            builder.Add(codes.GetValueOrDefault(key?.Value ?? "", blank));
        var labels = values
            .Where(key => key.Code is not null && key.Code != key.Value)
            .ToDictionary(key => key.Code!, key => key.Value);
        return builder.Build(
            new Conventions { Typed = true },
            new()
            {
                OnlyBlankIsMissing = true,
                Exact = values.DistinctBy(key => Notation.Folded(key.Value)).Count() < values.Length,
                Labels = labels,
                Listed = labels.Count > 0 || values.All(key => Words.AsNumber(key.Value) is not null) ? 0 : values.Length,
            }
        );
    }
}
