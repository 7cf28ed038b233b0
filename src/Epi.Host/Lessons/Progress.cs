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

/// <summary>How far a student has come in a lesson. It only grows, so two records of it can be joined.</summary>
/// <param name="edition">Which text of the lesson the place is in. Marks hold for any, since exercises keep their numbers.</param>
internal sealed class Progress(string edition)
{
    private const int Version = 2;
    private const string Done = "done",
        Begun = "begun";

    private readonly List<Standing> standings = [];

    public Progress(LessonFile lesson)
        : this(Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(lesson.Source.Code)))[..16]) { }

    public string Edition => edition;

    /// <summary>How many pauses are behind them, at the furthest that they have been.</summary>
    public int Pauses { get; private set; }

    /// <summary>The part of the lesson in which that is, or 0.</summary>
    public int Part { get; private set; }

    public bool IsFinished { get; private set; }

    public bool IsBlank => Pauses == 0 && !IsFinished && standings.TrueForAll(standing => standing == Standing.Open);

    public string Bookmark =>
        $"{Version} {edition} {Pauses} {Part} {(IsFinished ? Done : Begun)} {string.Concat(standings.Select(each => (char)each))}";

    /// <summary>A sentence after a space, or nothing if no exercise has been set.</summary>
    public string Score
    {
        get
        {
            var atOnce = standings.Count(standing => standing == Standing.SolvedAtOnce);
            var solved = atOnce + standings.Count(standing => standing == Standing.Solved);
            var asked = Words.Counted(standings.Count, "exercise") + (IsFinished ? "" : " so far");
            return standings is [] ? "" : $" You solved {solved} of {asked}, {atOnce} at the first try.";
        }
    }

    public Standing this[Exercise exercise] =>
        exercise.Number <= standings.Count ? standings[exercise.Number - 1] : Standing.Open;

    /// <summary>What a bookmark holds, or null if it is damaged or from a later release.</summary>
    public static Progress? From(string? bookmark) =>
        bookmark?.Split(' ') switch
        {
            ["1", var edition, var pauses, var part, var letters] => Of(edition, pauses, part, Begun, letters),
            ["2", var edition, var pauses, var part, var state, var letters] => Of(edition, pauses, part, state, letters),
            _ => null,
        };

    /// <summary>Whether a later release wrote this bookmark, which must then not be written over unasked.</summary>
    public static bool IsLater(string? bookmark) => Number(bookmark?.Split(' ')[0]) > Version;

    public bool IsSettled(Exercise exercise) => IsSettled(this[exercise]);

    public void Reach(int pauses, int part)
    {
        if (pauses >= Pauses)
            (Pauses, Part) = (pauses, part);
    }

    /// <summary>What is settled stays so, however often they come back to it.</summary>
    public void Note(int exercise, Standing standing)
    {
        while (standings.Count < exercise)
            standings.Add(Standing.Open);
        if (standing != Standing.Open && !IsSettled(standings[exercise - 1]))
            standings[exercise - 1] = standing;
    }

    /// <summary>Ends a lesson of so many exercises. An earlier edition may have had more.</summary>
    public void Finish(int exercises)
    {
        IsFinished = true;
        if (standings.Count > exercises)
            standings.RemoveRange(exercises, standings.Count - exercises);
    }

    /// <summary>Takes in what was done at another time or in another window.</summary>
    public void Join(Progress? other)
    {
        if (other is null)
            return;
        IsFinished |= other.IsFinished;
        foreach (var (i, standing) in other.standings.Index())
            Note(i + 1, standing);
        if (other.Edition == edition)
            Reach(other.Pauses, other.Part);
    }

    private static bool IsSettled(Standing standing) => standing is not (Standing.Open or Standing.Missed);

    private static Progress? Of(string edition, string pauses, string part, string state, string letters)
    {
        var progress = new Progress(edition) { IsFinished = state == Done };
        progress.Reach(Number(pauses), Number(part));
        progress.standings.AddRange(letters.Select(letter => (Standing)letter));
        return progress.standings.TrueForAll(Enum.IsDefined) ? progress : null;
    }

    private static int Number(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
