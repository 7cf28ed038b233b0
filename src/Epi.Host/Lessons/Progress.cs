using System.Security.Cryptography;

namespace Epi.Host.Lessons;

/// <summary>How an exercise has gone so far. The letters are those of a bookmark.</summary>
internal enum Standing
{
    Open = 'o',
    Missed = 'm',
    GivenUp = 'g',
    Solved = 's',
    SolvedAtOnce = 'f',
}

/// <summary>How far a student has come in a lesson.</summary>
internal sealed class Progress(LessonFile lesson)
{
    private const string Version = "1";

    // A place means nothing once the lesson has been edited.
    private readonly string edition = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(lesson.Source.Code)))[..16];

    /// <summary>How many pauses are behind them.</summary>
    public int Pauses { get; set; }

    /// <summary>The part of the lesson that they are in, or 0.</summary>
    public int Part { get; set; }

    /// <summary>For each exercise so far.</summary>
    public List<Standing> Standings { get; } = [];

    public string Bookmark => $"{Version} {edition} {Pauses} {Part} {string.Concat(Standings.Select(each => (char)each))}";

    public Standing this[Exercise exercise]
    {
        get => exercise.Number <= Standings.Count ? Standings[exercise.Number - 1] : Standing.Open;
        set
        {
            while (Standings.Count < exercise.Number)
                Standings.Add(Standing.Open);
            Standings[exercise.Number - 1] = value;
        }
    }

    /// <summary>What a bookmark holds, or null if it is damaged or is for another version of the lesson.</summary>
    public static Progress? From(string? bookmark, LessonFile lesson)
    {
        var progress = new Progress(lesson);
        if (
            bookmark?.Split(' ') is not [Version, var edition, var pauses, var part, var standings]
            || edition != progress.edition
        )
            return null;
        (progress.Pauses, progress.Part) = (Number(pauses), Number(part));
        progress.Standings.AddRange(standings.Select(letter => (Standing)letter));
        return progress.Pauses > 0 && progress.Standings.TrueForAll(Enum.IsDefined) ? progress : null;
    }

    private static int Number(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
