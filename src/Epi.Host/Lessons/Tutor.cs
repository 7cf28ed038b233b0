using Epi.Host.Running;

namespace Epi.Host.Lessons;

/// <summary>Sits with the student at a lesson's pauses: gives them the prompt, and marks their answers.</summary>
internal sealed class Tutor(IStudent student, FrontEnd frontEnd)
{
    private const string Skip = "#skip",
        Hint = "#hint";

    private int asked,
        right,
        atOnce;

    /// <summary>Gives false if the student left.</summary>
    public async Task<bool> Attend(Pause pause)
    {
        if (pause is Exercise exercise)
            return await Examine(exercise);
        var isOffered = student.Offer((pause as Suggestion)?.Code);
        Tell($"{(isOffered ? "Up brings this code to the prompt. " : "")}Enter alone goes on, and #exit leaves.");
        return await Listen(entry => entry is "" or Skip) is not null;
    }

    /// <summary>Leaves the student at the prompt, so that a broken lesson does not cost them their variables.</summary>
    public async Task Linger()
    {
        Tell("The lesson cannot go on. The prompt is still yours, and #exit leaves.");
        await Listen(_ => false);
    }

    public void Finish(LessonFile lesson, string seed)
    {
        Page.Say(
            "That is the end of the lesson."
                + (
                    asked == 0
                        ? ""
                        : $" You solved {Digits.Count(right)} of {Words.Counted(asked, "exercise")}, "
                            + $"{Digits.Count(atOnce)} at the first try."
                )
        );
        if (lesson.Number is not { } number)
            return;
        if (seed == "")
            Tell($"For the exercises with other numbers: epi learn {Digits.Count(number)} --seed 2");
        if (number < Shelf.All.Length)
            Tell($"Next: epi learn {Digits.Count(number + 1)}");
    }

    public void Tell(string text, Emphasis emphasis = Emphasis.Faint) =>
        frontEnd.Write(Cells.Wrap(Cells.Safe(text), frontEnd.Width).Select(line => new TextLine(line, emphasis)));

    private async Task<bool> Examine(Exercise exercise)
    {
        const string How = $"Answer with a number. Code runs, but is not marked. {Hint} helps, and {Skip} gives up.";
        student.Offer(null);
        asked++;
        Tell(How);
        var missed = false;
        while (await Listen(entry => entry is "" or Skip or Hint || Marking.Of(exercise, entry) is not null) is { } entry)
        {
            if (entry == Skip)
            {
                Tell($"The answer is {Figures.Text(exercise.Answer)}. {exercise.Hint}", Emphasis.None);
                return true;
            }

            switch (Marking.Of(exercise, entry))
            {
                case null:
                    Tell(entry == Hint ? exercise.Hint : How, Emphasis.None);
                    break;
                case { IsRight: true } mark:
                    Tell(mark.Comment, Emphasis.Strong);
                    (right, atOnce) = (right + 1, missed ? atOnce : atOnce + 1);
                    return true;
                case var mark:
                    Tell(mark.Comment, Emphasis.Warning);
                    missed = true;
                    break;
            }
        }

        return false;
    }

    private Task<string?> Listen(Func<string, bool> isOurs) =>
        student.Listen(entry =>
        {
            frontEnd.SetNextApart(false);
            return isOurs(entry);
        });
}
