namespace Epi;

/// <summary>Numbers in rising order, each standing for so many rows, for their order statistics and quantiles.</summary>
internal sealed class Ranked
{
    private readonly double[] numbers;

    // How many rows there are up to and including each number. Null if each is one row.
    private readonly long[]? reached;

    private Ranked(double[] numbers, long[]? reached) => (this.numbers, this.reached) = (numbers, reached);

    public long Total => reached is null ? numbers.Length : reached.LastOrDefault();

    /// <summary>Each number with the rows that it stands for.</summary>
    public IEnumerable<(double Value, long Count)> Runs =>
        numbers.Select((number, i) => (number, reached is null ? 1 : reached[i] - (i == 0 ? 0 : reached[i - 1])));

    /// <summary>NaN and a count of 0 stand for no row. With no counts, each number is one row.</summary>
    public static Ranked Of(double[] numbers, long[]? counts)
    {
        if (counts is null)
        {
            var sorted = Array.FindAll(numbers, x => !double.IsNaN(x));
            Array.Sort(sorted);
            return new(sorted, null);
        }
        int[] kept = [.. Enumerable.Range(0, numbers.Length).Where(i => counts[i] > 0 && !double.IsNaN(numbers[i]))];
        var (keys, reached) = (Array.ConvertAll(kept, i => numbers[i]), Array.ConvertAll(kept, i => counts[i]));
        Array.Sort(keys, reached);
        for (var i = 1; i < reached.Length; i++)
            reached[i] += reached[i - 1];
        return new(keys, reached);
    }

    /// <summary>The number of this rank, from 1.</summary>
    public double At(long rank)
    {
        if (reached is null)
            return numbers[rank - 1];
        var at = Array.BinarySearch(reached, rank);
        return numbers[at >= 0 ? at : ~at];
    }

    /// <summary>How many rows have a number so low that this holds.</summary>
    public long CountWhile(Func<double, bool> isLow)
    {
        var (low, high) = (0, numbers.Length);
        while (low < high)
        {
            var middle = low + ((high - low) / 2);
            (low, high) = isLow(numbers[middle]) ? (middle + 1, high) : (low, middle);
        }
        return reached is null || low == 0 ? low : reached[low - 1];
    }

    /// <summary>The quantile k/n by R's type 7. It is placed in whole numbers, so that rounding cannot move it off a value.</summary>
    public double Quantile(int k, int n)
    {
        var (below, part) = Math.DivRem((Total - 1) * k, n);
        var low = At(below + 1);
        return part == 0 || At(below + 2) == low ? low : (low * (n - part) / n) + (At(below + 2) * part / n);
    }
}
