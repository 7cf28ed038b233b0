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
        string[] added =
        [
            .. scales.Select(scale => $"{scale.Name} band"),
            TimeColumn.PieceCases,
            TimeColumn.PieceTime(study.Basis.Calendar),
        ];
        if (Array.Find(added, name => list.Step.Names.Named(name) is not []) is { } taken)
        {
            return Problems.DuplicateColumns(
                $"{list.Source} has a column {Words.Quote(taken)}, and the split rows need that name.",
                "Rename it before the follow-up is made."
            );
        }

        Piece[] pieces = [.. all.Where(piece => piece.Time != 0 || piece.IsCase)];
        ColumnData Numbers(Func<Piece, double> number) => ColumnData.OfNumbers([.. pieces.Select(number), double.NaN]);
        ColumnData Bands(string[] names, Func<int, int> ofCell) =>
            new(
                WrittenValues.InOrder(names),
                new([Array.ConvertAll(pieces, piece => piece.Cell < 0 ? names.Length : ofCell(piece.Cell))])
            );
        var rowOf = Array.ConvertAll(pieces, piece => records.Rows![piece.Spell]);
        return Selection
            .Of(list, list.Step.Names.Positions)
            .To(rows =>
            {
                ColumnData Own(int position) =>
                    position == list.WeightPosition
                        ? Numbers(piece => records.Weight(piece.Spell))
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
                var state = new RowState(pieces.Length)
                {
                    Provenance = FollowUps
                        .OfRates(study)
                        .Provenance.Warned(Warnings.SplitRows(list.Source, added[^2], added[^1])),
                };
                return list with
                {
                    Step = new MadeRows($"the split rows of {list.Source}", [.. list.Columns, .. added], columns, state)
                    {
                        Citation = row => list.Step.Cite(rowOf[row]),
                    },
                };
            });
    }
}
