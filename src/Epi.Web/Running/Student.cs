using Epi.Host.Lessons;

namespace Epi.Web.Running;

/// <summary>A lesson's student at the page, which stores their place.</summary>
internal sealed class Student(PageFrontEnd frontEnd) : IStudent
{
    private Pause? current;

    public string? Bookmark
    {
        get => Page.Place();
        set => Page.KeepPlace(value);
    }

    public string? Offer(Pause pause)
    {
        current = pause;
        return null;
    }

    public async Task<string?> Read()
    {
        frontEnd.Flush();
        var kind = current switch
        {
            Exercise => "exercise",
            Suggestion => "suggestion",
            Unfinished => "ending",
            _ => "resume",
        };
        return await Page.Ask(kind, (current as Suggestion)?.Code);
    }
}
