using System.Security.Cryptography;
using System.Text;
using Epi.Host.Lessons;

namespace Epi.Properties.Lessons;

public class PlayerTests
{
    private static readonly LessonFile Mine = Classroom.Written(
        """
        // Mine
        var risk = 0.2; // a guess
        var (low, high) = (1, 9);
        var first = Lesson.Pick(1, 1000000);
        Show(OddsOf(risk));
        Lesson.Try("Play.");
        Lesson.Say($"Risk {risk:%}, low {low}, picked {first} and {Lesson.Pick(1, 1000000)}.");
        {
            var hidden = 3;
            Lesson.Ask("Odds?", OddsOf(risk), "Ill over well.", (risk, "That is the risk. Divide by the well."), (OddsOf(hidden), "No value."));
            Lesson.Ask("Count?", hidden, "Count them.");
        }
        """
    );

    [Fact]
    public void Code_is_shown_as_it_would_be_typed_and_the_lessons_own_statements_are_not()
    {
        var (shown, error) = Classroom.Take(Mine, "", "#exit");
        Assert.Equal("", error);
        Assert.StartsWith(
            "epi> var risk = 0.2; // a guess\nepi> var (low, high) = (1, 9);\nepi> OddsOf(risk)\nOdds: 0.25\n",
            shown
        );
        Assert.DoesNotContain("Lesson.", shown);
        Assert.DoesNotContain("Risk 20%", shown);
    }

    [Fact]
    public void A_student_has_the_lessons_variables_keeps_their_own_and_is_marked()
    {
        var (shown, error) = Classroom.Take(
            Mine,
            "",
            "var mine = risk * 7",
            "oops",
            "",
            "mine * 100",
            "hidden",
            "",
            "#hint",
            "20%",
            "0.25",
            "#skip"
        );
        Assert.Equal(2, error.Split("CS0103").Length - 1);
        Assert.All(
            [
                "140\n",
                "Ill over well.",
                "That is the risk.",
                "Right: 0.25.",
                "The answer is 3. Count them.",
                "You solved 1 of 2 exercises, 0 at the first try.",
            ],
            part => Assert.Contains(part, shown)
        );
        Assert.DoesNotContain("goes on with its own", shown);
    }

    [Fact]
    public void A_first_wrong_answer_names_the_slip_and_a_second_says_what_to_do()
    {
        var replies = Classroom
            .Take(Mine, "", "", "0.2", "0.2", "0.25", "7", "7")
            .Out.Split("epi> ")
            .Select(reply => reply.Split('\n')[0]);
        Assert.Equal(
            [
                "That is the risk.",
                "That is the risk. Divide by the well.",
                "Right: 0.25.",
                "Not yet. Try again, or type hint.",
                "Not yet. Count them.",
                "",
            ],
            replies.TakeLast(6)
        );
    }

    [Fact]
    public void Code_is_marked_by_its_value_and_a_step_on_the_way_is_no_miss()
    {
        var shown = Classroom.Take(Mine, "", "", "1 - risk", "OddsOf(risk)", "1 + 2").Out;
        Assert.Contains("may be a step on the way", shown);
        Assert.Contains("You solved 2 of 2 exercises, 2 at the first try.", shown);
    }

    [Fact]
    public void Bare_words_move_about_and_an_answer_that_was_shown_earns_nothing()
    {
        var (shown, error) = Classroom.Take(
            Mine,
            "",
            "next",
            "Hint",
            "back",
            "back",
            "",
            "skip",
            "back",
            "0.25",
            "I don't know",
            "3"
        );
        Assert.StartsWith("That reads as a sentence", error);
        Assert.Equal((4, 3), (shown.Split("Your turn").Length, shown.Split("epi> OddsOf(risk)").Length));
        Assert.Contains("Ill over well.", shown);
        Assert.Contains("You solved 1 of 2 exercises, 1 at the first try.", shown);
    }

