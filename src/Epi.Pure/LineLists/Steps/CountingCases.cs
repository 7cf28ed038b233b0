namespace Epi;

/// <summary>Gives each row of a list of populations the number of rows that it has in a list of cases.</summary>
internal sealed class WithCases(LineList populations, LineList cases, Variable[] keys)
    : NextStep(populations, new([.. populations.Columns, Name]))
{
    private const string Name = "cases";

    private ColumnData? counts;

    protected override int[] Own => Before.ColumnsOf(keys).Unwrap();

    public static Validation<Problem, LineList> Of(
        Validation<Problem, LineList> populations,
        Given<LineList> cases,
        IEnumerable<Variable>? keys
    ) =>
        (populations, cases.Value).Then(
            (p, c) =>
            {
                if (p.Step.Names.Named(Name).Length > 0)
                    return Problems.DuplicateColumns(
                        $"{p.Source} already has a column \"{Name}\".",
                        $"First use Drop(\"{Name}\") or Rename(\"{Name}\", \"earlier cases\")."
                    );
                return KeyMatch
                    .KeysOf(p, c, keys)
                    .Then(named =>
                        KeyMatch.Unique(p, named, "count cases twice").To(_ => p with { Step = new WithCases(p, c, named) })
                    );
            }
        );

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        position < Before.Columns.Count ? base.Column(position, needed) : State.To(_ => counts!);

    public override string Cite(int row, int? position = null) =>
        base.Cite(row, position < Before.Columns.Count ? position : null);

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) =>
        base.Inputs(Array.FindAll(positions, position => position < Before.Columns.Count));

    protected override Validation<Problem, RowState> FindState() =>
        (Selection.For(cases, keys), KeyMatch.Of(cases, Before, keys)).Then(
            (rows, match) =>
            {
                var (sums, unknown) = (new double[match.One.RowCount + 1], 0L);
                for (var row = 0; row < rows.RowCount; row++)
                {
                    if (rows.Chosen(row) == Truth.Missing)
                        unknown += rows.Weight(row);
                    else if (rows.Chosen(row) == Truth.Yes && match.Partners[row] >= 0)
                        sums[match.Partners[row]] += rows.Weight(row);
                }
                counts = ColumnData.OfNumbers(sums) with { IsCounts = true };
                var doubts = match
                    .Many.Provenance.Warned(Uncounted(match, unknown))
                    .Warned(Rules.Of(new AsPeople(rows, Name, "deaths")));
                return Checked.Ok(match.One.Warned(doubts.Warnings).Next);
            }
        );

    private Warning? Uncounted(KeyMatch match, long unknown)
    {
        var strays = match.StraysOfMany();
        string?[] parts =
        [
            strays is null ? null : $"{strays} matched no population",
            unknown == 0
                ? null
                : $"{Words.Counted(unknown, "row")} of {cases.Source} had a missing value in a filter or a weight",
        ];
        return Warnings.Unmatched("Some cases were not counted:", " and ", parts, match.LostZeros);
    }
}
