namespace Epi;

/// <summary>The size, mean and variation of one group's numbers.</summary>
/// <param name="Count">How many there are, each counted by its weight.</param>
/// <param name="Mean">Their mean; NaN if there are none.</param>
/// <param name="Squares">The sum of their squared distances from it.</param>
internal readonly record struct Spread(long Count, double Mean, double Squares)
{
    /// <summary>NaN with fewer than two numbers.</summary>
    public double Variance => Count < 2 ? double.NaN : Squares / (Count - 1);
}

/// <summary>A variable's numbers in the chosen rows of a line list, by group.</summary>
/// <param name="Rows">The list.</param>
/// <param name="Numbers">Each row's number, or NaN. It may be a column's own array, which is one longer and must not be changed.</param>
/// <param name="Groups">Each row's group. With no codes, all are in one.</param>
internal sealed record GroupedNumbers(Selection Rows, double[] Numbers, Levels Groups)
{
    public static Levels OneGroup => new([], [""]);

    /// <summary>A variable's numbers, if they are small enough to square and sum.</summary>
    public static Traced<double[]> Read(
        Selection rows,
        Variable variable,
        ColumnData column,
        double largest = TimeAmount.Longest
    ) =>
        rows.AsNumbers(variable, column)
            .Then<ColumnData, double[]>(read =>
            {
                var numbers = read.Values.Numbers;
                if (Strays.Find(rows, variable, read, value => Math.Abs(numbers[value]) > largest) is { } large)
                    return Problems.TooLarge($"A number in {Words.Quote(variable.Label)}", large.ToString(), "10^60");
                return read.Codes.AreRows ? numbers : read.ForEachRow(numbers);
            });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsComplete(int row) => GroupOf(row) >= 0 && !double.IsNaN(Numbers[row]);

    /// <summary>A second pass measures from the first one's mean, so that 1e9 + 1, 1e9 + 2 and 1e9 + 3 keep their spread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Spread[] Spreads()
    {
        var size = Groups.Names.Length;
        var (counts, centers, shifts, squares) = (new long[size], new double[size], new double[size], new double[size]);
        for (var row = 0; row < Rows.RowCount; row++)
        {
            if (!IsComplete(row) || !Rows.Counts(row))
                continue;
            counts[GroupOf(row)] += Rows.Weight(row);
            centers[GroupOf(row)] += Rows.Weight(row) * Numbers[row];
        }
        for (var group = 0; group < size; group++)
            centers[group] /= counts[group];
        for (var row = 0; row < Rows.RowCount; row++)
        {
            if (!IsComplete(row) || !Rows.Counts(row))
                continue;
            var (group, weight) = (GroupOf(row), Rows.Weight(row));
            var distance = Numbers[row] - centers[group];
            shifts[group] += weight * distance;
            squares[group] += weight * distance * distance;
        }

        Spread Of(int group)
        {
            var shift = shifts[group] / counts[group];
            var aboutMean = squares[group] - (shift * shifts[group]);

            // Equal numbers can leave a trace of rounding, which is no variation.
            return new(counts[group], centers[group] + shift, aboutMean > 1e-9 * squares[group] ? aboutMean : 0);
        }
        return [.. Enumerable.Range(0, size).Select(Of)];
    }

    public Ranked[] InOrder()
    {
        var members = Array.ConvertAll(Groups.Names, _ => new List<int>());
        for (var row = 0; row < Rows.RowCount; row++)
        {
            if (IsComplete(row) && Rows.Counts(row))
                members[GroupOf(row)].Add(row);
        }
        return Array.ConvertAll(members, rows =>
            Ranked.Of([.. rows.Select(row => Numbers[row])], Rows.List.Weight is null ? null : [.. rows.Select(Rows.Weight)])
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GroupOf(int row) => Groups.Codes.Length == 0 ? 0 : Groups.Codes[row];
}
