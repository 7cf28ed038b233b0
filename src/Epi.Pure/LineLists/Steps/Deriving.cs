namespace Epi;

/// <summary>Adds a column that is worked out from the others, or replaces the one of its name.</summary>
internal sealed class Derived(LineList before, ColumnNames names, int own, Variable variable, int[] inputs)
    : NextStep(before, names)
{
    // The rows that are needed decide only what is warned of, so one answer serves for as long as they are the same.
    private Answer? last;

    private (string Old, string Given)? Respelled { get; init; }

    private Variable[] By { get; init; } = [];

    public static Validation<Problem, LineList> With(
        Validation<Problem, GroupedLineList> grouped,
        string? name,
        Variable? given
    ) =>
        grouped.Then(groups =>
            given?.Uses<QuantileBands>() == true
                ? Problems.Unsupported(
                    "Quantiles are cut among all of the list's rows, and not within each group.",
                    "Use With without By."
                )
                : With(groups.List, name, given, given?.Uses<OverGroup>() == true ? groups.Variables : [])
        );

    public static Validation<Problem, LineList> With(
        Validation<Problem, LineList> list,
        string? name,
        Variable? given,
        params Variable[] by
    )
    {
        var variable = Variable.OrUnnamed(given);
        return (
            list.Then(l =>
                InputsOf(variable, l).To(inputs => (List: l, Inputs: inputs.Union(l.ColumnsOf(by).Unwrap()).ToArray()))
            ),
            Check.Text(name)
        ).Then(
            (found, text) =>
            {
                var (l, names) = (found.List, found.List.Columns.ToList());
                var same = l.Step.Names.Named(text);
                if (same.Length > 1)
                    return l.Find(text).To(_ => l);
                if (RowWeights.Harms(l, same) is { } problem)
                    return problem;
                if (same is [])
                    names.Add(text.Trim());
                var own = same is [var replaced] ? replaced : names.Count - 1;
                return Checked.Ok(
                    l with
                    {
                        Step = new Derived(l, new(names), own, variable, found.Inputs)
                        {
                            By = by,
                            Respelled = names[own] == text.Trim() ? null : (names[own], text.Trim()),
                        },
                    }
                );
            }
        );
    }

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed)
    {
        if (position != own)
            return Before.Step.Column(position, needed);
        if (last is { } known && (variable.UsesAllRows || known.Needed == needed))
            return known.Column;
        var selection = variable.UsesAllRows ? Selection.Of(Before, inputs) : Selection.Needing(Before, inputs, needed);
        if (By is not [])
            selection = selection.Then(rows =>
                rows.Read(RowKeys.Together(By.Select(key => RowKeys.Of(key, rows))), (read, keys) =>
                    Checked.Ok(read with { Groups = keys })
                )
            );
        var worked = selection.Then(rows =>
            rows.Read(variable.Evaluate(rows), (read, column) =>
                Checked.Ok(
                    column with
                    {
                        Provenance = read.WithAsides(variable).Provenance,
                        Title = null,
                        Respelled = Respelled,
                        MadeFrom = Sources(rows),
                    }
                )
            )
        );
        if (worked.IsSuccess)
            last = new(needed, worked.Unwrap());
        return worked;
    }

    public override string Cite(int row, int? position = null) => base.Cite(row, position == own ? null : position);

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) =>
        [(Before.Step, positions.SelectMany(position => position == own ? inputs : [position]))];

    private static Validation<Problem, int[]> InputsOf(Variable variable, LineList list)
    {
        var inputs = list.ColumnsOf(variable);
        return variable is NamedColumn { IsBare: true } bare && inputs.Faults() is [{ Code: "unknown-column" } unknown]
            ? unknown.Advising($"{unknown.Advice} For this text in every row, write Text({Literal.Of(bare.Name).Code}).")
            : inputs;
    }

    private string[] Sources(Selection rows) =>
        [.. inputs.SelectMany(input => rows.Column(input).MadeFrom.Append(Before.Columns[input])).Distinct()];

    private sealed record Answer(Truth[]? Needed, ColumnData Column);
}
