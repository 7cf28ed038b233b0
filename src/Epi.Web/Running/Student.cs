using Epi.Host.Lessons;

namespace Epi.Web.Running;

/// <summary>A lesson's student at the page, which stores their place.</summary>
internal sealed class Student(PageFrontEnd frontEnd, string? bookmark) : IStudent
{
    private Pause? current;

    public string? Bookmark
    {
        get => bookmark;
        set => Page.KeepPlace(bookmark = value);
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
            _ => "resume",
        };
        return await Page.Ask(kind, (current as Suggestion)?.Code);
    }
}
