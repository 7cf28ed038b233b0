namespace Epi;

/// <summary>
/// The symbols that take a new value in each term of a sum, such as a stratum's counts, with their first few values.
/// </summary>
internal sealed class TermTables
{
    private readonly List<Row> rows = [];

    /// <summary>Takes a sum's own symbols, and gives back those that all of its terms share, which are steps.</summary>
    public List<Expr.Named> Add(Expr.Series series, Func<Expr.Named, bool> isOnBoard)
    {
        var terms = Enumerable.Range(0, Math.Min(series.Count, ExprText.MostTerms)).Select(series.Term).ToArray();
        var second = terms.Length > 1 ? Within(terms[1], _ => false).ToHashSet() : [];
        bool IsShared(Expr.Named named) => isOnBoard(named) || second.Contains(named);
        var first = terms.Take(1).SelectMany(term => Within(term, IsShared)).ToLookup(IsShared);
        var each = Array.ConvertAll(terms, term => Within(term, _ => false).ToArray());
        var own = first[false].ToLookup(named => named.Definition is null);
        foreach (var named in own[true].OrderBy(named => named.Symbol, StringComparer.Ordinal).Concat(own[false]))
        {
            var meaning = named.Definition is { } formula and not Expr.Solved
                ? $"{named.Meaning}, {ExprText.Symbols(formula)}"
                : named.Meaning;
            var row = new Row(
                series.Count,
                named.Symbol,
                meaning,
                Array.ConvertAll(each, all => Array.Find(all, other => other.Symbol == named.Symbol)?.Value)
            );
            if (!rows.Exists(row.Repeats))
                rows.Add(row);
        }

        return [.. first[true]];
    }

    public IEnumerable<Block> Grids() =>
        rows.GroupBy(row => row.Terms)
            .Select(same => new Grid(
                [
                    GridColumn.Words("Given"),
                    GridColumn.Words("Meaning"),
                    .. same.First()
                        .Values.Select(
                            (_, i) =>
                                new GridColumn(
                                    Digits.Count(i + 1),
                                    Group: same.Key > ExprText.MostTerms ? $"Term, of {same.Key}" : "Term"
                                )
                        ),
                ],
                [
                    .. same.Select(
                        Cell[] (row) =>
                            [
                                row.Symbol,
                                row.Meaning,
                                .. row.Values.Select(value => value is { } x ? new Cell(ExprText.Number(x), x) : Cell.Blank),
                            ]
                    ),
                ]
            ));

    // Each symbol after those in its definition.
    private static IEnumerable<Expr.Named> Within(Expr expr, Func<Expr.Named, bool> stopAt) =>
        expr.Uses()
            .OfType<Expr.Named>()
            .SelectMany(named =>
                named.Definition is null || stopAt(named) ? [named] : Within(named.Definition, stopAt).Append(named)
            );

    private sealed record Row(int Terms, string Symbol, string Meaning, double?[] Values)
    {
        public bool Repeats(Row other) => (Terms, Symbol) == (other.Terms, other.Symbol) && Values.SequenceEqual(other.Values);
    }
}
