namespace Epi.Host.Lessons;

/// <summary>The variables that a lesson's code shares with the student's, as a front end keeps them.</summary>
internal interface ILessonSession
{
    IReadOnlyList<Submission> Submissions { get; }

    /// <summary>Runs code or a command as if it had been typed, and shows its value or its error.</summary>
    Task<Outcome> Submit(Source source);

    /// <summary>Runs code in the current surroundings, and shows neither.</summary>
    Task<Outcome> Run(Source source);
}

/// <summary>The student, as a front end hears them.</summary>
internal interface IStudent
{
    /// <summary>Where they stopped in this lesson with this seed, as text for the front end to keep. Null is no place.</summary>
    string? Bookmark { get; set; }

    /// <summary>Makes ready for a pause, with any code that it suggests. Gives the words that say how to get that code.</summary>
    string? Offer(Pause pause);

    /// <summary>What they enter next, which may be empty, without running it. Null if they leave.</summary>
    Task<string?> Read();
}
