namespace Epi.Script.Display;

/// <summary>The three standard streams, and what is at their other ends.</summary>
internal sealed record Terminal(TextReader In, TextWriter Out, TextWriter Error)
{
    public bool IsInteractive { get; init; }

    public bool OutHasColor { get; init; }

    public bool ErrorHasColor { get; init; }

    /// <summary>Sends what the user's code writes to the console to standard error from now on.</summary>
    public Action DivertConsole { get; init; } = () => { };

    public static Terminal OfProcess()
    {
        var color = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new(Console.In, Console.Out, Console.Error)
        {
            IsInteractive = !Console.IsInputRedirected,
            OutHasColor = color && !Console.IsOutputRedirected,
            ErrorHasColor = color && !Console.IsErrorRedirected,
            DivertConsole = () => Console.SetOut(Console.Error),
        };
    }
}
