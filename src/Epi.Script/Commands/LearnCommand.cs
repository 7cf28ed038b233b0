using System.CommandLine;
using Epi.Host.Lessons;
using Epi.Script.Compiling;
using Epi.Script.Repl;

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

    public int Run(ParseResult parsed, Invocation call)
    {
        var (printer, store) = (call.Printer, call.Store);
        var (given, isKey) = (parsed.GetValue(seed), parsed.GetValue(key));
        var (target, page) = (parsed.GetValue(copy), parsed.GetValue(report));
        var isTaken = given is not null || isKey || page is not null;
        if (parsed.GetValue(name) is not { } wanted)
        {
            if (isTaken || target is not null)
                return call.Refuse("Say which lesson, as in epi learn 1.");
            printer.Show(new Shelf());
            return ExitCode.Success;
        }

        if (Shelf.Find(wanted, out var error) is not { } lesson)
            return call.Refuse(error);
        if (target is not null)
            return isTaken ? call.Refuse("--copy takes no --seed, --key or --report.") : Copy(lesson, target, call);
        if (Reporting.Mistake(page, "handout") is { } mistake)
            return call.Refuse(mistake);
        var seeds = given?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [""];
        if (seeds is [] || (seeds.Length > 1 && !isKey))
            return call.Refuse("Give one seed, as in --seed 17. Only --key takes several.");

        var around = call.Start(lesson.Source.Folder, reported: page is not null);
        using var profile = new JitProfile(store, "learn");

        // A teacher's own lesson has all its errors told before the first step, and not as the class reaches each.
        CompiledScript? script = null;
        if (isKey || lesson.Number is null)
        {
            script = Compiler.Compile(lesson.Source, store, out var failure);
            if (script is null)
                return RunCommand.ExitCodeOf(printer.Report(failure!));
        }

        var title = seeds is [not "" and var one] ? $"{lesson.Heading} (seed {one})" : lesson.Heading;
        if (!isKey)
            Page.Show(Passage.Titled(title));
        (int ExitCode, string? Error) Work()
        {
            var isGuided = call.Terminal is { IsInteractive: true, IsWatched: true } && !printer.IsJson && page is null;
            var end = isKey
                ? Keys(lesson, script!, seeds, printer)
                : Take(lesson, seeds[0], isGuided, printer, around, new(store));
            return (end is null ? ExitCode.Success : RunCommand.ExitCodeOf(end), end?.Error);
        }

        if (page is null)
            return Work().ExitCode;
        var loaded = script?.Loaded.Keys.AsEnumerable() ?? [];
        return Reporting.Run(page, title, loaded.Prepend(lesson.Source.Path!), printer, Work, isHandout: true);
    }

    private static Outcome? Take(
        LessonFile lesson,
        string seed,
        bool isGuided,
        Printer printer,
        Surroundings around,
        Session session
    )
    {
        using var prompt = isGuided ? PromptCommand.Open(printer, around, session) : null;
        var bookmark = isGuided ? UserFolders.Bookmark(lesson.Number is null ? lesson.Source.Path! : lesson.Heading, seed) : null;
        return LessonPrompt.Take(lesson, seed, printer, session, prompt, bookmark);
    }

    private static Outcome? Keys(LessonFile lesson, CompiledScript script, string[] seeds, Printer printer)
    {
        var named = Array.ConvertAll(seeds, seed => (Seed: seed, Whose: seed == "" ? "" : $"With seed {seed}: "));
        if (KeyMaker.Of(lesson, script, named, out var failure) is not { } keys)
            return printer.Report(failure!);
        if (keys.Count > 1 && !printer.IsJson)
            printer.Show(new ClassKey(keys));
        else
            keys.ForEach(printer.Show);
        return null;
    }

    private static int Copy(LessonFile lesson, string file, Invocation call)
    {
        if (!Path.HasExtension(file))
            file += ".csx";
        if (Path.Exists(file))
            return call.Refuse($"{file} exists already, and is left as it is. Choose another name.");
        try
        {
            // Not File.Copy, which would pass on the mode of an installation that is read-only.
            using var writer = new StreamWriter(new FileStream(file, FileMode.CreateNew));
            writer.Write(lesson.Source.Code);
        }
        catch (Exception e) when (Disk.Refused(e))
        {
            return call.Refuse($"Cannot write {file}: {e.Message} Choose another place.");
        }

        call.Printer.Progress($"Copied. Edit it, and take it with: epi learn {(file.Contains(' ') ? $"\"{file}\"" : file)}");
        return ExitCode.Success;
    }
}
