using Epi.Host.Code;
using Epi.Host.Running;

namespace Epi.Host.Lessons;

/// <summary>The variables that a lesson's code shares with the student's, as a front end keeps them.</summary>
internal interface ILessonSession
{
    IReadOnlyList<Submission> Submissions { get; }

    /// <summary>Runs code as if it had been typed, and shows its value or its error.</summary>
    Task<Outcome> Submit(Source source);

    /// <summary>Runs code, and shows neither.</summary>
    Task<Outcome> Run(Source source);
}

/// <summary>The student, as a front end hears them.</summary>
internal interface IStudent
{
    /// <summary>Has this code ready for the student to start from. Gives false if there is none, or no way to.</summary>
    bool Offer(string? code);

    /// <summary>Runs what the student enters, until an entry is one that the lesson claims. Gives that, or null if they leave.</summary>
    Task<string?> Listen(Func<string, bool> claims);
}
