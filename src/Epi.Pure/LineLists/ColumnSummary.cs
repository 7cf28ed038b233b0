namespace Epi;

/// <summary>A value of a column, and how many rows hold it.</summary>
public sealed record ValueCount
{
    internal ValueCount(string value, long count) => (Value, Count) = (value, count);

    /// <summary>The value as first written; <c>yes</c> or <c>no</c> in a yes/no column.</summary>
    public string Value { get; }

    /// <summary>The rows that hold it.</summary>
    public long Count { get; }
}

/// <summary>One column of a line list, in brief.</summary>
public sealed record ColumnSummary
{
    private const int MostLevels = 20;

    private const int MostShown = 4;

    private (double Least, double Most)? range;
    private (DateOnly First, DateOnly Last)? span;

    private ColumnSummary(string name) => Name = name;

    /// <summary>The column's name.</summary>
    public string Name { get; }

    /// <summary>What it holds.</summary>
    public ColumnKind Kind { get; private init; }

    /// <summary>The rows with no value.</summary>
    public long Missing { get; private init; }

    /// <summary>Its values, commonest first, if there are no more than 20.</summary>
    public IReadOnlyList<ValueCount> Levels => Commonest;

    /// <summary>The least of a column of numbers.</summary>
    public Option<double> Minimum => (range?.Least).ToOption();

    /// <summary>The greatest of a column of numbers.</summary>
    public Option<double> Maximum => (range?.Most).ToOption();

    /// <summary>The first of a column of dates, if their order of day and month is known.</summary>
    public Option<DateOnly> Earliest => (span?.First).ToOption();

    /// <summary>The last of a column of dates, if their order of day and month is known.</summary>
    public Option<DateOnly> Latest => (span?.Last).ToOption();

    internal string[] Row =>
        [Name, Kind == ColumnKind.YesNo ? "yes/no" : Kind.ToString().ToLowerInvariant(), Digits.Count(Missing), Values];

    private Items<ValueCount> Commonest { get; init; } = new([]);

    private string Example { get; init; } = "";

    private string Values
    {
        get
        {
            if (span is var (first, last))
                return string.Create(CultureInfo.InvariantCulture, $"{first:O} to {last:O}");
            if (range is var (least, most) && Levels.Count is 0 or > MostShown)
                return $"{Digits.Short(least)} to {Digits.Short(most)}";
            if (Levels.Count == 0)
                return Example == "" ? "" : $"many, such as {Example}";
            var shown = Levels.Take(MostShown).Select(level => $"{Words.Quote(level.Value)[1..^1]} ({level.Count})");
            return string.Join(", ", shown) + (Levels.Count > MostShown ? $" and {Levels.Count - MostShown} more" : "");
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Cells.Safe($"{Name} ({Row[1]}, {Row[2]} missing): {Values}");

    internal static ColumnSummary Of(Selection rows, int position)
    {
        var (values, counts) = (rows.Column(position).Values, rows.Held(rows.Column(position)));
        int[] held = [.. values.Present.Where(value => counts[value] > 0)];
        var numbers = values.Kind == ColumnKind.Number ? Array.ConvertAll(held, value => values.Numbers[value]) : [];
        var days =
            values.Kind == ColumnKind.Date
                ? values.Moments("").Match(all => Array.ConvertAll(held, value => all[value].Day), _ => [])
                : [];
        return new(rows.List.Columns[position])
        {
            Kind = values.Kind,
            Missing = counts.Sum() - held.Sum(value => counts[value]),
            Commonest = new(LevelsOf(values, held, counts)),
            range = numbers is [] || numbers.Contains(double.NaN) ? null : (numbers.Min(), numbers.Max()),
            span = days is [] || days.Min() < 0 ? null : (DateOnly.FromDayNumber(days.Min()), DateOnly.FromDayNumber(days.Max())),
            Example = ExampleOf(values, held),
        };
    }

    // In a column that is nearly all numbers, the example is what keeps it from being one.
    private static string ExampleOf(ColumnValues values, int[] held)
    {
        if (held is [])
            return "";
        var words = Array.FindAll(held, value => double.IsNaN(values.Numbers[value]));
        var hasOddOne = words.Length > 0 && 2 * words.Length < held.Length && words[0] != held[0];
        return Words.Quote(values.Shown(held[0]))
            + (hasOddOne ? $", and {Words.Quote(values.Shown(words[0]))}, which is no number" : "");
    }

    private static ValueCount[] LevelsOf(ColumnValues values, int[] held, long[] counts)
    {
        // No column has so many spellings of so few values, and one of millions need not be classed to show it.
        if (held.Select(values.Text).Distinct().Skip(50 * MostLevels).Any())
            return [];
        var classes = Sameness.Of(identifying: false, values).Classes[0];
        string NameOf(int value) =>
            values.Label(value) is null && values.Kind == ColumnKind.YesNo
                ? (values.Answer(value) == true ? "yes" : "no")
                : values.Shown(value);
        var levels = held.GroupBy(value => classes[value])
            .Select(same => new ValueCount(NameOf(same.First()), same.Sum(value => counts[value])))
            .ToArray();
        return levels.Length > MostLevels ? [] : [.. levels.OrderByDescending(level => level.Count)];
    }
}
