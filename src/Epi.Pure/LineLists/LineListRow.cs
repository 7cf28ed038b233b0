namespace Epi;

/// <summary>
/// One row of a line list, for LINQ. A missing value is <c>None</c>. To ask for a column that is not there, or for a number in
/// one that holds words, throws a <see cref="ProblemException"/>, since <c>None</c> would hide the slip.
/// </summary>
public sealed class LineListRow
{
    private readonly Table table;
    private readonly int row;

    private LineListRow(Table table, int row) => (this.table, this.row) = (table, row);

    /// <summary>Each column's name and text; null where it is missing.</summary>
    public IReadOnlyDictionary<string, string?> Values =>
        table
            .Positions.DistinctBy(position => table.Cells.Names[position])
            .ToDictionary(position => table.Cells.Names[position], TextAt);

    /// <summary>The value as text: a date year first, and a labeled code by its label.</summary>
    public Option<string> Text(string column) => TextAt(Table.Value(table.Cells.Selection.List.Find(column)));

    /// <summary>The number, with yes as 1 and no as 0.</summary>
    public Option<double> Number(string column)
    {
        var number = table.Numbers(column)[row];
        return double.IsNaN(number) ? Option<double>.None : number;
    }

    /// <summary>The answer, in a yes/no column.</summary>
    public Option<bool> Yes(string column) =>
        table.Answers(column)[row] switch
        {
            Truth.Missing => Option<bool>.None,
            var answer => answer == Truth.Yes,
        };

    /// <summary>The date, with its time of day as the local clock showed it.</summary>
    public Option<DateTime> Date(string column)
    {
        var moment = table.Moments(column)[row];
        return moment.IsMissing
            ? Option<DateTime>.None
            : moment.Date.ToDateTime(default).AddSeconds(moment.Clock.IsUnreadable ? 0 : moment.Clock.Seconds);
    }

    /// <summary>As { id = 3, age = 40 }, with a dash for a missing value.</summary>
    public override string ToString() =>
        Cells.Safe($"{{ {string.Join(", ", Values.Select(cell => $"{cell.Key} = {cell.Value ?? "–"}"))} }}");

    /// <summary>A row of a weighted list comes as many times as it counts, and without its weight.</summary>
    internal static Validation<Problem, IReadOnlyList<LineListRow>> All(LineList list) =>
        ListCells
            .Of(list)
            .Then(cells =>
            {
                var (table, total) = (new Table(cells), cells.Rows.Sum(cells.Selection.Weight));
                if (total > Table.MostRows)
                    return Problems.TooLarge(
                        "The number of rows to go through",
                        Digits.Count(total),
                        Digits.Count(Table.MostRows)
                    );
                var rows = list.Weight is null
                    ? cells.Rows
                    : [.. cells.Rows.SelectMany(row => Enumerable.Repeat(row, (int)cells.Selection.Weight(row)))];
                return Checked.Ok<IReadOnlyList<LineListRow>>(new Computed<LineListRow>(rows.Length, i => new(table, rows[i])));
            });

    /// <summary>Rows made into a list again. Those of one list keep all that was known of its columns.</summary>
    internal static Validation<Problem, LineList> Gather(IEnumerable<LineListRow?>? rows)
    {
        if (rows?.ToArray() is not [_, ..] all || Array.Exists(all, row => row is null))
            return Problems.Missing("The list of rows, or one of them,");
        var parts = all.Index().GroupBy(each => each.Item!.table).Select(part => (part.Key, Rows: part.ToArray())).ToArray();
        var stacked = parts
            .Select(part => Checked.Ok(part.Key.Only([.. part.Rows.Select(each => each.Item!.row)])))
            .Aggregate((first, next) => Stacked.Of(first, next));
        if (parts.Length == 1)
            return stacked;

        // Each list's rows were taken together, so they are put back in the order given.
        int[] places = [.. parts.SelectMany(part => part.Rows).Select(each => each.Index)];
        return stacked
            .Then(ListCells.Of)
            .To(cells => new Table(cells).Only([.. Enumerable.Range(0, places.Length).OrderBy(i => places[i])]));
    }

    private string? TextAt(int position) => table.Cells.Stored(row, position) is { Length: > 0 } text ? text : null;

    /// <summary>What the rows of one list share. Each column is read once as each kind.</summary>
    private sealed class Table(ListCells cells)
    {
        public const int MostRows = 100_000_000;

        private readonly Dictionary<(string? Name, Type Kind), Array> read = [];

        public ListCells Cells => cells;

        public int[] Positions { get; } =
        [.. cells.Selection.List.Step.Names.Positions.Where(position => position != cells.Selection.List.WeightPosition)];

        public static T Value<T>(Validation<Problem, T> result) =>
            result.IsSuccess ? result.Unwrap() : throw new ProblemException(result.Faults());

        public double[] Numbers(string name) => Read(name, column => cells.Selection.Numbers(column));

        public Truth[] Answers(string name) => Read(name, column => column.Answer(cells.Selection));

        public Moment[] Moments(string name) =>
            Read(name, column => cells.Selection.AsDates(column).To(dates => dates.ForEachRow(moment => moment)));

        public LineList Only(int[] rows) =>
            new(
                new MadeRows(
                    $"the rows of {cells.Selection.List.Source}",
                    Array.ConvertAll(Positions, position => cells.Names[position]),
                    Array.ConvertAll(Positions, position => cells.Selection.Column(position).Gathered(rows)),
                    new(rows.Length) { Provenance = cells.Selection.Provenance }
                )
            );

        private T[] Read<T>(string name, Func<NamedColumn, Traced<T[]>> how)
        {
            lock (read)
            {
                if (!read.TryGetValue((name, typeof(T)), out var values))
                    read[(name, typeof(T))] = values = Value(cells.Selection.List.Find(name).Then(_ => how(new(name)).Result));
                return (T[])values;
            }
        }
    }
}
