using Epi.Host.Hints;

namespace Epi.Host.Lessons;

/// <summary>A place where a lesson hands over to the student.</summary>
internal abstract record Pause
{
    public abstract void Show();
}

internal sealed record Suggestion(string Text, string? Code) : Pause
{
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

    public override void Show() => Page.Say($"Exercise {Digits.Count(Number)}. {Question}");
}

/// <summary>A wrong answer that students are known to give, and the mistake behind it.</summary>
internal sealed record Slip(double Value, string Why);
