namespace Epi;

/// <summary>Makes one column from the values of several, as <c>When</c>, <c>Recode</c>, <c>OrElse</c> and <c>AddRows</c> do.</summary>
internal sealed class Mixture(int rowCount)
{
    private readonly List<ColumnValues> parts = [];

    // Each value of each part has a number: the values of the earlier parts come first. 0 is a blank.
    private readonly int[] picks = new int[rowCount];
    private int valueCount = 1;

    /// <summary>Whether a category that no row holds any more is still one, as an empty band is.</summary>
    public bool KeepsEmptyCategories { get; init; } = true;

    /// <summary>A variable's column, if its chosen values can be taken out of it and keep their meaning.</summary>
    public static Traced<ColumnData> Part(Selection rows, Variable variable, ColumnData column)
    {
        if (rows.OpenNumbers(variable, column) is { } open)
            return open;
        return column.Values is WrittenValues { AsDates.Settled: { } moments }
            ? Traces.Of(column).As(_ => new AsCopiedDate(rows, variable, column, moments))
            : column;
    }

    /// <summary>Gives a column's values to the rows that take them. Its first row is this one's <paramref name="start"/>.</summary>
    public void Add(ColumnData column, Func<int, bool> takes, int start = 0)
    {
        for (var row = 0; row < column.RowCount; row++)
        {
            if (takes(row))
                picks[start + row] = valueCount + column.Codes[row];
        }
        parts.Add(column.Values);
        valueCount = checked(valueCount + column.Values.Count);
    }

    public ColumnData Build()
    {
        var used = new bool[valueCount];
        foreach (var pick in picks)
            used[pick] = true;
        var kept = EachValue().Where(each => used[each.Pick] || (KeepsEmptyCategories && each.Value < each.Part.Listed));
        var allNumbers = kept.All(each => !double.IsNaN(each.Part.Numbers[each.Value]));

        // Numbers that were written stay so, since 042 and 1.10 may be codes. Their order is that of their size.
        return allNumbers && parts.Exists(part => part is WorkedNumbers) ? AsNumbers() : AsText(kept, keepsOrder: !allNumbers);
    }

    private static bool HasSameLabels(IReadOnlyDictionary<string, string> first, IReadOnlyDictionary<string, string> second) =>
        first.Count == second.Count && first.All(pair => second.GetValueOrDefault(pair.Key) == pair.Value);

    // A two-digit year stays as it is where the century is decided alike, so that LastYear can still change it.
    private static string TextOf(ColumnValues part, int value, Conventions conventions)
    {
        if (part is not WrittenValues { AsDates.Settled: { } moments } written)
            return part.Plain(value);
        var moment = moments[value];
        var staysShort = written.AsDates.Written[value].ShortYear && written.Source.Conventions.LastYear == conventions.LastYear;
        return staysShort && moment is { IsMissing: false, Clock.IsUnreadable: false }
            ? moment.Date.ToString("d MMM yy", CultureInfo.InvariantCulture) + moment.Clock.Text
            : part.Plain(value);
    }

    private IEnumerable<(ColumnValues Part, int Value, int Pick)> EachValue()
    {
        var first = 1;
        foreach (var part in parts)
        {
            foreach (var value in part.Present)
                yield return (part, value, first + value);
            first += part.Count;
        }
    }

    private ColumnData AsNumbers()
    {
        double[] numbers = [double.NaN, .. parts.SelectMany(part => part.Numbers)];
        return ColumnData.OfNumbers(new RowCodes([picks]).Look(numbers, extra: 1));
    }

    private ColumnData AsText(IEnumerable<(ColumnValues Part, int Value, int Pick)> kept, bool keepsOrder)
    {
        var written = parts.OfType<WrittenValues>().ToArray();
        var sources = written
            .Select(part => part.Source)
            .Where(source => source != NoOtherColumns.Typed)
            .Select(source => source.Conventions);
        var conventions = new Conventions
        {
            Typed = true,
            DayZero = sources.Select(given => given.DayZero).FirstOrDefault(day => day is not null),
        };
        if (sources.FirstOrDefault() is { } first)
            conventions = conventions with { LastYear = first.LastYear };

        // Codes keep their labels only if every part that has labels has the same ones. Otherwise the labels are the values.
        var labels = written.Where(part => part.HasLabels).Select(part => part.Rules.Labels!).ToArray();
        var sameLabels = labels.All(other => HasSameLabels(other, labels[0]));

        var (builder, codes, listed) = (new ColumnBuilder(), new int[valueCount], 0);
        Array.Fill(codes, -1);
        foreach (var (part, value, pick) in kept.OrderBy(each => each.Value >= each.Part.Listed))
        {
            codes[pick] = builder.CodeOf((sameLabels ? null : part.Label(value)) ?? TextOf(part, value, conventions));
            if (keepsOrder && value < part.Listed)
                listed = Math.Max(listed, codes[pick] + 1);
        }
        var blank = builder.CodeOf("");
        foreach (var pick in picks)
            builder.Add(codes[pick] < 0 ? blank : codes[pick]);
        return builder.Build(
            conventions,
            new()
            {
                OnlyBlankIsMissing = true,
                Exact = written.Any(part => part.Rules.Exact),
                Labels = sameLabels ? labels.FirstOrDefault() : null,
                Listed = listed,
            }
        );
    }
}
