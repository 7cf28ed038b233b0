using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Epi.Script.Scripting;

/// <summary>Not for use. Epi writes calls to this into the code that it compiles, and they reach only what is public.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Guard
{
    internal const string PlaceKey = "Epi.Place";

    /// <summary>At each turn of a loop: ends the submission if Ctrl+C was pressed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll()
    {
        if (Job.AnyStopping) Job.ThrowIfStopped();
    }

    /// <summary>At the start of each function: also throws before the stack overflows, which would end the process.</summary>
    public static void Enter(string name, int line, int column, [CallerFilePath] string path = "")
    {
        Poll();
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack()) throw TooDeep(name, ErrorText.Place(path, line, column));
    }

    /// <summary>Between the statements of a submission: so many have run.</summary>
    public static void Passed(int statements) => Job.Current?.Passed = statements;

    private static InsufficientExecutionStackException TooDeep(string name, string place) =>
        new($"{name} calls itself too deeply.\n  Give it a case in which it returns without calling itself, or use a loop.") { Data = { [PlaceKey] = place } };
}
