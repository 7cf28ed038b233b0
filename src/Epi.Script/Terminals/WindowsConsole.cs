using System.Runtime.InteropServices;

namespace Epi.Script.Terminals;

/// <summary>A Windows console's settings, which belong to the window and so outlive the program that changed them.</summary>
internal static class WindowsConsole
{
    private const int StandardOutput = -11;
    private const int StandardError = -12;
    private const int ProcessEscapes = 4;

    // Kept only so that it is not collected.
    private static PosixSignalRegistration? onInterrupt;

    /// <summary>The older console prints color codes as text unless it is asked to obey them.</summary>
    public static bool EnableEscapes() => Enable(GetStdHandle(StandardOutput)) | Enable(GetStdHandle(StandardError));

    /// <summary>Puts back the code page of this moment when Epi ends, or the next program in this window would print garbage.</summary>
    public static void RestoreAtExit()
    {
        var page = GetConsoleOutputCP();
        if (page == 0 || onInterrupt is not null)
            return;
        void Restore() => _ = SetConsoleOutputCP(page);
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Restore();

        // Ctrl+C ends a script with no exit event. The newest handler runs first, so this one sees what the prompt's decided.
        onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            if (!signal.Cancel)
                Restore();
        });
    }

    private static bool Enable(nint handle) =>
        GetConsoleMode(handle, out var mode) != 0 && SetConsoleMode(handle, mode | ProcessEscapes) != 0;

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32")]
    private static extern int GetConsoleMode(nint handle, out int mode);

    [DllImport("kernel32")]
    private static extern int SetConsoleMode(nint handle, int mode);

    [DllImport("kernel32")]
    private static extern uint GetConsoleOutputCP();

    [DllImport("kernel32")]
    private static extern int SetConsoleOutputCP(uint page);
}
