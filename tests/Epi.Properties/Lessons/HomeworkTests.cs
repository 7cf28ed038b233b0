using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Epi.Host.Homework;
using Epi.Script.Commands;
using Epi.Script.Terminals;

namespace Epi.Properties.Lessons;

public sealed class HomeworkTests : IDisposable
{
    private const string Mine = """
        // Risks / odds
        Lesson.Part("Not for the sheet");
        Lesson.Say("An aside.");
        Lesson.Part("Exercises");
        Lesson.Say("All is made up.");
        {
            var (ill, all) = (Lesson.Pick(2000, 4000), Lesson.Pick(7000, 9000));
            Lesson.Say($"Of {all} people, {ill} fall ill.");
            Lesson.Ask("The risk?", (double)ill / all, "Ill over all.", ((double)ill / (all - ill), "That is the odds. Divide by all."));
            Lesson.Ask("How many stay well?", all - ill, "Subtract.");
        }
        {
            var rate = Lesson.Pick(100, 900);
            Lesson.Ask($"Is {rate} < 1000 & what is a third of it?", rate / 3.0, "Divide.");
        }
        """;

    private readonly Scratch scratch = new();

    public HomeworkTests() => scratch.Write("mine.csx", Mine);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_sheet_has_its_students_name_as_text_and_the_numbers_of_the_key()
    {
        string[] names = ["007", "Μαρία Παπά", "../../evil", "=1+1", "<b>O'Neil, J</b>", "CON", "Total", "NA"];
        var key = Sheets("blue fox", [.. names, "μαρια παπα"]);
        Assert.Equal(["student", "1", "2", "3"], key[0]);
        Assert.Equal(names, key.Skip(1).Select(row => row[0].TrimStart('\'')));
        Assert.Equal("'=1+1", key[4][0]);
        Assert.Equal(names.Length + 3, Directory.GetFiles(scratch.Folder, "*", SearchOption.AllDirectories).Length);
        Assert.Equal(names.Length + 1, Directory.GetFiles(In("out")).Length);
        Assert.All(names, (name, i) =>
        {
            var page = File.ReadAllText(In($"out/{new Student(name).FileName}"));
            Assert.Contains($"Student: {WebUtility.HtmlEncode(name)}<", page);
            var counts = Assert.Single(Regex.Matches(page, @"Of (\d+) people, (\d+) fall")).Groups;
            var (all, ill) = (Number(counts[1].Value), Number(counts[2].Value));
            Assert.Equal([ill / all, all - ill], key[i + 1][1..3].Select(Number));
            Assert.All(["An aside", "That is the odds", "Ill over all"], part => Assert.DoesNotContain(part, page));
        });
        Assert.NotEqual(key[1], Sheets("red fox", "007")[1]);
    }

    [Fact]
    public void A_key_marks_itself_right_whatever_is_hidden_in_its_names_and_a_total_is_no_student()
    {
        var key = Sheets("blue fox", "Bob\u202E Ray", "\u202ACy\u202C", "Di\uFFFE Prince", "E\u0007ve", "Total");
        Assert.Equal(["Bob Ray", "Cy", "Di Prince", "Eve"], key.Skip(1).Select(row => row[0]));

        // Keys that are already out have the escape.
        var rows = File.ReadAllText(In("out/key.csv")).Replace("Bob", "Bob\\u202E", StringComparison.Ordinal);
        scratch.Write("answers.csv", rows + "Average,0.2,70,2\n");
        var run = Run("mark", In("mine.csx"), In("answers.csv"), "--secret", "blue fox", "--out", In("marks.csv"));
        Assert.Contains("Warning (no-student)", run.Out);
        Assert.Equal(["3", "3", "3", "3"], Table("marks.csv").Skip(1).Select(row => row[1]));
    }

    // From Python: hmac.new(b"blue fox", "1 student ΜΑΡΙΑ7".encode(), "sha256").hexdigest()
    [Fact]
    public void A_seed_is_fixed_for_good_however_the_name_is_typed() =>
        Assert.All(["Μαρία 7", "ΜΑΡΙΑ-7", " 00μαρια7"], name =>
            Assert.StartsWith("5FF7717884FE95756720FC9B", new Student(name).Seed("blue fox"))
        );

