namespace Epi.Host.Code;

/// <summary>Finds where one submission ends and the next begins, in lines that need not end in semicolons.</summary>
internal static partial class Splitter
{
    /// <summary>Takes lines up to the end of a submission, or gives null if there is none.</summary>
    /// <param name="take">The next line, or null at the end. It is told whether a submission is under way.</param>
    /// <param name="ahead">The lines after that which have already arrived.</param>
    public static string? Next(Func<bool, string?> take, Func<IEnumerable<string>> ahead)
    {
        string? code = null;
        while (take(code is not null) is { } line)
        {
            if (code is null && IsIdle(line))
                continue;
            if (code is null && CommandText.IsCommand(line))
                return line;
            code = code is null ? line : $"{code}\n{line}";
            if (Escape(code) is not null)
                return code;
            if (!Syntax.IsComplete(code))
                continue;
            if (Syntax.IsBlank(code))
                code = null;
            else if (ahead().FirstOrDefault(next => !IsIdle(next)) is not { } next || !Continues(code, next))
                return code;
        }

        return code;
    }

    /// <summary>Code and the command under it, if its last line is one. That is the way out of code that will not end.</summary>
    public static (string Code, string Command)? Escape(string text)
    {
        var cut = text.TrimEnd().LastIndexOf('\n');
        if (cut < 0 || CommandText.IsCommand(text))
            return null;
        var (code, last) = (text[..cut], text[cut..].Trim());
        var isCommand =
            last is ['#', ..] && CommandText.IsCommand(last) && (CommandText.IsKnown(last) || !Syntax.OpensLongString(code));
        return isCommand && !Syntax.IsWellFormed(text) && !Syntax.IsComplete(code) ? (code, last) : null;
    }

    /// <summary>Text that was entered at once: one submission if it reads as one, or else those of its lines.</summary>
    public static List<string> Pasted(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return [];
        if (Escape(text) is { } escape)
            return [escape.Command];
        if (!text.Trim().Contains('\n') || (!CommandText.IsCommand(text) && Syntax.IsWellFormed(text)))
            return [text.TrimEnd()];
        var (lines, parts) = (new Queue<string>(text.ReplaceLineEndings("\n").Split('\n')), new List<string>());
        while (Next(_ => lines.TryDequeue(out var line) ? line : null, () => lines) is { } part)
            parts.Add(part);
        return parts.TrueForAll(part => CommandText.IsCommand(part) || Syntax.IsWellFormed(part)) ? parts : [text];
    }

    /// <summary>Whether Enter should run this, and not start another line.</summary>
    public static bool IsFinished(string text) =>
        Pasted(text) switch
        {
            [] => true,
            [.., var last] => CommandText.IsCommand(last) || Syntax.IsComplete(StartsWithDot(last) ? "x" + last : last),
        };

    public static bool StartsWithDot(string line) =>
        line.AsSpan().TrimStart() is ['.', var next, ..] && (char.IsLetter(next) || next == '_');

    private static bool IsIdle(string line) => line.AsSpan().TrimStart() is [] or ['/', '/', ..] or ['#', '!', ..];

    private static bool Continues(string code, string next) =>
        Clause().IsMatch(next) || (!code.TrimEnd().EndsWith(';') && (StartsWithDot(next) || Operator().IsMatch(next)));

    [GeneratedRegex(@"^\s*(else|catch|finally)\b")]
    private static partial Regex Clause();

    [GeneratedRegex(@"^\s*(\?|:|&&|\|\||=>|\* |\+ |/ |\{\s*$)")]
    private static partial Regex Operator();
}
