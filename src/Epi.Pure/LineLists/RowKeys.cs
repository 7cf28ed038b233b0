namespace Epi;

/// <summary>
/// For each row, a number below <paramref name="Count"/> that it shares with the rows of the same person, cluster or key; −1
/// where that is missing. For two lists, the rows of the second follow those of the first.
/// </summary>
internal sealed record RowKeys(int[] Codes, int Count)
{
    /// <summary>The keys that a variable gives, in which 1.1 and 1.10 are two.</summary>
    public static Validation<Problem, RowKeys> Of(Variable variable, Selection rows) =>
        variable.Evaluate(rows).To(column => Of(variable, (rows, column)));

    /// <summary>The keys of one column, or of the same column in two lists. Any warning goes to the first, and names the variable; with none, there is none.</summary>
    public static RowKeys Of(Variable? variable, params (Selection Rows, ColumnData Column)[] sides)
    {
        var sameness = Sameness.Of(identifying: true, Array.ConvertAll(sides, side => side.Column.Values));
        if (variable is not null)
            sides[0].Rows.WarnOfMerges(variable, sameness, sides);
        var codes = sides[0].Column.Codes.Look(sameness.Classes[0], extra: sides.Skip(1).Sum(side => side.Column.RowCount));
        if (sides.Length > 1)
            sides[1].Column.ForEachRow(sameness.Classes[1]).CopyTo(codes, sides[0].Column.RowCount);
        return new(codes, sameness.Count);
    }

    /// <summary>One key for each combination of several.</summary>
    public static RowKeys Together(IEnumerable<RowKeys> keys) => keys.Aggregate((all, next) => all.With(next).Keys);

    /// <summary>The same keys, and one more that all of the blanks share.</summary>
    public RowKeys WithBlanks() => new(Array.ConvertAll(Codes, code => code < 0 ? Count : code), Count + 1);

    /// <summary>A key for each pair that occurs, and the pair that each stands for.</summary>
    public (RowKeys Keys, List<(int Left, int Right)> Pairs) With(RowKeys other)
    {
        var (found, pairs, codes) = (new Dictionary<long, int>(), new List<(int, int)>(), new int[Codes.Length]);
        for (var row = 0; row < codes.Length; row++)
        {
            var (left, right) = (Codes[row], other.Codes[row]);
            var pair = ((long)left * other.Count) + right;
            if (left < 0 || right < 0)
                codes[row] = -1;
            else if (!found.TryGetValue(pair, out codes[row]))
            {
                found[pair] = codes[row] = pairs.Count;
                pairs.Add((left, right));
            }
        }
        return (new(codes, pairs.Count), pairs);
    }
}
