using Epi.Host.Lessons;
using Epi.Host.Saving;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Epi.Host.Homework;

/// <summary>A lesson's exercises away from the lesson, each with what it needs to be understood.</summary>
internal sealed class QuestionSheet(LessonFile lesson)
{
    private readonly bool[] isBraced =
    [
        .. Syntax.Parse(lesson.Source.Code).Members.Select(member => member is GlobalStatementSyntax { Statement: BlockSyntax }),
    ];

    /// <summary>One student's questions, with room for the answers, as a page to print.</summary>
    public string Page(Student student, Key key)
    {
        List<Block[]> parts =
        [
            [
                new Paragraph($"Student: {student.Shown}", Strong: true),
                new Paragraph(
                    "These numbers are yours alone. Give each answer as one number, with three significant digits unless it is a "
                        + "count. Write a share as 0.125 or as 12.5%."
                ),
            ],
        ];
        var printed = new HashSet<Exhibit>(ReferenceEqualityComparer.Instance);
        foreach (var exercise in key.Exercises)
        {
            var fresh = Setting(exercise).Where(exhibit => exhibit.Shown.Value is not Exercise && printed.Add(exhibit));
            parts.Add([
                .. fresh.SelectMany(Blocks),
                new Heading($"Exercise {exercise.Number}"),
                .. Passage.Of(exercise.Question).Blocks(),
                new Paragraph("Answer: ____________________"),
            ]);
        }

        return Html.Page(lesson.Heading, parts, [new Remark("Hand in your name exactly as it is written above.")]);
    }

    /// <summary>One exercise that is met alone, and so repeats any earlier questions that it may lean on.</summary>
    public Block[] Alone(Exercise exercise) =>
        [.. Setting(exercise).SelectMany(Blocks), .. Passage.Of(exercise.Question).Blocks()];

    private static IEnumerable<Block> Blocks(Exhibit exhibit) =>
        exhibit.Shown.Value switch
        {
            Exercise earlier => [new Remark($"An earlier question, not to be answered here: {earlier.Question}")],
            Passage passage when passage.Text.StartsWith(Suggestion.Outcome, StringComparison.Ordinal) => [],
            _ => exhibit.Shown.Blocks().SelectMany(blocks => blocks),
        };

    // What was shown is in scope as a variable is: for the rest of its part, or to the end of its braces.
    private IEnumerable<Exhibit> Setting(Exercise exercise) =>
        exercise.Before.Where(exhibit =>
            exhibit.Statement == exercise.Statement || !isBraced.ElementAtOrDefault(exhibit.Statement)
        );
}
