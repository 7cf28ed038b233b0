using System.Globalization;
using System.Text.RegularExpressions;
using Epi.Host.Code;
using Epi.Host.Lessons;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Properties.Lessons;

/// <summary>The lessons that come with Epi.</summary>
public partial class LessonTests
{
    private const int Seeds = 30;

    public static TheoryData<int> Numbers => [.. Shelf.All.Select(lesson => lesson.Number!.Value)];

    // Each figure was recomputed apart from Epi.
    [Theory]
    [InlineData(1, "6.74%", "3.33 per 1000", "0.00358", "(0.75, 0.0123457)")]
    [InlineData(2, "0.297 per person-month", "3.57 per person-year", "one death in 16 years", "77 years")]
    [InlineData(3, "the risk is 0.181", "25% of those", "0.1667 predicted")]
    [InlineData(4, "0.225 to 0.375", "4.07 to 13.93")]
    [InlineData(5, "-0.129", "0.784", "7.78", "0.461", "43.2% of their risk", "71.8%")]
    [InlineData(6, "Odds ratio: 6.03", "here 1.57")]
    [InlineData(7, "Problem (zero-cell)", "0.0163, is the one-sided")]
    [InlineData(8, "Of the heavy smokers 27.5% cough", "expected 12.")]
    [InlineData(9, "here 1.35 to 1,")]
    [InlineData(10, "24.29 per 1000", "19.29 per 1000", "60 deaths where 40 were expected")]
    [InlineData(11, "1% look like 1.98%", "25% is really 19%")]
    [InlineData(12, "odds ratio of 1.69", "only 10.6% fall ill", "add up to 233%")]
    [InlineData(13, "Warning (asymmetric)", "The lower limit is 0.924")]
    [InlineData(14, "5.57 times the risk", "43 of the 46", "Risk of ill: 0.613")]
    [InlineData(15, "mean up to 65.4", "Mean of age: 41.91", "Of 163 rows, 152 are left")]
    [InlineData(16, "odds by 1.84", "Coffee now has 0.976", "smoking has 3.16", "It is 1.85")]
    public void A_student_who_tries_everything_sees_the_right_figures_and_finishes(int number, params string[] figures)
    {
        var pauses = Classroom.Pauses(Classroom.Shipped(number), "");
        var (shown, error) = Classroom.Take(
            Classroom.Shipped(number),
            "",
            pauses.SelectMany(pause =>
                pause switch
                {
                    Exercise exercise => [Typed(exercise.Slips[0].Value), Typed(exercise.Answer)],
                    _ => new[] { ((Suggestion)pause).Code!, "" },
                }
            )
        );
        var (flat, count) = (Sitting.Flat(shown), pauses.OfType<Exercise>().Count());
        Assert.Equal("", error);
        Assert.All(figures, figure => Assert.Contains(figure, flat));
        Assert.InRange(count, 3, 5);
        Assert.Contains($"You solved {count} of {count} exercises, 0 at the first try.", flat);
        Assert.True(number == 7 || !shown.Contains("Problem ("), shown);

        // What is typed is not echoed here, so the reply starts on the prompt's line.
        Expect.FitsScreen(Regex.Replace(shown, @"(Enter alone.*\n|or back\.\n)?epi> (\.\.\.> )*", "$1"));
        Assert.All(Outline.Of(Classroom.Shipped(number).Source), step =>
            Expect.FitsScreen($"{new Listing(step.Shown ?? "", "epi> ")}")
        );
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void The_key_agrees_with_the_questions_as_worked_in_R(int number)
    {
        var expected = File.ReadLines(Repository.PathOf("tests/Epi.Properties/Lessons/answers.txt"))
            .Select(line => line.Split(' '))
            .Single(line => line[0] == $"{number}")[1..];
        var exercises = Classroom.Pauses(Classroom.Shipped(number), "").OfType<Exercise>().ToArray();

        // The last of each lesson is a choice of words, which R cannot make.
        Assert.InRange(exercises.Length - expected.Length, 0, 1);
        Assert.Contains("(3) ", exercises[^1].Question);
        Assert.All(expected, (answer, i) =>
            Expect.Close(double.Parse(answer, CultureInfo.InvariantCulture), exercises[i].Answer, what: exercises[i].Question)
        );
    }

    [Fact]
    public void Every_key_of_the_release_still_fits() =>
        Assert.All(File.ReadLines(Repository.PathOf("tests/Epi.Properties/Lessons/released.txt")), line =>
        {
            var fields = line.Split(' ');
            var lesson = Classroom.Shipped(int.Parse(fields[0], CultureInfo.InvariantCulture));
            var exercises = Classroom.Pauses(lesson, fields[1]).OfType<Exercise>().ToArray();
            Assert.All(fields[2..], (answer, i) =>
                Expect.Close(double.Parse(answer, CultureInfo.InvariantCulture), exercises[i].Answer, 1e-12)
            );
        });

    [Theory]
    [MemberData(nameof(Numbers))]
    public void A_lesson_has_a_picture_says_what_each_turn_shows_and_needs_no_programming(int number)
    {
        var (lesson, pauses) = (Classroom.Shipped(number), Classroom.Pauses(Classroom.Shipped(number), ""));
        string[] statements = [.. Syntax.Parse(lesson.Source.Code).Members.Select(member => $"{member}")];
        Assert.All(statements.Zip(statements.Skip(1)), pair =>
            Assert.Equal(
                pair.First.StartsWith("Lesson.Try(", StringComparison.Ordinal),
                pair.Second.StartsWith("Lesson.Seen(", StringComparison.Ordinal)
            )
        );

        var shown = Outline.Of(lesson.Source).Select(step => step.Shown).OfType<string>().ToArray();
        Assert.Contains(shown, code => Regex.IsMatch(code, "Plot|EpidemicCurve"));
        var offered = pauses.Select(pause => (pause as Suggestion)?.Code ?? ((Exercise)pause).Hint);
        Assert.All(shown.Concat(offered), code => Assert.DoesNotMatch(@"OrThrow|=>|[\w)\]]\[[^\]]", code));
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void Every_student_has_other_numbers_and_each_slip_is_told_from_the_answer(int number)
    {
        var keys = Enumerable
            .Range(1, Seeds)
            .Select(seed => Classroom.Pauses(Classroom.Shipped(number), $"{seed}").OfType<Exercise>().ToArray())
            .ToArray();
        Assert.InRange(
            keys.DistinctBy(key => string.Join(' ', key.Select(exercise => exercise.Answer))).Count(),
            Seeds * 0.9,
            Seeds
        );
        Assert.All(keys.SelectMany(key => key), exercise => Assert.True(Marking.Of(exercise, Typed(exercise.Answer))!.IsRight));
        Assert.Empty(
            from exercise in keys.SelectMany(key => key)
            from slip in exercise.Slips
            where !Marking.Of(exercise, Typed(slip.Value))!.Comment.Contains(slip.Why)
            select $"{exercise.Number}: {slip.Value:G4} for {exercise.Answer:G4}"
        );
    }

    [Theory]
    [MemberData(nameof(Numbers))]
    public void No_result_is_typed_into_an_explanation(int number)
    {
        var words = Syntax
            .Parse(Classroom.Shipped(number).Source.Code)
            .DescendantNodes()
            .OfType<InvocationExpressionSyntax>()
            .Where(call => $"{call.Expression}" is "Lesson.Say" or "Lesson.Seen" or "Lesson.Ask")
            .Select(call => call.ArgumentList.Arguments[0].Expression)
            .Select(text =>
                text is InterpolatedStringExpressionSyntax parts
                    ? string.Join(' ', parts.Contents.OfType<InterpolatedStringTextSyntax>())
                    : $"{text}"
            );
        Assert.All(words, text => Assert.DoesNotMatch("[0-9]", Allowed().Replace(text, "")));
    }

    private static string Typed(double value) => value.ToString("0.000e0", CultureInfo.InvariantCulture);

    // The ends of ranges, the usual level, a year, a name, and the options of a choice.
    [GeneratedRegex(@"(?<![0-9.])[01](?![0-9]|\.[0-9])|95%|100%|1940|Who2000|\([1-4]\)")]
    private static partial Regex Allowed();
}
