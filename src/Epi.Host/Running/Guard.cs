using System.ComponentModel;

namespace Epi.Script.Scripting;

/// <summary>Not for use. Epi writes calls to this into the code that it compiles, and they reach only what is public.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Guard
{
    internal const string PlaceKey = "Epi.Place";

    private const int AsyncStackBytes = 384 << 10;

    [ThreadStatic]
    private static nuint shallowest;

    /// <summary>At each turn of a loop: ends the submission if Ctrl+C was pressed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll()
    {
        if (Job.AnyStopping)
            Job.ThrowIfStopped();
    }

    /// <summary>At the start of each function: also throws before the stack overflows, which would end the process.</summary>
    public static void Enter(string name, int line, int column, [CallerFilePath] string path = "")
    {
        Poll();
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw TooDeep(name, ErrorText.Place(path, line, column));
    }

    /// <summary>
    /// As <see cref="Enter"/>, with less stack to use. Each async level catches an exception and throws it again with the
    /// whole trace so far, so from the full depth it would take minutes to come out.
    /// </summary>
    public static void EnterAsync(string name, int line, int column, [CallerFilePath] string path = "")
    {
        Enter(name, line, column, path);
        var marker = 0;
        var here = (nuint)Unsafe.ByteOffset(ref Unsafe.NullRef<int>(), ref marker);
        shallowest = Math.Max(shallowest, here);
        if (shallowest - here > AsyncStackBytes)
            throw TooDeep(name, ErrorText.Place(path, line, column));
    }

    /// <summary>Between the statements of a submission: so many have run.</summary>
    public static void Passed(int statements) => Job.Current?.Passed = statements;

    private static InsufficientExecutionStackException TooDeep(string name, string place) =>
        new($"{name} calls itself too deeply.\n  Give it a case in which it returns without calling itself, or use a loop.")
        {
            Data = { [PlaceKey] = place },
        };
}
