namespace Epi.Host.Code;

/// <summary>Tells the prompt's commands, such as <c>#help</c>, from C#'s own directives.</summary>
internal static partial class CommandText
{
    private static readonly string[] Directives =
    [
        "r",
        "if",
        "define",
        "undef",
        "region",
        "pragma",
        "nullable",
        "line",
        "else",
        "elif",
        "endif",
        "endregion",
    ];

    public static bool IsCommand(string text)
    {
        if (Asking().IsMatch(text))
            return true;
        var match = Form().Match(text.TrimStart().Split('\n')[0]);
        var name = match.Groups["name"].Value;

        // With code after it, #load is C#'s own.
        return name == "load" ? !text.Trim().Contains('\n') : match.Success && !Directives.Contains(name);
    }

    /// <summary>Whether it is one of the prompt's commands or a lesson's, and not just a line that starts with #.</summary>
    public static bool IsKnown(string line) =>
        Parts(line).Name
            is "#help"
                or "#vars"
                or "#save"
                or "#reset"
                or "#exit"
                or "#quit"
                or "#hint"
                or "#skip"
                or "#next"
                or "#back";

    public static bool IsExit(string text) => text.Trim().TrimEnd(';') is "#exit" or "#quit";

    /// <summary>A command's name, with its #, and what follows it, without quotes.</summary>
    public static (string Name, string Argument) Parts(string line)
    {
        var match = Form().Match(Asking().Replace(line, "#help $1").Trim());
        var argument = match.Groups["rest"].Value.Trim().TrimEnd(';');
        return ("#" + match.Groups["name"].Value, argument.StartsWith('"') ? argument.Split('"')[1] : argument);
    }

    // R's way to ask for help.
    [GeneratedRegex(@"^\s*\?(\w*)\s*$")]
    private static partial Regex Asking();

    [GeneratedRegex(@"^#(?!!)(?<name>[^\s""!;]*)(?<rest>.*)")]
    private static partial Regex Form();
}
