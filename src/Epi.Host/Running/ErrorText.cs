using System.Diagnostics;
using Epi.Script.Scripting;

namespace Epi.Host.Running;

/// <summary>Errors as the user needs them: their own file, line and column, and none of the host's frames.</summary>
internal static class ErrorText
{
    private const int MostFrames = 8;

    public static string Of(Exception exception)
    {
        // These only wrap the one that says what happened.
        while (exception is AggregateException or TypeInitializationException && exception.InnerException is { } inner)
            exception = inner;

        // Its trace is many thousands of frames, all alike.
        if (exception is InsufficientExecutionStackException && exception.Data[Guard.PlaceKey] is string where)
            return $"{where}: {exception.GetType().Name}: {exception.Message}";

        var places = new StackTrace(exception, fNeedFileInfo: true)
            .GetFrames()
            .Where(frame => frame.GetFileName() is not null && IsUsers(frame))
            .Select(frame => Place(frame.GetFileName(), frame.GetFileLineNumber(), frame.GetFileColumnNumber()))
            .Take(MostFrames)
            .ToArray();
        var what = $"{exception.GetType().Name}: {exception.Message}";
        return places is [var first, .. var callers]
            ? $"{first}: {what}{string.Concat(callers.Select(place => $"\n  called from {place}"))}"
            : what;
    }

    private static bool IsUsers(StackFrame frame) => frame.GetMethod()?.Module.Assembly.FullName is [Executable.NamePrefix, ..];

    public static string Place(string? path, int line, int column)
    {
        var relative = string.IsNullOrEmpty(path) ? "" : Path.GetRelativePath(Environment.CurrentDirectory, path);
        return $"{(relative.StartsWith("..", StringComparison.Ordinal) ? path : relative)}({line},{column})";
    }

    public static string Warning(string place, string what, string advice) => $"{place}: warning: {what}{Advice(advice)}";

    /// <summary>Advice, set in under the error that it belongs to.</summary>
    public static string Advice(string text) =>
        string.Concat(
            text.Split('\n').SelectMany(line => Cells.Wrap(line, TextLayout.UsualWidth - 2)).Select(line => $"\n  {line}")
        );
}
