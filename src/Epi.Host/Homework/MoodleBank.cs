using System.Net;
using Epi.Host.Lessons;
using Epi.Host.Saving;
using LanguageExt;

namespace Epi.Host.Homework;

/// <summary>Exercises in the Moodle XML format: a category for each, which holds a numerical question for each variant.</summary>
internal static class MoodleBank
{
    public static Validation<Problem, string> Of(LessonFile lesson, IReadOnlyList<Key> variants)
    {
        var all = variants
            .SelectMany((key, i) => key.Exercises.Select(exercise => (Variant: i + 1, Exercise: exercise)))
            .ToArray();
        if (all.Select(each => each.Exercise).FirstOrDefault(exercise => !double.IsFinite(exercise.Answer)) is { } endless)
        {
            return Problems.Unsupported(
                $"The answer to exercise {endless.Number} can be infinite, and Moodle takes only a finite one.",
                "Change the exercise, or hand it out on sheets."
            );
        }

        var (sheet, quiz) = (new QuestionSheet(lesson), new XElement("quiz"));
        foreach (var alike in all.GroupBy(each => each.Exercise.Number))
        {
            // A slash parts the levels of a category, unless it is doubled. With no context such as $course$ before them, the
            // questions go to the bank that the teacher has open.
            var name = $"Exercise {alike.Key}";
            var category = $"top/{Cells.Safe(lesson.Heading).Replace("/", "//", StringComparison.Ordinal)}/{name}";
            quiz.Add(new XElement("question", new XAttribute("type", "category"), Plain("category", category)));
            quiz.Add(alike.Select(each => Question($"{name}, variant {each.Variant}", each.Exercise, sheet)));
        }

        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{quiz}\n";
    }

    // Moodle gives the feedback of the first answer that fits, so the right one is first and the one for any other is last.
    private static XElement Question(string name, Exercise exercise, QuestionSheet sheet)
    {
        var how = exercise.IsCount
            ? "Give a whole number, with no mark between its thousands."
            : "Give three significant digits, and a share as 0.125, not as 12.5%. Put a point before decimals, never a comma.";
        var slips = exercise.Slips.Where(slip => double.IsFinite(slip.Value) && !Marking.IsSame(slip.Value, exercise));
        XElement Near(double value, int percent, string feedback) =>
            Answer(
                Number(value),
                exercise.IsCount && double.IsInteger(value) ? 0 : Marking.Leeway * Math.Abs(value),
                percent,
                feedback
            );

        return new(
            "question",
            new XAttribute("type", "numerical"),
            Plain("name", name),
            Markup("questiontext", Html.Fragment([.. sheet.Alone(exercise), new Remark(how)])),
            Markup("generalfeedback", Paragraph(exercise.Hint)),
            new XElement("defaultgrade", 1),
            Near(exercise.Answer, 100, "Right."),
            slips
                .GroupBy(slip => slip.Value)
                .Select(same => Near(same.Key, 0, string.Join(" Or: ", same.Select(slip => slip.Why)))),
            Answer("*", 0, 0, "That is not the answer.")
        );
    }

    private static XElement Answer(string value, double tolerance, int percent, string feedback) =>
        new(
            "answer",
            new XAttribute("fraction", percent),
            new XElement("text", value),
            new XElement("tolerance", Number(tolerance)),
            Markup("feedback", Paragraph(feedback))
        );

    private static string Number(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    private static string Paragraph(string text) => $"<p>{WebUtility.HtmlEncode(Cells.Safe(text))}</p>";

    private static XElement Plain(string tag, string text) => new(tag, new XElement("text", text));

    private static XElement Markup(string tag, string html) =>
        new(tag, new XAttribute("format", "html"), new XElement("text", new XCData(html)));
}
