using MathNet.Numerics;

namespace Epi.Numerics;

/// <summary>
/// The chance, among all tables with the same margins, of one no likelier than a given table (Mehta and Patel 1983). Tables are
/// built a column at a time. Partial tables that leave the same row totals are followed together, and those whose every
/// completion counts, or none, are followed no further. A table's score is −Σ ln(cell!), which orders them as their chances do.
/// </summary>
internal sealed class FisherNetwork
{
    public const long MostSteps = 20_000_000;
    public const int MostPeople = 100_000;

    // As in R, a table within this of the observed one's log chance ties with it.
    private const double Tie = 1e-7;

    private readonly int[] columns;
    private readonly double[] logFactorials;
    private readonly Dictionary<UInt128, Node>[] nodes;
    private readonly int[] radixes;

    // The last column has only one way to be filled, so one node stands for each in turn.
    private readonly Node last = new([]);
    private long steps;

    private FisherNetwork(int[] rows, int[] columns)
    {
        (this.columns, radixes) = (columns, Array.ConvertAll(rows, total => total + 1));
        logFactorials = [.. Enumerable.Range(0, rows.Sum() + 1).Select(SpecialFunctions.FactorialLn)];
        nodes = Array.ConvertAll(columns, _ => new Dictionary<UInt128, Node>());
    }

    private bool IsTooLong => steps > MostSteps;

    /// <summary>Null if it would take too long. The table has no empty row or column.</summary>
    public static double? NoLikelier(long[][] table)
    {
        if (table.Sum(row => row.Sum()) > MostPeople)
            return null;
        int[] down = [.. table.Select(row => (int)row.Sum()).Order()];
        int[] across = [.. table[0].Select((_, j) => (int)table.Sum(row => row[j])).Order()];
        var (rows, columns) = down.Length <= across.Length ? (down, across) : (across, down);
        if (columns.Length > 100 || rows.Sum(total => Math.Log2(total + 1.0)) > 127)
            return null;
        var network = new FisherNetwork(rows, columns);
        var observed = -table.Sum(row => row.Sum(count => network.logFactorials[count]));
        return network.ChanceUpTo(observed + Tie, network.NodeOf(0, rows));
    }

    private double? ChanceUpTo(double limit, Node start)
    {
        var chance = 0.0;
        start.Add(score: 0, chance: 1);
        for (var column = 0; column < columns.Length - 1 && !IsTooLong; column++)
        {
            foreach (var node in nodes[column].Values.Where(node => node.Paths is not null))
                chance += Advance(column, node, limit);
        }
        return IsTooLong ? null : Math.Min(1, chance);
    }

    // Takes a node's paths through one more column, and gives the chance of those that are then sure to count.
    private double Advance(int column, Node node, double limit)
    {
        var paths = node.Paths!.Values.OrderBy(path => path.Score).ToArray();
        var (scores, reached) = (Array.ConvertAll(paths, path => path.Score), new double[paths.Length + 1]);
        for (var i = 0; i < paths.Length; i++)
            reached[i + 1] = reached[i] + paths[i].Chance;
        int CountUpTo(double score)
        {
            var at = Array.BinarySearch(scores, score);
            return at >= 0 ? at + 1 : ~at;
        }

        var sure = 0.0;
        EachWay(column, node.Left, (score, next) =>
        {
            var (counted, open) = (CountUpTo(limit - score - next.Highest), CountUpTo(limit - score - next.Lowest));
            var share = open == 0 ? 0 : Math.Exp(score + next.Total - node.Total);
            sure += share * reached[counted];
            for (var i = counted; i < open; i++)
                next.Add(scores[i] + score, share * paths[i].Chance);
            steps += 4 * (open - counted);
        });
        node.Paths = null;
        return sure;
    }

    // The node for these row totals, in rising order, before this column is filled.
    private Node NodeOf(int column, int[] left)
    {
        var own = 0.0;
        foreach (var total in left)
            own -= logFactorials[total];
        if (column == columns.Length - 1)
            return last.Reset(own);

        UInt128 key = 0;
        for (var i = 0; i < left.Length; i++)
            key = (key * (uint)radixes[i]) + (uint)left[i];
        if (nodes[column].TryGetValue(key, out var known))
            return known;
        var node = new Node([.. left])
        {
            Total = own + logFactorials[left.Sum()] - columns[column..].Sum(total => logFactorials[total]),
        };
        EachWay(column, node.Left, (score, next) =>
            (node.Lowest, node.Highest) = (
                Math.Min(node.Lowest, score + next.Lowest),
                Math.Max(node.Highest, score + next.Highest)
            )
        );
        return nodes[column][key] = node;
    }

    // Every way to share a column's total among the rows, with its score and the node that it leads to.
    private void EachWay(int column, int[] left, Action<double, Node> visit)
    {
        var (after, sorted) = (new int[left.Length], new int[left.Length]);
        void Fill(int row, int toPlace, int room, double score)
        {
            if (row == left.Length)
            {
                steps++;
                after.CopyTo(sorted, 0);
                Array.Sort(sorted);
                visit(score, NodeOf(column + 1, sorted));
                return;
            }
            room -= left[row];
            for (var count = Math.Max(0, toPlace - room); count <= Math.Min(left[row], toPlace) && !IsTooLong; count++)
            {
                after[row] = left[row] - count;
                Fill(row + 1, toPlace - count, room, score - logFactorials[count]);
            }
        }
        Fill(0, columns[column], left.Sum(), 0);
    }

    /// <summary>The row totals that are left, and what the columns that are left can score.</summary>
    private sealed class Node(int[] left)
    {
        public int[] Left => left;

        public double Lowest { get; set; } = double.PositiveInfinity;

        public double Highest { get; set; } = double.NegativeInfinity;

        /// <summary>ln Σ exp(score) over every completion.</summary>
        public double Total { get; set; }

        /// <summary>The partial tables that reach it and are still undecided, with those of equal score as one.</summary>
        public Dictionary<long, (double Score, double Chance)>? Paths { get; set; }

        public void Add(double score, double chance)
        {
            var key = (long)Math.Round(score * 1e9);
            Paths ??= [];
            Paths[key] = Paths.TryGetValue(key, out var path) ? (path.Score, path.Chance + chance) : (score, chance);
        }

        public Node Reset(double score)
        {
            Lowest = Highest = Total = score;
            return this;
        }
    }
}
