namespace Epi;

/// <summary>
/// Efron's rule takes d tied events as d steps. At step k a share f = k/d of their risk has left the risk set, whose total
/// is then S. These are the means over the steps of ln S, 1/S, f/S, 1/S², f/S² and f²/S².
/// </summary>
internal record struct EfronSteps(
    double Log,
    double Inverse,
    double InverseGone,
    double Square,
    double SquareGone,
    double SquareGoneTwice
)
{
    // A run of steps this many times shorter than what is left is smooth enough for three points to give 13 digits.
    private const double Smooth = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static EfronSteps Of(double events, double atRisk, double withEvent) =>
        events == 1 ? new(Math.Log(atRisk), 1 / atRisk, 0, 1 / (atRisk * atRisk), 0, 0) : OfTies(events, atRisk, withEvent);

    // A weighted row can be 10¹² events, so long runs are summed by Gauss's rule for whole numbers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static EfronSteps OfTies(double events, double atRisk, double withEvent)
    {
        var (means, others) = (default(EfronSteps), Math.Max(0, atRisk - withEvent));
        var each = 1 / events;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Add(double step, double copies)
        {
            var (gone, total) = (step * each, others + ((events - step) * each * withEvent));
            var inverse = 1 / total;
            var share = copies * each * inverse;
            means.Log += copies * each * Math.Log(total);
            means.Inverse += share;
            means.InverseGone += share * gone;
            means.Square += share * inverse;
            means.SquareGone += share * inverse * gone;
            means.SquareGoneTwice += share * inverse * gone * gone;
        }

        for (var step = 0.0; step < events; )
        {
            var run = Math.Floor((events - step) / Smooth);
            if (run < 4)
            {
                Add(step++, 1);
                continue;
            }

            var (middle, reachSquared) = (step + ((run - 1) / 2), ((3 * run * run) - 7) / 20);
            var outer = run * ((run * run) - 1) / (24 * reachSquared);
            Add(middle - Math.Sqrt(reachSquared), outer);
            Add(middle, run - (2 * outer));
            Add(middle + Math.Sqrt(reachSquared), outer);
            step += run;
        }

        return means;
    }
}
