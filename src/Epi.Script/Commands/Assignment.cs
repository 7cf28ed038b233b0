using System.CommandLine;
using Epi.Host.Homework;
using Epi.Host.Lessons;
using Epi.Script.Compiling;

namespace Epi.Script.Commands;

/// <summary>What <c>epi homework</c> and <c>epi mark</c> are both given.</summary>
internal sealed class ClassOptions
{
    public Argument<string> Lesson { get; } = new("LESSON") { Description = "Its number, or a .csx file of your own" };

    public Option<string> Secret { get; } =
        new("--secret")
        {
            Description = "A phrase that only you know. The students' numbers depend on it",
            HelpName = "TEXT",
            Required = true,
        };

    /// <summary>Finds and compiles the lesson, and then does the work.</summary>
    public int Run(ParseResult parsed, Invocation call, Func<Assignment, int> work)
    {
        var secret = parsed.GetRequiredValue(Secret);
        if (string.IsNullOrWhiteSpace(secret))
            return call.Refuse("The secret is empty. Give a few words that your students cannot guess.");
        if (Shelf.Find(parsed.GetRequiredValue(Lesson), out var error) is not { } lesson)
            return call.Refuse(error);
        call.Start(lesson.Source.Folder);
        using var profile = new JitProfile(call.Store, "homework");
        if (Compiler.Compile(lesson.Source, call.Store, out var failure) is not { } script)
            return RunCommand.ExitCodeOf(call.Printer.Report(failure!));
        return work(new Assignment(lesson, script, secret, call));
    }
}

/// <summary>A compiled lesson, and the secret that its numbers depend on.</summary>
internal sealed record Assignment(LessonFile Lesson, CompiledScript Script, string Secret, Invocation Call)
{
    public List<Key>? Keys(IEnumerable<Student> students) =>
        Keys([.. students.Select(student => (student.Seed(Secret), $"For {Words.Quote(student.Name)}: "))]);

    /// <summary>A key for each seed, or null once it has said why not.</summary>
    public List<Key>? Keys((string Seed, string Whose)[] seeds)
    {
        var keys = KeyMaker.Of(Lesson, Script, seeds, out var failure);
        if (keys is null)
        {
            Call.Printer.Report(failure!);
            return null;
        }

        if (keys.Exists(key => key.Exercises.Count > 0))
            return keys;
        Call.Printer.Error($"{Lesson.Heading} has no exercises. Set one with Lesson.Ask.");
        return null;
    }
}
