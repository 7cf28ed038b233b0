namespace Epi;

/// <summary>
/// How a sample was drawn: each row's weight and cluster, and each cluster's stratum. One variance serves every estimate
/// from it: Taylor linearization, with clusters drawn with replacement.
/// </summary>
internal sealed class SampleDesign
{
    public const string How =
        "the variance of the clusters' total scores within each stratum, times n/(n − 1) for its n clusters";

    private const int EnoughClusters = 20,
        EnoughForASubgroup = 8;

    private readonly Selection frame;
    private readonly Levels? strata;
    private readonly int[] clusterOfRow;
    private readonly List<int> stratumOfCluster = [];

    // A row that is its own cluster, and counts as so many rows, is so many clusters.
    private readonly List<double> copies = [];
    private readonly double[] sizes;

    /// <param name="frame">The list as it stood when the design was given.</param>
    /// <param name="weights">Each row's weight, or NaN if it is outside the design.</param>
    /// <param name="strata">Each row's stratum, if there are any.</param>
    /// <param name="clusters">Each row's cluster. A row with none is one by itself.</param>
    public SampleDesign(Selection frame, double[] weights, Levels? strata, RowKeys? clusters)
    {
        (this.frame, Weights, this.strata, HasClusters) = (frame, weights, strata, clusters is not null);
        sizes = new double[strata?.Names.Length ?? 1];
        clusterOfRow = new int[weights.Length];

        // Clusters are nested in strata: cluster 1 of one stratum is not cluster 1 of the next.
        if (clusters is not null && strata is not null)
            clusters = clusters.With(new(strata.Codes, strata.Names.Length)).Keys;
        Number(clusters);
    }

    public double[] Weights { get; }

    public bool HasClusters { get; }

    /// <summary>How many filters the list had when the design was given. Later ones only choose a subgroup.</summary>
    public int Filters => frame.List.Filters.Length;

    public long Clusters => (long)sizes.Sum();

    public int Strata => sizes.Count(size => size > 0);

    public double Df => Clusters - Strata;

    /// <summary>What an estimate takes for granted of the design.</summary>
    public required string Assumes { get; init; }

    /// <summary>The design in a few words, to follow "allowing for".</summary>
    public required string Name { get; init; }

    /// <summary>Where the weights are to remove confounding: of what.</summary>
    public string? Exposure { get; init; }

    /// <summary>Where the weights are to remove confounding: by what.</summary>
    public string? Confounders { get; init; }

    /// <summary>What every result from the sample should warn of.</summary>
    public Provenance Provenance { get; init; } = Provenance.None;

    public bool Holds(int row) => !double.IsNaN(Weights[row]);

    /// <summary>The same design, with each person's rows as one cluster.</summary>
    public SampleDesign ByPerson(RowKeys people) =>
        new(frame, Weights, strata, people)
        {
            Assumes = Assumes,
            Name = Name,
            Confounders = Confounders,
            Provenance = Provenance,
        };

    /// <summary>The context of a result from this sample.</summary>
    public Context Marked(Context context) =>
        context.Warned([
            .. Provenance.Warnings,
            HasClusters && Clusters < EnoughClusters ? Warnings.FewClusters(Clusters) : null,
        ]);

    /// <summary>The degrees of freedom are the whole design's, which flatters a subgroup that lies in few of its clusters.</summary>
    public Warning? FewClustersAmong(int[] rows) =>
        HasClusters
        && Clusters >= EnoughClusters
        && rows.Select(row => clusterOfRow[row]).Distinct().Take(EnoughForASubgroup).Count() < EnoughForASubgroup
            ? Warnings.SmallSubgroup(EnoughForASubgroup)
            : null;

    /// <summary>Why these rows give no variance, if they give none.</summary>
    public Problem? Unvaried(int[] rows)
    {
        var lone = Array.IndexOf(sizes, 1);
        if (lone >= 0)
        {
            return strata is null
                ? Problems.NoInformation(
                    "The sample is one cluster, so nothing shows how much it could vary.",
                    "Give the column that tells the clusters apart."
                )
                : Problems.NoInformation(
                    $"The stratum {Words.Quote(strata.Names[lone])} has one cluster, so nothing shows how much it could vary.",
                    "Merge it with a like stratum, using Recode. To study a subgroup, put Where after Survey, not before it."
                );
        }

        var first = clusterOfRow[rows[0]];
        if (copies[first] == 1 && Array.TrueForAll(rows, row => clusterOfRow[row] == first))
            return Problems.NoInformation(
                "These rows all lie in one cluster, so nothing shows how much they could vary.",
                "Study a wider group."
            );
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Number(RowKeys? clusters)
    {
        var numbers = new int[clusters?.Count ?? 0];
        Array.Fill(numbers, -1);
        for (var row = 0; row < Weights.Length; row++)
        {
            if (!Holds(row))
                continue;
            var key = clusters?.Codes[row] ?? -1;
            if (key >= 0 && numbers[key] >= 0)
            {
                clusterOfRow[row] = numbers[key];
                continue;
            }

            clusterOfRow[row] = copies.Count;
            if (key >= 0)
                numbers[key] = copies.Count;
            stratumOfCluster.Add(strata?.Codes[row] ?? 0);
            copies.Add(key >= 0 ? 1 : frame.Weight(row));
            sizes[stratumOfCluster[^1]] += copies[^1];
        }
    }

    /// <summary>
    /// Each cluster's total score less its stratum's mean, scaled so that the sum of their squares is the variance of the
    /// whole total. The rows that are not among these count as zeros.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Deviations(double[] score, int[] rows)
    {
        var (totals, ofStrata) = (new double[copies.Count], new double[sizes.Length]);
        for (var i = 0; i < rows.Length; i++)
            totals[clusterOfRow[rows[i]]] += score[i];
        for (var cluster = 0; cluster < totals.Length; cluster++)
            ofStrata[stratumOfCluster[cluster]] += totals[cluster];
        for (var cluster = 0; cluster < totals.Length; cluster++)
        {
            var stratum = stratumOfCluster[cluster];
            var n = sizes[stratum];
            totals[cluster] =
                ((totals[cluster] / copies[cluster]) - (ofStrata[stratum] / n)) * Math.Sqrt(copies[cluster] * n / (n - 1));
        }

        return totals;
    }
}