    [Fact]
    public void A_lesson_resumes_with_its_variables_numbers_answers_and_score()
    {
        using var scratch = new Scratch();
        var bookmark = Path.Combine(scratch.Folder, "place");
        var said = Classroom
            .Resume(Mine, "7", bookmark, "", "0.25", "#exit")
            .Out.Split('\n')
            .Single(line => line.Contains("picked"));
        var kept = File.ReadAllText(bookmark);

        var (shown, error) = Classroom.Resume(Mine, "7", bookmark, "", "risk * 1000", "3");
        Assert.Equal("", error);
        Assert.All(["Last time", said, "epi> 200", "You solved 2 of 2 exercises, 2 at"], part => Assert.Contains(part, shown));
        Assert.All(["1 of 2 exercises so far", "Odds?", "You solved this at the first try: 0.25."], part =>
            Assert.Contains(part, shown)
        );
        Assert.DoesNotContain("Your turn", shown);
        Assert.Contains("You have finished this lesson. You solved 2 of 2", Classroom.Resume(Mine, "7", bookmark).Out);

        File.WriteAllText(bookmark, kept);
        Assert.Contains("Your turn", Classroom.Resume(Mine, "7", bookmark, "restart").Out);
        Assert.DoesNotContain("Last time", Classroom.Resume(Mine, "7", bookmark).Out);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" // edited")]
    public void Marks_survive_going_back_to_the_first_pause_and_an_edit(string edit)
    {
        using var scratch = new Scratch();
        var bookmark = Path.Combine(scratch.Folder, "place");
        Classroom.Resume(Mine, "", bookmark, "", "0.25", "back", "back", "#exit");
        string[] typed = edit == "" ? ["", "3"] : ["", "", "next", "3"];
        var shown = Classroom.Resume(Classroom.Written(Mine.Source.Code + edit), "", bookmark, typed).Out;
        Assert.Contains("You solved 2 of 2 exercises, 2 at the first try.", shown);
    }

    [Fact]
    public void A_bookmark_of_version_1_opens_whole_and_one_of_a_later_version_is_left_alone()
    {
        using var scratch = new Scratch();
        var bookmark = Path.Combine(scratch.Folder, "place");
        var edition = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Mine.Source.Code)))[..16];
        File.WriteAllText(bookmark, $"1 {edition} 2 0 sm");
        var shown = Classroom.Resume(Mine, "", bookmark, "", "3").Out;
        Assert.DoesNotContain("Your turn", shown);
        Assert.Contains("You solved 2 of 2 exercises, 0 at the first try.", shown);
        Assert.Equal($"2 {edition} 2 0 done ss", File.ReadAllText(bookmark));

        File.WriteAllText(bookmark, "3 later");
        Assert.Contains("newer Epi", Classroom.Resume(Mine, "", bookmark, "", "0.25", "3").Out);
        Assert.Equal("3 later", File.ReadAllText(bookmark));
    }

    [Fact]
    public void A_lesson_with_open_exercises_ends_only_at_the_students_word()
    {
        string[] passing = ["", "next", "next", "next", ""];
        var shown = Classroom.Take(Mine, "", passing).Out;
        Assert.Contains("exercises 1 and 2 are still open", shown);
        Assert.DoesNotContain("That is the end", shown);
        Assert.Contains(
            "You solved 1 of 2 exercises,",
            Classroom.Take(Mine, "", [.. passing, "back", "0.25", "next", "finish"]).Out
        );
    }

    [Theory]
    [InlineData("risk = 0.9", "risk")]
    [InlineData("var risk = \"high\"", "risk")]
    [InlineData("low++", "low")]
    [InlineData("var (first, second) = (0, 0)", "first")]
    [InlineData("#reset", "variables")]
    public void Nothing_that_the_student_replaces_changes_what_the_lesson_says(string typed, string name)
    {
        static string Said(string shown) =>
            shown.Split('\n').Single(line => line.StartsWith("Risk 20%, low 1", StringComparison.Ordinal));
        var (shown, error) = Classroom.Take(Mine, "7", typed, "Lesson.Pick(1, 2)", "");
        Assert.Equal("", error);
        Assert.Contains($"The lesson goes on with its own {name}.", shown);
        Assert.Equal(Said(Classroom.Take(Mine, "7", "").Out), Said(shown));
    }

    [Theory]
    [InlineData("Lesson.Say($\"It is {Prevalence(5, 2)}.\");", "more than population")]
    [InlineData("Lesson.Ask(\"Which?\", \"text\", \"\");", "A number, an estimate or a test is needed")]
    [InlineData("Lesson.Pick(9, 1);", "Give the lower first")]
    public void A_lesson_stops_at_its_own_mistake_names_the_line_and_leaves_the_prompt(string code, string message)
    {
        var lesson = Classroom.Written($"// Mine\nvar x = 1;\n\n{code}\nLesson.Say(\"After\");");
        var (shown, error) = Classroom.Take(lesson, "", "next", "x + 41");
        Assert.DoesNotContain("CS0103", error);
        Assert.Contains("epi> 42", shown);
        Assert.Contains("mine.csx(4,1)", error);
        Assert.Contains(message, error);
        Assert.DoesNotContain("After", shown);
    }

    [Law]
    public void Picks_stay_in_range_and_follow_the_seed_whatever_its_case(int seed, int from, byte more)
    {
        var pick = new Course($"ab{seed}", waits: false).Pick(from, from + more);
        Assert.InRange(pick, from, from + more);
        Assert.Equal(pick, new Course($" AB{seed} ", waits: false).Pick(from, from + more));
    }
}
