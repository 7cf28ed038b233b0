namespace Epi;

/// <summary>Checks that no row is known to fail some conditions.</summary>
internal sealed class Expected(LineList before, Condition[] conditions, int[] columns) : NextStep(before)
{
    protected override int[] Own => columns;

    public static Validation<Problem, LineList> Of(Validation<Problem, LineList> list, IEnumerable<Condition>? conditions) =>
        (list, Check.Each(conditions, each => Checked.Ok(Condition.OrUnnamed(each)))).Then(
            (l, all) => l.ColumnsOf(all).To(columns => l with { Step = new Expected(l, all, columns) })
        );

    // What is doubtful about these columns is told by the results that use them.
    protected override Validation<Problem, RowState> FindState() =>
        Selection
            .Unweighted(Before, columns)
            .Then(rows => conditions.Select(condition => Held(rows, condition)).Every().To(_ => rows.State));

    private static Validation<Problem, bool> Held(Selection rows, Condition condition) =>
        condition
            .Answer(rows)
            .Result.Then<Truth[], bool>(answers =>
            {
                var first = Enumerable
                    .Range(0, rows.RowCount)
                    .FirstOrDefault(row => answers[row] == Truth.No && rows.Counts(row), -1);
                if (first < 0)
                    return true;
                string Cell(string? name) =>
                    rows.Column(name) is var column && column.Values.IsMissing(column.Codes[first])
                        ? $"{name} is blank"
                        : $"{name} is {Words.Quote(column.Values.Shown(column.Codes[first]))}";
                return Problems.UnexpectedValues(
                    $"In {rows.List.Source}, {condition.Label} was expected, but does not hold in {RowList.Of(rows, row => answers[row] == Truth.No)}. "
                        + $"In row {rows.List.Step.Cite(first)}, {Words.Some([.. condition.ColumnNames.Distinct().Select(Cell)], 3)}.",
                    $"Before Expect, Where({condition.Code}.Not()).Head() lists them. Correct each, or leave it out with Where."
                );
            });
}

/// <summary>Answers one kind of warning, for some columns or for all.</summary>
internal sealed class Accepting(LineList before, AcceptedWarning answer) : NextStep(before)
{
    public static Validation<Problem, LineList> Of(
        Validation<Problem, LineList> list,
        string? code,
        string? reason,
        IEnumerable<string>? columns
    ) =>
        (list, Check.Text(code).Then(KindOf), Check.Text(reason)).Then(
            (l, kind, why) =>
                (columns ?? [])
                    .Select(name => Spelled(l, name))
                    .Every()
                    .To(names => l with { Step = new Accepting(l, new(kind, why.Trim(), names)) })
        );

    protected override Validation<Problem, RowState> FindState() =>
        Before.Step.State.To(state => state with { Provenance = state.Provenance.And(new() { Accepted = new([answer]) }) });

    private static Validation<Problem, Code> KindOf(string name)
    {
        // These problems are warnings too, where something else can be done.
        Code[] kinds = [.. Code.All.Where(code => code.Brief is not null), Code.ZeroCell, Code.NoInformation, Code.UnclearValues];
        return kinds.FirstOrDefault(code => Notation.Same(code.Name, name)) is { } kind
            ? kind
            : Problems.Unsupported(
                $"No warning has the code {Words.Quote(name)}.",
                Code.All.Any(code => Notation.Same(code.Name, name))
                    ? "That is a problem, and only mending it gives an answer."
                    : $"Give the code that is in brackets after \"Warning\". The nearest is \"{Words.Nearest(name, kinds.Select(code => code.Name))?.Word}\"."
            );
    }

    // A warning may be about a column that a later step has dropped or renamed.
    private static Validation<Problem, string> Spelled(LineList list, string? name) =>
        list
            .Steps.SelectMany(step => step.Names.PositionsOf(name ?? "").Select(position => step.Names.All[position]))
            .FirstOrDefault()
            is { } found
            ? found
            : list.Find(name).To(position => list.Columns[position]);
}

/// <summary>Gives some columns the labels that people are to know them by.</summary>
internal sealed class Titled(LineList before, Dictionary<int, string> labels) : NextStep(before)
{
    public static Validation<Problem, LineList> Of(
        Validation<Problem, LineList> list,
        IEnumerable<(string Column, string Label)>? labels
    ) =>
        list.Then(l =>
            Check
                .Each(labels, pair =>
                    (l.Find(pair.Column), Check.Text(pair.Label, "A label")).To(
                        (position, label) => (Position: position, Label: label.Trim())
                    )
                )
                .To(all => l with { Step = new Titled(l, all.Reverse().DistinctBy(each => each.Position).ToDictionary()) })
        );

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        base.Column(position, needed)
            .To(column => labels.TryGetValue(position, out var label) ? column with { Title = label } : column);
}
