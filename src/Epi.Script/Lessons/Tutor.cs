using Epi.Script.Display;
using Epi.Script.Repl;
using Epi.Script.Scripting;

namespace Epi.Script.Lessons;

/// <summary>Sits with the student at a lesson's pauses: gives them the prompt, and marks their answers.</summary>
internal sealed class Tutor(PromptLoop prompt, Terminal terminal, Printer printer)
{
    private const string Skip = "#skip",
        Hint = "#hint";

    private int asked,
        right,
        atOnce;

    public Outcome Run(Source code) => prompt.Submit(code);

    /// <summary>Gives false if the student left.</summary>
    public bool Attend(Pause pause)
    {
        if (pause is Exercise exercise)
            return Examine(exercise);
        var isOffered = prompt.Offer((pause as Suggestion)?.Code);
        Tell($"{(isOffered ? "Up brings this code to the prompt. " : "")}Enter alone goes on, and #exit leaves.");
        return Listen(entry => entry is "" or Skip) is not null;
    }

    /// <summary>Leaves the student at the prompt, so that a broken lesson does not cost them their variables.</summary>
    public void Linger()
    {
        Tell("The lesson cannot go on. The prompt is still yours, and #exit leaves.");
        Listen(_ => false);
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
        printer.Write(Cells.Wrap(Cells.Safe(text), terminal.Width()).Select(line => new TextLine(line, emphasis)));

    private bool Examine(Exercise exercise)
    {
        const string How = $"Answer with a number. Code runs, but is not marked. {Hint} helps, and {Skip} gives up.";
        prompt.Offer(null);
        asked++;
        Tell(How);
        var missed = false;
        while (Listen(entry => entry is "" or Skip or Hint || Marking.Of(exercise, entry) is not null) is { } entry)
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

    // Runs the student's code until an entry is the lesson's own. Null when they leave.
    private string? Listen(Func<string, bool> isOurs)
    {
        string? last = null;
        return prompt.Enter(entry =>
        {
            printer.SetNextApart(false);
            return isOurs(last = entry);
        })
            ? last
            : null;
    }
}
