using Epi.Script.Display;

namespace Epi.Script.Scripting;

/// <summary>What the running code's effects act on. It flows with the code, across awaits and into its tasks.</summary>
internal sealed record Surroundings(Printer Printer, IReadOnlyList<string> Args, string? ScriptFolder = null)
{
    private static readonly AsyncLocal<Surroundings?> Ambient = new();

    public Saving.Inputs Inputs { get; init; } = new();

    public static Surroundings Current
    {
        get => Ambient.Value ??= new(new Printer(Terminal.OfProcess(), json: false), []);
        set => Ambient.Value = value;
    }
}
