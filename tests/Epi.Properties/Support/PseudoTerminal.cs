using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Epi.Script.Commands;
using Microsoft.Win32.SafeHandles;

namespace Epi.Properties.Support;

/// <summary>A test that needs Linux's terminals or file modes.</summary>
public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "It needs Linux.";
}

/// <summary>
/// The built tool on a real terminal of 80 by 24, which is its controlling terminal, so that Ctrl+C is a real signal.
/// </summary>
public sealed class PseudoTerminal : IDisposable
{
    private const int ReadWrite = 2,
        NotControlling = 0x100,
        CloseOnExec = 0x80000;

    // Only so that a broken prompt fails the test and does not hang it.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly FileStream near,
        far;
    private readonly Process process;
    private readonly StringBuilder raw = new();
    private int seen;

    public PseudoTerminal(string folder, params (string Name, string Value)[] environment)
        : this([], folder, environment) { }

    public PseudoTerminal(string[] args, string folder, params (string Name, string Value)[] environment)
    {
        var (handle, name) = (posix_openpt(ReadWrite | NotControlling | CloseOnExec), new byte[128]);
        Assert.True(handle >= 0 && grantpt(handle) == 0 && unlockpt(handle) == 0 && ptsname_r(handle, name, name.Length) == 0);
        near = new(new SafeFileHandle(handle, ownsHandle: true), FileAccess.ReadWrite, bufferSize: 0);

        // While nothing has the far end open, reading the near end fails.
        far = new(
            new SafeFileHandle(open(name, ReadWrite | NotControlling | CloseOnExec), ownsHandle: true),
            FileAccess.ReadWrite,
            bufferSize: 0
        );

        // Tests that were started in the background inherit an ignored SIGINT, which a shell cannot undo and env can.
        const string Launch = "exec <\"$0\" >\"$0\" 2>&1; stty cols 80 rows 24; exec env --default-signal=INT dotnet \"$@\"";
        var start = new ProcessStartInfo(
            "setsid",
            ["sh", "-c", Launch, Encoding.ASCII.GetString(name).TrimEnd('\0'), typeof(CommandLine).Assembly.Location, .. args]
        )
        {
            WorkingDirectory = folder,
            Environment =
            {
                ["TERM"] = "xterm",
                ["NO_COLOR"] = "",
                ["LC_ALL"] = "C.UTF-8",
                ["XDG_CACHE_HOME"] = folder,
                ["XDG_STATE_HOME"] = folder,
            },
        };
        foreach (var (variable, value) in environment)
            start.Environment[variable] = value;
        process = Process.Start(start)!;
        new Thread(Listen) { IsBackground = true }.Start();
    }

    /// <summary>All that was written, escape codes included.</summary>
    public string Raw
    {
        get
        {
            lock (raw)
                return raw.ToString();
        }
    }

    public PseudoTerminal Type(string keys)
    {
        near.Write(Encoding.UTF8.GetBytes(keys));
        return this;
    }

    /// <summary>Waits for each text in turn, after whatever was last waited for.</summary>
    public PseudoTerminal Sees(params string[] texts)
    {
        lock (raw)
        {
            foreach (var text in texts)
            {
                int at;
                while ((at = FakeConsole.Plain(Raw).IndexOf(text, seen, StringComparison.Ordinal)) < 0)
                    Assert.True(Monitor.Wait(raw, Patience), $"Never saw \"{text}\" after:\n{FakeConsole.Plain(Raw)[seen..]}");
                seen = at + text.Length;
            }
        }

        return this;
    }

    public int ExitCode()
    {
        Assert.True(process.WaitForExit(Patience), FakeConsole.Plain(Raw));
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        far.Dispose();
        near.Dispose();
    }

    private void Listen()
    {
        var (reader, buffer) = (new StreamReader(near, Encoding.UTF8, detectEncodingFromByteOrderMarks: false), new char[1]);
        try
        {
            while (reader.Read(buffer) > 0)
            {
                lock (raw)
                {
                    // A terminal answers when asked where its cursor is.
                    if (raw.Append(buffer).Length >= 4 && raw.ToString(raw.Length - 4, 4) == "\e[6n")
                        Type("\e[1;1R");
                    Monitor.PulseAll(raw);
                }
            }
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException)
        {
            // The far end has closed.
        }
    }

    [DllImport("libc")]
    private static extern int posix_openpt(int flags);

    [DllImport("libc")]
    private static extern int grantpt(int handle);

    [DllImport("libc")]
    private static extern int unlockpt(int handle);

    [DllImport("libc")]
    private static extern int ptsname_r(int handle, byte[] name, nint length);

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);
}