    [Theory]
    [InlineData(",", "utf-8")]
    [InlineData(";", "windows-1253")]
    [InlineData("\t", "utf-16")]
    public void Answers_are_marked_however_they_were_typed_or_saved(string separator, string encoding)
    {
        var key = Sheets("blue fox", "007", "Μαρία Παπαδοπούλου", "Total", "Ann", "Bob")
            .ToDictionary(row => row[0], row => row[1..]);
        double Answer(string name, int number) => Number(key[name][number - 1]);
        var greek = CultureInfo.GetCultureInfo("el-GR");
        const string Maria = "Μαρία Παπαδοπούλου";
        string[][] rows =
        [
            ["Homework 1"],
            ["Student", "2", "Q1"],
            ["7", key["007"][1], key["007"][0]],
            ["ΜΑΡΙΑ ΠΑΠΑΔΟΠΟΥΛΟΥ", Answer(Maria, 2).ToString("N0", greek), Answer(Maria, 1).ToString("P1", greek)],
            ["Ann", "about half?", (Answer("Ann", 1) / (1 - Answer("Ann", 1))).ToString("G3", greek)],
            ["ann", "", $"{Answer("Ann", 1) * 1e4:0}/10000"],
            ["Bob", "1", "System.Environment.Exit(9)"],
            ["Total", "", ""],
        ];
        var text = string.Concat(
            rows.Select(row =>
                string.Join(separator, row.Select(cell => cell.Contains(separator) ? $"\"{cell}\"" : cell)) + "\r\n"
            )
        );
        var coding = CodePagesEncodingProvider.Instance.GetEncoding(encoding) ?? Encoding.GetEncoding(encoding);
        File.WriteAllText(In("answers.csv"), text, coding);

        var run = Run("mark", In("mine.csx"), In("answers.csv"), "--secret", "blue fox", "--out", In("marks.csv"));
        Assert.Equal(0, run.ExitCode);
        var marks = Table("marks.csv");
        Assert.Equal(["student", "score", "1", "2", "3"], marks[0]);
        Assert.Equal(
            ["7 2", "ΜΑΡΙΑ ΠΑΠΑΔΟΠΟΥΛΟΥ 2", "Ann 0", "ann 1", "Bob 0", "Total 0"],
            marks.Skip(1).Select(row => $"{row[0]} {row[1]}")
        );
        Assert.Equal(
            ["wrong: That is the odds. Divide by all.", "unclear: \"about half?\" is not one number.", "unanswered"],
            marks[3][2..]
        );
        Assert.All(["1 1 That is the odds.", "More than one row for \"Ann\"", "no column 3"], part =>
            Assert.Contains(part, Sitting.Flat(run.Out))
        );
    }

    [Fact]
    public void The_key_gets_full_marks_and_another_secret_is_noticed()
    {
        Sheets("blue fox", "a", "-b", "c");
        Tool Mark(string secret, string target) =>
            Run("mark", In("mine.csx"), In("out/key.csv"), "--secret", secret, "--out", In(target));
        Assert.DoesNotContain("Warning", Mark("blue fox", "marks.csv").Out);
        Assert.Equal(["3", "3", "3"], Table("marks.csv").Skip(1).Select(row => row[1]));
        Assert.Contains("the lesson and the secret", Sitting.Flat(Mark("red fox", "marks.csv").Out));
        Assert.Contains("would be lost", Mark("blue fox", "out/key.csv").Error);
    }

    [Fact]
    public void A_row_with_no_student_adds_to_no_slip()
    {
        scratch.Write("fixed.csx", """Lesson.Ask("The risk?", 0.2, "Ill over all.", (0.25, "That is the odds."));""");
        scratch.Write("answers.csv", "student,1\nAnn,0.25\n,0.25\nBob,0.2\n");
        var run = Run("mark", In("fixed.csx"), In("answers.csv"), "--secret", "s", "--out", In("marks.csv"));
        Assert.All(["1 1 That is the odds.", "No student is named in 1 row"], part =>
            Assert.Contains(part, Sitting.Flat(run.Out))
        );
    }

