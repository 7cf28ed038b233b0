namespace Epi.Host.Running;

/// <summary>
/// One run of the user's code. .NET cannot safely abort code, so a job is asked to stop, and the guards that
/// are written into its loops and functions notice.
/// </summary>
internal sealed class Job
{
    private static readonly AsyncLocal<Job?> Ambient = new();
    private static volatile int stopping;

    private volatile bool stopped;

    /// <summary>The job that this code belongs to. It flows across awaits and into tasks.</summary>
    public static Job? Current
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }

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

    /// <summary>Lets loops run at full speed again, once a stopped job's code has had time to notice.</summary>
    public static void EndStop() => Interlocked.Decrement(ref stopping);

    /// <summary>Asks the code to end. Follow it with <see cref="EndStop"/>.</summary>
    public void Stop()
    {
        stopped = true;
        Interlocked.Increment(ref stopping);
    }
}
