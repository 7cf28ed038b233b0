namespace Epi.Script.Scripting;

/// <summary>
/// The user's code at work, on a thread of its own so that it can be stopped. .NET cannot safely abort a thread, so the
/// code is asked (see <see cref="Guard"/>), woken if it sleeps, and left behind if it still does not end.
/// </summary>
internal sealed class Job
{
    // The same on every system, so that a recursion which works on one works on all.
    private const int StackBytes = 8 << 20;
    private const int PatienceMilliseconds = 500;

    private static readonly AsyncLocal<Job?> Ambient = new();
    private static volatile int stopping;
    private volatile bool stopped;

    /// <summary>The job that this code belongs to. It flows across awaits and into tasks.</summary>
    public static Job? Current => Ambient.Value;

    /// <summary>A test cheap enough for every turn of every loop.</summary>
    public static bool AnyStopping => stopping != 0;

    public bool IsStopped => stopped;

    /// <summary>How many of the submission's top-level statements have run.</summary>
    public int Passed { get; set; }

    public static void ThrowIfStopped()
    {
        if (Current is { stopped: true })
            throw new OperationCanceledException();
    }

    public Outcome Run(Func<Outcome> work, CancellationToken stop = default)
    {
        Outcome? outcome = null;
        var thread = new Thread(() => outcome = Attempt(work), StackBytes) { IsBackground = true };
        thread.Start();
        while (!thread.Join(stop.CanBeCanceled ? 20 : Timeout.Infinite))
        {
            if (!stop.IsCancellationRequested)
                continue;
            Stop(thread);
            if (!thread.Join(PatienceMilliseconds))
                return new Outcome.Stopped(Abandoned: true);
        }

        return outcome!;
    }

    private Outcome Attempt(Func<Outcome> work)
    {
        Ambient.Value = this;
        try
        {
            return work();
        }
        catch (Exception e)
        {
            return Outcome.Of(e);
        }
    }

    private void Stop(Thread thread)
    {
        stopped = true;
        Interlocked.Increment(ref stopping);
        thread.Interrupt();

        // Tasks that the code started get a while longer to notice. After that, loops run at full speed again.
        new Thread(() =>
        {
            thread.Join();
            Thread.Sleep(10 * PatienceMilliseconds);
            Interlocked.Decrement(ref stopping);
        })
        {
            IsBackground = true,
        }.Start();
    }
}
