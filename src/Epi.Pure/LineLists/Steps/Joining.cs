namespace Epi;

/// <summary>Gives each row the columns of its partner in another list. No row is added or dropped.</summary>
internal sealed class Joined(LineList before, LineList other, Variable[] keys, int[] brought)
    : NextStep(before, new([.. before.Columns, .. brought.Select(position => other.Columns[position])]))
{
    private int[] partners = [];

    protected override int[] Own => Before.ColumnsOf(keys).Unwrap();

    public static Validation<Problem, LineList> Of(
        Validation<Problem, LineList> list,
        Given<LineList> other,
        IEnumerable<Variable>? keys
    ) =>
        (list, other.Value).Then(
            (l, o) =>
                KeyMatch
                    .KeysOf(l, o, keys)
                    .Then(named =>
                        (KeyMatch.Unique(o, named, "multiply rows"), Brought(l, o, named)).To(
                            (_, brought) => l with { Step = new Joined(l, o, named, brought) }
                        )
                    )
        );

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        position < Before.Columns.Count
            ? base.Column(position, needed)
            : State.Then(_ => other.Step.Column(InOther(position), PartnersOf(needed))).To(column => column.Gathered(partners));

    public override string Cite(int row, int? position = null)
    {
        if (position is not { } at || at < Before.Columns.Count)
            return base.Cite(row, position);
        return partners[row] < 0 ? base.Cite(row) : $"{other.Step.Cite(partners[row], InOther(at))} of {other.Source}";
    }

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) =>
        [
            (Before.Step, [.. positions.Where(position => position < Before.Columns.Count), .. Own]),
            (other.Step, positions.Where(position => position >= Before.Columns.Count).Select(InOther)),
        ];

    protected override Validation<Problem, RowState> FindState() =>
        KeyMatch
            .Of(Before, other, keys)
            .To(match =>
            {
                partners = match.Partners;
                return match.Many.Warned([.. match.One.Provenance.Warnings, Unmatched(match)]).Next;
            });

    private static Validation<Problem, int[]> Brought(LineList list, LineList other, Variable[] keys)
    {
        int[] brought =
        [
            .. other
                .Step.Names.Positions.Except(other.ColumnsOf(keys).Unwrap())
                .Where(position => position != other.WeightPosition),
        ];
        string[] shared =
        [
            .. brought
                .Select(position => other.Columns[position])
                .Where(name => name != "" && list.Step.Names.Named(name).Length > 0),
        ];
        return shared is []
            ? brought
            : Problems.DuplicateColumns(
                $"Both {list.Source} and {other.Source} have {Words.SomeQuoted(shared, 8)}, and neither may replace the other.",
                $"On one list, use Drop({string.Join(", ", shared.Select(name => Literal.Of(name).Code))}) or "
                    + $"Rename({Literal.Of(shared[0]).Code}, {Literal.Of(shared[0] + " 2").Code}); or add the column to the keys."
            );
    }

    private static Warning? Unmatched(KeyMatch match)
    {
        var (own, others) = (match.StraysOfMany(), match.StraysOfOne());
        string?[] parts =
        [
            own is null ? null : $"{own} found no match, so the added columns are missing there",
            others is null ? null : $"{others} matched nothing, and went unused",
        ];
        return Warnings.Unmatched("In the join,", "; ", parts, match.LostZeros);
    }

    private int InOther(int position) => brought[position - Before.Columns.Count];

    private Truth[] PartnersOf(Truth[]? needed)
    {
        var theirs = new Truth[other.Step.State.Unwrap().Count];
        for (var row = 0; row < partners.Length; row++)
        {
            if (partners[row] >= 0 && (needed is null || needed[row] == Truth.Yes))
                theirs[partners[row]] = Truth.Yes;
        }
        return theirs;
    }
}
