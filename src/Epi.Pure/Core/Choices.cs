namespace Epi;

/// <summary>How a confidence interval is made.</summary>
public enum Method
{
    /// <summary>The estimate ± z standard errors, on the log scale for a ratio. For large counts.</summary>
    Wald,

    /// <summary>
    /// Every value that the score test does not reject: Wilson's interval, or Miettinen and Nurminen's for a 2×2 table.
    /// </summary>
    Score,

    /// <summary>From the exact tails of the count's own distribution. Never covers less than its level.</summary>
    Exact,

    /// <summary>Exact, with half of the observed count's probability in each tail. Narrower, and close to its level.</summary>
    MidP,

    /// <summary>For a difference: the two groups' Wilson intervals, combined.</summary>
    Newcombe,

    /// <summary>Wald, after adding ½ to all four cells.</summary>
    Haldane,

    /// <summary>For a directly standardized rate: Fay and Feuer's gamma interval, which holds up with few cases.</summary>
    Gamma,

    /// <summary>For a bias analysis: the middle of many draws, which takes in both chance and doubt about the bias.</summary>
    Simulation,

    /// <summary>The estimate ± t standard errors: for a mean, a linear model or a sample with a design.</summary>
    T,

    /// <summary>For a difference of means: by t, with each group's own variance.</summary>
    Welch,

    /// <summary>Every value that the likelihood-ratio test does not reject.</summary>
    Profile,

    /// <summary>For a random-effects average: by t, with a standard error that allows for τ² being estimated.</summary>
    HartungKnapp,
}

/// <summary>A test of no association.</summary>
public enum Test
{
    /// <summary>The chi-square test with N − 1, which is McNemar's for matched pairs. Agrees with the score interval.</summary>
    MantelHaenszel,

    /// <summary>Pearson's chi-square test, with no continuity correction.</summary>
    Pearson,

    /// <summary>Pearson's chi-square test, with Yates's continuity correction.</summary>
    Yates,

    /// <summary>Twice the smaller exact tail. Agrees with the exact interval.</summary>
    Exact,

    /// <summary>Twice the smaller mid-P tail. Agrees with the mid-P interval.</summary>
    MidP,

    /// <summary>The probability of all outcomes no likelier than the one seen, as R and SciPy print it.</summary>
    Fisher,
}

internal static class ChoiceNames
{
    public static string Name(this Method method) =>
        method switch
        {
            Method.Score => "score",
            Method.Exact => "exact",
            Method.MidP => "mid-P",
            Method.Gamma => "gamma",
            Method.T => "t",
            Method.Profile => "profile",
            Method.HartungKnapp => "Hartung-Knapp",
            Method.Simulation => "simulation",
            _ => method.ToString(),
        };
}
