namespace Epi.Host.Running;

/// <summary>Shows how far a long read has come, until it is disposed.</summary>
internal interface IProgressBar : IDisposable
{
    void At(double share);
}

/// <summary>
/// Where results and messages go: a terminal, a page or a notebook. This part keeps the report, and the failed saves that
/// nobody has seen; each front end says how to show things.
/// </summary>
internal abstract class FrontEnd
{
    private readonly List<Problem> unsaid = [];

    /// <summary>For code whose output nobody is to see.</summary>
    public static FrontEnd Silent => new Nowhere(null);

    /// <summary>Hears of each value that is shown, for a lesson that may have to show it again.</summary>
    public Action<Shown>? Watcher { get; set; }

    /// <summary>The report that keeps whatever is shown, if one was asked for.</summary>
    public Report? Record { get; protected set; }

    /// <summary>Only the screen is spared repeats. In a report each result has its notes whole.</summary>
    public Told Told { get; } = new();

    /// <summary>Whether a save has failed that the code neither showed nor gave as its value.</summary>
    public bool AnySaveWasLost { get; private set; }

    /// <summary>How many columns text may take.</summary>
    public virtual int Width => TextLayout.UsualWidth;

    /// <summary>A front end that shows nothing, but gives its warnings to this one.</summary>
    public FrontEnd Hushed() => new Nowhere(this);

    public void Show(object? value)
    {
        Job.ThrowIfStopped();
        Forget(value);

        var shown = new Shown(value);
        Present(shown.Through(blocks => Told.Shortened(blocks, inFull: Values.Unwrap(value) is DataCheck)));
        Watcher?.Invoke(shown);
        Record?.Add(shown.Blocks());
    }

    /// <summary>Says something of the data that belongs to no one result. A report has it too.</summary>
    public void Remark(Note note)
    {
        Tell(TextLayout.Plain(Told.Shortened([note], inFull: false)), Emphasis.None);
        Record?.Add([
            [note],
        ]);
    }

    public void Error(string message) => Tell(message, Emphasis.Problem);

    public void Warn(string message) => Tell(message, Emphasis.Warning);

    public void Progress(string message) => Tell(message, Emphasis.Faint);

    /// <summary>Has these problems told when the code ends, unless it has shown them by then.</summary>
    public void TellInTheEnd(IEnumerable<Problem> problems)
    {
        lock (unsaid)
            unsaid.AddRange(problems);
    }

    /// <summary>Tells what is left to tell when code has ended: the failed saves, and then its error.</summary>
    public void Conclude(Outcome outcome)
    {
        TellTheUnsaid();
        if (outcome.Error is { } message)
            Tell(message, outcome is Outcome.Stopped ? Emphasis.Warning : Emphasis.Problem);
    }

    /// <summary>Tells of the failed saves that were not shown, here or as the value of this outcome.</summary>
    public void TellTheUnsaid(Outcome? except = null)
    {
        Forget((except as Outcome.Finished)?.Value);
        lock (unsaid)
        {
            AnySaveWasLost |= unsaid.Count > 0;
            foreach (var problem in unsaid.Distinct())
                Error($"Save failed: {problem.Message} {problem.Remedy}");
            unsaid.Clear();
        }
    }

    /// <summary>Writes lines that are already laid out, and safe, such as a page of help.</summary>
    public abstract void Write(IEnumerable<TextLine> lines);

    /// <summary>Says whether a gap comes before the next value, whatever its size.</summary>
    public virtual void SetNextApart(bool apart) { }

    /// <summary>A bar for the reading of this file, or null if there is nowhere to show one.</summary>
    public virtual IProgressBar? StartReading(string name) => null;

    protected abstract void Present(Shown shown);

    /// <summary>Gives a message that is no result, apart from the results.</summary>
    protected abstract void Tell(string message, Emphasis emphasis);

    private void Forget(object? shown)
    {
        if (unsaid.Count == 0 || Values.Unwrap(shown) is not Failure failure)
            return;
        lock (unsaid)
            unsaid.RemoveAll(failure.Problems.Contains);
    }

    private sealed class Nowhere(FrontEnd? warned) : FrontEnd
    {
        public override void Write(IEnumerable<TextLine> lines) { }

        // Showing a query runs it, and a lesson's key must draw the same numbers as the lesson.
        protected override void Present(Shown shown)
        {
            if (Values.Unwrap(shown.Value) is not Printable)
                shown.Lines(Width);
        }

        protected override void Tell(string message, Emphasis emphasis)
        {
            if (emphasis == Emphasis.Warning)
                warned?.Warn(message);
        }
    }
}