    [Fact]
    public void A_moodle_question_stands_alone_with_its_tolerance_and_slips()
    {
        Assert.Equal(0, Run("homework", In("mine.csx"), "--moodle", In("bank.xml"), "--variants", "2", "--secret", "s").ExitCode);
        Assert.StartsWith("<?xml", File.ReadAllText(In("bank.xml")));
        var questions = XDocument.Load(In("bank.xml")).Element("quiz")!.Elements("question").ToArray();
        string Text(XElement holder, string tag) => holder.Element(tag)!.Element("text")!.Value;
        Assert.Equal("cnncnncnn", string.Concat(questions.Select(question => question.Attribute("type")!.Value[0])));
        Assert.Equal("top/Risks // odds/Exercise 2", Text(questions[3], "category"));

        var counts = Regex.Match(Text(questions[1], "questiontext"), @"Of (\d+) people, (\d+) fall").Groups;
        var (all, ill, answers) = (Number(counts[1].Value), Number(counts[2].Value), questions[1].Elements("answer").ToArray());
        Assert.Equal(["100", "0", "0"], answers.Select(answer => answer.Attribute("fraction")!.Value));
        Expect.Close(ill / all, Number(answers[0].Element("text")!.Value));
        Expect.Close(0.005 * ill / all, Number(answers[0].Element("tolerance")!.Value));
        Expect.Close(ill / (all - ill), Number(answers[1].Element("text")!.Value));
        Assert.Equal(
            ("<p>That is the odds. Divide by all.</p>", "*"),
            (Text(answers[1], "feedback"), answers[2].Element("text")!.Value)
        );

        Assert.Contains(counts[0].Value, Text(questions[4], "questiontext"));
        Assert.Equal("0", questions[4].Element("answer")!.Element("tolerance")!.Value);
        Assert.Matches("(?s)All is made up.*&lt; 1000 &amp;", Text(questions[7], "questiontext"));
        Assert.DoesNotContain("fall ill", Text(questions[7], "questiontext"));
    }

    [Theory]
    [InlineData("homework 1 --secret s", "either --students")]
    [InlineData("homework 1 --students @mine.csx --out @out", "--secret")]
    [InlineData("homework 1 --students @names.csv --out @out --secret s", "no column \"student\"")]
    [InlineData("homework 1 --moodle @bank.xml --variants 0 --secret s", "from 1 to 1000")]
    [InlineData("homework @empty.csx --moodle @bank.xml --secret s", "has no exercises")]
    [InlineData("mark 1 @absent.csv --secret s --out @marks.csv", "absent.csv")]
    public void A_mistake_is_told_and_nothing_is_written(string line, string message)
    {
        scratch.Write("names.csv", "name\nAnn\n");
        scratch.Write("empty.csx", "Lesson.Say(\"Hello\");");
        var run = Run([.. line.Split(' ').Select(word => word is ['@', .. var name] ? In(name) : word)]);
        Assert.NotEqual(0, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Equal(3, Directory.GetFileSystemEntries(scratch.Folder).Length);
    }

    [Fact]
    public void The_manuals_commands_run()
    {
        scratch.Write("class.csv", "student\n2041\n2042\n");
        scratch.Write("answers.csv", "student,1,2,3,4\n2041,2.5,,,1\n");
        var lines = File.ReadLines(Repository.PathOf("docs/teaching.md"))
            .Where(line => Regex.IsMatch(line, "^epi (homework|mark) "))
            .ToArray();
        Assert.Equal(3, lines.Length);
        Assert.All(lines, line =>
        {
            var words = Regex.Matches(line, "\"[^\"]*\"|\\S+").Skip(1).Select(word => word.Value.Trim('"'));
            var run = Run([.. words.Select(word => word.Contains('.') || word == "sheets" ? In(word) : word)]);
            Assert.Equal((0, ""), (run.ExitCode, run.Error));
        });
        Assert.Contains("welders develop bronchitis", File.ReadAllText(In("sheets/2041.html")));
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    // In this process, whose compiler is warm.
    private static Tool Run(params string[] args)
    {
        using StringWriter output = new(),
            error = new();
        return new(
            CommandLine.Run([.. args, "--no-cache"], new Terminal(TextReader.Null, output, error)),
            $"{output}",
            $"{error}"
        );
    }

    private string In(string name) => Path.Combine(scratch.Folder, name);

    private string[][] Sheets(string secret, params string[] names)
    {
        scratch.Write("class.csv", string.Concat(names.Prepend("student").Select(name => $"\"{name}\"\n")));
        var run = Run("homework", In("mine.csx"), "--students", In("class.csv"), "--secret", secret, "--out", In("out"));
        Assert.True(run.ExitCode == 0, run.Error);
        return Table("out/key.csv");
    }

    private string[][] Table(string name) =>
        [
            .. File.ReadLines(In(name))
                .Select(line =>
                    Regex
                        .Matches(line, "(?<=^|,)(\"(?<text>([^\"]|\"\")*)\"|(?<text>[^,]*))")
                        .Select(field => field.Groups["text"].Value.Replace("\"\"", "\""))
                        .ToArray()
                ),
        ];
}
