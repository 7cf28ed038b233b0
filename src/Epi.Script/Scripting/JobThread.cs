namespace Epi.Script.Scripting;

/// <summary>
/// Runs the user's code on a thread of its own, so that Ctrl+C can stop it. The code is asked, woken if it sleeps, and left
/// behind if it still does not end.
/// </summary>
internal static class JobThread
{
    // The same on every system, so that a recursion which works on one works on all.
    private const int StackBytes = 8 << 20;
    private const int PatienceMilliseconds = 500;

    public static Outcome Run(Func<Outcome> work, CancellationToken stop = default) => Run(new Job(), work, stop);

    public static Outcome Run(Job job, Func<Outcome> work, CancellationToken stop)
    {
        Outcome? outcome = null;
        var thread = new Thread(() => outcome = Attempt(job, work), StackBytes) { IsBackground = true };
        thread.Start();
        while (!thread.Join(stop.CanBeCanceled ? 20 : Timeout.Infinite))
        {
            if (!stop.IsCancellationRequested)
                continue;
            Stop(job, thread);
            if (!thread.Join(PatienceMilliseconds))
                return new Outcome.Stopped(Abandoned: true);
        }

        return outcome!;
    }

    private static Outcome Attempt(Job job, Func<Outcome> work)
    {
        Job.Current = job;
        try
        {
            return work();
        }
        catch (Exception e)
        {
            return Outcome.Of(e);
        }
    }

    private static void Stop(Job job, Thread thread)
    {
        job.Stop();
        thread.Interrupt();

        // Tasks that the code started get a while longer to notice.
        var watcher = new Thread(() =>
        {
            thread.Join();
            Thread.Sleep(10 * PatienceMilliseconds);
            Job.EndStop();
        });
        watcher.IsBackground = true;
        watcher.Start();
    }
}
