namespace Epi;

/// <summary>Every doubt about a line list and its columns that can be told before they are used.</summary>
public sealed partial record DataCheck : Finding
{
    // A column with more values than this is no set of categories.
    private const int MostCategories = 1000;

    private DataCheck(Description described, Context context) =>
        (Source, Rows, Width, Context) = (described.Source, described.Rows, described.Columns.Count, context);

    /// <summary>Where the rows come from.</summary>
    public string Source { get; }

    /// <summary>How many rows there are, each counted by its weight.</summary>
    public long Rows { get; }

    /// <summary>The doubts, each once and with its remedy.</summary>
    public new IReadOnlyList<Warning> Warnings => base.Warnings;

    private int Width { get; }

    internal static Validation<Problem, DataCheck> Of(LineList list) =>
        (Description.Of(list), Selection.Of(list, list.Step.Names.Positions), Selection.For(list)).To(
            (described, rows, people) =>
            {
                var ofColumns = list
                    .Columns.Where(name => list.Find(name).IsSuccess)
                    .SelectMany(name => DoubtsOf(rows, new(name)));
                var all = described.Context.Warned([
                    .. ofColumns,
                    .. Rules.Of(new AsPeople(people)),
                    .. Rules.Of(new AsUsed(people, _ => true, [], 1, 0)),
                ]);
                return new DataCheck(described, all with { LeftOut = null });
            }
        );

    private protected override IEnumerable<Block> Body() =>
        [
            new Heading(
                $"{Source}{Context.Subject}: {Words.Counted(Rows, "row")}, {Words.Counted(Width, "column")}, {(Warnings.Count == 0 ? "no doubts" : Words.Counted(Warnings.Count, "doubt"))}"
            ),
        ];

    // Describe has tried the columns of numbers and of dates. These are the other roles that a column may get.
    private static IEnumerable<Warning> DoubtsOf(Selection rows, NamedColumn named)
    {
        var column = rows.Column(named.Name);
        var (values, held) = (column.Values, rows.Held(column));
        var roles = Provenance.None;
        if (values.Kind == ColumnKind.YesNo)
            roles = Answers.Of(rows, named, column).Provenance;
        else if (values.Kind != ColumnKind.Date && values.Count <= MostCategories)
            roles = Levels.Of(named, column, rows).Provenance;

        bool IsMostly(Func<int, bool> kind) => values.Present.Sum(value => kind(value) ? held[value] : -3 * held[value]) > 0;
        var isAnswers =
            values.Present.Select(values.Answer).OfType<bool>().Distinct().Count() == 2
            && IsMostly(value => values.Answer(value) is not null);
        Problem[] faults = values switch
        {
            { Kind: not ColumnKind.Text } or WrittenValues { HasLabels: true } => [],
            _ when isAnswers => Answers.Of(rows, named, column).Result.Faults(),
            { LooksLikeDates: true } => rows.AsDates([named], [column]).Result.Faults(),
            _ when IsMostly(value => !double.IsNaN(values.Numbers[value])) => rows.AsNumbers(named, column).Result.Faults(),
            _ => [],
        };
        var unknown =
            values.Kind == ColumnKind.Text && faults is [] && values.Count <= MostCategories
                ? Strays.Find(rows, named, column, value => MissingDoubts.IsWordForUnknown(values.Shown(value)))
                : null;
        return
        [
            .. roles
                .Warned(unknown is null ? null : Epi.Warnings.UnknownAsValue(rows.Place(named), $"{unknown}", unknown.IfMissing))
                .Warnings,
            .. faults.Select(problem => Epi.Warnings.Of(problem)),
        ];
    }
}
