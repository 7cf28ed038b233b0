namespace Epi.Script.Commands;

/// <summary>What every command is given: where to print, the script's own arguments, and the cache.</summary>
internal sealed record Invocation(Printer Printer, string[] Args, Store Store)
{
    public Terminal Terminal => Printer.Terminal;

    /// <summary>Makes the surroundings that the command's code runs in. A report needs its inputs' hashes.</summary>
    public Surroundings Start(string? scriptFolder = null, bool reported = false) =>
        Surroundings.Current = new(Printer, Args, scriptFolder) { Inputs = new(hashed: reported) };

    /// <summary>Says what is wrong with the command line, and gives the exit code for that.</summary>
    public int Refuse(string why)
    {
        Printer.Error(why);
        return ExitCode.Mistake;
    }

    /// <summary>Says why a file could not be read or written, and gives the exit code.</summary>
    public int Fail(IEnumerable<Problem> problems, int exitCode = ExitCode.Failure)
    {
        foreach (var problem in problems)
            Printer.Error(problem.Note.Text);
        return exitCode;
    }
}
