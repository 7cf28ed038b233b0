namespace Epi.Numerics;

/// <summary>
/// An observed count and its distribution, in which outcome k has a weight proportional to c(k)·θᵏ. Binomial (θ is the
/// odds), Poisson (the mean) and noncentral hypergeometric (the odds ratio) are all of this form, and share one kernel.
/// MathNet's inverse beta is off in the third digit at 1 in 10⁹, and it has no noncentral hypergeometric.
/// </summary>
internal abstract record CountModel
{
    private const string NoApproximation = "No large-sample approximation is made.";

    public abstract bool IsLeast { get; }

    public abstract bool IsGreatest { get; }

    public abstract Moments Above(double theta);

    public abstract Moments Below(double theta);

    /// <summary>Such as "binomial".</summary>
    public abstract string Distribution { get; }

    /// <summary>Who first gave its exact limits.</summary>
    public abstract string Source { get; }

    public virtual string Assumption => $"The count X is {Distribution}. {NoApproximation}";

    /// <summary>The θ at which the expected count is the observed one. NaN if the search does not settle.</summary>
    public virtual double MostLikely() => ExactSolver.MostLikely(this);

    /// <summary>Roughly, ln θ and its standard error had the count been larger by <paramref name="shift"/>.</summary>
    public abstract (double Center, double Spread) Guess(double shift);

    public static SingleCount Binomial(double successes, double failures) => new BinomialCount(successes, failures);

    public static SingleCount Poisson(double count) => new PoissonCount(count);

    /// <summary>Cell a of the table with rows (a, b) and (c, d), given all of its margins.</summary>
    public static SingleCount Hypergeometric(double a, double b, double c, double d) => new HypergeometricCount(a, b, c, d);

    // Keeps a guess finite at a zero count.
    private static double Lifted(double count) => Math.Max(count + 0.1, 0.4);

    private sealed record BinomialCount(double X, double Y) : CountModel<BinomialTail, BinomialTail>(new(X, Y), new(Y, X))
    {
        public override string Distribution => "binomial";

        public override string Source => "Clopper and Pearson 1934";

        public override (double, double) Guess(double shift)
        {
            var (x, y) = (Lifted(X + shift), Lifted(Y - shift));
            return (Math.Log(x / y), Math.Sqrt((1 / x) + (1 / y)));
        }
    }

    private sealed record PoissonCount(double X) : CountModel<PoissonUp, PoissonDown>(new(X), new(X))
    {
        public override string Distribution => "Poisson";

        public override string Source => "Garwood 1936";

        public override (double, double) Guess(double shift) => (Math.Log(Lifted(X + shift)), 1 / Math.Sqrt(Lifted(X + shift)));
    }

    private sealed record HypergeometricCount(double A, double B, double C, double D)
        : CountModel<TableTail, TableTail>(new(A, B, C, D), new(B, A, D, C))
    {
        private const string Name = "hypergeometric, given the margins";

        public override string Distribution => Name;

        // A constant, since every Fisher test asks for it.
        public override string Assumption => $"The count X is {Name}. {NoApproximation}";

        public override string Source => "Cornfield 1956";

        public override (double, double) Guess(double shift)
        {
            var (a, b, c, d) = (Lifted(A + shift), Lifted(B - shift), Lifted(C - shift), Lifted(D + shift));
            return (Math.Log(a * d / (b * c)), Math.Sqrt((1 / a) + (1 / b) + (1 / c) + (1 / d)));
        }
    }

    private readonly record struct BinomialTail(double Growing, double Length) : ITail
    {
        public double Ratio(double step) => (Length - step) / (Growing + 1 + step);
    }

    private readonly record struct PoissonUp(double Count) : ITail
    {
        public double Length => double.PositiveInfinity;

        public double Ratio(double step) => 1 / (Count + 1 + step);
    }

    private readonly record struct PoissonDown(double Length) : ITail
    {
        public double Ratio(double step) => Length - step;
    }
}

/// <summary>The count of one table, as against a sum over strata.</summary>
internal abstract record SingleCount : CountModel
{
    /// <summary>The probability of all outcomes that are no likelier than the observed one.</summary>
    public abstract double NoLikelier(double theta);
}

/// <summary>A count model given by the tails above and below its count.</summary>
internal abstract record CountModel<TUp, TDown>(TUp Up, TDown Down) : SingleCount
    where TUp : struct, ITail
    where TDown : struct, ITail
{
    public sealed override bool IsLeast => Down.Length == 0;

    public sealed override bool IsGreatest => Up.Length == 0;

    public sealed override Moments Above(double theta) => TailSums.Sum(Up, theta);

    public sealed override Moments Below(double theta) => TailSums.Sum(Down, 1 / theta);

    public sealed override double NoLikelier(double theta)
    {
        var (up, down) = (TailSums.Split(Up, theta), TailSums.Split(Down, 1 / theta));
        return Math.Min(
            1,
            (TailSums.ObservedWeight + up.NoLikelier + down.NoLikelier) / (TailSums.ObservedWeight + up.All + down.All)
        );
    }
}

/// <summary>Moves people, one at a time, from cells b and c of a 2×2 table to cells a and d.</summary>
internal readonly record struct TableTail(double A, double B, double C, double D) : ITail
{
    public double Length => Math.Min(B, C);

    /// <summary>The tail that leads the other way.</summary>
    public TableTail Reversed => new(B, A, D, C);

    public TableTail Moved(double people) => new(A + people, B - people, C - people, D + people);

    public double Ratio(double step) => (B - step) * (C - step) / ((A + 1 + step) * (D + 1 + step));
}
