using System.CommandLine;
using Epi.Host.Homework;
using Epi.Host.Saving;

namespace Epi.Script.Commands;

/// <summary><c>epi mark</c>: holds a class's answers against each student's own key.</summary>
internal sealed class MarkCommand
{
    private readonly ClassOptions shared = new();
    private readonly Argument<string> answers = new("ANSWERS") { Description = "A file laid out as key.csv: student, 1, 2…" };
    private readonly Option<string> marks = new("--out")
    {
        Description = "Where the marks go",
        HelpName = "FILE.csv",
        Required = true,
    };

    public MarkCommand() =>
        Command = new("mark", "Mark a class's answers to its homework") { shared.Lesson, answers, shared.Secret, marks };

    public Command Command { get; }

    public int Run(ParseResult parsed, Invocation call)
    {
        var target = parsed.GetRequiredValue(marks);
        return Path.GetExtension(target).Equals(".csv", StringComparison.OrdinalIgnoreCase)
            ? shared.Run(parsed, call, homework => Mark(homework, parsed.GetRequiredValue(answers), target))
            : call.Refuse("End the name of the marks in .csv, as in --out marks.csv.");
    }

    private static int Mark(Assignment homework, string file, string target)
    {
        var (call, list) = (homework.Call, ClassList.Read(file));
        if (list.IsFail)
            return call.Fail(list.Faults(), ExitCode.Mistake);
        if (homework.Keys(list.Unwrap().Rows.Select(row => row.Student)) is not { } keys)
            return ExitCode.Failure;

        var marked = MarkedRow.Of(list.Unwrap(), keys).To(rows => new ClassMarks(homework.Lesson.Heading, list.Unwrap(), rows));
        var written = marked.Then(all => OutputFile.Write(target, Csv.Of(all.Table), Surroundings.Current.Inputs));
        if (written.IsFail)
            return call.Fail(written.Faults());
        call.Printer.Show(marked);
        return ExitCode.Success;
    }
}
