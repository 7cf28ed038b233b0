namespace Epi;

/// <summary>Some of a list's columns, in any order and under any names.</summary>
internal sealed class Arranged(LineList before, string[] names, int[] sources) : NextStep(before, new(names))
{
    /// <summary>The column of weights stays, named or not, since the rows would mean something else without it.</summary>
    public static Validation<Problem, LineList> Keep(Validation<Problem, LineList> list, IEnumerable<string>? names) =>
        Found(list, names)
            .To(found => Only(found.List, [.. found.Positions.Union(found.List.WeightPosition is { } weight ? [weight] : [])]));

    public static Validation<Problem, LineList> Drop(Validation<Problem, LineList> list, IEnumerable<string>? names) =>
        Found(list, names)
            .Then<(LineList List, int[] Positions), LineList>(found =>
            {
                int[] kept = [.. found.List.Step.Names.Positions.Except(found.Positions)];
                if (RowWeights.Harms(found.List, found.Positions) is { } problem)
                    return problem;
                return kept is []
                    ? Problems.Unsupported("This would drop every column.", "Keep at least one.")
                    : Only(found.List, kept);
            });

    public static Validation<Problem, LineList> Rename(Validation<Problem, LineList> list, string? old, string? name) =>
        (list.Then(l => l.Find(old)), Check.Text(name, "The new name")).Then<int, string, LineList>(
            (position, text) =>
            {
                var l = list.Unwrap();
                if (l.Step.Names.Named(text).Any(other => other != position))
                {
                    return Problems.DuplicateColumns(
                        $"{l.Source} already has a column {Words.Quote(text)}.",
                        $"Choose another name, or first use Drop({Literal.Of(text).Code})."
                    );
                }
                string[] names = [.. l.Columns];
                names[position] = text.Trim();
                return l with
                {
                    Step = new Arranged(l, names, l.Step.Names.Positions),
                    Weight = l.WeightPosition == position ? names[position] : l.Weight,
                };
            }
        );

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        Before.Step.Column(sources[position], needed);

    // What was accepted of a column holds under its new name too.
    protected override Validation<Problem, RowState> FindState()
    {
        IEnumerable<string> Now(string old) => names.Where((_, position) => Before.Columns[sources[position]] == old);
        AcceptedWarning Renamed(AcceptedWarning each) =>
            each with
            {
                Columns = new Items<string>(each.Columns.Union(each.Columns.SelectMany(Now))),
            };
        return Before.Step.State.To(state =>
            state with
            {
                Provenance = state.Provenance with { Accepted = new(state.Provenance.Accepted.Select(Renamed)) },
            }
        );
    }

    public override string Cite(int row, int? position = null) => base.Cite(row, position is { } at ? sources[at] : null);

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) =>
        [(Before.Step, positions.Select(position => sources[position]))];

    private static Validation<Problem, (LineList List, int[] Positions)> Found(
        Validation<Problem, LineList> list,
        IEnumerable<string>? names
    ) => list.Then(l => Check.Each(names, l.Find).To(positions => (l, positions)));

    private static LineList Only(LineList list, int[] kept) =>
        list with
        {
            Step = new Arranged(list, Array.ConvertAll(kept, position => list.Columns[position]), kept),
        };
}
