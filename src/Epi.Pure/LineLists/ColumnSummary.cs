using System.Globalization;

namespace Epi;

/// <summary>What a column holds.</summary>
public enum ColumnKind
{
    /// <summary>Nothing but missing values.</summary>
    Empty,

    /// <summary>Yes and no, in any spelling that Epi knows.</summary>
    YesNo,

    /// <summary>Numbers.</summary>
    Number,

    /// <summary>Anything else.</summary>
    Text,

    /// <summary>Dates.</summary>
    Date,
}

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

    private double? minimum,
        maximum;
    private DateOnly? earliest,
        latest;

    private ColumnSummary(string name) => Name = name;

    /// <summary>The column's name.</summary>
    public string Name { get; }

    /// <summary>What it holds.</summary>
    public ColumnKind Kind { get; private init; }

    /// <summary>The rows with no value.</summary>
    public long Missing { get; private init; }

    /// <summary>Its values, commonest first, if there are no more than 20.</summary>
    public IReadOnlyList<ValueCount> Levels { get; private init; } = [];

    /// <summary>The least of a column of numbers.</summary>
    public Option<double> Minimum => minimum.ToOption();

    /// <summary>The greatest of a column of numbers.</summary>
    public Option<double> Maximum => maximum.ToOption();

    /// <summary>The first of a column of dates, if their order of day and month is known.</summary>
    public Option<DateOnly> Earliest => earliest.ToOption();

    /// <summary>The last of a column of dates, if their order of day and month is known.</summary>
    public Option<DateOnly> Latest => latest.ToOption();

    /// <summary>Whether most rows hold yes or no, so that the rest may be slips.</summary>
    internal bool MostlyYesNo { get; private init; }

    internal string[] Row =>
        [Name, Kind == ColumnKind.YesNo ? "yes/no" : Kind.ToString().ToLowerInvariant(), Digits.Count(Missing), Values];

    private string Example { get; init; } = "";

    private string Values =>
        earliest is { } first && latest is { } last ? string.Create(CultureInfo.InvariantCulture, $"{first:O} to {last:O}")
        : minimum is { } least && maximum is { } most && Levels.Count is 0 or > 4
            ? $"{Digits.Short(least)} to {Digits.Short(most)}"
        : Levels.Count == 0 && Kind != ColumnKind.Empty ? $"many, such as {Example}"
        : string.Join(", ", Levels.Take(4).Select(level => $"{Words.Quote(level.Value)[1..^1]} ({Digits.Count(level.Count)})"))
            + (Levels.Count > 4 ? $" and {Digits.Count(Levels.Count - 4)} more" : "");

    /// <inheritdoc/>
    public override string ToString() => Cells.Safe($"{Name} ({Row[1]}, {Row[2]} missing): {Values}");

    internal static ColumnSummary Of(Selection rows, int position)
    {
        var column = rows.Column(position);
        var (codes, counts) = (column.Codes(), new long[column.ValueCount]);
        for (var row = 0; row < rows.RowCount; row++)
            if (rows.Chosen(row) == Truth.Yes)
                counts[codes[row]] += rows.Weight(row);

        // The kind is the whole column's, so that a filter cannot change what a column means.
        var all = Enumerable.Range(0, column.ValueCount).Where(value => !column.IsMissing(value)).ToArray();
        var kind =
            all.Length == 0 ? ColumnKind.Empty
            : all.All(value => column.YesOrNo(value) is not null) ? ColumnKind.YesNo
            : column.AsNumbers.AllNumbers ? ColumnKind.Number
            : column.AsDates.LooksLikeDates && all.All(value => column.AsDates.Written[value].IsDate) ? ColumnKind.Date
            : ColumnKind.Text;
        var present = Array.FindAll(all, value => counts[value] > 0);
        var answered = present.Sum(value => counts[value]);
        var ranged =
            kind == ColumnKind.Number && present.Length > 0 && present.All(value => !double.IsNaN(column.Numbers[value]));
        var days =
            kind == ColumnKind.Date && Dates.ByValue(column, "") is { IsSuccess: true } read
                ? Array.ConvertAll(present, value => read.Unwrap()[value])
                : [];
        var dated = days.Length > 0 && !days.Contains(double.NaN);
        return new(rows.List.Columns[position])
        {
            Kind = kind,
            Missing = counts.Sum() - answered,
            Levels = LevelsOf(
                present.Select(value => new ValueCount(
                    kind == ColumnKind.YesNo
                        ? column.YesOrNo(value) == true
                            ? "yes"
                            : "no"
                        : column[value].ToString(),
                    counts[value]
                ))
            ),
            minimum = ranged ? present.Min(value => column.Numbers[value]) : null,
            maximum = ranged ? present.Max(value => column.Numbers[value]) : null,
            earliest = dated ? DateOnly.FromDayNumber((int)days.Min()) : null,
            latest = dated ? DateOnly.FromDayNumber((int)days.Max()) : null,
            // In a column that is nearly all numbers, the example is what keeps it from being one.
            Example =
                present.Length == 0
                    ? ""
                    : Words.Quote(column[present[0]])
                        + (
                            present.Where(value => double.IsNaN(column.Numbers[value])).ToArray() is [var odd, ..] rest
                            && 2 * rest.Length < present.Length
                            && odd != present[0]
                                ? $", and {Words.Quote(column[odd])}, which is no number"
                                : ""
                        ),
            MostlyYesNo =
                kind != ColumnKind.YesNo
                && all.Select(column.YesOrNo).OfType<bool>().Distinct().Count() == 2
                && 2 * present.Where(value => column.YesOrNo(value) is not null).Sum(value => counts[value]) > answered,
        };
    }

    private static ValueCount[] LevelsOf(IEnumerable<ValueCount> values)
    {
        var levels = new OrderedDictionary<string, ValueCount>();
        foreach (var each in values)
        {
            var key = Notation.Key(each.Value);
            levels[key] = levels.TryGetValue(key, out var level) ? new(level.Value, level.Count + each.Count) : each;
            if (levels.Count > MostLevels)
                return [];
        }

        return [.. levels.Values.OrderByDescending(level => level.Count)];
    }
}
