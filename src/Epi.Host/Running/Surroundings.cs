namespace Epi.Host.Running;

/// <summary>What the running code's effects act on. It flows with the code, across awaits and into its tasks.</summary>
internal sealed record Surroundings(FrontEnd FrontEnd, IReadOnlyList<string> Args, string? ScriptFolder = null)
{
    private static readonly AsyncLocal<Surroundings?> Ambient = new();

    public Inputs Inputs { get; init; } = new();

    public static Surroundings Current
    {
        get => Ambient.Value ??= new(Unasked(), []);
        set => Ambient.Value = value;
    }

    // A program may refer to the tool and call Show itself, so that no front end has started. It gets the tool's terminal.
    private static FrontEnd Unasked() =>
        Type.GetType("Epi.Script.Terminals.Printer, Epi.Script") is { } printer
            ? (FrontEnd)Activator.CreateInstance(printer)!
            : FrontEnd.Silent;
}
