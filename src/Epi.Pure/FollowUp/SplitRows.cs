namespace Epi;

/// <summary>The part of one spell that lies in one cell of the bands. Its cell is −1 if the spell has no age.</summary>
internal readonly record struct Piece(int Spell, int Cell, double Time, bool IsCase);

/// <summary>Split follow-up as a line list again, with a row for each piece of a spell, so that it can be stratified or modeled.</summary>
internal static class SplitRows
{
    public static Validation<Problem, LineList> Of(RateTable table) =>
        table.SplitRows?.Invoke()
        ?? Problems.Unsupported(
            "These rates were not split from the rows of a line list.",
            "Ask it straight after ByAge, ByTime, ByPeriod or ByAgeAndPeriod, on a follow-up that was made from a list."
        );

    /// <summary>The list's columns, then one for each scale with the piece's band, then its cases and its time.</summary>
    public static Validation<Problem, LineList> Of(
        FollowUpStudy study,
        IEnumerable<Piece> all,
        (string Name, string[] Bands, Func<int, int> OfCell)[] scales
    )
    {
        var (records, list) = (study.Records, study.Records.List!);
        string[] added = [.. scales.Select(scale => $"{scale.Name} band"), PieceColumns.Cases, PieceColumns.Time(study.Basis)];
        if (Array.Find(added, name => list.Step.Names.Named(name) is not []) is { } taken)
        {
            return Problems.DuplicateColumns(
                $"{list.Source} has a column {Words.Quote(taken)}, and the split rows need that name.",
                "Rename it before the follow-up is made."
            );
        }

        // Those whom the follow-up left out come last, with nothing known of them, so that each result still counts them.
        var leftOut = study.Context.LeftOut ?? 0;
        var blanks = (int)(list.Weight is null ? leftOut : Math.Min(leftOut, 1));
        Piece[] pieces =
        [
            .. all.Where(piece => piece.Time != 0 || piece.IsCase),
            .. Enumerable.Repeat(new Piece(-1, -1, double.NaN, false), blanks),
        ];
        ColumnData Numbers(Func<Piece, double> number) => ColumnData.OfNumbers([.. pieces.Select(number), double.NaN]);
        ColumnData Bands(string[] names, Func<int, int> ofCell) =>
            new(
                WrittenValues.InOrder(names),
                new([Array.ConvertAll(pieces, piece => piece.Cell < 0 ? names.Length : ofCell(piece.Cell))])
            );
        var rowOf = Array.ConvertAll(pieces, piece => piece.Spell < 0 ? -1 : records.Rows![piece.Spell]);
        return Selection
            .Of(list, list.Step.Names.Positions)
            .To(rows =>
            {
                ColumnData Own(int position) =>
                    position == list.WeightPosition
                        ? Numbers(piece => piece.Spell < 0 ? leftOut : records.Weight(piece.Spell))
                        : rows.Column(position).Gathered(rowOf);
                ColumnData[] columns =
                [
                    .. list.Step.Names.Positions.Select(Own),
                    .. scales.Select(scale => Bands(scale.Bands, scale.OfCell)),
                    Numbers(piece => piece.IsCase ? 1 : 0) with
                    {
                        IsCounts = true,
                    },
                    Numbers(piece => piece.Time),
                ];
                var repeated = PieceColumns.Caution(list.Source, time: added[^1]);
                var state = new RowState(pieces.Length) { Cautions = [.. FollowUps.OfRates(study).Cautions, repeated] };
                return list with
                {
                    Step = new MadeRows($"the split rows of {list.Source}", [.. list.Columns, .. added], columns, state)
                    {
                        Citation = row => rowOf[row] < 0 ? null : list.Step.Cite(rowOf[row]),
                    },
                };
            });
    }
}
