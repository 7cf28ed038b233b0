using System.Diagnostics;
using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Epi.Script.Scripting;

/// <summary>Errors as the user needs them: their own file, line and column, and none of the host's frames.</summary>
internal static class ErrorText
{
    private const int MostFrames = 8;

    public static string Of(Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetMappedLineSpan();
        return $"{Place(span.Path, span.StartLinePosition.Line + 1, span.StartLinePosition.Character + 1)}: error {diagnostic.Id}: "
            + diagnostic.GetMessage(CultureInfo.InvariantCulture);
    }

    public static string Of(Exception exception)
    {
        var places = new StackTrace(exception, fNeedFileInfo: true).GetFrames()
            .Where(frame => frame.GetFileName() is not null && frame.GetMethod()?.Module.Assembly.Location == "")
            .Select(frame => Place(frame.GetFileName(), frame.GetFileLineNumber(), frame.GetFileColumnNumber()))
            .Take(MostFrames).ToArray();
        var what = $"{exception.GetType().Name}: {exception.Message}";
        return places is [var first, .. var callers] ? $"{first}: {what}{string.Concat(callers.Select(place => $"\n  called from {place}"))}" : what;
    }

    private static string Place(string? path, int line, int column)
    {
        var relative = string.IsNullOrEmpty(path) ? "" : Path.GetRelativePath(Environment.CurrentDirectory, path);
        return $"{(relative.StartsWith("..", StringComparison.Ordinal) ? path : relative)}({Digits.Count(line)},{Digits.Count(column)})";
    }
}
