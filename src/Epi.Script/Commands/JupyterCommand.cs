using System.CommandLine;
using Epi.Script.Jupyter;

namespace Epi.Script.Commands;

/// <summary><c>epi jupyter</c>: registers the kernel, or is it. Nothing of the kernel is loaded for any other command.</summary>
internal static class JupyterCommand
{
    public static Command Of(Func<ParseResult, Invocation> called)
    {
        var prefix = new Option<string?>("--prefix")
        {
            Description = "A Python environment to register it in, and not just for you",
            HelpName = "FOLDER",
        };
        var install = new Command("install", "Register the kernel named epi") { prefix };
        install.SetAction(parsed => Install(parsed.GetValue(prefix), called(parsed)));

        var file = new Argument<string>("CONNECTION_FILE");
        var kernel = new Command("kernel", "Run as a kernel. Jupyter does this itself") { file };
        kernel.TreatUnmatchedTokensAsErrors = false;
        kernel.SetAction(parsed => Serve(parsed.GetRequiredValue(file), called(parsed)));
        return new("jupyter", "Use Epi in Jupyter's notebooks") { install, kernel };
    }

    private static int Install(string? prefix, Invocation call)
    {
        var path = KernelSpec.Install(prefix);
        if (path.IsFail)
            return call.Fail(path.Faults());
        call.Printer.Show($"Wrote {path.Unwrap()}\nIn Jupyter, choose the kernel Epi.");
        return ExitCode.Success;
    }

    private static int Serve(string file, Invocation call)
    {
        if (Connection.Read(file, out var error) is not { } connection)
            return call.Refuse(error);
        using var profile = new JitProfile(call.Store, "kernel");
        return Kernel.Run(connection, call.Store) is { } failure ? call.Refuse(failure) : ExitCode.Success;
    }
}
