using System.Runtime.InteropServices.JavaScript;

namespace Epi.Web;

/// <summary>What the worker's JavaScript does for .NET. It is in <c>page/workers/engine.ts</c>.</summary>
internal static partial class Page
{
    /// <summary>Shows HTML in which all of the user's text is encoded.</summary>
    [JSImport("show", "page")]
    public static partial void Show(string html);

    /// <summary>Shows plain text, in the style of that name.</summary>
    [JSImport("write", "page")]
    public static partial void Write(string text, string style);

    /// <summary>How many pixels wide a picture may be.</summary>
    [JSImport("room", "page")]
    public static partial double Room();

    [JSImport("download", "page")]
    public static partial void Download(string name, byte[] contents);

    /// <summary>Waits for a student's next entry.</summary>
    [JSImport("ask", "page")]
    public static partial Task<string> Ask(string kind, string? code);

    /// <summary>Has the page store where a student is in a lesson.</summary>
    [JSImport("keepPlace", "page")]
    public static partial void KeepPlace(string? bookmark);

    /// <summary>The bookmark that the page holds, which another tab may have moved.</summary>
    [JSImport("place", "page")]
    public static partial string? Place();

    /// <summary>The bytes of a file in the page's folder on its host, or a string that says why there are none.</summary>
    [JSImport("fetch", "page")]
    [return: JSMarshalAs<JSType.Any>]
    public static partial object Fetch(string name);

    [JSImport("normalize", "page")]
    public static partial string Normalize(string text, string form);
}
