using System.Collections.Concurrent;
using Epi.Host.Lessons;
using Epi.Host.Running;
using Epi.Script.Caching;
using Epi.Script.Compiling;
using Epi.Script.Repl;
using Epi.Script.Scripting;
using Epi.Script.Terminals;

namespace Epi.Properties.Lessons;

/// <summary>Lessons taken in this process.</summary>
internal static class Classroom
{
    private static readonly ConcurrentDictionary<LessonFile, CompiledScript> Compiled = [];
    private static readonly ConcurrentDictionary<(LessonFile, string), Pause[]> Taken = [];

    public static LessonFile Shipped(int number) => Assert.Single(Shelf.All, lesson => lesson.Number == number);

    public static LessonFile Written(string code) => new(new(code, Repository.PathOf("mine.csx")));

    /// <summary>Every suggestion and exercise that a seed gets, in order.</summary>
    public static Pause[] Pauses(LessonFile lesson, string seed) => Taken.GetOrAdd((lesson, seed), _ => Run(lesson, seed));

    private static Pause[] Run(LessonFile lesson, string seed)
    {
        var script = Compiled.GetOrAdd(lesson, _ =>
            Compiler.Compile(lesson.Source, Store.None, out var failure) ?? throw new InvalidOperationException(failure!.Error)
        );
        Assert.Empty(script.Warnings);
        var course = new Course(seed, waits: true);
        Surroundings.Current = new(FrontEnd.Silent, []);
        Assert.Null(course.During(() => Task.FromResult(script.Run())).GetAwaiter().GetResult().Error);
        return [.. course.Waiting];
    }

    /// <summary>What a student sees who types these lines at a plain terminal.</summary>
    public static (string Out, string Error) Take(LessonFile lesson, string seed, params IEnumerable<string> typed) =>
        Resume(lesson, seed, null, typed);

    /// <summary>The same, with their place kept in this file.</summary>
    public static (string Out, string Error) Resume(
        LessonFile lesson,
        string seed,
        string? bookmark,
        params IEnumerable<string> typed
    )
    {
        using StringWriter output = new() { NewLine = "\n" },
            error = new() { NewLine = "\n" };
        var terminal = new Terminal(new StringReader(string.Concat(typed.Select(line => line + "\n"))), output, error)
        {
            IsInteractive = true,
        };
        var printer = new Printer(terminal, json: false);
        var (around, session) = (new Surroundings(printer, [], lesson.Source.Folder), new Session(Store.None));
        using var prompt = new PromptLoop(printer, around, session);
        Surroundings.Current = around;
        LessonPrompt.Take(lesson, seed, printer, session, prompt, bookmark);
        return (output.ToString(), error.ToString());
    }
}
