using System.Text.Json;
using System.Text.RegularExpressions;

namespace Epi.Properties.Lessons;

public partial class LearnCommandTests
{
    [Fact]
    public void The_list_and_the_manual_have_the_same_sixteen_lessons()
    {
        var (list, page) = (Tool.Run(["learn"]).Out, File.ReadAllText(Repository.PathOf("docs/teaching.md")));
        Expect.FitsScreen(list);
        Assert.All(Enumerable.Range(1, 16).Select(Classroom.Shipped), lesson =>
        {
            Assert.Matches($@"\n *{lesson.Number}  {lesson.Title} ", list);
            Assert.Contains($"| {lesson.Number} | {lesson.Title} |", page);
        });
    }

    [Fact]
    public void The_manuals_lesson_and_its_commands_run()
    {
        using var scratch = new Scratch();
        var blocks = Block()
            .Matches(File.ReadAllText(Repository.PathOf("docs/teaching.md")))
            .ToLookup(block => block.Groups[1].Value, block => block.Groups[2].Value);
        scratch.Write("odds.csx", Assert.Single(blocks["csharp"]));
        var runs = Command()
            .Matches(File.ReadAllText(Repository.PathOf("docs/teaching.md")))
            .Select(command => command.Value)
            .ToDictionary(line => line, line => Tool.Run(line.Split(' ')[1..], folder: scratch.Folder));
        Assert.All(runs, run => Assert.True(run.Value.ExitCode == 0, $"{run.Key}: {run.Value.Error}"));

        Assert.Contains(
            "epi> OddsOf(risk.Value)\nOdds: 0.25\nFrom probability = 0.2.\n\nA risk of 20% is odds of 0.25.",
            runs["epi learn odds.csx"].Out
        );
        Assert.DoesNotContain("epi>", runs["epi run odds.csx"].Out);
        Assert.Equal(Classroom.Shipped(5).Source.Code, File.ReadAllText(Path.Combine(scratch.Folder, "cohorts.csx")));

        // The same student gets the same question at the prompt and on paper, and another student does not.
        var question = runs["epi learn 5 --seed 2041"].Out.Split('\n').Single(line => line.Contains("welders develop"));
        var handout = File.ReadAllText(Path.Combine(scratch.Folder, "sheet.html"));
        Assert.All([question, "<pre>\nepi&gt; trial.RiskRatio()", "<table"], part => Assert.Contains(part, handout));
        Assert.DoesNotContain("turned round", handout);
        Assert.DoesNotContain(question, runs["epi learn cohorts.csx"].Out);
        Assert.Contains("turned round", runs["epi learn 5 --seed 2041 --key"].Out);
    }

    [Fact]
    public void Each_seeds_key_answers_that_seeds_own_question()
    {
        var keys = Tool.Run(["learn", "2", "--key", "--json", "--seed", "17, Σ42"])
            .Out.TrimEnd()
            .Split('\n')
            .Select(line => JsonDocument.Parse(line).RootElement)
            .ToArray();
        Assert.Equal(["17", "Σ42"], keys.Select(key => key.GetProperty("seed").GetString()));
        var answers = keys.Select(key => key.GetProperty("exercises")[0])
            .Select(exercise =>
            {
                var numbers = exercise
                    .GetProperty("question")
                    .GetString()!
                    .Split(' ')
                    .Where(word => word.All(char.IsDigit))
                    .Select(double.Parse)
                    .ToArray();
                Expect.Close(numbers[0] / (numbers[1] / 12), exercise.GetProperty("answer").GetDouble());
                Expect.Close(numbers[0] / numbers[1], exercise.GetProperty("slips")[0].GetProperty("value").GetDouble());
                return numbers[0] / numbers[1];
            })
            .ToArray();
        Assert.NotEqual(answers[0], answers[1]);
    }

    [Theory]
    [InlineData("17", "from 1 to 16")]
    [InlineData("cohorts", "epi learn alone lists")]
    [InlineData("absent.csx", "no such file")]
    [InlineData("--key", "Say which lesson")]
    [InlineData("1 --seed a,b", "Only --key takes several")]
    [InlineData("1 --copy broken.csx", "left as it is")]
    [InlineData("1 --copy absent/mine.csx", "Choose another place")]
    [InlineData("broken.csx", "broken.csx(2,8)")]
    public void A_mistake_is_told_before_anything_is_shown_or_written(string args, string message)
    {
        const string Broken = "Lesson.Say(\"Fine\");\nLesson.Sya(\"Not\");";
        using var scratch = new Scratch();
        var file = scratch.Write("broken.csx", Broken);
        var run = Tool.Run(["learn", .. args.Split(' ')], folder: scratch.Folder);
        Assert.Equal((2, "", Broken), (run.ExitCode, run.Out, File.ReadAllText(file)));
        Assert.Contains(message, run.Error);
    }

    [LinuxFact]
    public void At_a_terminal_Up_brings_the_suggestion_and_an_answer_is_marked()
    {
        using var scratch = new Scratch();
        scratch.Write(
            "mine.csx",
            """
            var half = 21;
            Lesson.Try("Double it.", "half * 2");
            Lesson.Ask("Half of five?", 2.5, "", (2, "You dropped the fraction."));
            """
        );
        using var terminal = new PseudoTerminal(["learn", "mine.csx"], scratch.Folder);
        terminal
            .Sees("Up brings", "epi>")
            .Type("\eOA")
            .Sees("half")
            .Type("\r")
            .Sees("42", "epi>")
            .Type("\r")
            .Sees("Half of five?", "epi>")
            .Type("2.0\r")
            .Sees("dropped", "epi>")
            .Type("2.5\r")
            .Sees("Right", "1 of 1 exercise");
        Assert.Equal(0, terminal.ExitCode());
    }

    [GeneratedRegex("```(\\w+)\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"(?<=^|^\| `)epi (learn|run) [^`\n]+", RegexOptions.Multiline)]
    private static partial Regex Command();
}
