using Epi.Host.Help;

namespace Epi.Host.Hints;

/// <summary>What every prompt says to <c>#help</c>, and to a command or a sentence that it does not know.</summary>
internal static class HelpCommand
{
    /// <summary>A page, as a finished outcome whose value is a list of lines; or what to ask for instead.</summary>
    public static Outcome Run(string word, int width, int screenRows = HelpPages.UsualRows)
    {
        var isCommand = PromptText.CommandNames.Contains("#" + word.TrimStart('#'));
        if (HelpPages.Of(isCommand ? "commands" : word, width, screenRows) is { } page)
            return new Outcome.Finished(page);
        var meant = Advice.Nearest(word, HelpPages.Subjects.Concat(Glossary.Terms.SelectMany(term => term.Names)))
            ?? Glossary.Within(word);
        var advice = meant is null ? "#help alone lists the topics." : $"Did you mean #help {meant}?";
        return new Outcome.DidNotCompile($"There is no help on {Words.Quote(word)}. {advice}");
    }

    public static Outcome Unknown(string command) =>
        new Outcome.DidNotCompile(
            $"There is no command {command}. "
                + (
                    Advice.Nearest(command, PromptText.CommandNames) is { } meant
                        ? $"Did you mean {meant}?"
                        : $"The commands are {Words.List(PromptText.CommandNames)}. A comment starts with //."
                )
        );

    public static string ForSentence(string text) =>
        "That reads as a sentence, and the prompt takes only code and commands.\n  "
        + (Glossary.Within(text) is { } term ? $"Try: #help {term}" : "#help lists the topics, and #help risk explains a term.");
}
