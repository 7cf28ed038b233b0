namespace Epi.Host.Files;

/// <summary>Finds the row that names a table's columns. It never looks past rows that are plainly people.</summary>
internal static class HeaderGuess
{
    public const int LastCandidate = 100;

    private const int LongestPreamble = 15;

    /// <summary>Its place among the first rows that are not blank.</summary>
    public static int Of(List<SheetRow> head)
    {
        var best = 0;
        var bestFit = Fit.Of(head[0], new TableShape(head, 1), isFirst: true);
        for (var i = 1; i < Math.Min(head.Count, LastCandidate); i++)
        {
            var below = new TableShape(head, i + 1);
            var fit = Fit.Of(head[i], below, isFirst: false);
            var isApart = head[i].Number > head[i - 1].Number + 1 || head[i].Cells.Length != head[best].Cells.Length;
            var followsTitle = best == 0 && head[0].Filled == 1 && fit.Covers && IsWordsOverValues(head[i], below);
            if ((followsTitle || fit.Beats(bestFit, isApart)) && MayReplace(head, best, i, below))
                (best, bestFit) = (i, fit);
            else if (fit.Covers && !HasGapSoon(head, i))
                break;
        }

        return best;
    }

    /// <summary>Whether a row has values where the rows below have them, and no name over any.</summary>
    public static bool IsPerson(SheetRow row, TableShape below) =>
        row.Columns.Any(column => below.Fits(row, column) && !IsInitial(row, column, below))
        && !row.Columns.Any(column => below.Names(row, column))
        && !IsSeries(row, below);

    /// <summary>By how many a row's values outnumber its names, held against the rows below; or −1 if it has no values.</summary>
    public static int Likeness(SheetRow row, TableShape below)
    {
        var values = row.Columns.Count(column => below.Fits(row, column) || below.Repeats(row, column) > 0);
        var names = row.Columns.Count(column => below.Names(row, column));
        return values > 0 && 2 * row.Filled > below.Width && !row[row.First].EndsWith(':') ? values - names : -1;
    }

    private static bool MayReplace(List<SheetRow> head, int best, int candidate, TableShape below)
    {
        if (head[candidate].IsCopyOf(head[best]) || (head[best].Filled > 1 && IsPerson(head[candidate], below)))
            return false;

        // Above a wider row, a pair such as "Year, 2020" is more likely a detail than a person.
        var least = head[best].Extent < head[candidate].Extent ? 1 : 0;
        var between = head[(best + 1)..candidate];
        return between is [] || 2 * between.Count(row => Likeness(row, below) >= least) < between.Count;
    }

    // A name such as "died" could be a value too, so it scores little. Yet it is a better header than a title is.
    private static bool IsWordsOverValues(SheetRow row, TableShape below) =>
        row.Filled > 1
        && row.Columns.Any(below.IsTyped)
        && row.Columns.All(column =>
            row.Kind(column) == CellKind.Text && below.Repeats(row, column) == 0 && !row[column].EndsWith(':')
        );

    // A column of yes and no may well be called y.
    private static bool IsInitial(SheetRow row, int column, TableShape below) =>
        row.Kind(column) == CellKind.Answer && row[column].Length == 1 && below.Repeats(row, column) == 0;

    // Years, visits or grades can name columns: "region, 2019, 2020" or "name, 1, 2, 3".
    private static bool IsSeries(SheetRow row, TableShape below)
    {
        int[] columns = [.. row.Columns.Where(column => below.Fits(row, column))];
        var numbers = Array.ConvertAll(columns, column => Numeral.Of(row[column]).Value);
        static bool IsYear(double number) => number is >= 1900 and <= 2100 && double.IsInteger(number);
        if (numbers.All(IsYear))
            return !columns.Any(column => below.Numbers(column, except: null).All(IsYear));
        if (columns[0] == 0 || numbers.Length < 2 || columns.All(column => below.Repeats(row, column) > 0))
            return false;
        var step = numbers.Length == 2 ? 1 : numbers[1] - numbers[0];
        return step > 0 && Enumerable.Range(1, numbers.Length - 1).All(i => numbers[i] - numbers[i - 1] == step);
    }

    // A block of details above a narrow table looks like rows of it, until the blank row that ends the block.
    private static bool HasGapSoon(List<SheetRow> head, int index)
    {
        var last = Math.Min(head.Count - 1, LongestPreamble);
        return index < last && head[last].Number - head[index].Number > last - index;
    }

    /// <summary>How well a row would do as the names of the rows below it.</summary>
    /// <param name="Score">More for each column that it names, and most for one of numbers, answers or dates.</param>
    /// <param name="Covers">Whether it has something over nearly every column.</param>
    /// <param name="NamesTyped">Whether it names nearly all of those of numbers, answers and dates.</param>
    private readonly record struct Fit(int Score, bool Covers, bool NamesTyped)
    {
        public static Fit Of(SheetRow row, TableShape below, bool isFirst)
        {
            int[] all = [.. Enumerable.Range(0, Math.Max(below.Width, row.Extent))];
            var used = all.Any(below.IsMostlyFilled) ? Array.FindAll(all, below.IsMostlyFilled) : all;
            var seen = new HashSet<string>();
            var named = Array.FindAll(used, column => IsName(row, column, below, isFirst) && seen.Add(row[column]));
            var namedTyped = named.Count(below.IsTyped);

            // A first column of row numbers often has no name.
            var blank = used.Count(column => row[column] == "" && column > 0);
            var typed = used.Count(column => below.IsTyped(column) && (column > 0 || row[column] != ""));
            var score = used.Count(column => row[column] != "") + (4 * named.Length) + (4 * namedTyped);
            return new(score, 4 * blank < used.Length, namedTyped > 0 && 4 * namedTyped > 3 * typed);
        }

        // A row that covers the table gives way only to one that plainly names its numbers and answers.
        public bool Beats(Fit other, bool isApart) =>
            other.Covers ? NamesTyped && (Score > other.Score || (Score == other.Score && isApart)) : Score > other.Score;

        private static bool IsName(SheetRow row, int column, TableShape below, bool isFirst)
        {
            if (isFirst)
                return row.Kind(column) == CellKind.Text || (row.Kind(column) == CellKind.Answer && row[column].Length == 1);
            return below.IsTyped(column)
                ? below.Names(row, column)
                : row.Kind(column) == CellKind.Text && below.Repeats(row, column) < 2;
        }
    }
}
