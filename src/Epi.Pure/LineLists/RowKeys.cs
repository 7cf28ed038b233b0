namespace Epi;

/// <summary>
/// For each row, a number below <paramref name="Count"/> that it shares with the rows of the same person, cluster or key; −1
/// where that is missing. For two lists, the rows of the second follow those of the first.
/// </summary>
internal sealed record RowKeys(int[] Codes, int Count)
{
    /// <summary>The keys that a variable gives, in which 1.1 and 1.10 are two.</summary>
    public static Traced<RowKeys> Of(Variable variable, Selection rows) =>
        variable.Evaluate(rows).Then(column => Of(variable, (rows, column)));

    /// <summary>The keys of one column, or of the same column in two lists.</summary>
    public static Traced<RowKeys> Of(Variable variable, params (Selection Rows, ColumnData Column)[] sides)
    {
        var sameness = Sameness.Of(identifying: true, Array.ConvertAll(sides, side => side.Column.Values));

        var codes = sides[0].Column.Codes.Look(sameness.Classes[0], extra: sides.Skip(1).Sum(side => side.Column.RowCount));
        if (sides.Length > 1)
            sides[1].Column.ForEachRow(sameness.Classes[1]).CopyTo(codes, sides[0].Column.RowCount);
        return Traces
            .Of(new RowKeys(codes, sameness.Count))
            .As(_ => new AsKey(sides[0].Rows, variable, sides[0].Column, sameness) { Partners = sides[1..] });
    }

    /// <summary>One key for each combination of several.</summary>
    public static Traced<RowKeys> Together(IEnumerable<Traced<RowKeys>> each) =>
        each.Every().To(keys => keys.Aggregate((all, next) => all.With(next).Keys));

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
