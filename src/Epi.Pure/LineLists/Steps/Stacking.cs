namespace Epi;

/// <summary>The rows of one list and then of another, with columns matched by name. A column that one lacks is missing there.</summary>
internal sealed class Stacked(LineList first, LineList second, string[] names, int[] inSecond)
    : RowOrigin($"{first.Source} and {second.Source}", new(names))
{
    public LineList First => first;

    public LineList Second => second;

    public override long Fingerprint => Mix(Mix(1, first.Step.Origin.Fingerprint), second.Step.Origin.Fingerprint);

    /// <summary>The position of the second list's first row.</summary>
    public int Boundary => first.Step.State.Unwrap().Count;

    public static Validation<Problem, LineList> Of(Validation<Problem, LineList> list, Given<LineList> other) =>
        (list, other.Value).Then(
            (a, b) => (WeightedLike(a, b, rename: false), WeightedLike(b, a, rename: true)).To((top, bottom) => Of(top, bottom))
        );

    public override Validation<Problem, ColumnData> Column(int position, Truth[]? needed) =>
        State.Then(state =>
        {
            (LineList List, int Position, int Start)[] sides =
            [
                (first, position < first.Columns.Count ? position : -1, 0),
                (second, inSecond[position], Boundary),
            ];
            Validation<Problem, (ColumnData Column, int Start)> Read((LineList List, int Position, int Start) side)
            {
                var end = side.Start + side.List.Step.State.Unwrap().Count;
                return Part(side.List, side.Position, needed?[side.Start..end]).To(column => (column, side.Start));
            }

            var parts = sides.Where(side => side.Position >= 0).Select(Read).Every();
            return parts.To(all =>
            {
                var mixture = new Mixture(state.Count);
                foreach (var (column, start) in all)
                    mixture.Add(column, _ => true, start);
                return mixture.Build() with
                {
                    Provenance = Provenance.None.Warned(all.SelectMany(part => part.Column.Provenance.Warnings)),
                    IsCounts = all.All(part => part.Column.IsCounts),
                };
            });
        });

    public override string Cite(int row, int? position = null)
    {
        var (list, at) = row < Boundary ? (first, row) : (second, row - Boundary);
        return list.Step.Origin is Stacked ? list.Step.Cite(at) : $"{list.Step.Cite(at)} of {list.Source}";
    }

    protected override IEnumerable<(RowStep Step, IEnumerable<int> Positions)> Inputs(int[] positions) =>
        [
            (first.Step, positions.Where(position => position < first.Columns.Count)),
            (second.Step, positions.Select(position => inSecond[position]).Where(position => position >= 0)),
        ];

    protected override Validation<Problem, RowState> FindState() =>
        (Selection.Unweighted(first, []), Selection.Unweighted(second, [])).Then<Selection, Selection, RowState>(
            (top, bottom) =>
            {
                var (a, b) = (top.State, bottom.State);
                if ((long)a.Count + b.Count >= Array.MaxLength)
                    return Problems.TooLarge("The number of rows", Digits.Count((long)a.Count + b.Count), "2 billion");
                return new RowState(a.Count + b.Count)
                {
                    Chosen = a.Chosen is null && b.Chosen is null ? null : [.. a.CopyOfChosen(), .. b.CopyOfChosen()],
                    Order =
                        a.Order is null && b.Order is null ? null : [.. OrderOf(a), .. OrderOf(b).Select(row => a.Count + row)],
                    Provenance = a.Provenance.With(b.Provenance) with { Source = Name },
                };
            }
        );

    private static IEnumerable<int> OrderOf(RowState state) => state.Order ?? Enumerable.Range(0, state.Count);

    private static Validation<Problem, ColumnData> Part(LineList list, int position, Truth[]? needed) =>
        Selection
            .Needing(list, [position], needed)
            .Then(rows =>
            {
                // A name that two columns share cannot be looked up, and the position is not needed to cite a row here.
                var name = list.Columns[position];
                Variable variable = list.Find(name).IsSuccess ? new NamedColumn(name) : Constant.Of(name);
                return rows.Read(Mixture.Part(rows, variable, rows.Column(position)), (read, column) =>
                    Checked.Ok(column with { Provenance = read.Provenance })
                );
            });

    // If either list is weighted, both must be, by a column of one name.
    private static Validation<Problem, LineList> WeightedLike(LineList list, LineList other, bool rename)
    {
        if (other.Weight is not { } name)
            return list;
        if (list.Weight is not null)
            return rename ? Arranged.Rename(list, list.Weight, name) : list;
        if (list.Step.Names.PositionsOf(name).Length > 0)
        {
            return Problems.DuplicateColumns(
                $"{Words.Quote(name)} holds the weights of {other.Source}, but is an ordinary column of {list.Source}.",
                $"Give that list WeightedBy({Literal.Of(name).Code}) too, or Rename the column."
            );
        }
        return RowWeights.By(Derived.With(list, name, Constant.Of(1)), name);
    }

    private static LineList Of(LineList first, LineList second)
    {
        var names = first.Columns.ToList();
        var inSecond = names.ConvertAll(_ => -1);

        // A name that is the same to the letter has first claim, before one that is only joined in another way.
        var unmatched = second.Step.Names.Positions.ToList();
        foreach (
            var find in new Func<string, int[]>[]
            {
                first.Step.Names.Spelled,
                first.Step.Names.Named,
                first.Step.Names.PositionsOf,
            }
        )
        {
            unmatched.RemoveAll(position =>
            {
                var free = find(second.Columns[position]).FirstOrDefault(at => inSecond[at] < 0, -1);
                if (free >= 0)
                    inSecond[free] = position;
                return free >= 0;
            });
        }
        names.AddRange(unmatched.Select(position => second.Columns[position]));
        return new(new Stacked(first, second, [.. names], [.. inSecond, .. unmatched])) { Weight = first.Weight };
    }
}
