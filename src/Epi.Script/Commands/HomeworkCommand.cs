using System.CommandLine;
using Epi.Host.Homework;

namespace Epi.Script.Commands;

/// <summary><c>epi homework</c>: a lesson's exercises as a sheet for each student, or as a question bank.</summary>
internal sealed class HomeworkCommand
{
    private const int UsualVariants = 30;
    private const int MostVariants = 1000;

    private readonly ClassOptions shared = new();
    private readonly Option<string?> students = new("--students")
    {
        Description = "A file with a column named student",
        HelpName = "FILE",
    };
    private readonly Option<string?> folder = new("--out")
    {
        Description = "Where the sheets and key.csv go",
        HelpName = "FOLDER",
    };
    private readonly Option<string?> moodle = new("--moodle")
    {
        Description = "Write a Moodle question bank instead",
        HelpName = "FILE.xml",
    };
    private readonly Option<int?> variants = new("--variants")
    {
        Description = "For Moodle: how many of each exercise; 30 unless given",
        HelpName = "N",
    };

    public HomeworkCommand() =>
        Command = new("homework", "Make a lesson's exercises into sheets, or a Moodle question bank")
        {
            shared.Lesson,
            shared.Secret,
            students,
            folder,
            moodle,
            variants,
        };

    public Command Command { get; }

    public int Run(ParseResult parsed, Invocation call)
    {
        var wanted = (parsed.GetValue(students), parsed.GetValue(folder), parsed.GetValue(moodle), parsed.GetValue(variants));
        return wanted switch
        {
            ({ } list, { } target, null, null) => shared.Run(parsed, call, homework => Sheets(homework, list, target)),
            (null, null, not null, < 1 or > MostVariants) => call.Refuse($"Give --variants a number from 1 to {MostVariants}."),
            (null, null, { } file, var count) => Path.GetExtension(file).Equals(".xml", StringComparison.OrdinalIgnoreCase)
                ? shared.Run(parsed, call, homework => Bank(homework, file, count ?? UsualVariants))
                : call.Refuse("End the question bank's name in .xml, as in --moodle bank.xml."),
            _ => call.Refuse(
                "Give either --students FILE and --out FOLDER, for sheets; or --moodle FILE.xml, with --variants N."
            ),
        };
    }

    private static int Sheets(Assignment homework, string file, string folder)
    {
        var (call, list) = (homework.Call, ClassList.Read(file));
        if (list.IsFail)
            return call.Fail(list.Faults(), ExitCode.Mistake);
        var (roster, warnings) = Handout.Roster(list.Unwrap());
        foreach (var warning in warnings)
            call.Printer.Warn(warning);
        if (homework.Keys(roster) is not { } keys)
            return ExitCode.Failure;

        var key = Handout.Write(homework.Lesson, roster, keys, Disk.FromHome(folder), Surroundings.Current.Inputs);
        if (key.IsFail)
            return call.Fail(key.Faults());
        call.Printer.Show(
            $"Wrote {Words.Counted(roster.Length, "sheet")} to {folder}. The answers are there too, in {Handout.KeyFile}: keep it to yourself."
        );
        return ExitCode.Success;
    }

    private static int Bank(Assignment homework, string file, int count)
    {
        var seeds = Enumerable.Range(1, count).Select(n => (Student.VariantSeed(n, homework.Secret), $"In variant {n}: "));
        if (homework.Keys([.. seeds]) is not { } keys)
            return ExitCode.Failure;
        var written = MoodleBank.Of(homework.Lesson, keys).Then(xml => OutputFile.Write(file, xml, Surroundings.Current.Inputs));
        if (written.IsFail)
            return homework.Call.Fail(written.Faults());
        homework.Call.Printer.Show(
            $"Wrote {Words.Counted(count, "variant")} of each exercise to {file}. Import it as Moodle XML."
        );
        return ExitCode.Success;
    }
}
