namespace Epi;

/// <summary>Gives columns the labels and the labeled codes of a codebook, and checks their values against it.</summary>
internal sealed class Coded(LineList before, Dictionary<int, CodebookEntry> entries) : NextStep(before)
{
    protected override int[] Own =>
        [.. entries.Where(each => each.Value is not { Codes: [], Least: null, Most: null }).Select(each => each.Key)];

    /// <summary>An entry with no column is passed over, since an export may hold only some forms.</summary>
    public static Validation<Problem, LineList> Of(Validation<Problem, LineList> list, Given<LineList> book) =>
        (list, book.Value.Then(CodebookEntry.AllIn)).Then<LineList, CodebookEntry[], LineList>(
            (l, all) =>
            {
                var found = all.SelectMany(
                        entry => l.Step.Names.PositionsOf(entry.Name),
                        (entry, position) => (Position: position, Entry: entry)
                    )
                    .ToArray();
                if (
                    found
                        .CountBy(each => each.Position)
                        .Where(same => same.Value > 1)
                        .Select(same => l.Columns[same.Key])
                        .FirstOrDefault() is
                    { } twice
                )
                    return Problems.DuplicateKeys(
                        $"The codebook has more than one row for {Words.Quote(twice)}.",
                        "Give each column one row, with its values as in 1, Yes | 2, No."
                    );
                return found is []
                    ? Problems.UnknownColumn(
                        $"{l.Source} has none of the codebook's columns{(all is [] ? "" : $", such as {Words.Quote(all[0].Name)}")}.",
                        "Check that the two belong together. From REDCap, export the raw data, whose first row has the names."
                    )
                    : l with
                    {
                        Step = new Coded(l, found.ToDictionary()),
                    };
            }
        );

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        base.Column(position, needed)
            .To(column => entries.TryGetValue(position, out var entry) ? Labeled(column, entry) : column);

    protected override Validation<Problem, RowState> FindState() =>
        Selection
            .Unweighted(Before, Own)
            .Then(rows => Own.Select(position => Held(rows, position, entries[position])).Every().To(_ => rows.State));

    private static ColumnData Labeled(ColumnData column, CodebookEntry entry)
    {
        var titled = column with { Title = entry.Label ?? column.Title };
        if (entry.Codes is [] or [("1", "Yes"), ("0", "No")] || column.Values is not WrittenValues values)
            return titled;
        var labels = values
            .Present.Select(value => (Text: values.Text(value), Label: LabelOf(values, value, entry)))
            .Where(each => each.Label is not null && each.Label != each.Text);
        return titled with
        {
            Values = values.Labeled(labels.DistinctBy(each => each.Text).ToDictionary(each => each.Text, each => each.Label!)),
        };
    }

    // A value may be its code, in any spelling of the number, or else its label.
    private static string? LabelOf(ColumnValues values, int value, CodebookEntry entry) =>
        entry
            .Codes.Where(each =>
                Notation.Same(each.Code, values.Text(value)) || Notation.Number(each.Code) == values.Numbers[value]
            )
            .Select(each => each.Label)
            .FirstOrDefault()
        ?? (
            entry.Codes.Any(each => Notation.Same(each.Label, values.Text(value)))
            || (entry.Codes is [("1", _), ("0", _)] && values.Answer(value) is not null)
                ? values.Text(value)
                : null
        );

    private static Validation<Problem, bool> Held(Selection rows, int position, CodebookEntry entry)
    {
        var (column, named) = (rows.Column(position), new NamedColumn(rows.List.Columns[position]));
        var values = column.Values;

        // A limit such as "today" says nothing that can be checked later.
        static double Place(string? limit) => Moment.TryGiven(limit)?.DayNumber ?? Notation.Number(limit ?? "");
        var (least, most) = (Place(entry.Least), Place(entry.Most));
        var hasRange = !double.IsNaN(least) || !double.IsNaN(most);
        var places = Moment.TryGiven(entry.Least ?? entry.Most) is null
            ? values.Numbers
            : values
                .Moments(rows.Place(named))
                .To(dates => Array.ConvertAll(dates, date => date.IsMissing ? double.NaN : date.DayNumber));
        return places.Then<double[], bool>(all =>
        {
            bool IsExpected(int value) =>
                LabelOf(values, value, entry) is not null
                || (hasRange ? !double.IsNaN(all[value]) && !(all[value] < least || all[value] > most) : entry.Codes is []);
            if (Strays.Find(rows, named, column, value => !IsExpected(value)) is not { } found)
                return true;
            string?[] allowed =
            [
                entry.Codes is [] ? null : Words.Some(Array.ConvertAll(entry.Codes, each => each.Code), 8),
                !hasRange ? null
                : double.IsNaN(least) ? $"up to {entry.Most}"
                : double.IsNaN(most) ? $"{entry.Least} or more"
                : $"{entry.Least} to {entry.Most}",
            ];
            return Problems.UnexpectedValues(
                $"{rows.Place(named)} has {found}, but the codebook allows {Words.List(allowed.OfType<string>())}.",
                $"Correct the data or the codebook, or leave those rows out with Where before Codebook. {found.IfMissing}"
            );
        });
    }
}
