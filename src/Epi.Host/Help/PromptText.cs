namespace Epi.Host.Help;

/// <summary>The prompt itself, and the help about it, which is in no function's documentation.</summary>
internal static class PromptText
{
    public const string First = "epi> ";
    public const string Further = "...> ";

    public static (string Name, string Text)[] Commands => OperatingSystem.IsBrowser() ? PageCommands : PromptCommands;

    public static IEnumerable<string> CommandNames => Commands.Select(command => command.Name.Split(' ')[0]);

    public static (string Name, string Text)[] Keys => OperatingSystem.IsBrowser() ? PageKeys : PromptKeys;

    private static (string Name, string Text)[] PromptCommands { get; } =
    [
        ("#help NAME", "A term, a function or a topic: #help risk ratio"),
        ("#vars", "Lists your variables"),
        ("#load FILE", "Runs a script here, and keeps its variables"),
        ("#save FILE", "Writes what has worked so far as a script"),
        ("#reset", "Forgets your variables"),
        ("#exit", "Leaves. So does Ctrl+D"),
    ];

    // The page has buttons for the others.
    private static (string Name, string Text)[] PageCommands =>
        Array.FindAll(PromptCommands, command => command.Name is not ("#save FILE" or "#exit"));

    private static (string Name, string Text)[] PageKeys =>
        [
            ("Shift+Enter", "Runs the cell, and goes to the next"),
            ("Ctrl+Enter", "Runs the cell, and stays in it. On a Mac, Cmd+Enter"),
            ("Enter", "Starts a new line. In a lesson, sends your answer or code"),
            ("Ctrl+Space", "Lists what can come next"),
            ("Up, Down", "Choose an item of the list, which Enter or Tab takes"),
            ("Esc", "Closes the list"),
            ("Ctrl+Z", "Undoes typing. The Undo button brings back cells"),
            ("Stop", "This button ends the running code, and forgets your variables"),
        ];

    private static (string Name, string Text)[] PromptKeys { get; } =
    [
        ("Enter", "Runs the code, or starts a new line if it is unfinished"),
        ("Alt+Enter", "Starts a new line. So does Shift+Enter, in most terminals"),
        ("Tab", "Lists what can come next, or takes the chosen item"),
        ("Esc", "Closes the list"),
        ("Up, Down", "Earlier submissions, or the items of a list"),
        ("Ctrl+C", "Stops the running code and keeps your variables, or drops what you have typed"),
        ("Ctrl+L", "Clears the screen"),
        ("Ctrl+D", "Leaves, on an empty line"),
    ];

    public static (string Name, string Text)[] Basics { get; } =
    [
        ("var t = Cohort(19, 154, 15, 214)", "Gives a value a name. Capitals matter"),
        ("t.RiskRatio()", $"A dot asks something of a value, and {Lister} after the dot lists what"),
        ("t.RiskRatio(level: 0.9)", "An argument by its name"),
        ("t.RiskRatio().OrThrow().Value", "A plain number, for arithmetic"),
        ("1.0 / 80", "1 / 80 is 0: whole numbers divide to a whole number"),
        ("12500 and 0.25", "Nothing between thousands, and a point for decimals"),
        ("Math.Pow(2, 3)", "Also Math.Sqrt, Math.Log, Math.Exp"),
        ("Read(\"cases.csv\")", "Text goes in double quotes"),
        ("// a note", "A comment"),
    ];

    private static string Lister => OperatingSystem.IsBrowser() ? "Ctrl+Space" : "Tab";
}
