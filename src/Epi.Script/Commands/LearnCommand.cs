using System.CommandLine;
using Epi.Script.Caching;
using Epi.Script.Compiling;
using Epi.Script.Display;
using Epi.Script.Lessons;
using Epi.Script.Scripting;

namespace Epi.Script.Commands;

/// <summary><c>epi learn</c>: lists the lessons, takes one, copies one out, or gives its key.</summary>
internal sealed class LearnCommand
{
    private readonly Argument<string?> name = new("LESSON")
    {
        Description = "Its number, or a .csx file of your own",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> seed = new("--seed")
    {
        Description = "A name or number that gives the exercises their own figures. With --key, several with commas between",
    };

    private readonly Option<bool> key = new("--key") { Description = "Print the answers to the exercises" };
    private readonly Option<string?> copy = new("--copy") { Description = "Write it to a new file", HelpName = "FILE.csx" };
    private readonly Option<string> report = Reporting.Option();

    public LearnCommand() => Command = new("learn", "List the lessons, or take one") { name, seed, key, copy, report };

    public Command Command { get; }

    public int Run(ParseResult parsed, Terminal terminal, Surroundings around, Store store)
    {
        var (given, isKey) = (parsed.GetValue(seed), parsed.GetValue(key));
        var (target, page) = (parsed.GetValue(copy), parsed.GetValue(report));
        var isTaken = given is not null || isKey || page is not null;
        if (parsed.GetValue(name) is not { } wanted)
        {
            if (isTaken || target is not null)
                return Refuse(around, "Say which lesson, as in epi learn 1.");
            around.Printer.Show(new Shelf());
            return ExitCode.Success;
        }

        if (Shelf.Find(wanted, out var error) is not { } lesson)
            return Refuse(around, error);
        if (target is not null)
            return isTaken ? Refuse(around, "--copy takes no --seed, --key or --report.") : Copy(lesson, target, around);
        if (Reporting.Mistake(page, "handout") is { } mistake)
            return Refuse(around, mistake);
        var seeds = given?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [""];
        if (seeds is [] || (seeds.Length > 1 && !isKey))
            return Refuse(around, "Give one seed, as in --seed 17. Only --key takes several.");

        around = around with { ScriptFolder = lesson.Source.Folder, Inputs = new(hashed: page is not null) };
        Surroundings.Current = around;
        using var profile = new JitProfile(store, "learn");

        // A teacher's own lesson has all its errors told before the first step, and not as the class reaches each.
        CompiledScript? script = null;
        if ((isKey || lesson.Number is null) && (script = Compiler.Compile(lesson.Source, store, out var failure)) is null)
            return RunCommand.ExitCodeOf(around.Printer.Report(failure!));

        var title = seeds is [not "" and var one] ? $"{lesson.Heading} (seed {one})" : lesson.Heading;
        if (!isKey)
            Page.Show(Passage.Titled(title));
        (int ExitCode, string? Error) Work()
        {
            var isGuided = terminal is { IsInteractive: true, IsWatched: true } && !around.Printer.IsJson && page is null;
            var end = isKey
                ? Keys(lesson, script!, seeds, around.Printer)
                : Take(lesson, seeds[0], isGuided ? terminal : null, around, new(store));
            return (end is null ? ExitCode.Success : RunCommand.ExitCodeOf(end), end?.Error);
        }

        return page is null
            ? Work().ExitCode
            : Reporting.Run(page, title, (script?.Loaded.Keys.AsEnumerable() ?? []).Prepend(lesson.Source.Path!), around, Work);
    }

    private static Outcome? Take(LessonFile lesson, string seed, Terminal? terminal, Surroundings around, Session session)
    {
        if (terminal is null)
            return new Player(lesson, seed, session, around, tutor: null).Play();
        using var prompt = PromptCommand.Open(terminal, around, session);
        return new Player(lesson, seed, session, around, new(prompt, terminal, around.Printer)).Play();
    }

    private static Outcome? Keys(LessonFile lesson, CompiledScript script, string[] seeds, Printer printer)
    {
        var keys = new List<Key>();
        foreach (var seed in seeds)
        {
            keys.Add(Key.Of(lesson, script, seed, out var outcome));
            if (outcome.Error is { } error)
                return printer.Report(new Outcome.Threw(seed == "" ? error : $"With seed {seed}: {error}"));
        }

        if (keys.Count > 1 && !printer.IsJson)
            printer.Show(new ClassKey(keys));
        else
            keys.ForEach(printer.Show);
        return null;
    }

    private static int Copy(LessonFile lesson, string file, Surroundings around)
    {
        if (!Path.HasExtension(file))
            file += ".csx";
        if (Path.Exists(file))
            return Refuse(around, $"{file} exists already, and is left as it is. Choose another name.");
        try
        {
            // Not File.Copy, which would pass on the mode of an installation that is read-only.
            using var writer = new StreamWriter(new FileStream(file, FileMode.CreateNew));
            writer.Write(lesson.Source.Code);
        }
        catch (Exception e) when (Disk.Refused(e))
        {
            return Refuse(around, $"Cannot write {file}: {e.Message} Choose another place.");
        }

        around.Printer.Progress($"Copied. Edit it, and take it with: epi learn {(file.Contains(' ') ? $"\"{file}\"" : file)}");
        return ExitCode.Success;
    }

    private static int Refuse(Surroundings around, string why)
    {
        around.Printer.Error(why);
        return ExitCode.Mistake;
    }
}
