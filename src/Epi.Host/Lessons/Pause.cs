namespace Epi.Host.Lessons;

/// <summary>A place where a lesson hands over to the student.</summary>
internal abstract record Pause
{
    public abstract void Show();
}

internal sealed record Suggestion(string Text, string? Code) : Pause
{
    /// <summary>How the words start that follow a suggestion.</summary>
    public const string Outcome = "What you should have seen:";

    public override void Show()
    {
        Page.Say($"Your turn. {Text}");
        if (Code is not null)
            Page.Show(new Listing(Code, "    "));
    }
}

/// <summary>A question and its key. The public properties are the fields of the key's JSON.</summary>
internal sealed record Exercise(int Number, string Question, double Answer, string Hint, Slip[] Slips) : Pause
{
    /// <summary>Whether only the answer itself will do, and nothing near it.</summary>
    internal bool IsCount { get; init; }

    internal AnswerUnit Unit { get; init; } = AnswerUnit.Unsaid;

    /// <summary>Which of the lesson's top-level statements set it.</summary>
    internal int Statement { get; init; }

    /// <summary>What its part of the lesson had shown or asked before it.</summary>
    internal Exhibit[] Before { get; init; } = [];

    public override void Show() => Page.Say($"Exercise {Number}. {Question}");
}

/// <summary>The end of a lesson in which these exercises are still open.</summary>
internal sealed record Unfinished(int[] Open) : Pause
{
    public override void Show() =>
        Page.Say(
            Open is [var only]
                ? $"Before you finish: exercise {only} is still open."
                : $"Before you finish: exercises {Words.List(Open.Select(number => $"{number}"))} are still open."
        );
}

/// <summary>A wrong answer that students are known to give, and the mistake behind it.</summary>
internal sealed record Slip(double Value, string Why);

/// <summary>A value that a lesson showed or an exercise that it set, and the top-level statement that did so.</summary>
internal sealed record Exhibit(Shown Shown, int Statement);
